/** The plain path: every rule, depth and map, a pixel or a word at a time. It defines what the kernels must do. */
import type { Blit } from './blit.js';
import { isOverlay, overlay } from './overlay.js';
import { combine } from './rules.js';

/** Copies a clipped rectangle. */
export function copyPlainly(blit: Blit): void {
  if (isOverlay(blit)) return overlay(blit);
  const { rows, wordCount, hasSource, goesUpward } = blit;
  const converts = hasSource && blit.converts;
  const line = blit.bandFor(wordCount);
  for (let step = 0; step < rows; step++) {
    const row = goesUpward ? rows - 1 - step : step;
    const y = blit.sourceTop + row;
    if (converts) packLine(blit, line, (column) => blit.map.apply(blit.source.pixelAt(blit.sourceLeft + column, y)));
    else for (let word = 0; word < wordCount; word++) line[word] = hasSource ? shiftedWord(blit, word, y) : -1;
    combineLine(blit, line, blit.top + row, converts);
  }
}

/** Lays one row of pixels out as they will lie in the destination's words. */
export function packLine(blit: Blit, line: Int32Array, pixelOf: (column: number) => number): void {
  const { depth, flip, pixelMask } = blit.dest;
  line.fill(0, 0, blit.wordCount);
  for (let column = 0; column < blit.columns; column++) {
    const bit = ((blit.left * depth) & 31) + column * depth;
    line[bit >> 5] |= (pixelOf(column) & pixelMask) << (bit ^ flip);
  }
}

/**
 * Stores one row. A rule that works on whole words sees bits beyond the rectangle's sides, and images can tell: they
 * are the neighbouring pixels in an unconverted copy, and zeros once `isolated` pixels have been picked.
 */
export function combineLine(blit: Blit, line: Int32Array, y: number, isolated: boolean): void {
  const { dest, left, wordCount } = blit;
  const start = y * dest.pitch + blit.firstWord;
  const halftone = blit.halftoneAt(y);
  for (let word = 0; word < wordCount; word++) {
    let mask = word === 0 ? dest.maskFrom(left) : -1;
    if (word === wordCount - 1) mask &= dest.maskBefore(left + blit.columns);
    const old = dest.words[start + word];
    const combined = combine(blit, line[word] & halftone, isolated ? old & mask : old, mask);
    dest.words[start + word] = (combined & mask) | (old & ~mask);
  }
}

/** The 32 source bits that line up with a word of the destination. */
function shiftedWord(blit: Blit, word: number, y: number): number {
  const { words, depth, pitch, highFirst } = blit.source;
  const bit = blit.sourceLeft * depth - ((blit.left * depth) & 31) + word * 32;
  const index = y * pitch + (bit >> 5);
  const skew = bit & 31;
  const first = index < 0 ? 0 : words[index];
  if (skew === 0) return first;
  const second = index + 1 < words.length ? words[index + 1] : 0;
  return highFirst ? (first << skew) | (second >>> (32 - skew)) : (first >>> skew) | (second << (32 - skew));
}
