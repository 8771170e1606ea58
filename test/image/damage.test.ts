import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeImage } from '../../src/image/describe.js';
import { readImage } from '../../src/image/read.js';
import { writeImage } from '../../src/image/write.js';
import { ImageError } from '../../src/memory/errors.js';
import { dorado } from '../support/cli.js';
import { IMAGES, hasImage } from '../support/corpus.js';
import { scratchFile } from '../support/scratch.js';
import { KEPT, tinyHeap } from './tiny-heap.js';

/** DORADO_FUZZ=20000 makes a long run. */
const RUNS = Number(process.env.DORADO_FUZZ ?? 250);
const SEED = Number(process.env.DORADO_SEED ?? 1);

function sample(formatNumber: number, littleEndian = true) {
  const heap = tinyHeap(formatNumber, littleEndian);
  const { memory } = heap;
  heap.specials[KEPT] = heap.array(memory.newFloat(1e300), memory.character(300), heap.make(heap.classes.Bitmap, 300));
  return Buffer.from(writeImage(heap.image));
}

/** Either the damage is refused in one line, or what is loaded can be described and saved. */
function expectRefusedOrSound(bytes: Uint8Array) {
  try {
    const image = readImage(bytes);
    describeImage(image);
    writeImage(image);
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
    expect(error.message).toMatch(/^.{10,100}$/);
  }
}

function fuzz(original: Buffer, numRuns: number) {
  // Much of a small Spur image is the empty part of its class table, where damage teaches nothing.
  const isInteresting = (word: number) =>
    word < 32 || original.readUInt32LE(word * 4) !== original.readUInt32LE(word * 4 - 8);
  const words = Array.from({ length: original.length >> 2 }, (_, word) => word).filter(isInteresting);
  const word = fc.oneof(fc.nat(31), fc.nat(words.length - 1)).map((index) => words[index] * 4);
  const change = fc.record({ at: word, from: word, bit: fc.nat(31), how: fc.nat(2), value: fc.integer() });
  const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
    const bytes = Buffer.from(original);
    for (const { at, from, bit, how, value } of changes) {
      bytes.writeInt32LE([bytes.readInt32LE(at) ^ (1 << bit), bytes.readInt32LE(from), value][how], at);
    }
    expectRefusedOrSound(bytes);
  });
  fc.assert(property, { seed: SEED, numRuns, unbiased: true });
}

test.each([
  ['', /the file is empty/],
  ['Object subclass: #Foo\n', /a text file/],
  ['PK\x03\x04\x00', /a zip archive/],
  ['\x1f\x8b\x08\x00', /gzip/],
  ['\xa2\x09\x01\x00', /format 68002 is not supported/],
  ['\x00\x01\x02\x03\x04', /format is unknown/],
])('%j is refused with its cause', (text, cause) => {
  expect(() => readImage(Buffer.from(text, 'latin1'))).toThrow(cause);
});

describe.each([
  [6502, false],
  [6505, true],
  [6521, true],
  [68021, true],
])('format %i', (formatNumber, littleEndian) => {
  const whole = sample(formatNumber, littleEndian);

  test('is refused wherever it is cut short', () => {
    for (const length of [4, 5, 63, 64, 127, 128, 129, 1000, whole.length - 16, whole.length - 1]) {
      expect(() => readImage(whole.subarray(0, length))).toThrow(/truncated/);
    }
  });

  test('is refused if its header claims gigabytes', () => {
    const bytes = Buffer.from(whole);
    bytes.writeUInt32LE(0xf00000f0, 8);
    expect(() => readImage(bytes)).toThrow(/truncated: it has \d+ of 4\d{9} bytes/);
  });

  test('is refused if its objects are zeroed', () => {
    expect(() => readImage(Buffer.from(whole).fill(0, whole.length - 1500))).toThrow(/corrupt/);
  });

  test('survives random damage', () => fuzz(whole, RUNS), 600_000);
});

for (const name of ['headless', 'mini'] as const) {
  test.skipIf(!hasImage(name))(
    `${name} survives random damage`,
    () => fuzz(readFileSync(IMAGES[name]), RUNS / 10),
    600_000,
  );
}

test.each([
  ['truncated', sample(68021).subarray(0, 5000)],
  ['corrupt', sample(6504).fill(0xff, 2000)],
  ['text file', Buffer.from('hello\n')],
])('the command refuses a file in one line: %s', async (cause, bytes) => {
  const { status, stdout, stderr } = await dorado(['run', scratchFile('bad.image', bytes)]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(new RegExp(`^.*${cause}.*\n$`));
});
