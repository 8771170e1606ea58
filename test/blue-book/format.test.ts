import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readImage } from '../../src/image/read.js';
import { ImageError } from '../../src/memory/errors.js';
import { safeIntegerOf } from '../../src/memory/integers.js';
import { Header } from '../../src/memory/object.js';
import { textOf } from '../../src/memory/text.js';
import { Snapshots } from '../../src/primitives/heap/snapshot.js';
import { TinyImage, open, small, type Order } from './tiny-image.js';

function sample(order: Order = 'big') {
  const image = new TinyImage();
  const items = [
    small(-16384),
    small(16383),
    image.text('String', 'odd'),
    image.words('Float', [0x4049, 0x0fdb]),
    image.words('DisplayBitmap', [0x8001, 0x1234, 7]),
    image.text('LargePositiveInteger', '\x01\x80\x02'),
    image.method(7, 3, [image.symbol('literal'), small((2 << 8) | 105), 2], [16, 17, 124]),
  ];
  const oop = image.pointers('Array', items);
  image.global('Sample', oop);
  return { oop, file: image.file([], undefined, order) };
}

function expectSample(file: Uint8Array, oop: number) {
  const { global, memory, call } = open(file);
  const [least, most, string, float, bitmap, large, method] = global('Sample').slots;
  expect([least, most, textOf(string), float.value]).toEqual([-16384, 16383, 'odd', Math.fround(Math.PI)]);
  expect([...bitmap.shorts]).toEqual([0x8001, 0x1234, 7]);
  expect([...large.bytes]).toEqual([1, 128, 2]);
  expect([textOf(method.slots[1]), ...method.bytes]).toEqual(['literal', 16, 17, 124]);
  expect(memory.dialect.methodHeader(method)).toMatchObject({ argumentCount: 2, temporaryCount: 3, primitive: 105 });
  expect(call(75, global('Sample'))).toBe(oop / 2);
}

const capture = ({ vm }) => vm.state(Snapshots).capture(vm.activeContext);

describe('reading', () => {
  test.each(['big', 'little', 'swapped'] as const)('the %s byte order is recognized', (order) => {
    const { file, oop } = sample(order);
    const before = Buffer.from(file);
    expectSample(file, oop);
    expect(readImage(file).header.littleEndian).toBe(order !== 'big');
    expect(before.equals(file)).toBe(true);
  });

  test('a file that is cut short says so', () => {
    expect(() => readImage(sample().file.subarray(0, 2000))).toThrow(/cut short/);
  });

  test('a file of zeros is no image', () => {
    expect(() => readImage(new Uint8Array(4096))).toThrow(/not a Smalltalk image/);
  });

  test('a damaged file is read or refused, and nothing else', () => {
    const { file } = sample();
    let refused = 0;
    const damage = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const check = (changes: [number, number][]) => {
      const copy = Uint8Array.from(file);
      for (const [offset, byte] of changes) copy[offset] = byte;
      try {
        readImage(copy);
      } catch (error) {
        expect(error).toBeInstanceOf(ImageError);
        refused++;
      }
    };
    fc.assert(fc.property(damage, check), { seed: 80, numRuns: 400 });
    expect(refused).toBeGreaterThan(50);
  });
});

describe('writing', () => {
  test.each(['big', 'little'] as const)('a %s-endian image is saved high byte first, with its pointers', (order) => {
    const { file, oop } = sample(order);
    const saved = capture(open(file));
    expect(readImage(saved).header.littleEndian).toBe(false);
    expectSample(saved, oop);
    expect(Buffer.from(capture(open(saved))).equals(saved)).toBe(true);
  });

  test('the table has the flags and the reference counts that other interpreters need', () => {
    const machine = open(sample().file);
    const items = machine.global('Sample').slots;
    items[0] = items[1] = items[2];
    const saved = Buffer.from(capture(machine));
    const table = saved.length - saved.readUInt32BE(4) * 2;
    const bitsOf = (object) => saved.readUInt16BE(table + (object.header & Header.Hash) * 4);
    expect(table % 512).toBe(0);
    expect([items[2], items[4], machine.global('Sample')].map(bitsOf)).toEqual([0x0380, 0x0100, 0x0140]);
    expect([saved.readUInt16BE(table), saved.readUInt16BE(table + 4)]).toEqual([0x0020, 0x8040]);
  });

  test('an object keeps the hash that it was given', () => {
    const machine = open(sample().file);
    const objects = Array.from({ length: 20000 }, () => machine.make('Object'));
    machine.global('Sample').slots[0] = machine.memory.newArray(objects);
    const hashes = objects.map((object, index) => (index % 10 === 0 ? null : machine.call(75, object)));
    expect(Math.min(...hashes)).toBe(-16384);
    const again = open(capture(machine));
    const reread = again.global('Sample').slots[0].slots;
    expect(reread.map((object, index) => (index % 10 === 0 ? null : again.call(75, object)))).toEqual(hashes);
    expect(new Set(reread.map((object) => again.call(75, object))).size).toBe(20000);
  });

  test('the table can be filled to its last entry, and no further', () => {
    const machine = open(sample().file);
    const holder = (machine.global('Sample').slots[0] = machine.memory.newArray([null]));
    const room = safeIntegerOf(machine.memory, machine.call(115, null))!;
    holder.slots = Array.from({ length: room }, () => machine.make('Object'));
    expect(machine.call(115, null)).toBe(0);
    expect(open(capture(machine)).global('Sample').slots[0].slots).toHaveLength(holder.slots.length);
    holder.slots.push(machine.make('Object'));
    expect(() => capture(machine)).toThrow(/objects are live, and a Smalltalk-80 image holds at most/);
  });

  test.each([
    ['too many objects', 33000, 0, /objects are live/],
    ['too many words', 20, 60000, /words are live/],
    ['too large an object', 1, 65534, /an object has 65536 words/],
  ])('with %s the snapshot fails, and nothing is written', (_, count, size, reason) => {
    const written = [];
    const files = { replace: (path) => written.push(path) };
    const { vm, call, make, global, memory } = open(sample().file, { files, system: { imagePath: '/old.im' } });
    const items = global('Sample').slots;
    items[0] = memory.newArray(Array.from({ length: count }, () => make('DisplayBitmap', [], size)));
    expect(call(97, true)).toBeUndefined();
    expect(vm.state(Snapshots).failure?.message).toMatch(reason);
    expect(written).toEqual([]);
    items[0] = null;
    expect(call(97, true)).toBeNull();
    expect(written).toEqual(['/old.im']);
  });
});
