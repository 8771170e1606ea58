import { describe, expect, test } from 'vitest';
import { FAILS } from '../platform/machine.js';
import { drawingMachine, wordsIn } from './machine.js';

const { memory, object, array, string, bitmap, form, bitBlt, send } = drawingMachine();

describe('copyBits', () => {
  test('takes nil for the whole form, and truncates Floats', () => {
    const destForm = form(4, 2, 8);
    send(bitBlt({ destForm, destX: memory.newFloat(1.9), halftone: bitmap([0x01020304, 0x05060708]) }), 96);
    expect(wordsIn(destForm.f0)).toEqual([0x00020304, 0x00060708]);
  });

  test.each([
    ['a rule that the image simulates', { rule: 16 }],
    ['an unknown rule', { rule: 42 }],
    ['a blend without its alpha', { rule: 30 }],
    ['a Fraction for a coordinate', { destX: object(1, 2) }],
    ['a source whose bits are too few', { sourceForm: form(8, 2, 8, [1]) }],
    ['a hibernating source', { sourceForm: object(string('packed'), 8, 8, 8) }],
    ['a map whose size is no power of two', { sourceForm: form(4, 1, 8), colorMap: bitmap([1, 2, 3]) }],
    ['an empty halftone', { halftone: bitmap([]) }],
  ])('fails for %s, and draws nothing', (_name, fields) => {
    const destForm = form(4, 1, 8, [7]);
    expect([send(bitBlt({ destForm, ...fields }), 96), wordsIn(destForm.f0)]).toEqual([FAILS, [7]]);
  });

  test('draws into bytes, wherever they lie', () => {
    for (const padding of ['', 'x']) {
      string(padding);
      const bytes = string('abcd');
      send(bitBlt({ destForm: object(bytes, 4, 1, 8), rule: 38 }), 96);
      expect(String.fromCharCode(...bytes.bytes)).toBe('dcba');
    }
  });
});

test('a line leaves out its ends, and moves the pen', () => {
  const destForm = form(8, 3, 1);
  const pen = bitBlt({ destForm, destX: 0, destY: 0, width: 1, height: 1 });
  send(pen, 'primitiveDrawLoop', 6, 2);
  expect([wordsIn(destForm.f0).map((word) => word >>> 24), pen.f4, pen.f5]).toEqual([[0x40, 0x38, 0x04], 6, 2]);
});

test('a pixel is read at any depth, and is zero outside', () => {
  const at = (picture, x) => send(picture, 'primitivePixelValueAt', x, 0);
  expect([at(form(2, 1, 16, [0x00010002]), 1), at(form(2, 1, -16, [0x00010002]), 1)]).toEqual([2, 1]);
  expect([at(form(1, 1, 32, [-1]), 0), at(form(1, 1, 32, [-1]), 1)]).toEqual([0xffffffff, 0]);
});

describe('text', () => {
  // The glyph of `a` is one pixel wide, and that of `b` two.
  const glyphs = array(...Array.from({ length: 256 }, (_, code) => code - 97));
  const xTable = array(0, 1, 3);

  test('is drawn glyph by glyph, or not at all', () => {
    const destForm = form(8, 1, 8);
    const pen = bitBlt({ destForm, sourceForm: form(3, 1, 8, [0x0a0b0c00]), destX: 0 });
    const draw = (text) => send(pen, 'primitiveDisplayString', string(text), 1, text.length, glyphs, xTable, 1);
    expect([draw('az'), wordsIn(destForm.f0)]).toEqual([FAILS, [0, 0]]);
    draw('bab');
    expect([wordsIn(destForm.f0), pen.f4]).toEqual([[0x0b0c000a, 0x000b0c00], 8]);
  });

  test.each([
    ['at its end', 'abab', 100, [256, 6, 4]],
    ['at the margin', 'abab', 5, [257, 4, 4]],
    ['at a character with a condition', 'ab b', 100, [32, 3, 3]],
  ])('is scanned until it stops %s', (_name, text, rightX, expected) => {
    const stops = array(...Array.from({ length: 258 }, (_, index) => (index === 32 || index > 255 ? index : null)));
    const scanner = object(0, 0, xTable, glyphs);
    expect([send(scanner, 103, 1, text.length, string(text), rightX, stops, 0), scanner.f0, scanner.f1]).toEqual(
      expected,
    );
  });
});

