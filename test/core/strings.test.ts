import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PrimitiveError } from '../../src/runtime/primitive.js';
import { failure, rig } from './rig.js';

const RUNS = { seed: 1, numRuns: 300 };
const { call, bytes, words, array } = rig();
const misc = (name: string, ...args) => call(`MiscPrimitivePlugin.primitive${name}`, null, ...args);
const tableOf = (map: (code: number) => number) => bytes(Array.from({ length: 256 }, (_, code) => map(code)));
const caseless = tableOf((code) => (code >= 97 && code <= 122 ? code - 32 : code));
const texts = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'abAB'), maxLength });

test('strings are compared in the order of a table', () => {
  const check = (a: string, b: string) => {
    const [left, right] = [a.toUpperCase(), b.toUpperCase()];
    const order = left < right ? -1 : left > right ? 1 : 0;
    expect(misc('CompareString', bytes(a), bytes(b), caseless)).toBe(order + 2);
    expect(Math.sign(call(158, bytes(a), bytes(b), caseless))).toBe(order);
  };
  fc.assert(fc.property(texts(4), texts(4), check), RUNS);
});

test('a search finds the first match from its start, which may lie before the string', () => {
  const check = (key: string, body: string, start: number) => {
    const found = key === '' ? 0 : body.toUpperCase().indexOf(key.toUpperCase(), start - 1) + 1;
    expect(misc('FindSubstring', bytes(key), bytes(body), start, caseless)).toBe(found);
    const index = body.indexOf('b', start - 1) + 1;
    expect(misc('IndexOfAsciiInString', 98, bytes(body), start)).toBe(index);
    expect(
      misc(
        'FindFirstInString',
        bytes(body),
        tableOf((code) => Number(code === 98)),
        start,
      ),
    ).toBe(index);
  };
  fc.assert(fc.property(texts(3), texts(10), fc.integer({ min: 0, max: 12 }), check), RUNS);
});

test("a search stays within its string, whose neighbours' bytes lie beside it", () => {
  const long = bytes('a'.repeat(300));
  bytes('b');
  expect([misc('IndexOfAsciiInString', 98, long, 1), misc('FindSubstring', bytes('ab'), long, 1, caseless)]).toEqual([
    0, 0,
  ]);
  call(61, long, 290, 98);
  expect(misc('IndexOfAsciiInString', 98, long, 1)).toBe(290);
});

test('a hash multiplies by 1664525 after each byte, modulo 2^28', () => {
  const check = (codes: Uint8Array, seed: number) => {
    const expected = codes.reduce((hash, code) => ((hash + BigInt(code)) * 1664525n) % 2n ** 28n, BigInt(seed));
    expect(misc('StringHash', bytes([...codes]), seed)).toBe(Number(expected));
  };
  fc.assert(fc.property(fc.uint8Array(), fc.nat(2 ** 28 - 1), check), RUNS);
});

test('a translation changes only its range', () => {
  const text = bytes('abcd');
  misc('TranslateStringWithTable', text, 2, 3, caseless);
  expect(misc('TranslateStringWithTable', text, 1, 5, caseless)).toEqual(failure(PrimitiveError.BadIndex));
  expect(String.fromCharCode(...text.bytes)).toBe('aBCd');
});

test('they fail for anything but bytes, and for a short table', () => {
  const badArgument = failure(PrimitiveError.BadArgument);
  expect(misc('CompareString', array(), bytes(''), caseless)).toEqual(badArgument);
  expect(misc('CompareString', bytes(''), bytes(''), bytes('short'))).toEqual(badArgument);
  expect(misc('StringHash', words([1]), 0)).toEqual(badArgument);
});

test('a bitmap is packed as runs of a byte, runs of a word, and plain words', () => {
  const packed = bytes(new Array(40).fill(0));
  const size = misc('CompressToByteArray', words([0x07070707, 5, 5, 1, 2]), packed);
  expect([...packed.bytes.slice(0, size)]).toEqual([5, 5, 7, 10, 0, 0, 0, 5, 11, 0, 0, 0, 1, 0, 0, 0, 2]);
});

test('a packed bitmap unpacks to itself, and never beyond its target', () => {
  const runs = fc.array(fc.tuple(fc.constantFrom(0, -1, 5, 0x12345678), fc.constantFrom(1, 2, 60, 2100)), {
    minLength: 1,
    maxLength: 4,
  });
  const check = (pairs: [number, number][]) => {
    const original = pairs.flatMap(([word, count]) => new Array(count).fill(word));
    const buffer = bytes(new Array(100).fill(0));
    const size = misc('CompressToByteArray', words(original), buffer);
    const packed = bytes([...buffer.bytes.slice(0, size)]);
    const firstRun = original.length < 224 ? 2 : original.length < 7936 ? 3 : 6;
    const unpacked = words(original.map(() => 9));
    misc('DecompressFromByteArray', unpacked, packed, firstRun);
    expect(unpacked.words.join()).toBe(original.join());
    expect(misc('DecompressFromByteArray', words(original.slice(1)), packed, firstRun)).toEqual(
      failure(PrimitiveError.BadIndex),
    );
  };
  fc.assert(fc.property(runs, check), { seed: 1, numRuns: 60 });
});
