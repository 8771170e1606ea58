/**
 * WarpBlt: a copy whose source is any quadrilateral. Each destination row maps to a line between the quadrilateral's
 * left and right sides, and pixels are picked at even steps along it. Coordinates have 14 bits after the point.
 */
import { Rule, type Blit } from './blit.js';
import { widen } from './color-map.js';
import { mergeBand } from './copy-bits.js';
import { combineLine, packLine } from './general.js';
import { mergeKernelFor } from './merge-kernels.js';

const FRACTION_BITS = 14;
const ONE = 1 << FRACTION_BITS;
/** Every other component of a 32-bit pixel. */
const PAIR = 0x00ff00ff;

export interface Warp {
  /** The x and y of the source points for the top left, bottom left, bottom right and top right corners. */
  corners: readonly number[];
  /** A destination pixel is the mean of this many samples squared. */
  smoothing: number;
  /** The 32-bit colour of each pixel value, for smoothing a source of 8 bits or fewer. */
  sourceColors: Int32Array | null;
}

/** A point that moves in even steps. */
class Walk {
  x = 0;
  y = 0;
  stepX = 0;
  stepY = 0;

  /** Covers both ends, whole pixels included, in `count` steps, and skips the first `skipped`. */
  span(fromX: number, fromY: number, toX: number, toY: number, count: number, skipped: number): this {
    const gaps = Math.max(count - 1, 1);
    const stepX = stride(toX - fromX, gaps);
    const stepY = stride(toY - fromY, gaps);
    this.x = ((stepX < 0 ? toX - gaps * stepX : fromX) + skipped * stepX) | 0;
    this.y = ((stepY < 0 ? toY - gaps * stepY : fromY) + skipped * stepY) | 0;
    this.stepX = stepX | 0;
    this.stepY = stepY | 0;
    return this;
  }

  advance(): void {
    this.x = (this.x + this.stepX) | 0;
    this.y = (this.y + this.stepY) | 0;
  }
}

function stride(distance: number, gaps: number): number {
  return Math.sign(distance) * (Math.floor((Math.abs(distance) + ONE) / (gaps + 1)) + 1);
}

/** `plainly` leaves out the kernels, for comparison with them. */
export function warpBits(blit: Blit, warp: Warp, plainly = false): void {
  if (!blit.clip(false) || !blit.hasSource) return;
  const { dest, map, top } = blit;
  const [x1, y1, x2, y2, x3, y3, x4, y4] = warp.corners;
  const leftSide = new Walk().span(x1, y1, x2, y2, blit.height, top - blit.destY);
  const rightSide = new Walk().span(x4, y4, x3, y3, blit.height, top - blit.destY);
  const across = new Walk();
  // A mean has 8 bits to a component, whatever the source's depth.
  if (warp.smoothing > 1 && !map.explicit) {
    map.resizeComponents(8, map.table !== null ? map.bitsPerComponent : dest.depth === 16 ? 5 : 8);
  }
  blit.mayOverlay = false;
  const merge = plainly ? undefined : mergeKernelFor(blit);
  const line = blit.bandFor(blit.columns + 1);
  for (let y = top; y < top + blit.rows; y++) {
    across.span(leftSide.x, leftSide.y, rightSide.x, rightSide.y, blit.width, blit.left - blit.destX);
    if (merge === undefined) {
      packLine(blit, line, () => nextPixel(blit, warp, across, leftSide));
      combineLine(blit, line, y, true);
    } else {
      if (warp.smoothing === 2 && blit.source.depth === 32) pickFourWords(blit, across, leftSide, line);
      else if (warp.smoothing > 1) pickSmoothly(blit, warp, across, leftSide, line);
      else pick(blit, across, line);
      if (dest.depth < 32) packInPlace(blit, line);
      mergeBand(blit, merge, line, y, 1);
    }
    leftSide.advance();
    rightSide.advance();
  }
}

/** The plain way to the next pixel of a row. */
function nextPixel(blit: Blit, warp: Warp, across: Walk, down: Walk): number {
  const { source, map } = blit;
  const { x, y } = across;
  const { smoothing } = warp;
  across.advance();
  if (smoothing <= 1) return map.apply(source.pixelAt(x >> FRACTION_BITS, y >> FRACTION_BITS));
  const part = (step: number): number => Math.trunc(step / smoothing);
  const colors: number[] = [];
  for (let row = 0; row < smoothing; row++) {
    for (let column = 0; column < smoothing; column++) {
      const sampleX = x + column * part(across.stepX) + row * part(down.stepX);
      const sampleY = y + column * part(across.stepY) + row * part(down.stepY);
      const pixel = source.pixelAt(sampleX >> FRACTION_BITS, sampleY >> FRACTION_BITS);
      if (pixel !== 0 || blit.rule !== Rule.Paint) colors.push(colorOf(pixel, source.depth, warp.sourceColors));
    }
  }
  // When painting, a cell that is mostly transparent stays so.
  if (colors.length < (smoothing * smoothing) >> 1) return 0;
  let mean = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    mean |= (colors.reduce((sum, color) => sum + ((color >>> shift) & 255), 0) / colors.length) << shift;
  }
  return map.apply(mean);
}

function colorOf(pixel: number, depth: number, colors: Int32Array | null): number {
  return depth === 32 ? pixel : depth === 16 ? widen(pixel) : (colors as Int32Array)[pixel];
}

