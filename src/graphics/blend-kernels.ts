/**
 * The merge kernels that blend. They work on two components at once, red with blue and alpha with green, each pair in
 * the two halves of a word.
 */
import { Rule } from './blit.js';
import type { Merge } from './merge-kernels.js';

const PAIR = 0x00ff00ff;
/** One component of two 16-bit pixels. */
const PAIR_16 = 0x001f001f;
const HIGH_BITS = 0x80808080 | 0;

/** The weighted mean of two pairs, rounded up, in the high byte of each half. */
function mixPairs(source: number, dest: number, alpha: number): number {
  const sum = (Math.imul(source, alpha) + Math.imul(dest, 255 - alpha) + 0x00fe00fe) | 0;
  return (sum + ((sum >>> 8) & PAIR) + 0x00010001) & ~PAIR;
}

function mixPixels(source: number, dest: number, alpha: number): number {
  return (
    (mixPairs(source & PAIR, dest & PAIR, alpha) >>> 8) | mixPairs((source >>> 8) & PAIR, (dest >>> 8) & PAIR, alpha)
  );
}

export const blend: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const word = source[from];
    const alpha = word >>> 24;
    if (alpha === 255) dest[to] = word;
    else if (alpha !== 0) dest[to] = mixPixels(word | (0xff << 24), dest[to], alpha);
  }
};

export const blendConstant: Merge = ({ alpha, rule }, source, from, dest, to, end) => {
  const all = rule === Rule.BlendConstant;
  for (; to < end; to++, from++) {
    const word = source[from];
    if (all || word !== 0) dest[to] = mixPixels(word, dest[to], alpha);
  }
};

export const blendConstant16: Merge = ({ alpha, rule }, source, from, dest, to, end) => {
  const paints = rule === Rule.PaintConstant;
  for (; to < end; to++, from++) {
    const over = source[from];
    const under = dest[to];
    const red = mixPairs((over >> 10) & PAIR_16, (under >> 10) & PAIR_16, alpha) << 2;
    const green = mixPairs((over >> 5) & PAIR_16, (under >> 5) & PAIR_16, alpha) >>> 3;
    const blue = mixPairs(over & PAIR_16, under & PAIR_16, alpha) >>> 8;
    const kept = paints ? (over << 16 === 0 ? 0xffff : 0) | (over >>> 16 === 0 ? 0xffff << 16 : 0) : 0;
    dest[to] = ((red | green | blue) & ~kept) | (under & kept);
  }
};

/** Adds four pairs of bytes, each sum stopping at 255. */
function saturatedSum(a: number, b: number): number {
  const low = ((a & ~HIGH_BITS) + (b & ~HIGH_BITS)) | 0;
  const carries = ((a & b) | ((a | b) & low)) & HIGH_BITS;
  return low | ((a | b) & HIGH_BITS) | ((carries << 1) - (carries >>> 7));
}

function overScaled(source: number, dest: number): number {
  const clarity = ~source >>> 24;
  const faded = ((Math.imul(dest & PAIR, clarity) >>> 8) & PAIR) | (Math.imul((dest >>> 8) & PAIR, clarity) & ~PAIR);
  return saturatedSum(source, faded);
}

export const blendScaled: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) dest[to] = overScaled(source[from], dest[to]);
};

export const overlayScaled: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const word = source[from];
    const alpha = word >>> 24;
    if (alpha === 255) dest[to] = word;
    else if (alpha !== 0) dest[to] = overScaled(word, dest[to]);
  }
};

function mixComponent(over: number, under: number, opacity: number): number {
  return (Math.imul(under, 255 - opacity) >> 8) + (Math.imul(over, opacity) >> 8);
}

const SAME_LEVELS = Uint8Array.from({ length: 256 }, (_, level) => level);

/** Without gamma tables or an overall alpha. */
const overlayPlainComponents: Merge = ({ color }, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const word = source[from];
    if (word << 8 === 0) continue;
    const under = dest[to];
    dest[to] =
      (mixComponent(256, under >>> 24, word >>> 24) << 24) |
      (mixComponent((color >> 16) & 255, (under >> 16) & 255, (word >> 16) & 255) << 16) |
      (mixComponent((color >> 8) & 255, (under >> 8) & 255, (word >> 8) & 255) << 8) |
      mixComponent(color & 255, under & 255, word & 255);
  }
};

export const overlayComponents: Merge = (blit, source, from, dest, to, end) => {
  const gamma = blit.gamma ?? SAME_LEVELS;
  const linear = blit.ungamma ?? SAME_LEVELS;
  const scale = blit.alpha === 255 ? 256 : blit.alpha;
  const red = linear[(blit.color >> 16) & 255];
  const green = linear[(blit.color >> 8) & 255];
  const blue = linear[blit.color & 255];
  if (blit.gamma === null && blit.ungamma === null && scale === 256)
    return overlayPlainComponents(blit, source, from, dest, to, end);
  for (; to < end; to++, from++) {
    const word = source[from];
    if (word << 8 === 0) continue;
    const redBlue = Math.imul(word & PAIR, scale);
    const alphaGreen = Math.imul((word >>> 8) & PAIR, scale);
    const under = dest[to];
    dest[to] =
      (mixComponent(256, under >>> 24, alphaGreen >>> 24) << 24) |
      (gamma[mixComponent(red, linear[(under >> 16) & 255], redBlue >>> 24)] << 16) |
      (gamma[mixComponent(green, linear[(under >> 8) & 255], (alphaGreen >> 8) & 255)] << 8) |
      gamma[mixComponent(blue, linear[under & 255], (redBlue >> 8) & 255)];
  }
};
