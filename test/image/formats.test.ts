import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeImage } from '../../src/image/describe.js';
import { readImage } from '../../src/image/read.js';
import { writeImage } from '../../src/image/write.js';
import { classHashOf } from '../../src/memory/classes.js';
import { bigintOf, integerOf } from '../../src/memory/integers.js';
import { Header, type StFloat, type StObject, type Value } from '../../src/memory/object.js';
import { Format } from '../../src/memory/shape.js';
import { newString, textOf } from '../../src/memory/text.js';
import { IMAGES, hasImage, type ImageName } from '../support/corpus.js';
import { KEPT, tinyHeap, type TinyHeap } from './tiny-heap.js';

const FORMATS = [
  [6502, false],
  [6502, true],
  [6504, true],
  [6505, false],
  [6505, true],
  [6521, true],
  [7033, true],
  [68021, true],
  [68533, true],
] as const;

function saved(heap: TinyHeap, ...values: Value[]) {
  heap.specials[KEPT] = heap.array(...values);
  return Buffer.from(writeImage(heap.image));
}

function reopened(heap: TinyHeap, ...values: Value[]) {
  const { memory, header } = readImage(saved(heap, ...values));
  return { memory, header, kept: (memory.specialObjects.slots[KEPT] as StObject).slots as StObject[] };
}

describe.each(FORMATS)('format %i, little-endian %s', (formatNumber, littleEndian) => {
  const fresh = () => tinyHeap(formatNumber, littleEndian);

  test('keeps its header', () => {
    const heap = fresh();
    const tuning = { extraMemory: 1, stackPages: 2, codeKilobytes: 3, edenBytes: 4, externalSemaphores: 5 };
    const settings = { windowWidth: 40000, windowHeight: 333, preemptionYields: false, tuning };
    Object.assign(heap.image.header, settings);
    expect(reopened(heap).header).toMatchObject({ formatNumber, littleEndian, ...settings });
  });

  test('keeps integers of every size', () => {
    const heap = fresh();
    const edges = [0, 28, 29, 30, 31, 32, 52, 53, 54, 60, 61, 64, 200].flatMap((bits) => {
      const power = 2n ** BigInt(bits);
      return [power - 1n, power, -power, -power - 1n];
    });
    const values = edges.map((edge) => integerOf(heap.memory, edge)!);
    const { memory, kept } = reopened(heap, ...values);
    expect(kept.map((value) => bigintOf(memory, value))).toEqual(edges);
    expect(kept.map((value) => typeof value)).toEqual(values.map((value) => typeof value));
  });

  test('keeps floats', () => {
    const heap = fresh();
    const edges = [0, -0, NaN, Infinity, 5e-324, 2 ** -127, 2 ** -127 * (1 + 2 ** -52), -(2 ** 128), 2 ** 129, Math.PI];
    const numbers = [...edges, ...fc.sample(fc.double({ min: -1e40, max: 1e40 }), { seed: 1, numRuns: 300 })];
    const floats = numbers.map((number) => heap.memory.newFloat(number));
    const kept = reopened(heap, ...floats).kept as unknown as StFloat[];
    expect(kept.map(({ value }) => value)).toEqual(numbers);
    expect(kept.map(({ shape }) => shape.format)).toEqual(floats.map(({ shape }) => shape.format));
  });

  test('keeps objects on both sides of each change of header', () => {
    const heap = fresh();
    const sizes = [0, 1, 2, 3, 7, 9, 61, 62, 63, 64, 247, 248, 249, 254, 255, 256, 1016, 1017, 2032, 2033, 5000];
    const texts = sizes.map((size) => 'abcdefg'.repeat(size).slice(0, size));
    const strings = reopened(heap, ...texts.map((text) => newString(heap.memory, text))).kept;
    expect(strings.map(textOf)).toEqual(texts);
    const lists = sizes.map((size) => Array.from({ length: size }, (_, index) => index - 2));
    expect(reopened(heap, ...lists.map((list) => heap.array(...list))).kept.map(({ slots }) => slots)).toEqual(lists);
    const bitmaps = lists.map((list) => heap.make(heap.classes.Bitmap, list.length));
    bitmaps.forEach((bitmap, index) => bitmap.words.set(lists[index]));
    expect(reopened(heap, ...bitmaps).kept.map(({ words }) => [...words])).toEqual(lists);
  });

  test('keeps identity, hashes, characters, methods and weak slots', () => {
    const heap = fresh();
    const wide = heap.object(1, 2, 3, 4, 5, 6, null, true, false);
    wide.put(6, wide);
    const hash = heap.memory.hashOf(wide);
    const weak = heap.make(heap.defineClass('weak', 1), 2);
    weak.put(2, wide);
    const { memory, kept } = reopened(
      heap,
      wide,
      heap.method([wide, 7], [1, 2, 3]),
      weak,
      heap.memory.character(0x1f600),
    );
    expect(kept[0].slots).toEqual([kept[0], true, false]);
    expect([memory.hashOf(kept[0]), heap.memory.hashOf(wide)]).toEqual([hash, hash]);
    expect([kept[1].slots[1] === kept[0], kept[1].slots[2], [...kept[1].bytes]]).toEqual([true, 7, [1, 2, 3]]);
    expect([kept[2].shape.format, kept[2].shape.fixed, kept[2].slots[1] === kept[0]]).toEqual([Format.Weak, 1, true]);
    expect(memory.codeOfCharacter(kept[3])).toBe(0x1f600);
  });

  test("writes a context at its method's frame size, without what lies above its stack pointer", () => {
    const heap = fresh();
    heap.context.slots.splice(0, 3, 11, 22, newString(heap.memory, 'stale value'));
    heap.context.f2 = 2;
    expect(saved(heap).includes('stale value')).toBe(false);
    expect(reopened(heap, heap.context).kept[0].slots).toEqual([11, 22, ...Array(54).fill(null)]);
  });

  test('loads after a prefix, from the middle of a buffer, and writes the same bytes again', () => {
    const bytes = saved(fresh());
    const padded = Buffer.concat([Buffer.alloc(3), Buffer.alloc(512, '#!/bin/sh\n'), bytes]).subarray(3);
    const before = Buffer.from(padded);
    expect(bytes.equals(writeImage(readImage(padded)))).toBe(true);
    expect(padded.equals(before)).toBe(true);
  });
});

