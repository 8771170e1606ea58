/**
 * The first half of a fast copy: bringing source rows into the destination's depth and alignment.
 *
 * Shift counts are taken modulo 32 by the language, which these loops rely on instead of masking them.
 */
import type { Blit } from './blit.js';
import { rotate } from './color-map.js';

/** Writes `rows` rows, starting with source row `y`, to `out`: the first at `start` and each next one `pitch` further. */
export type Fetch = (blit: Blit, y: number, rows: number, out: Int32Array, start: number, pitch: number) => void;

export function fetchKernelFor(blit: Blit): Fetch {
  if (!blit.converts) return skewOf(blit) === 0 ? fetchAligned : fetchSkewed;
  if (blit.dest.depth < 32) return blit.map.moves ? packColors : packIndexed;
  return blit.map.moves || blit.map.table === null ? expandColors : expandIndexed;
}

/** How many bits further into its word the source starts than the destination. */
export function skewOf(blit: Blit): number {
  return ((blit.sourceLeft - blit.left) * blit.dest.depth) & 31;
}

const fetchAligned: Fetch = (blit, y, rows, out, start, pitch) => {
  const { source, wordCount } = blit;
  const { words } = source;
  let from = y * source.pitch + ((blit.sourceLeft * source.depth) >> 5);
  for (; rows > 0; rows--, from += source.pitch, start += pitch) {
    for (let word = 0; word < wordCount; word++) out[start + word] = words[from + word];
  }
};

const fetchSkewed: Fetch = (blit, y, rows, out, start, pitch) => {
  const { source } = blit;
  const { words, depth, highFirst } = source;
  const last = blit.wordCount - 1;
  const skew = skewOf(blit);
  const rest = 32 - skew;
  let from = y * source.pitch + ((blit.sourceLeft * depth - ((blit.left * depth) & 31)) >> 5);
  for (; rows > 0; rows--, from += source.pitch, start += pitch) {
    // The words at both ends may lie outside the array, where one read would slow this function for good.
    let held = from < 0 ? 0 : words[from];
    const final = from + last + 1 < words.length ? words[from + last + 1] : 0;
    const end = (start + last) | 0;
    let index = (from + 1) | 0;
    let to = start | 0;
    // There is so little to do for a word that the loop's own checks count.
    for (const stop = highFirst ? (end - 3) | 0 : to; to < stop; to = (to + 4) | 0, index = (index + 4) | 0) {
      const first = words[index];
      const second = words[(index + 1) | 0];
      const third = words[(index + 2) | 0];
      const fourth = words[(index + 3) | 0];
      out[to] = (held << skew) | (first >>> rest);
      out[(to + 1) | 0] = (first << skew) | (second >>> rest);
      out[(to + 2) | 0] = (second << skew) | (third >>> rest);
      out[(to + 3) | 0] = (third << skew) | (fourth >>> rest);
      held = fourth;
    }
    for (; to <= end; to++, index++) {
      const next = to < end ? words[index] : final;
      out[to] = highFirst ? (held << skew) | (next >>> rest) : (held >>> skew) | (next << rest);
      held = next;
    }
  }
};

/** Through a table to 32 bits: glyphs, and indexed pictures on a full-colour display. */
const expandIndexed: Fetch = (blit, y, rows, out, start, pitch) => {
  const { source, columns } = blit;
  const { words, depth, flip } = source;
  const table = blit.map.table as Int32Array;
  const mask = source.pixelMask & (table.length - 1);
  for (let from = y * source.pitch; rows > 0; rows--, from += source.pitch, start += pitch) {
    let bit = blit.sourceLeft * depth;
    for (let to = start, end = start + columns; to < end; to++, bit = (bit + depth) | 0) {
      out[to] = table[(words[(from + (bit >> 5)) | 0] >>> (bit ^ flip)) & mask];
    }
  }
};

