import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PrimitiveError } from '../../src/runtime/primitive.js';
import { FORMATS, failure, rig } from './rig.js';

const { BadArgument, BadIndex, BadReceiver, Inappropriate, NoMemory, NoModification } = PrimitiveError;
const { call, plain, integer, bytes, words, array, object, make, defineClass, elements, classes, memory } = rig();

describe.each([
  ['bytes', 8],
  ['shorts', 16],
  ['words', 32],
  ['longs', 64],
] as const)('an object of %s', (kind, bits) => {
  const classObject = defineClass(kind);
  const most = 2n ** BigInt(bits) - 1n;

  test('holds unsigned integers of its width, and nothing else', () => {
    const holder = call(71, classObject, 2);
    call(61, holder, 2, integer(most));
    for (const unfit of [integer(most + 1n), -1, null])
      expect(call(61, holder, 1, unfit)).toEqual(failure(BadArgument));
    expect(elements(holder).map(plain)).toEqual([0n, most]);
    expect([0, 3, null].map((index) => call(60, holder, index))).toEqual(
      [BadIndex, BadIndex, BadArgument].map(failure),
    );
  });

  test('is filled, and its copy is not', () => {
    const holder = call(71, classObject, 2);
    const copy = call(148, holder);
    call(145, holder, integer(most));
    expect([...elements(holder), ...elements(copy)].map(plain)).toEqual([most, most, 0n, 0n]);
  });
});

test.each(['pointers', 'bytes', 'shorts', 'words', 'longs'] as const)('%s are copied upwards one at a time', (kind) => {
  const SIZE = 200;
  const classObject = defineClass(kind, kind === 'pointers' ? 8 : 0);
  const indices = fc.integer({ min: 0, max: SIZE + 1 });
  const check = (start: number, stop: number, from: number, overlaps: boolean) => {
    const [target, other] = [make(classObject, SIZE), make(classObject, SIZE)];
    for (let index = 1; index <= SIZE; index++) call(61, target, index, index);
    for (let index = 1; index <= SIZE; index++) call(61, other, index, SIZE - index);
    const expected = elements(target);
    const source = overlaps ? expected : elements(other);
    const fits = start >= 1 && from >= 1 && stop >= start - 1 && stop <= SIZE && from + stop - start <= SIZE;
    for (let index = start; fits && index <= stop; index++) expected[index - 1] = source[from + index - start - 1];
    const result = call(105, target, start, stop, overlaps ? target : other, from);
    if (fits) expect(result).toBe(target);
    else expect(result).toEqual(failure(BadIndex));
    expect(elements(target)).toEqual(expected);
  };
  fc.assert(fc.property(indices, indices, indices, fc.boolean(), check), { seed: 1, numRuns: 300 });
});

test('elements of different kinds are not copied', () => {
  expect(call(105, bytes('a'), 1, 1, array(1), 1)).toEqual(failure(Inappropriate));
  expect(call(105, words([0]), 1, 1, bytes('abcd'), 1)).toEqual(failure(Inappropriate));
});

test('only what has elements is indexed', () => {
  expect([3, null, object(1)].map((each) => call(60, each, 1))).toEqual(
    [Inappropriate, BadReceiver, BadReceiver].map(failure),
  );
  expect(call(62, object(1))).toEqual(failure(BadReceiver));
});

test('slots are the named fields and then the elements, where instVarAt: reaches only the fields', () => {
  const mixed = make(defineClass('pointers', 8), 2);
  for (let index = 1; index <= 10; index++) call(174, mixed, index, index * 10);
  expect(elements(mixed)).toEqual([90, 100]);
  expect([6, 7, 9, 11].map((index) => call(173, mixed, index))).toEqual([60, 70, 90, failure(BadIndex)]);
  expect([0, 8, 9].map((index) => call(73, mixed, index))).toEqual([failure(BadIndex), 80, failure(BadIndex)]);
});

test('with one more argument a primitive is a mirror', () => {
  expect([call(60, null, array(4, 5), 2), call(62, null, bytes('abc')), call(110, null, 3, 3)]).toEqual([5, 3, true]);
});

test('a read-only object refuses every store, and its copy does not', () => {
  const frozen = bytes('ab');
  frozen.shape = memory.shapeFor(classes.String, frozen.shape.format, 0, true);
  const stores = [
    [61, 1, 0],
    [64, 1, memory.character(0)],
    [105, 1, 1, bytes('x'), 1],
    [145, 0],
    [144, 1, 0],
    [168, bytes('xy')],
  ] as const;
  for (const [index, ...args] of stores) expect(call(index, frozen, ...args)).toEqual(failure(NoModification));
  expect(elements(frozen)).toEqual([97, 98]);
  expect(call(61, call(148, frozen), 1, 0)).toBe(0);
});

test('halves and words can be signed', () => {
  const holder = words([0x8001ffff]);
  expect([call(143, holder, 1), call(143, holder, 2), call(165, holder, 1)]).toEqual([-1, -32767, -2147352577]);
  expect([call(144, holder, 2, 32768), call(166, holder, 1, 2 ** 31)]).toEqual([BadArgument, BadArgument].map(failure));
  call(144, holder, 2, 1);
  expect(call(60, holder, 1)).toBe(0x1ffff);
});

test("a method's literals are not bytes, and its header cannot move them", () => {
  const method = call(79, classes.CompiledMethod, 3, memory.dialect.plainHeader(1));
  expect([call(62, method), call(60, method, 16), call(60, method, 17)]).toEqual([19, failure(BadIndex), 0]);
  expect([call(69, method, 2, 7), call(68, method, 2), call(68, method, 3)]).toEqual([7, 7, failure(BadIndex)]);
  expect(call(69, method, 1, memory.dialect.plainHeader(2))).toEqual(failure(BadArgument));
});

test('a class makes only instances of its format', () => {
  expect([classes.Array, classes.SmallInteger, 3].map((each) => call(70, each))).toEqual(
    [BadReceiver, BadReceiver, BadReceiver].map(failure),
  );
  expect(call(71, classes.Point, 1)).toEqual(failure(BadReceiver));
  expect([-1, null, 1e12].map((size) => call(71, classes.Array, size))).toEqual(
    [BadArgument, BadArgument, NoMemory].map(failure),
  );
  const early = rig(FORMATS.v3);
  expect(early.call(62, early.call(70, early.classes.Array))).toBe(0);
});

test('streams of early images step through an Array or a String, up to their limits', () => {
  const early = rig(FORMATS.v3);
  const stream = early.object(early.bytes('abc'), 0, 1, 2);
  const [a, z] = [97, 122].map((code) => early.memory.character(code));
  expect([early.call(67, stream), early.call(65, stream) === a, early.call(67, stream)]).toEqual([false, true, true]);
  expect([early.call(65, stream), early.call(66, stream, 5).failed]).toEqual([failure(), BadArgument]);
  expect([early.call(66, stream, z) === z, early.call(66, stream, z)]).toEqual([true, failure()]);
  expect(early.elements(stream.f0)).toEqual([97, 122, 99]);
});
