import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integerOf, safeIntegerOf } from '../../src/memory/integers.js';
import { newString } from '../../src/memory/text.js';
import { InputWords } from '../../src/primitives/blue-book/input.js';
import { Input } from '../../src/primitives/devices/input.js';
import { Screen } from '../../src/primitives/devices/screen.js';
import { Button, Modifier } from '../../src/runtime/host/devices.js';
import { TinyImage, open } from './tiny-image.js';

describe('numbers', () => {
  const { call, memory } = open();
  const float = (value: number) => memory.newFloat(Math.fround(value));

  test('SmallIntegers have 15 bits', () => {
    expect([call(1, 16382, 1), call(1, 16383, 1), call(2, -16383, 1), call(9, 40, 480)]).toEqual([
      16383,
      undefined,
      -16384,
      undefined,
    ]);
    expect([call(51, float(16383.5)), call(51, float(16384))]).toEqual([16383, undefined]);
  });

  test('floats are rounded to 32 bits, and fail to overflow', () => {
    expect(call(41, float(2 ** 24), float(1)).value).toBe(2 ** 24);
    expect(call(50, float(1), float(3)).value).toBe(0.3333333432674408);
    expect([call(49, float(1e30), float(1e30)), call(54, float(1), 128), call(50, float(1), float(0))]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test('a float is two 16-bit words', () => {
    const value = float(1);
    expect([call(62, value), call(60, value, 1), call(60, value, 2), call(60, value, 3)]).toEqual([
      2,
      0x3f80,
      0,
      undefined,
    ]);
    call(61, value, 1, integerOf(memory, 0xc020)!);
    expect(value.value).toBe(-2.5);
    expect(call(61, value, 2, integerOf(memory, 0x10000)!)).toBeUndefined();
  });
});

describe('objects', () => {
  test('sizes and indices may be large integers', () => {
    const { call, memory, global } = open();
    const large = (value: number) => integerOf(memory, value)!;
    const bitmap = call(71, global('DisplayBitmap'), large(19200));
    call(61, bitmap, large(19200), large(65535));
    const answers = [call(62, bitmap), call(60, bitmap, large(19200))];
    expect(answers.map((each) => typeof each)).toEqual(['object', 'object']);
    expect(answers.map((each) => safeIntegerOf(memory, each))).toEqual([19200, 65535]);
    expect([call(60, bitmap, large(19201)), call(61, bitmap, 1, large(65536))]).toEqual([undefined, undefined]);
    const string = call(71, global('String'), large(20000));
    call(105, string, large(19999), large(20000), newString(memory, 'ab'), 1);
    expect(call(63, string, large(20000))).toBe(memory.character(98));
  });

  test('a new method has the literals that its header says, and shows them as bytes', () => {
    const { call, global } = open();
    const method = call(79, global('CompiledMethod'), 2, 2);
    call(69, method, 2, -2);
    call(69, method, 3, true);
    call(61, method, 8, 120);
    expect(Array.from({ length: call(62, method) }, (_, index) => call(60, method, index + 1))).toEqual([
      0, 5, 255, 253, 0, 6, 0, 120,
    ]);
    expect(call(61, method, 4, 0)).toBeUndefined();
  });

  test('become: exchanges contents and leaves the pointers', () => {
    const { call, make } = open();
    const [point, array] = [make('Point', [3, 4]), make('Array', [], 5)];
    const pointer = call(75, point);
    expect(call(72, point, array)).toBe(point);
    expect([call(62, point), array.f0, call(75, point)]).toEqual([5, 3, pointer]);
    expect([call(72, point, 3), call(72, null, point)]).toEqual([undefined, undefined]);
  });

  test('pointers lead back to their objects, and those of dead objects are used again', () => {
    const { call, make, vm } = open();
    const kept = make('Object');
    vm.roots.add({ value: kept });
    const pointer = call(75, kept);
    const later = Array.from({ length: 70000 }, () => call(75, make('Object')));
    expect(later).not.toContain(pointer);
    expect([call(75, null), call(75, 3), call(76, 1), call(76, 3), call(76, 0)]).toEqual([
      1,
      undefined,
      null,
      true,
      undefined,
    ]);
    expect(call(76, pointer)).toBe(kept);
  });

  test('more objects than the table holds still get hashes', () => {
    const { call, make, vm, memory } = open();
    const objects = Array.from({ length: 40000 }, () => make('Object'));
    vm.roots.add({ value: memory.newArray(objects) });
    const hashes = objects.map((object) => call(75, object));
    expect(hashes.every((hash) => hash >= -16384 && hash <= 16383)).toBe(true);
    expect(new Set(hashes).size).toBeGreaterThan(32000);
  });
});

describe('BitBlt', () => {
  const { call, make, memory } = open();
  const newForm = (width: number, height: number, seed = 0) => {
    const bits = make('DisplayBitmap', [], Math.ceil(width / 16) * height);
    bits.shorts.forEach((_, index) => (bits.shorts[index] = Math.imul(seed, (index + 1) * 0x9e3779b1) >>> 13));
    return make('Form', [bits, width, height]);
  };
  const placeOf = (form, x: number, y: number) => [y * Math.ceil(form.f1 / 16) + (x >> 4), 15 - (x & 15)];
  const pixelOf = (form, x: number, y: number) => {
    const [word, bit] = placeOf(form, x, y);
    return (form.f0.shorts[word] >> bit) & 1;
  };
  const rowsOf = (form) =>
    Array.from({ length: form.f2 }, (_, y) =>
      Array.from({ length: form.f1 }, (_, x) => '.#'[pixelOf(form, x, y)]).join(''),
    );

  test('each rule agrees with its truth table, pixel by pixel', () => {
    const [side, offset] = [fc.integer({ min: 1, max: 70 }), fc.integer({ min: -8, max: 40 })];
    const transfer = fc.record({
      rule: fc.nat(15),
      from: fc.constantFrom('nothing', 'another', 'itself'),
      isMasked: fc.boolean(),
      sides: fc.tuple(side, side, side, side, side, side, side, side),
      offsets: fc.tuple(offset, offset, offset, offset, offset, offset),
    });
    const check = ({ rule, from, isMasked, sides, offsets }) => {
      const [destX, destY, sourceX, sourceY, clipX, clipY] = offsets.map((each, index) =>
        index > 3 ? each >> 2 : each,
      );
      const [width, height, clipWidth, clipHeight] = sides.slice(4);
      const dest = newForm(sides[0], sides[1], 7);
      const source = { nothing: null, another: newForm(sides[2], sides[3], 11), itself: dest }[from];
      const mask = isMasked ? newForm(16, 16, 13) : null;
      const expected = dest.f0.shorts.slice();
      const within = (value: number, start: number, length: number) => value >= start && value < start + length;
      for (let y = 0; y < dest.f2; y++) {
        for (let x = 0; x < dest.f1; x++) {
          const [u, v] = [x - destX + sourceX, y - destY + sourceY];
          if (!within(x, destX, width) || !within(y, destY, height)) continue;
          if (!within(x, clipX, clipWidth) || !within(y, clipY, clipHeight)) continue;
          if (source && !(within(u, 0, source.f1) && within(v, 0, source.f2))) continue;
          const ink = (source ? pixelOf(source, u, v) : 1) & (mask ? pixelOf(mask, x & 15, y & 15) : 1);
          const [word, bit] = placeOf(dest, x, y);
          expected[word] =
            (expected[word] & ~(1 << bit)) | (((rule >> (3 - ink * 2 - pixelOf(dest, x, y))) & 1) << bit);
        }
      }
      const fields = [destX, destY, width, height, sourceX, sourceY, clipX, clipY, clipWidth, clipHeight];
      const bitBlt = make('BitBlt', [dest, source, mask, rule, ...fields]);
      expect(call(96, bitBlt)).toBe(bitBlt);
      expect(dest.f0.shorts.join()).toBe(expected.join());
    };
    fc.assert(fc.property(transfer, check), { seed: 80, numRuns: 1500 });
  });

  test('it leaves to the image what it does not define', () => {
    const short = make('Form', [make('DisplayBitmap', [], 3), 16, 4]);
    const copy = (dest, rule, destX) =>
      call(96, make('BitBlt', [dest, null, null, rule, destX, 0, 4, 4, 0, 0, 0, 0, 4, 4]));
    expect([copy(newForm(4, 4), 16, 0), copy(newForm(4, 4), 3, memory.newFloat(1)), copy(short, 3, 0)]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test('a line has both its ends, once', () => {
    const form = newForm(6, 3);
    const pen = make('BitBlt', [form, null, null, 6, 0, 2, 1, 1, 0, 0, 0, 0, 6, 3]);
    call(104, pen, 5, -2);
    expect(rowsOf(form)).toEqual(['....##', '..##..', '##....']);
    expect([pen.f4, pen.f5]).toEqual([5, 0]);
  });

  test('the scanner draws up to a stop character, the margin or the end', () => {
    const glyphs = newForm(16, 1);
    glyphs.f0.shorts[0] = 0b10_110_00000000000;
    const stops = memory.newArray([null, null, 102, ...Array(253).fill(null), 257, 258]);
    const scan = (text: string, rightX: number) => {
      const form = newForm(10, 1);
      const fields = [form, glyphs, null, 7, 0, 0, 0, 1, 0, 0, 0, 0, 10, 1, null, memory.newArray([0, 2, 5]), stops];
      const scanner = make('BitBlt', fields);
      const stop = call(103, scanner, 1, text.length, newString(memory, text), rightX, stops, true);
      return [stop, scanner.at(14), scanner.f4, ...rowsOf(form)];
    };
    expect(scan('\x01\x00\x01', 8)).toEqual([257, 3, 8, '##.#.##...']);
    expect(scan('\x01\x00\x01', 7)).toEqual([258, 3, 5, '##.#......']);
    expect(scan('\x00\x02\x01', 8)).toEqual([102, 2, 2, '#.........']);
    expect(scan('\x00\x03', 8)).toEqual([undefined, null, 0, '..........']);
  });
});

describe('devices', () => {
  test('the host sees the display and the cursor', () => {
    const cursors = [];
    const { call, make, vm, memory } = open(undefined, { display: { setCursor: (cursor) => cursors.push(cursor) } });
    const bits = make('DisplayBitmap', [], 16);
    bits.shorts[1] = 0x4000;
    const form = make('Form', [bits, 16, 16, memory.newPoint(-7, -3)]);
    call(102, form);
    call(101, form);
    const pixels = (picture) => [...picture.pixels.subarray(16 * 4, 18 * 4)];
    expect(pixels(vm.state(Screen).picture())).toEqual([255, 255, 255, 255, 0, 0, 0, 255]);
    expect(cursors).toMatchObject([{ hotX: 7, hotY: 3 }]);
    expect(pixels(cursors[0])).toEqual([255, 255, 255, 0, 0, 0, 0, 255]);
    expect(call(101, make('Form', [bits, 8, 8]))).toBeUndefined();
  });

  function listening() {
    const machine = open(new TinyImage().file());
    const semaphore = machine.make('Semaphore', [null, null, 0]);
    machine.call(93, null, semaphore);
    const words = () => {
      const read = Array.from({ length: semaphore.f2 as number }, () =>
        safeIntegerOf(machine.memory, machine.call(95, null)),
      );
      semaphore.f2 = 0;
      expect(machine.call(95, null)).toBeUndefined();
      return read.map((word) => word!.toString(16)).join(' ');
    };
    return { ...machine, words, post: (event) => machine.vm.state(Input).post({ modifiers: 0, ...event }) };
  }

  test('keys become words, each with a signal', () => {
    const { post, words, clock } = listening();
    post({ type: 'character', code: 65, modifiers: Modifier.Shift });
    clock.now += 20;
    post({ type: 'character', code: 116, modifiers: Modifier.Command });
    post({ type: 'character', code: 0x3b1 });
    clock.now += 0x12340;
    post({ type: 'character', code: 13 });
    expect(words()).toBe('0 3041 4041 14 308a 3074 4074 408a 5000 1 2354 300d 400d');
  });

  test('a click lasts until the image has looked, but the interrupt does not wait', () => {
    const { post, words, vm, call } = listening();
    const afterLooking = () => {
      for (let count = 0; count < 150; count++) call(90, null);
      vm.state(InputWords).deliver();
      return words();
    };
    const mouse = (x: number, buttons: number) => post({ type: 'mouse', x, y: 9, buttons });
    mouse(1, 0);
    mouse(2, Button.Red);
    mouse(3, Button.Red);
    mouse(3, 0);
    expect(words()).toBe('0 1001 2009 0 1002 2009');
    post({ type: 'character', code: 46, modifiers: Modifier.Command });
    expect(words()).toBe('0 308a 3063 4063 408a');
    expect(afterLooking()).toBe('0 1002 2009 3082');
    expect(afterLooking()).toBe('0 1003 2009');
    expect(afterLooking()).toBe('0 1003 2009 4082');
    expect(call(90, null)).toMatchObject({ f0: 3, f1: 9 });
  });

  test('the clocks fill in four bytes, and the timer reads them', () => {
    const { call, make, memory, clock, vm } = open();
    const [seconds, milliseconds] = [make('LargePositiveInteger', [], 4), make('LargePositiveInteger', [], 4)];
    call(98, null, seconds);
    call(99, null, milliseconds);
    expect(safeIntegerOf(memory, seconds)).toBe(36525 * 86400);
    clock.now += 70000;
    call(99, null, milliseconds);
    expect(safeIntegerOf(memory, milliseconds)).toBe(70000);
    call(61, milliseconds, 2, call(60, milliseconds, 2) + 1);
    call(100, null, make('Semaphore', [null, null, 0]), milliseconds);
    expect(vm.wakeAt).toBe(clock.now + 256);
    expect(call(99, null, make('LargePositiveInteger', [], 3))).toBeUndefined();
  });
});
