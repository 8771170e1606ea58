import { expect, test } from 'vitest';
import { PrimitiveError } from '../../src/runtime/primitive.js';
import { FORMATS, failure, rig } from './rig.js';

const { call, plain, float, words, memory } = rig();

test('the argument may be a SmallInteger, but not a large one', () => {
  expect(plain(call(41, float(0.5), 2))).toBe(2.5);
  expect(plain(call(49, float(0.5), 2n ** 59n))).toBe(2 ** 58);
  expect(call(41, float(0.5), call(21, 2n ** 59n, 2n ** 59n))).toEqual(failure());
});

test('a comparison does not round the integer', () => {
  const results = [43, 44, 45, 46, 47, 48].map((index) => call(index, float(2 ** 53), 2n ** 53n + 1n));
  expect(results).toEqual([true, false, true, false, false, true]);
});

test('NaN is unordered', () => {
  const results = [43, 44, 45, 46, 47, 48].map((index) => call(index, float(NaN), float(NaN)));
  expect(results).toEqual([false, false, false, false, false, true]);
});

test('what has no answer fails', () => {
  expect(call(50, float(1), float(-0))).toEqual(failure());
  expect(call(55, float(-1))).toEqual(failure());
  for (const value of [NaN, Infinity, 2 ** 60]) expect(call(51, float(value))).toEqual(failure());
  expect(call('FloatMathPlugin.primitiveArcCos', float(2))).toEqual(failure());
});

test('truncation reaches the ends of the SmallIntegers, and never answers a negative zero', () => {
  expect([-0.5, 2 ** 53 - 1, -(2 ** 60)].map((value) => call(51, float(value)))).toEqual([
    0,
    2 ** 53 - 1,
    -(2n ** 60n),
  ]);
  const narrow = rig(FORMATS.spur32);
  expect([-(2 ** 30), 2 ** 30].map((value) => narrow.call(51, narrow.float(value)))).toEqual([-(2 ** 30), failure()]);
});

test('exponents and scaling reach the denormal numbers, and round once', () => {
  expect([1, 0.75, Number.MIN_VALUE, Number.MAX_VALUE].map((value) => call(53, float(value)))).toEqual([
    0, -1, -1074, 1023,
  ]);
  const scaled = (value: number, power: number) => plain(call(54, float(value), power));
  expect([-1074, -1075, -1076].map((power) => scaled(1.5, power))).toEqual([2 * Number.MIN_VALUE, Number.MIN_VALUE, 0]);
  expect([scaled(Number.MIN_VALUE, 2097), scaled(1, 1024)]).toEqual([2 ** 1023, Infinity]);
});

test('only a 64-bit image has immediate floats, and only of ordinary size', () => {
  const isImmediate = (value: number) => call(111, call(49, float(value), 1)) === memory.landmarks.smallFloatClass;
  expect([0, 6e38, 7e38, 2e-39, NaN].map(isImmediate)).toEqual([true, true, false, false, false]);
  expect([call(110, float(1.5), float(1.5)), call(110, float(0), float(-0))]).toEqual([true, false]);
  const narrow = rig(FORMATS.spur32);
  expect(narrow.call(110, narrow.float(1.5), narrow.float(1.5))).toBe(false);
});

test("an immediate float's hash is Cog's", () => {
  expect([1.5, -1.5, -0].map((value) => call(171, float(value)))).toEqual([
    574208952489738240n,
    -578712552117108736n,
    -(2n ** 60n),
  ]);
});

test('a boxed float is two words, which can be read, written and copied', () => {
  const boxed = float(2 ** 200);
  expect([call(38, boxed, 1), call(38, boxed, 2), call(38, boxed, 3)]).toEqual([
    0x4c700000,
    0,
    failure(PrimitiveError.BadIndex),
  ]);
  call(105, boxed, 1, 2, words([0, 0x3ff80000]), 1);
  expect(boxed.value).toBe(1.5);
  call(39, boxed, 1, 0x40000000);
  expect([...call(105, words([7, 7]), 1, 2, boxed, 1).words]).toEqual([0, 0x40000000]);
  expect(call(39, float(1.5), 1, 0)).toEqual(failure(PrimitiveError.BadReceiver));
});
