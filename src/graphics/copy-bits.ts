/**
 * BitBlt: combining a rectangle of one form with another.
 *
 * A copy has two halves. A fetch kernel brings a band of source rows into the destination's depth and alignment, and a
 * merge kernel combines each row with the destination. Any fetch goes with any merge, so a few tight loops cover the
 * common cases; both are chosen once for a call. Either half is skipped when it has nothing to do. Kernels write whole
 * words, and the pixels beyond the rectangle's sides are put back afterwards. Rules without a kernel take general.ts.
 */
import { Rule, type Blit } from './blit.js';
import { fetchKernelFor, skewOf } from './fetch-kernels.js';
import { copyPlainly } from './general.js';
import { LONG_RUN, isSolid, mergeKernelFor, type Merge } from './merge-kernels.js';
import { isOverlay, overlayOn16 } from './overlay.js';

/** Afterwards the blit's `left`, `top`, `columns` and `rows` tell what was touched. */
export function copyBits(blit: Blit): void {
  if (!blit.clip(blit.hasSource)) return;
  const merge = mergeKernelFor(blit);
  if (merge === undefined) copyPlainly(blit);
  else if (!blit.hasSource) fill(blit, merge);
  else if (isOverlay(blit)) (blit.dest.depth === 16 ? overlayOn16 : mergeFromSource)(blit, merge);
  else if (isReady(blit)) mergeFromSource(blit, merge);
  else copyInBands(blit, merge);
}

/** Whether the merge can read the source where it lies. */
function isReady(blit: Blit): boolean {
  return blit.halftone === null && !blit.converts && skewOf(blit) === 0 && (blit.rule === Rule.Over || !blit.overlaps);
}

function fill(blit: Blit, merge: Merge): void {
  const { dest, wordCount, top, rows } = blit;
  const { words, pitch } = dest;
  const leftMask = dest.maskFrom(blit.left);
  const rightMask = dest.maskBefore(blit.left + blit.columns);
  let to = top * pitch + blit.firstWord;
  const period = blit.halftone === null ? 1 : blit.halftoneHeight;
  if (
    blit.rule === Rule.Over ||
    (blit.rule === Rule.Paint && period === 1 && isSolid(blit.halftoneAt(0), dest.depth))
  ) {
    for (let y = top; y < top + rows; y++, to += pitch) {
      const last = to + wordCount - 1;
      const oldLeft = words[to];
      const oldRight = words[last];
      fillRun(words, blit.halftoneAt(y), to, last + 1);
      words[to] ^= (words[to] ^ oldLeft) & ~leftMask;
      words[last] ^= (words[last] ^ oldRight) & ~rightMask;
    }
    return;
  }
  const line = blit.bandFor(wordCount);
  if (period === 1) {
    fillRun(line, blit.halftoneAt(0), 0, wordCount);
    return mergeRows(blit, merge, line, 0, 0, top, rows);
  }
  for (let y = top; y < top + rows; y++) {
    fillRun(line, blit.halftoneAt(y), 0, wordCount);
    mergeRows(blit, merge, line, 0, 0, y, 1);
  }
}

function fillRun(words: Int32Array, word: number, start: number, end: number): void {
  if (end - start >= LONG_RUN) words.fill(word, start, end);
  else for (let index = start; index < end; index++) words[index] = word;
}

function mergeFromSource(blit: Blit, merge: Merge): void {
  const { source, dest, top, rows, wordCount } = blit;
  const { words, pitch } = source;
  const from = blit.sourceTop * pitch + ((blit.sourceLeft * source.depth) >> 5);
  if (wordCount === pitch && wordCount === dest.pitch && blit.columns * dest.depth === wordCount * 32) {
    merge(blit, words, from, dest.words, top * pitch, (top + rows) * pitch);
  } else if (blit.goesUpward) {
    for (let row = rows - 1; row >= 0; row--) mergeRows(blit, merge, words, from + row * pitch, 0, top + row, 1);
  } else {
    mergeRows(blit, merge, words, from, pitch, top, rows);
  }
}

function copyInBands(blit: Blit, merge: Merge): void {
  const { dest, top, rows, sourceTop, wordCount, goesUpward } = blit;
  const fetch = fetchKernelFor(blit);
  const wholeWords = ((blit.left | blit.columns) * dest.depth) % 32 === 0;
  if (blit.rule === Rule.Over && wholeWords && blit.halftone === null && !blit.overlaps) {
    return fetch(blit, sourceTop, rows, dest.words, top * dest.pitch + blit.firstWord, dest.pitch);
  }
  const band = blit.bandFor(wordCount);
  const bandRows = (band.length / wordCount) | 0;
  for (let done = 0; done < rows; done += bandRows) {
    const count = Math.min(bandRows, rows - done);
    const row = goesUpward ? rows - done - count : done;
    fetch(blit, sourceTop + row, count, band, 0, wordCount);
    mergeBand(blit, merge, band, top + row, count);
  }
}

/** Applies the halftone to rows that lie end to end in `band`, and merges them into the destination from row `y` down. */
export function mergeBand(blit: Blit, merge: Merge, band: Int32Array, y: number, rows: number): void {
  const { wordCount } = blit;
  if (blit.halftone !== null) {
    for (let row = 0, index = 0; row < rows; row++) {
      const halftone = blit.halftoneAt(y + row);
      for (const end = index + wordCount; index < end; index++) band[index] &= halftone;
    }
  }
  mergeRows(blit, merge, band, 0, wordCount, y, rows);
}

function mergeRows(blit: Blit, merge: Merge, source: Int32Array, from: number, step: number, y: number, rows: number) {
  const { dest, wordCount } = blit;
  const { words, pitch } = dest;
  const leftMask = dest.maskFrom(blit.left);
  const rightMask = dest.maskBefore(blit.left + blit.columns);
  let to = y * pitch + blit.firstWord;
  if ((leftMask & rightMask) === -1) {
    for (; rows > 0; rows--, from += step, to += pitch) merge(blit, source, from, words, to, to + wordCount);
    return;
  }
  for (; rows > 0; rows--, from += step, to += pitch) {
    const last = to + wordCount - 1;
    const oldLeft = words[to];
    const oldRight = words[last];
    merge(blit, source, from, words, to, last + 1);
    words[to] ^= (words[to] ^ oldLeft) & ~leftMask;
    words[last] ^= (words[last] ^ oldRight) & ~rightMask;
  }
}
