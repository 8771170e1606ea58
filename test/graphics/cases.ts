/** Random transfers from a seed, as plain data that can be run more than once. */
import { Blit, ignoresSource } from '../../src/graphics/blit.js';

export const DEPTHS = [1, 2, 4, 8, 16, 32];
export const RULES = Array.from({ length: 42 }, (_, rule) => rule).filter((rule) => rule !== 16 && rule !== 17);

/** Answers a function from n to a number below n. */
export function generator(seed: number) {
  return (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
}

export function randomCase(seed: number, rule: number, depth: number, { warps = false, widest = 40 } = {}) {
  const next = generator(seed);
  for (let round = 0; round < 3; round++) next(2);
  const pick = (choices) => choices[next(choices.length)];
  const word = () => (next(65536) << 16) | next(65536);
  // Kernels take short cuts at transparent and opaque pixels.
  const pixels = () =>
    pick([0, -1, word() >>> 8, word() | (255 << 24), word() & word() & word(), word(), word(), word()]);
  const words = (count, make = pixels) => Int32Array.from({ length: count }, make);
  const form = (depth, width, height) => ({
    words: words(((width * depth + 31) >> 5) * height),
    width,
    height,
    depth: next(5) === 0 ? -depth : depth,
  });
  const dest = form(depth, pick([1 + next(widest), 1 + next(widest), 32]), 1 + next(6));
  const sourceDepth = pick([depth, depth, 32, pick(DEPTHS)]);
  const other =
    next(4) === 0 ? form(sourceDepth, dest.width, dest.height) : form(sourceDepth, 1 + next(widest), 1 + next(6));
  const source = warps ? other : pick([null, dest, other, other, other, other]);
  const whole = next(4) === 0;
  const mapped = source !== null && source !== dest && next(sourceDepth === depth ? 4 : 2) === 0;
  const explicit = mapped && next(4) === 0;
  const tableSize = sourceDepth <= 8 ? 1 << sourceDepth : pick([512, 512, 4096]);
  const levels = () => Uint8Array.from({ length: 256 }, () => next(256));
  const corner = (size) => (next(size + 4) - 2) * 16384 + next(16384);
  return {
    dest,
    source,
    halftone: next(4) === 0 || source === null ? words(1 + next(3)) : null,
    table: mapped && (!explicit || next(2) === 0) ? words(tableSize) : null,
    fields: explicit ? { shifts: words(4, () => next(41) - 20), masks: words(4, word) } : null,
    numbers: {
      rule,
      destX: whole ? 0 : next(dest.width + 2) - 3,
      destY: next(3) - 1,
      width: whole ? widest + 32 : next(widest),
      height: next(8),
      sourceX: whole ? 0 : next(12) - 3,
      sourceY: next(3) - 1,
      clipX: whole ? 0 : next(6) - 3,
      clipY: next(4) - 2,
      clipWidth: next(3) === 0 ? next(widest) : 10000,
      clipHeight: 2 + next(10),
    },
    extras: {
      alpha: pick([255, next(256)]),
      color: word() >>> 8,
      gamma: next(2) === 0 ? levels() : null,
      ungamma: next(2) === 0 ? levels() : null,
    },
    warp: {
      corners: Array.from({ length: 8 }, (_, index) => corner(index % 2 === 0 ? other.width : other.height)),
      smoothing: 1 + next(3),
      sourceColors: sourceDepth <= 8 && warps ? words(1 << sourceDepth) : null,
    },
  };
}

/** With copies of whatever a transfer may change. */
export function blitFor({ dest, source, halftone, table, fields, numbers, extras }) {
  const blit = Object.assign(new Blit(), numbers, extras, { halftone, halftoneHeight: halftone?.length ?? 1 });
  blit.dest.describe(dest.words.slice(), dest.width, dest.height, dest.depth);
  if (source === null || ignoresSource(blit.rule)) return blit;
  blit.hasSource = true;
  blit.source.describe(source === dest ? blit.dest.words : source.words, source.width, source.height, source.depth);
  if (fields !== null) blit.map.setExplicit(fields.shifts, fields.masks, table?.slice() ?? null);
  else blit.map.setImplicit(table?.slice() ?? null, blit.source.depth, blit.dest.depth);
  return blit;
}
