/**
 * Rules 34 and 41 have a second meaning when they lay a 32-bit form over another form of 8 bits or more. Then they
 * blend in full colour whatever the destination's depth, and dither the result. They ignore the halftone, and skip
 * transparent pixels.
 */
import { Rule, type Blit } from './blit.js';
import { widen } from './color-map.js';
import type { Merge } from './merge-kernels.js';
import { PALETTE } from './palette.js';
import { blendComponents, blendScaled } from './rules.js';

const OPAQUE = 0xff << 24;
const BAYER_MATRIX = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
/** For each value of the three bits that dithering drops, in how many of the matrix's cells it rounds up. */
const CELLS_ROUNDED_UP = [0, 2, 4, 6, 8, 12, 14, 16];
/** The five bits for each level, in each cell of the matrix. */
const DITHERED = new Uint8Array(16 * 256).map((_, index) => {
  const below = Math.max(((index & 255) >> 3) - 1, 0);
  return BAYER_MATRIX[index >> 8] < CELLS_ROUNDED_UP[index & 7] ? below + 1 : below;
});
const LOW_FIVE_BITS = 0x1f1f1f1f;

export function isOverlay(blit: Blit): boolean {
  if (blit.rule !== Rule.BlendScaled && blit.rule !== Rule.ComponentAlpha) return false;
  if (!blit.mayOverlay || !blit.hasSource || blit.source.depth !== 32 || blit.overlaps) return false;
  const { depth } = blit.dest;
  return depth > 8 || (depth === 8 && (blit.rule === Rule.ComponentAlpha || !blit.map.isIdentity));
}

export function overlay(blit: Blit): void {
  const { source, dest, left, top, sourceLeft, sourceTop } = blit;
  for (let row = 0; row < blit.rows; row++) {
    for (let column = 0; column < blit.columns; column++) {
      const x = left + column;
      const y = top + row;
      const over = source.pixelAt(sourceLeft + column, sourceTop + row);
      let pixel = dest.pixelAt(x, y);
      if (dest.depth === 8) {
        // Every other pixel is rounded up, and the count runs on from row to row.
        const roundsUp = (x + y + row * blit.columns) % 2 === 1;
        pixel = overIndexed(blit, roundsUp ? over | LOW_FIVE_BITS : over, pixel);
      } else if ((over & visibleBitsOf(blit)) !== 0) {
        if (dest.depth === 32) pixel = blend(blit, over, pixel);
        else pixel = dither(blend(blit, over, widen(pixel) | OPAQUE), sourceLeft + column, y);
      }
      dest.setPixel(x, y, pixel);
    }
  }
}

/** The fast way to a 16-bit form: each row is widened, blended by the kernel for 32 bits, and dithered back. */
export function overlayOn16(blit: Blit, merge: Merge): void {
  const { source, dest, left, top, columns, sourceLeft } = blit;
  const { words, flip } = dest;
  const line = blit.bandFor(columns);
  const visible = visibleBitsOf(blit);
  for (let y = top; y < top + blit.rows; y++) {
    const from = (blit.sourceTop + y - top) * source.pitch + sourceLeft;
    const start = y * dest.pitch;
    for (let column = 0, x = left; column < columns; column++, x++) {
      line[column] = widen(words[start + (x >> 1)] >> ((x << 4) ^ flip)) | OPAQUE;
    }
    merge(blit, source.words, from, line, 0, columns);
    for (let column = 0, x = left; column < columns; column++, x++) {
      if ((source.words[from + column] & visible) === 0) continue;
      const index = start + (x >> 1);
      const shift = (x << 4) ^ flip;
      words[index] = (words[index] & ~(0xffff << shift)) | (dither(line[column], sourceLeft + column, y) << shift);
    }
  }
}

/** A source pixel without any of these is skipped. */
function visibleBitsOf(blit: Blit): number {
  return blit.rule === Rule.BlendScaled ? OPAQUE : ~OPAQUE;
}

function blend(blit: Blit, over: number, under: number): number {
  return blit.rule === Rule.BlendScaled ? blendScaled(over, under) : blendComponents(blit, over, under);
}

/** With so few colours, the first eighth of opacity counts as clear and the last as solid. */
function overIndexed(blit: Blit, over: number, index: number): number {
  const under = index === 0 ? 0 : PALETTE[index] | OPAQUE | (index === 1 ? 1 : 0);
  if (blit.rule === Rule.BlendScaled) {
    const opacity = over >>> 24;
    return opacity < 32 ? index : blit.map.apply(opacity < 224 ? blendScaled(over, under) : over);
  }
  const opacity = Math.floor((((over >> 16) & 255) + ((over >> 8) & 255) + (over & 255)) / 3);
  return opacity < 32 ? index : blit.map.apply(blendComponents(blit, opacity > 224 ? -1 : over, under));
}

/** From 32 bits to 16, never to transparent. */
function dither(pixel: number, x: number, y: number): number {
  const cell = ((y & 3) * 4 + (x & 3)) << 8;
  const red = DITHERED[cell | ((pixel >> 16) & 255)];
  return (red << 10) | (DITHERED[cell | ((pixel >> 8) & 255)] << 5) | DITHERED[cell | (pixel & 255)] || 1;
}
