/** What each combination rule makes of a source word and a destination word, written for clarity rather than speed. */
import { Rule, type Blit } from './blit.js';
import { componentBits, widen } from './color-map.js';

const OPAQUE = 0xff << 24;

/** `mask` marks the bits that will be stored, for the rules that count pixels. */
export function combine(blit: Blit, source: number, dest: number, mask: number): number {
  const { rule, alpha } = blit;
  const { depth } = blit.dest;
  if (rule < Rule.LastBoolean) {
    const where = (bit: number, bits: number): number => (rule & bit ? bits : 0);
    return where(1, source & dest) | where(2, source & ~dest) | where(4, ~source & dest) | where(8, ~source & ~dest);
  }
  switch (rule) {
    case Rule.AddWords:
      return source + dest;
    case Rule.SubtractWords:
      return source - dest;
    case Rule.Add:
      return byComponent(depth, source, dest, (s, d, most) => Math.min(s + d, most));
    case Rule.Subtract:
      return byComponent(depth, source, dest, (s, d) => Math.abs(s - d));
    case Rule.Max:
      return byComponent(depth, source, dest, (s, d) => Math.max(s, d));
    case Rule.Min:
      return byComponent(depth, source, dest, (s, d) => Math.min(s, d));
    case Rule.MinInverted:
      return byComponent(depth, ~source, dest, (s, d) => Math.min(s, d));
    case Rule.Multiply:
      return byComponent(depth, source, dest, (s, d, most) => Math.floor(((s + 1) * (d + 1) - 1) / (most + 1)));
    case Rule.Paint:
      return byField(depth, source, dest, (s, d) => (s === 0 ? d : s));
    case Rule.Mask:
      return byField(depth, source, dest, (s, d) => (s === 0 ? d : 0));
    case Rule.ClearEqual:
      return byField(depth, source, dest, (s, d) => (s === d ? 0 : d));
    case Rule.Blend:
      return byField(8, source | OPAQUE, dest, (s, d) => mix(s, d, source >>> 24));
    case Rule.BlendConstant:
    case Rule.PaintConstant:
      if (depth < 16) return dest;
      return byField(depth, source, dest, (from, to) =>
        from === 0 && rule === Rule.PaintConstant ? to : byComponent(depth, from, to, (s, d) => mix(s, d, alpha)),
      );
    case Rule.BlendScaled:
    case Rule.BlendScaled2:
    case Rule.BlendScaled3:
      return blendScaled(source, dest);
    case Rule.SwapPixels:
      return reversePixels(depth, dest);
    case Rule.FixAlpha:
      return depth === 32 && dest !== 0 && (dest & OPAQUE) === 0 ? dest | (source & OPAQUE) : dest;
    case Rule.ComponentAlpha:
      return source === 0 ? dest : byField(depth, source, dest, (s, d) => blendComponentsAt(blit, s, d));
    case Rule.OldDifference:
    case Rule.Difference:
      addDifference(blit, source, dest, rule === Rule.Difference ? mask : -1);
      return dest;
    case Rule.OldTally:
    case Rule.Tally:
      tally(blit, dest, rule === Rule.Tally ? mask : -1);
      return dest;
    default:
      return dest;
  }
}

/** Gets two unsigned fields and the largest value that a field holds. */
type FieldRule = (source: number, dest: number, most: number) => number;

/** Applies a rule to each whole field of `bits` bits in the low `span` bits of two words. */
function byField(bits: number, source: number, dest: number, rule: FieldRule, span = 32): number {
  const most = -1 >>> (32 - bits);
  let result = 0;
  for (let shift = 0; shift + bits <= span; shift += bits) {
    result |= (rule(((source >>> shift) & most) >>> 0, ((dest >>> shift) & most) >>> 0, most) & most) << shift;
  }
  return result;
}

/** Below 16 bits a pixel counts as one component. */
function byComponent(depth: number, source: number, dest: number, rule: FieldRule): number {
  if (depth === 16) return byField(16, source, dest, (s, d) => byField(5, s, d, rule, 16));
  return byField(Math.min(depth, 8), source, dest, rule);
}

function mix(source: number, dest: number, alpha: number): number {
  return Math.ceil((source * alpha + dest * (255 - alpha)) / 255);
}

/** The source's colour is already scaled by its alpha. */
export function blendScaled(source: number, dest: number): number {
  return byField(8, source, dest, (s, d) => Math.min(s + ((d * (255 - (source >>> 24))) >> 8), 255));
}

/** Paints `blit.color` through a pixel that gives each component an opacity of its own, as subpixel text needs. */
export function blendComponents(blit: Blit, opacities: number, dest: number): number {
  const { alpha, color, gamma, ungamma } = blit;
  let result = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const given = (opacities >>> shift) & 255;
    const opacity = alpha === 255 ? given : (given * alpha) >> 8;
    let under = (dest >>> shift) & 255;
    if (shift === 24) return result | ((((under * (255 - opacity)) >> 8) + opacity) << 24);
    let over = (color >>> shift) & 255;
    if (ungamma !== null) {
      under = ungamma[under];
      over = ungamma[over];
    }
    const sum = ((under * (255 - opacity)) >> 8) + ((over * opacity) >> 8);
    result |= (gamma === null ? sum : gamma[sum]) << shift;
  }
  return result;
}

/** Indexed pixels have no components to blend, and stay as they are. */
function blendComponentsAt(blit: Blit, opacities: number, dest: number): number {
  const { depth } = blit.dest;
  if (depth !== 16) return depth === 32 ? blendComponents(blit, opacities, dest) : dest;
  return narrow(blendComponents(blit, widen(opacities) | OPAQUE, widen(dest) | OPAQUE), 8, 5);
}

/** Keeps the high `to` bits of red, green and blue. Only a transparent pixel gives zero, unless nothing is cut. */
function narrow(pixel: number, from: number, to: number): number {
  let result = 0;
  for (let component = 0; component < 3; component++) {
    result |= ((pixel >>> (component * from + from - to)) & ((1 << to) - 1)) << (component * to);
  }
  return result === 0 && pixel !== 0 && to < from ? 1 : result;
}

function reversePixels(depth: number, word: number): number {
  if (depth === 32) return word;
  let result = 0;
  for (let shift = 0; shift < 32; shift += depth) result = (result << depth) | ((word >>> shift) & ((1 << depth) - 1));
  return result;
}

/** Indexed pixels differ by one or not at all; colours differ by the sum of their components' distances. */
function addDifference(blit: Blit, source: number, dest: number, mask: number): void {
  const { depth } = blit.dest;
  const bits = componentBits(depth);
  byField(depth, source & mask, dest & mask, (from, to) => {
    if (bits === 0) return (blit.difference += from === to ? 0 : 1);
    return byField(bits, from, to, (s, d) => (blit.difference += Math.abs(s - d)), 3 * bits);
  });
}

/** Counts each destination pixel in the colour map's table. */
function tally(blit: Blit, dest: number, mask: number): void {
  const { table, bitsPerComponent } = blit.map;
  if (table === null || !blit.hasSource) return;
  const bits = componentBits(blit.dest.depth);
  byField(blit.dest.depth, mask, dest, (counts, pixel) => {
    const index = bits === 0 ? pixel : narrow(pixel, bits, bitsPerComponent);
    return counts === 0 ? 0 : table[index & (table.length - 1)]++;
  });
}