/** Through any map to 32 bits. */
const expandColors: Fetch = (blit, y, rows, out, start, pitch) => {
  const { source, columns } = blit;
  const { words, depth, flip, pixelMask } = source;
  const { moves, table, redMask, greenMask, blueMask, alphaMask, redTurn, greenTurn, blueTurn, alphaTurn } = blit.map;
  const tableMask = table === null ? 0 : table.length - 1;
  for (let from = y * source.pitch; rows > 0; rows--, from += source.pitch, start += pitch) {
    let bit = blit.sourceLeft * depth;
    for (let to = start, end = start + columns; to < end; to++, bit = (bit + depth) | 0) {
      let pixel = (words[(from + (bit >> 5)) | 0] >>> (bit ^ flip)) & pixelMask;
      if (moves && pixel !== 0) {
        const red = rotate(pixel & redMask, redTurn);
        const green = rotate(pixel & greenMask, greenTurn);
        pixel = red | green | rotate(pixel & blueMask, blueTurn) | rotate(pixel & alphaMask, alphaTurn) || 1;
      }
      out[to] = table === null ? pixel : table[pixel & tableMask];
    }
  }
};

/** Through a table, or none, to fewer than 32 bits. */
const packIndexed: Fetch = (blit, y, rows, out, start, pitch) => {
  const { source, dest } = blit;
  const { words, depth, flip } = source;
  const { depth: destDepth, flip: destFlip, pixelMask: destMask } = dest;
  const { table } = blit.map;
  const mask = source.pixelMask & (table === null ? -1 : table.length - 1);
  const firstBit = (blit.left * destDepth) & 31;
  const endBit = firstBit + blit.columns * destDepth;
  for (let from = y * source.pitch; rows > 0; rows--, from += source.pitch, start += pitch) {
    let bit = blit.sourceLeft * depth;
    for (let to = start, destBit = firstBit; destBit < endBit; to++) {
      let word = 0;
      for (const stop = Math.min((destBit | 31) + 1, endBit); destBit < stop; destBit = (destBit + destDepth) | 0) {
        const pixel = (words[(from + (bit >> 5)) | 0] >>> (bit ^ flip)) & mask;
        word |= ((table === null ? pixel : table[pixel]) & destMask) << (destBit ^ destFlip);
        bit = (bit + depth) | 0;
      }
      out[to] = word;
    }
  }
};

/** Through a map that moves fields, to fewer than 32 bits. */
const packColors: Fetch = (blit, y, rows, out, start, pitch) => {
  const { source, dest } = blit;
  const { words, depth, flip, pixelMask } = source;
  const { depth: destDepth, flip: destFlip, pixelMask: destMask } = dest;
  const { table, redMask, greenMask, blueMask, alphaMask, redTurn, greenTurn, blueTurn, alphaTurn } = blit.map;
  const tableMask = table === null ? 0 : table.length - 1;
  const firstBit = (blit.left * destDepth) & 31;
  const endBit = firstBit + blit.columns * destDepth;
  for (let from = y * source.pitch; rows > 0; rows--, from += source.pitch, start += pitch) {
    let bit = blit.sourceLeft * depth;
    let word = 0;
    let to = start;
    for (let destBit = firstBit; destBit < endBit; bit = (bit + depth) | 0) {
      let pixel = (words[(from + (bit >> 5)) | 0] >>> (bit ^ flip)) & pixelMask;
      if (pixel !== 0) {
        const red = rotate(pixel & redMask, redTurn);
        const green = rotate(pixel & greenMask, greenTurn);
        pixel = red | green | rotate(pixel & blueMask, blueTurn) | rotate(pixel & alphaMask, alphaTurn) || 1;
      }
      word |= ((table === null ? pixel : table[pixel & tableMask]) & destMask) << (destBit ^ destFlip);
      destBit = (destBit + destDepth) | 0;
      if ((destBit & 31) === 0) {
        out[to++] = word;
        word = 0;
      }
    }
    if ((endBit & 31) !== 0) out[to] = word;
  }
};