test.each([
  [6502, false, 'fffffffd00000007', '400921fb54442d18'],
  [6504, true, 'fdffffff07000000', 'fb210940182d4454'],
  [6505, true, 'fdffffff07000000', '182d4454fb210940'],
  [6521, true, 'fdffffff07000000', '182d4454fb210940'],
  [68021, true, 'f1ffffffffffffff1900000000000000', '84d14244b51f9280'],
])('format %i has the documented bytes for -2, 3 and pi', (formatNumber, littleEndian, integers, float) => {
  const heap = tinyHeap(formatNumber, littleEndian);
  const bytes = saved(heap, -2, 3, heap.memory.newFloat(Math.PI));
  expect([bytes.includes(integers, 0, 'hex'), bytes.includes(float, 0, 'hex')]).toEqual([true, true]);
});

describe.each([6521, 68021])('Spur %i', (formatNumber) => {
  const wordSize = formatNumber > 68000 ? 8 : 4;

  test('keeps 16- and 64-bit arrays, ephemerons, and read-only and pinned objects', () => {
    const heap = tinyHeap(formatNumber);
    const shorts = heap.make(heap.defineClass('shorts'), 3);
    const longs = heap.make(heap.defineClass('longs'), 1);
    shorts.shorts.set([1, 65535, 3]);
    longs.longs[0] = 2n ** 64n - 2n;
    longs.header |= Header.Pinned;
    const frozen = heap.memory.newPoint(1, 2);
    frozen.shape = heap.memory.shapeFor(heap.classes.Point, Format.Fixed, 2, true);
    const ephemeron = heap.make(heap.defineClass('ephemeron', 2));
    const { kept } = reopened(heap, shorts, longs, frozen, heap.memory.newPoint(3, 4), ephemeron);
    expect([[...kept[0].shorts], [...kept[1].longs]]).toEqual([[1, 65535, 3], [2n ** 64n - 2n]]);
    expect(kept.map(({ header }) => (header & Header.Pinned) !== 0)).toEqual([false, true, false, false, false]);
    expect(kept.map(({ shape }) => shape.readOnly)).toEqual([false, false, true, false, false]);
    expect(kept[4].shape.format).toBe(Format.Ephemeron);
  });

  test('gives classes the indices that native VMs expect, and never one index to two', () => {
    const heap = tinyHeap(formatNumber);
    const [idle, one, other] = [0, 1, 2].map(() => heap.defineClass('fixed'));
    heap.memory.nextClassIndex = 5000;
    classHashOf(heap.memory, idle);
    one.header = other.header = Header.HasHash | 2000;
    const { memory, kept } = reopened(heap, idle, heap.make(one), heap.make(other));
    const known = [memory.integerShape, memory.floatShape, memory.contextShape, memory.arrayShape];
    expect(known.map(({ classObject }) => memory.hashOf(classObject))).toEqual([1, 34, 36, 51]);
    expect(memory.hashOf(kept[0])).toBe(5000);
    expect(memory.hashOf(kept[1].shape.classObject)).toBe(2000);
    expect(memory.hashOf(kept[2].shape.classObject)).toBeGreaterThan(5000);
    expect(memory.nextClassIndex).toBe(heap.memory.nextClassIndex);
  });

  test('follows pointers across a gap between segments', () => {
    const heap = tinyHeap(formatNumber);
    const marker = 0x1234567;
    const bytes = saved(heap, marker, null);
    const headerSize = 16 * wordSize;
    const size = bytes.length - headerSize;
    const gap = 0x40000;
    const far = Buffer.alloc(32);
    far.writeUInt32LE(((16 + wordSize - 3) << 24) | 52, 0);
    far.writeUInt8(1, 7);
    far.write('far', 8);
    bytes.writeUInt32LE(size + far.length, 8);
    bytes.writeUInt32LE(gap / wordSize, bytes.length - 16);
    bytes.writeUInt8(255, bytes.length - 9);
    bytes.writeUInt32LE(far.length, bytes.length - 8);
    const tagged = Buffer.from(Uint32Array.of((marker << (wordSize === 8 ? 3 : 1)) | 1).buffer);
    bytes.writeUInt32LE(bytes.readUInt32LE(8 + wordSize) + size + gap, bytes.indexOf(tagged) + wordSize);
    const { memory } = readImage(Buffer.concat([bytes, far]));
    expect(textOf((memory.specialObjects.slots[KEPT] as StObject).slots[1])).toBe('far');
  });
});

test('a description counts what can be reached', () => {
  const heap = tinyHeap(68533);
  const before = describeImage(heap.image);
  const sista = heap.method([], [0]);
  sista.slots[0] = -(2n ** 60n);
  heap.specials[KEPT] = heap.object(sista);
  expect(before).toMatchObject({ format: 'Spur', formatNumber: 68533, wordBits: 64, bytecodeSets: ['v3'], methods: 1 });
  // The object brings a class, a metaclass and two method dictionaries.
  expect(describeImage(heap.image)).toMatchObject({
    bytecodeSets: ['sista', 'v3'],
    objects: before.objects + 6,
    classes: before.classes + 1,
    methods: 2,
  });
});

for (const name of Object.keys(IMAGES).filter((each) => each !== 'st80') as ImageName[]) {
  test.skipIf(!hasImage(name))(`${name} loses nothing by being written and read`, () => {
    const image = readImage(readFileSync(IMAGES[name]));
    const bytes = Buffer.from(writeImage(image));
    const again = readImage(bytes);
    expect(describeImage(again)).toEqual(describeImage(image));
    expect(bytes.equals(writeImage(again))).toBe(true);
  });
}