describe("Scratch's effects", () => {
  const [RED, GREEN, BLUE] = [0xff0000, 0x00ff00, 0x0000ff];

  function applied(name, pixels, ...args) {
    const result = bitmap(pixels);
    return send(null, name, bitmap(pixels), result, ...args) === FAILS ? FAILS : wordsIn(result);
  }

  test('colours turn, and what is transparent stays so', () => {
    expect(applied('primitiveHueShift', [RED, GREEN, 0, 1], 120)).toEqual([GREEN, BLUE, 0, 0x001c00]);
    expect(applied('primitiveHueShift', [RED, 0x804020], -360)).toEqual([RED, 0x804020]);
    expect(applied('primitiveBrightnessShift', [RED, 0x330000, 0], -60)).toEqual([0x660000, 1, 0]);
    expect(applied('primitiveSaturationShift', [RED, 0x808080], -100)).toEqual([0xffffff, 0x808080]);
  });

  test('a whirl turns the middle and leaves the rim', () => {
    const pixels = Array.from({ length: 25 }, (_, index) => index + 1);
    expect(applied('primitiveWhirl', pixels, 5, 0)).toEqual(pixels);
    const turned = applied('primitiveWhirl', pixels, 5, 360);
    expect([turned[12], turned[13], turned[17], turned[14]]).toEqual([13, 8, 14, 15]);
  });

  test('a fisheye swells the middle', () => {
    const pixels = Array.from({ length: 25 }, (_, index) => 10 * (1 + (index % 5)));
    expect(applied('primitiveFisheye', pixels, 5, 100)).toEqual(pixels);
    expect(applied('primitiveFisheye', pixels, 5, 200).slice(10, 15)).toEqual([10, 25, 30, 35, 50]);
  });

  test('means leave out transparent pixels', () => {
    expect(applied('primitiveBlur', [0, 0, 30, 0, 10, 0, 0, 0, 20], 3)[4]).toBe(20);
    const at = (x) => send(null, 'primitiveInterpolate', bitmap([10, 30, 0]), 3, x, 0);
    expect([512, 1536, 2048, 5000].map(at)).toEqual([20, 30, 0, 0]);
  });

  test('pictures are scaled, and doubled only where they fit', () => {
    const wide = bitmap([0, 0, 0, 0]);
    send(null, 'primitiveScale', bitmap([10, 30]), 2, 1, wide, 4, 1);
    expect(wordsIn(wide)).toEqual([10, 20, 30, 30]);
    const screen = bitmap(Array(6).fill(0));
    const double = (left) => send(null, 'primitiveDoubleSize', bitmap([9]), 1, 1, screen, 3, 2, left, 0);
    expect([double(2), double(-1), double(1), wordsIn(screen)]).toEqual([FAILS, FAILS, null, [0, 9, 9, 0, 9, 9]]);
  });

  test('sounds are split and condensed', () => {
    const [stereo, right, peaks] = [bitmap([0x00020001, 0xfffc0003]), bitmap([0]), bitmap([0])];
    send(null, 'primitiveExtractChannel', stereo, right, true);
    send(null, 'primitiveCondenseSound', stereo, peaks, 2);
    expect([wordsIn(right), wordsIn(peaks)]).toEqual([[0xfffc0002], [0x00040002]]);
  });

  test('a bitmap of the wrong size is refused', () => {
    expect(send(null, 'primitiveHueShift', bitmap([1, 2]), bitmap([1]), 10)).toBe(FAILS);
    expect(applied('primitiveWhirl', [1, 2], 0, 10)).toBe(FAILS);
  });
});
