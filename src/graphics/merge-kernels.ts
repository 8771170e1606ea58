/**
 * The second half of a fast copy: combining a run of source words with the destination, one loop for each common rule.
 *
 * Blends work on two components at once, red with blue and alpha with green, each pair in the two halves of a word.
 */
import { Rule, type Blit } from './blit.js';
import { isOverlay } from './overlay.js';

/** Combines the words of `source` from `from` on into those of `dest` from `to` up to `end`. */
export type Merge = (blit: Blit, source: Int32Array, from: number, dest: Int32Array, to: number, end: number) => void;

/** Below this many words a loop beats a call to the typed array's own methods. */
export const LONG_RUN = 48;
const PAIR = 0x00ff00ff;
const HIGH_BITS = 0x80808080 | 0;

/** Undefined where only the general path will do. */
export function mergeKernelFor(blit: Blit): Merge | undefined {
  const { rule } = blit;
  const { depth } = blit.dest;
  if (rule < Rule.LastBoolean) return rule === Rule.Over ? store : logic;
  switch (rule) {
    case Rule.Paint:
      return depth === 32 ? paintWords : paintFields;
    case Rule.Mask:
      return paintFields;
    case Rule.Blend:
      return depth === 32 ? blend : undefined;
    case Rule.BlendConstant:
    case Rule.PaintConstant:
      return depth === 32 ? blendConstant : undefined;
    case Rule.BlendScaled:
      return depth !== 32 ? undefined : isOverlay(blit) ? overlayScaled : blendScaled;
    case Rule.ComponentAlpha:
      return depth === 32 && isOverlay(blit) ? overlayComponents : undefined;
    case Rule.Add:
      return depth === 32 || depth === 8 ? addBytes : depth === 16 ? addColors16 : undefined;
    case Rule.Multiply:
      return depth === 32 ? multiplyBytes : depth === 16 ? multiplyColors16 : undefined;
    case Rule.FixAlpha:
      return depth === 32 ? fixAlpha : undefined;
    default:
      return undefined;
  }
}

/** The only kernel whose runs may overlap. */
const store: Merge = (_blit, source, from, dest, to, end) => {
  if (source === dest) dest.copyWithin(to, from, from + end - to);
  else if (end - to >= LONG_RUN) dest.set(source.subarray(from, from + end - to), to);
  else while (to < end) dest[to++] = source[from++];
};

/** Any truth table is an exclusive or of some of: one, the source, the destination, and their product. */
const logic: Merge = ({ rule }, source, from, dest, to, end) => {
  const one = -((rule >> 3) & 1) | 0;
  const ofSource = -((rule >> 1) & 1) ^ one;
  const ofDest = -((rule >> 2) & 1) ^ one;
  const ofBoth = -(rule & 1) ^ ofSource ^ ofDest ^ one;
  for (; to < end; to++, from++) {
    const word = source[from];
    dest[to] = one ^ (word & ofSource) ^ (dest[to] & (ofDest ^ (word & ofBoth)));
  }
};

const paintWords: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const word = source[from];
    if (word !== 0) dest[to] = word;
  }
};

/** The highest bit of every pixel, indexed by the number of leading zeros in the depth. */
const PIXEL_TOPS = Int32Array.of(0x80000000, 0x80008000, 0x80808080, 0x88888888, 0xaaaaaaaa, 0xffffffff);

/** Clears the pixels under those of the source that are not zero, and for rule 25 puts the source there. */
const paintFields: Merge = (blit, source, from, dest, to, end) => {
  const { depth } = blit.dest;
  const tops = PIXEL_TOPS[Math.clz32(depth) - 26];
  const kept = blit.rule === Rule.Paint ? -1 : 0;
  for (; to < end; to++, from++) {
    const word = source[from];
    if (word === 0) continue;
    // Adding ones to a pixel's lower bits carries into its top bit unless they are all zero.
    const used = (((word & ~tops) + ~tops) | word) & tops;
    dest[to] = (dest[to] & ~(used | (used - (used >>> (depth - 1))))) | (word & kept);
  }
};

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

const blend: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const word = source[from];
    const alpha = word >>> 24;
    if (alpha === 255) dest[to] = word;
    else if (alpha !== 0) dest[to] = mixPixels(word | (0xff << 24), dest[to], alpha);
  }
};

const blendConstant: Merge = ({ alpha, rule }, source, from, dest, to, end) => {
  const all = rule === Rule.BlendConstant;
  for (; to < end; to++, from++) {
    const word = source[from];
    if (all || word !== 0) dest[to] = mixPixels(word, dest[to], alpha);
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

const blendScaled: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) dest[to] = overScaled(source[from], dest[to]);
};

const overlayScaled: Merge = (_blit, source, from, dest, to, end) => {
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

const overlayComponents: Merge = (blit, source, from, dest, to, end) => {
  const gamma = blit.gamma ?? SAME_LEVELS;
  const linear = blit.ungamma ?? SAME_LEVELS;
  const scale = blit.alpha === 255 ? 256 : blit.alpha;
  const red = linear[(blit.color >> 16) & 255];
  const green = linear[(blit.color >> 8) & 255];
  const blue = linear[blit.color & 255];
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

const addBytes: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) dest[to] = saturatedSum(source[from], dest[to]);
};

const addColors16: Merge = (_blit, source, from, dest, to, end) => {
  const tops = 0x42104210;
  const lows = 0x3def3def;
  for (; to < end; to++, from++) {
    const a = source[from];
    const b = dest[to];
    const low = ((a & lows) + (b & lows)) | 0;
    const carries = ((a & b) | ((a | b) & low)) & tops;
    dest[to] = low | ((a | b) & tops) | ((carries << 1) - (carries >>> 4));
  }
};

/** The product of the components `shift` bits up in two words, in the same place. */
function product(a: number, b: number, shift: number, bits: number): number {
  const most = (1 << bits) - 1;
  return ((Math.imul(((a >> shift) & most) + 1, ((b >> shift) & most) + 1) - 1) >> bits) << shift;
}

const multiplyBytes: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const a = source[from];
    if (a === -1) continue;
    const b = dest[to];
    dest[to] = product(a, b, 0, 8) | product(a, b, 8, 8) | product(a, b, 16, 8) | product(a, b, 24, 8);
  }
};

const multiplyColors16: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const a = source[from];
    const b = dest[to];
    const right = product(a, b, 0, 5) | product(a, b, 5, 5) | product(a, b, 10, 5);
    dest[to] = right | product(a, b, 16, 5) | product(a, b, 21, 5) | product(a, b, 26, 5);
  }
};

const fixAlpha: Merge = (_blit, source, from, dest, to, end) => {
  for (; to < end; to++, from++) {
    const word = dest[to];
    if (word > 0 && word < 1 << 24) dest[to] = word | (source[from] & (0xff << 24));
  }
};
