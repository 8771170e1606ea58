import { widen } from './color-map.js';
import { PALETTE } from './palette.js';
import type { Raster } from './raster.js';

export interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** From ARGB to the word whose bytes are red, green, blue and alpha on a little-endian machine. */
function swapRedAndBlue(color: number): number {
  return (color & 0xff00ff00) | ((color >> 16) & 255) | ((color & 255) << 16);
}

/**
 * A rectangle inside a form as a canvas or a PNG file wants it: rows of red, green, blue and alpha bytes. Pixels are
 * opaque, as on a screen, unless `alpha` asks for that of a 32-bit form. With `grey`, indexed pixels are levels.
 */
export function toRgba(
  raster: Raster,
  { left, top, width, height }: Rectangle,
  { alpha = false, grey = false }: { alpha?: boolean; grey?: boolean } = {},
): Uint8ClampedArray<ArrayBuffer> {
  const { words, pitch, depth, flip, pixelMask } = raster;
  const out = new Int32Array(width * height);
  const opaque = alpha && depth === 32 ? 0 : 0xff << 24;
  for (let row = 0, to = 0; row < height; row++) {
    const start = (top + row) * pitch;
    if (depth === 32) {
      for (let from = start + left, end = from + width; from < end;) out[to++] = swapRedAndBlue(words[from++]) | opaque;
      continue;
    }
    for (let bit = left * depth, end = to + width; to < end; bit += depth) {
      const pixel = (words[start + (bit >> 5)] >>> (bit ^ flip)) & pixelMask;
      out[to++] =
        swapRedAndBlue(depth === 16 ? stretch(widen(pixel)) : grey ? pixel * 0x010101 : PALETTE[pixel]) | opaque;
    }
  }
  return new Uint8ClampedArray(out.buffer);
}

/** Repeats each component's high bits in its low ones, so that the brightest 16-bit colour is white. */
function stretch(color: number): number {
  return color | ((color >> 5) & 0x070707);
}
