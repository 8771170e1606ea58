import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { StObject } from '../../src/memory/object.js';
import { FORMATS, failure, rig } from './rig.js';

const RUNS = { seed: 1, numRuns: 1500 };

/** Close to the powers of two at which one representation gives way to another, or anywhere below them. */
const integers = fc
  .tuple(fc.constantFrom(0, 4, 15, 26, 30, 31, 32, 52, 53, 60, 63, 64, 130), fc.bigInt(-2n, 2n))
  .chain(([power, offset]) => fc.oneof(fc.constant(2n ** BigInt(power) + offset), fc.bigInt(0n, 2n ** BigInt(power))))
  .chain((magnitude) => fc.constantFrom(magnitude, -magnitude));

const modulo = (a: bigint, b: bigint) => ((a % b) + b) % b;

/** By the number of the primitive for SmallIntegers. That for large ones is 20 more. */
const OPERATIONS: Record<number, (a: bigint, b: bigint) => bigint | boolean | undefined> = {
  1: (a, b) => a + b,
  2: (a, b) => a - b,
  3: (a, b) => a < b,
  4: (a, b) => a > b,
  5: (a, b) => a <= b,
  6: (a, b) => a >= b,
  7: (a, b) => a === b,
  8: (a, b) => a !== b,
  9: (a, b) => a * b,
  10: (a, b) => (b !== 0n && a % b === 0n ? a / b : undefined),
  11: (a, b) => (b === 0n ? undefined : modulo(a, b)),
  12: (a, b) => (b === 0n ? undefined : (a - modulo(a, b)) / b),
  13: (a, b) => (b === 0n ? undefined : a / b),
  14: (a, b) => a & b,
  15: (a, b) => a | b,
  16: (a, b) => a ^ b,
};

describe.each([
  ['61-bit', FORMATS.spur64, 61],
  ['31-bit', FORMATS.v3, 31],
])('with %s SmallIntegers', (_name, format, bits) => {
  const { call, plain, integer, elements, make, classes } = rig(format);
  const isSmall = (value: bigint) => BigInt.asIntN(bits, value) === value;
  const smallIntegers = integers.filter(isSmall);

  /** `==` is `===`, so each SmallInteger has one representation. */
  function expectInteger(actual, expected: bigint) {
    if (!isSmall(expected)) return expect([actual instanceof StObject, plain(actual)]).toEqual([true, expected]);
    expect(actual).toBe(Number.isSafeInteger(Number(expected)) ? Number(expected) : expected);
  }

  test('arithmetic on small ones is exact, and fails where the result is not small', () => {
    const check = (a: bigint, b: bigint) => {
      for (const [index, operation] of Object.entries(OPERATIONS)) {
        const expected = operation(a, b);
        const actual = call(Number(index), integer(a), integer(b));
        if (typeof expected === 'bigint' && isSmall(expected)) expectInteger(actual, expected);
        else expect(actual).toEqual(typeof expected === 'boolean' ? expected : failure());
      }
    };
    fc.assert(fc.property(smallIntegers, smallIntegers, check), RUNS);
  });

  test('arithmetic on large ones is exact, and answers a small one where it can', () => {
    const check = (a: bigint, b: bigint) => {
      for (const [index, operation] of Object.entries(OPERATIONS)) {
        const expected = operation(a, b);
        const actual = call(Number(index) + 20, integer(a), integer(b));
        if (typeof expected === 'bigint') expectInteger(actual, expected);
        else expect(actual).toEqual(expected ?? failure());
      }
    };
    fc.assert(fc.property(integers, integers, check), RUNS);
  });

  test('a shift is exact, and may fail only where the result is not small', () => {
    const check = (a: bigint, count: number) => {
      const expected = a << BigInt(count);
      const actual = call(17, integer(a), count);
      if (!('failed' in Object(actual))) expectInteger(actual, expected);
      else expect(isSmall(expected) && a !== 0n).toBe(false);
    };
    fc.assert(fc.property(smallIntegers, fc.integer({ min: -70, max: 70 }), check), RUNS);
  });

  test('the plugin divides magnitudes, and gives the remainder the sign of the receiver', () => {
    const check = (a: bigint, b: bigint) => {
      const result = call('LargeIntegers.primDigitDivNegative', integer(a), integer(b), a < 0n !== b < 0n);
      expect(b === 0n ? result : result.slots.map(plain)).toEqual(b === 0n ? failure() : [a / b, a % b]);
    };
    fc.assert(fc.property(integers, integers, check), RUNS);
  });

  test('digits are the bytes of the magnitude, from the least', () => {
    expect(elements(integer(-0x0102030405060708090an))).toEqual([10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
  });

  test('a digit that is written changes the number, and not its copy', () => {
    const large = integer(2n ** 80n);
    const copy = call(148, large);
    call(61, large, 2, 1);
    expect([plain(large), plain(copy)]).toEqual([2n ** 80n + 256n, 2n ** 80n]);
  });

  test('normalizing drops leading zeros', () => {
    const padded = make(classes.LargeNegativeInteger, 20);
    call(61, padded, 1, 7);
    expect(call('LargeIntegers.primNormalizeNegative', padded)).toBe(-7);
    call(61, padded, 12, 1);
    expect(call(62, call('LargeIntegers.primNormalizeNegative', padded))).toBe(12);
  });

  test('nothing but an integer is an operand', () => {
    for (const index of [1, 3, 7, 9, 14, 17, 21, 27]) expect(call(index, 1, null)).toEqual(failure());
    expect(call(1, 1, integer(2n ** 70n))).toEqual(failure());
  });
});

test("Montgomery's product divides by the radix to the length of the modulus", () => {
  const { call, plain, integer } = rig();
  const [a, b, modulus] = [3n ** 50n, 5n ** 30n, 2n ** 89n - 1n];
  // The modulus is -1 in its lowest digit, so -1/modulus is 1 there.
  const product = call('LargeIntegers.primMontgomeryTimesModulo', integer(a), integer(b), integer(modulus), 1);
  expect((plain(product) << 96n) % modulus).toBe((a * b) % modulus);
});
