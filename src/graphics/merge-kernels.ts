/**
 * The second half of a fast copy: combining a run of source words with the destination, one loop for each common rule.
 * The loops work on all the pixels or components of a word at once. Those that blend are in blend-kernels.ts.
 */
import {
  blend,
  blendConstant,
  blendConstant16,
  blendScaled,
  overlayComponents,
  overlayScaled,
} from './blend-kernels.js';
import { Rule, type Blit } from './blit.js';
import { isOverlay } from './overlay.js';

/** Combines the words of `source` from `from` on into those of `dest` from `to` up to `end`. */
export type Merge = (blit: Blit, source: Int32Array, from: number, dest: Int32Array, to: number, end: number) => void;

/** Below this many words a loop beats a call to the typed array's own methods. */
export const LONG_RUN = 48;

/** Undefined where only the general path will do. */
export function mergeKernelFor(blit: Blit): Merge | undefined {
  const { rule } = blit;
  const { depth } = blit.dest;
  if (rule < Rule.LastBoolean) return rule === Rule.Over ? store : logic;
  // Rules 24 and 34 take any word for a 32-bit pixel, and would see what an unconverted copy brings from beside it.
  const blendsWords = depth === 32 || (depth >= 8 && (!blit.hasSource || blit.converts));
  switch (rule) {
    case Rule.Paint:
      return depth === 32 ? paintWords : paintFields;
    case Rule.Mask:
      return paintFields;
    case Rule.Blend:
      return blendsWords ? blend : undefined;
    case Rule.BlendConstant:
    case Rule.PaintConstant:
      return depth === 32 ? blendConstant : depth === 16 ? blendConstant16 : undefined;
    case Rule.BlendScaled:
      if (isOverlay(blit)) return depth >= 16 ? overlayScaled : undefined;
      return blendsWords ? blendScaled : undefined;
    case Rule.ComponentAlpha:
      return depth >= 16 && isOverlay(blit) ? overlayComponents : undefined;
    case Rule.Add:
      return addComponents;
    case Rule.Subtract:
    case Rule.Max:
    case Rule.Min:
    case Rule.MinInverted:
      return compareComponents;
    case Rule.Multiply:
      return depth === 16 ? multiplyColors16 : depth >= 8 ? multiplyBytes : undefined;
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
    // A branch here would be guessed wrongly at every edge of a glyph.
    dest[to] = word | (dest[to] & ~((word | (0 - word)) >> 31));
  }
};

/** The highest bit of every pixel, indexed by the number of leading zeros in the depth. */
const PIXEL_TOPS = Int32Array.of(0x80000000, 0x80008000, 0x80808080, 0x88888888, 0xaaaaaaaa, 0xffffffff);
/** The same for the five-bit components of two 16-bit pixels. */
const TOPS_OF_COLORS_16 = 0x42104210;

function pixelTopsAt(depth: number): number {
  return PIXEL_TOPS[Math.clz32(depth) - 26];
}

/** From the top bits of some fields to all their bits. */
function spread(tops: number, fieldBits: number): number {
  return tops | (tops - (tops >>> (fieldBits - 1)));
}

/** The top bits of the pixels that are not zero. Adding ones to a pixel's lower bits carries unless they are all zero. */
function usedPixels(word: number, tops: number): number {
  return (((word & ~tops) + ~tops) | word) & tops;
}

/** Whether no pixel of a word is transparent. */
export function isSolid(word: number, depth: number): boolean {
  return usedPixels(word, pixelTopsAt(depth)) === pixelTopsAt(depth);
}

/** Clears the pixels under those of the source that are not zero, and for rule 25 puts the source there. */
const paintFields: Merge = (blit, source, from, dest, to, end) => {
  const { depth } = blit.dest;
  const tops = pixelTopsAt(depth);
  const kept = blit.rule === Rule.Paint ? -1 : 0;
  for (; to < end; to++, from++) {
    const word = source[from];
    if (word === 0) continue;
    dest[to] = (dest[to] & ~spread(usedPixels(word, tops), depth)) | (word & kept);
  }
};

/** Below 16 bits a pixel counts as one component. */
function componentBitsAt(depth: number): number {
  return depth === 16 ? 5 : Math.min(depth, 8);
}

function componentTopsAt(depth: number): number {
  return depth === 16 ? TOPS_OF_COLORS_16 : pixelTopsAt(Math.min(depth, 8));
}

const addComponents: Merge = ({ dest: { depth } }, source, from, dest, to, end) => {
  const bits = componentBitsAt(depth);
  const tops = componentTopsAt(depth);
  const lows = spread(tops, bits) & ~tops;
  for (; to < end; to++, from++) {
    const a = source[from];
    const b = dest[to];
    const low = ((a & lows) + (b & lows)) | 0;
    dest[to] = low | ((a | b) & tops) | spread(((a & b) | ((a | b) & low)) & tops, bits);
  }
};

/** Keeps the greater of two components, the lesser, or their difference. */
const compareComponents: Merge = ({ rule, dest: { depth } }, source, from, dest, to, end) => {
  const bits = componentBitsAt(depth);
  const tops = componentTopsAt(depth);
  const all = spread(tops, bits);
  const inverts = rule === Rule.MinInverted ? -1 : 0;
  for (; to < end; to++, from++) {
    const a = (source[from] ^ inverts) & all;
    const b = dest[to] & all;
    // A top bit that is set beforehand survives the subtraction unless the lower bits borrow it.
    const notLess = ((a & ~b) | (~(a ^ b) & ((a | tops) - (b & ~tops)))) & tops;
    const swap = (a ^ b) & spread(notLess, bits);
    dest[to] = rule === Rule.Max ? b ^ swap : rule === Rule.Subtract ? (b ^ swap) - (a ^ swap) : a ^ swap;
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
