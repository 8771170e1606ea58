import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { copyBits } from '../../src/graphics/copy-bits.js';
import { copyPlainly } from '../../src/graphics/general.js';
import { mergeKernelFor } from '../../src/graphics/merge-kernels.js';
import { warpBits } from '../../src/graphics/warp.js';
import { DEPTHS, RULES, blitFor, randomCase } from './cases.js';

const RUNS = Number(process.env.DORADO_BITBLT_RUNS ?? 40);
const seeds = fc.noBias(fc.integer({ min: 1, max: 2147483646 }));
const withKernels = RULES.flatMap((rule) => DEPTHS.map((depth) => [rule, depth])).filter(([rule, depth]) =>
  [1, 2, 3, 4, 5, 6, 7, 8].some((seed) => mergeKernelFor(blitFor(randomCase(seed, rule, depth))) !== undefined),
);

function copiesAlike(transfer) {
  const [fast, plain] = [blitFor(transfer), blitFor(transfer)];
  copyBits(fast);
  if (plain.clip(plain.hasSource)) copyPlainly(plain);
  expect(fast.dest.words.join()).toBe(plain.dest.words.join());
}

describe('the kernels do what the general path does', () => {
  test('there are kernels for the rules that Morphic draws with', () => {
    const rules = withKernels.filter(([, depth]) => depth === 32).map(([rule]) => rule);
    expect(rules).toEqual(expect.arrayContaining([3, 6, 20, 24, 25, 30, 31, 34, 37, 41]));
  });

  test.each(withKernels)('rule %i at depth %i', (rule, depth) => {
    const numRuns = rule === 3 || rule > 15 ? 3 * RUNS : RUNS / 4;
    fc.assert(
      fc.property(seeds, (seed) => copiesAlike(randomCase(seed, rule, depth, { widest: 70 }))),
      { seed: rule * 64 + depth, numRuns },
    );
  });

  test.each([3, 6])('rule %i on rows that fill several bands', (rule) => {
    fc.assert(
      fc.property(seeds, fc.constantFrom(8, 32), (seed, depth) =>
        copiesAlike(randomCase(seed, rule, depth, { widest: 5000 })),
      ),
      { seed: rule, numRuns: RUNS },
    );
  });

  test.each(DEPTHS)('warps to depth %i', (depth) => {
    fc.assert(
      fc.property(seeds, fc.constantFrom(3, 3, 7, 20, 24, 25, 25, 27, 34, 37), (seed, rule) => {
        const transfer = randomCase(seed, rule, depth, { warps: true });
        const [fast, plain] = [blitFor(transfer), blitFor(transfer)];
        warpBits(fast, transfer.warp);
        warpBits(plain, transfer.warp, true);
        expect(fast.dest.words.join()).toBe(plain.dest.words.join());
      }),
      { seed: depth, numRuns: 2 * RUNS },
    );
  });
});

test('a copy moves exactly the pixels inside every bound, also within one form', () => {
  fc.assert(
    fc.property(seeds, fc.constantFrom(...DEPTHS), (seed, depth) => {
      const transfer = { ...randomCase(seed, 3, depth), halftone: null };
      const [before, after] = [blitFor(transfer), blitFor(transfer)];
      copyBits(after);
      const { dest, source, destX, destY, clipX, clipY } = before;
      const within = (value, start, size) => value >= start && value < start + size;
      for (let y = 0; y < dest.height; y++) {
        for (let x = 0; x < dest.width; x++) {
          const [fromX, fromY] = [x - destX + before.sourceX, y - destY + before.sourceY];
          const moved =
            within(x, destX, before.width) &&
            within(y, destY, before.height) &&
            within(x, clipX, before.clipWidth) &&
            within(y, clipY, before.clipHeight) &&
            (!before.hasSource || (within(fromX, 0, source.width) && within(fromY, 0, source.height)));
          const pixel = before.hasSource ? before.map.apply(source.pixelAt(fromX, fromY)) : -1;
          if (after.dest.pixelAt(x, y) !== (moved ? pixel & dest.pixelMask : dest.pixelAt(x, y))) return false;
        }
      }
      return true;
    }),
    { seed: 1, numRuns: 20 * RUNS },
  );
});
