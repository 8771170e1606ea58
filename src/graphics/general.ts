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

/**
 * The 32 source bits that line up with a word of the destination. Squeak's VMs start a row without reading a source
 * word that has no pixel of the rectangle, so zeros stand for it; at the row's other end they do read it. They start at
 * the right when a row moves rightwards within itself.
 */
function shiftedWord(blit: Blit, word: number, y: number): number {
  const { sourceLeft, left, wordCount } = blit;
  const { words, depth, pitch, highFirst } = blit.source;
  const fromRight = blit.overlaps && blit.sourceTop === blit.top && sourceLeft < left;
  const isStart = word === (fromRight ? wordCount - 1 : 0);
  const read = (column: number): number => {
    const isNeeded = 32 * (column + 1) > sourceLeft * depth && 32 * column < (sourceLeft + blit.columns) * depth;
    const index = y * pitch + column;
    return (isNeeded || !isStart) && index >= 0 && index < words.length ? words[index] : 0;
  };
  const bit = sourceLeft * depth - ((left * depth) & 31) + word * 32;
  const skew = bit & 31;
  const first = read(bit >> 5);
  if (skew === 0) return first;
  const second = read((bit >> 5) + 1);
  return highFirst ? (first << skew) | (second >>> (32 - skew)) : (first >>> skew) | (second << (32 - skew));
}