/** One row of nearest pixels, one to a word. */
function pick(blit: Blit, across: Walk, line: Int32Array): void {
  const { columns, map } = blit;
  const { words, width, height, pitch, depth, flip, pixelMask } = blit.source;
  const { stepX, stepY } = across;
  let { x, y } = across;
  for (let column = 0; column < columns; column++, x = (x + stepX) | 0, y = (y + stepY) | 0) {
    const inside = (x | y) >= 0 && x >> FRACTION_BITS < width && y >> FRACTION_BITS < height;
    const bit = Math.imul(x >> FRACTION_BITS, depth);
    const index = (Math.imul(y >> FRACTION_BITS, pitch) + (bit >> 5)) | 0;
    line[column] = inside ? (words[index] >>> (bit ^ flip)) & pixelMask : 0;
  }
  if (!map.isIdentity) for (let column = 0; column < columns; column++) line[column] = map.apply(line[column]);
}

/** One row of means, one to a word. */
function pickSmoothly(blit: Blit, warp: Warp, across: Walk, down: Walk, line: Int32Array): void {
  const { columns, map } = blit;
  const { words, width, height, pitch, depth, flip, pixelMask } = blit.source;
  const { smoothing, sourceColors } = warp;
  const paints = blit.rule === Rule.Paint;
  const acrossX = (across.stepX / smoothing) | 0;
  const acrossY = (across.stepY / smoothing) | 0;
  const downX = (down.stepX / smoothing) | 0;
  const downY = (down.stepY / smoothing) | 0;
  for (let column = 0; column < columns; column++, across.advance()) {
    let alpha = 0;
    let red = 0;
    let green = 0;
    let blue = 0;
    let count = 0;
    for (let row = 0; row < smoothing; row++) {
      let x = (across.x + Math.imul(row, downX)) | 0;
      let y = (across.y + Math.imul(row, downY)) | 0;
      for (let sample = 0; sample < smoothing; sample++, x = (x + acrossX) | 0, y = (y + acrossY) | 0) {
        const inside = (x | y) >= 0 && x >> FRACTION_BITS < width && y >> FRACTION_BITS < height;
        const bit = Math.imul(x >> FRACTION_BITS, depth);
        const index = (Math.imul(y >> FRACTION_BITS, pitch) + (bit >> 5)) | 0;
        const pixel = inside ? (words[index] >>> (bit ^ flip)) & pixelMask : 0;
        if (paints && pixel === 0) continue;
        const color = colorOf(pixel, depth, sourceColors);
        alpha = (alpha + (color >>> 24)) | 0;
        red = (red + ((color >> 16) & 255)) | 0;
        green = (green + ((color >> 8) & 255)) | 0;
        blue = (blue + (color & 255)) | 0;
        count++;
      }
    }
    if (count < (smoothing * smoothing) >> 1) line[column] = 0;
    else line[column] = map.apply(meanOf(alpha, red, green, blue, count));
  }
}

function meanOf(alpha: number, red: number, green: number, blue: number, count: number): number {
  if (count === 4) return ((alpha >> 2) << 24) | ((red >> 2) << 16) | ((green >> 2) << 8) | (blue >> 2);
  return ((alpha / count) << 24) | ((red / count) << 16) | ((green / count) << 8) | (blue / count);
}

function wordAt(words: Int32Array, width: number, height: number, x: number, y: number): number {
  const inside = (x | y) >= 0 && x >> FRACTION_BITS < width && y >> FRACTION_BITS < height;
  return inside ? words[(Math.imul(y >> FRACTION_BITS, width) + (x >> FRACTION_BITS)) | 0] : 0;
}

/** The usual smoothing: the mean of four 32-bit pixels, summed two components at a time. */
function pickFourWords(blit: Blit, across: Walk, down: Walk, line: Int32Array): void {
  const { columns, map } = blit;
  const { isIdentity } = map;
  const { words, width, height } = blit.source;
  const paints = blit.rule === Rule.Paint;
  const { stepX, stepY } = across;
  const acrossX = (stepX / 2) | 0;
  const acrossY = (stepY / 2) | 0;
  const downX = (down.stepX / 2) | 0;
  const downY = (down.stepY / 2) | 0;
  let { x, y } = across;
  for (let column = 0; column < columns; column++, x = (x + stepX) | 0, y = (y + stepY) | 0) {
    const a = wordAt(words, width, height, x, y);
    const b = wordAt(words, width, height, (x + acrossX) | 0, (y + acrossY) | 0);
    const c = wordAt(words, width, height, (x + downX) | 0, (y + downY) | 0);
    const d = wordAt(words, width, height, (x + downX + acrossX) | 0, (y + downY + acrossY) | 0);
    const low = (a & PAIR) + (b & PAIR) + (c & PAIR) + (d & PAIR);
    const high = ((a >> 8) & PAIR) + ((b >> 8) & PAIR) + ((c >> 8) & PAIR) + ((d >> 8) & PAIR);
    const count = paints ? Number(a !== 0) + Number(b !== 0) + Number(c !== 0) + Number(d !== 0) : 4;
    const mean = count < 2 ? 0 : meanOf(high >> 16, low >> 16, high & 0xffff, low & 0xffff, count);
    line[column] = count < 2 || isIdentity ? mean : map.apply(mean);
  }
}

/** From a pixel to a word, to the destination's layout. No word is written before its own pixel has been read. */
function packInPlace(blit: Blit, line: Int32Array): void {
  const { depth, flip, pixelMask } = blit.dest;
  let bit = (blit.left * depth) & 31;
  let word = 0;
  for (let column = 0; column < blit.columns; column++) {
    word |= (line[column] & pixelMask) << (bit ^ flip);
    bit += depth;
    if ((bit & 31) === 0) {
      line[(bit >> 5) - 1] = word;
      word = 0;
    }
  }
  line[bit >> 5] = word;
}
