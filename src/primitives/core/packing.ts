/**
 * Bitmaps and sound samples to and from bytes. A compressed bitmap is its size in words, then runs. Each run is a number,
 * four times its length plus its kind, and then its data. Words are big-endian, and a number is written as
 *
 *     0 to 223      one byte
 *     up to 7935    224 plus its high byte, then its low byte
 *     larger        255, then a word
 */
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError } from '../../runtime/primitive.js';

const enum Run {
  Nothing,
  RepeatedByte,
  RepeatedWord,
  Words,
}

const TWO_BYTE_MARK = 224;
const WORD_MARK = 255;
const EVERY_BYTE = 0x01010101;

/** Typed arrays ignore accesses past their end, so callers check `position` afterwards. */
class Cursor {
  constructor(
    readonly bytes: Uint8Array,
    public position: number,
  ) {}

  get isPastEnd(): boolean {
    return this.position > this.bytes.length;
  }

  read(byteCount: number): number {
    let value = 0;
    for (let index = 0; index < byteCount; index++) value = (value << 8) | this.bytes[this.position++];
    return value;
  }

  write(value: number, byteCount: number): void {
    for (let index = byteCount - 1; index >= 0; index--) this.bytes[this.position++] = value >> (index * 8);
  }

  readNumber(): number {
    const first = this.read(1);
    if (first < TWO_BYTE_MARK) return first;
    return first === WORD_MARK ? this.read(4) >>> 0 : ((first - TWO_BYTE_MARK) << 8) | this.read(1);
  }

  writeNumber(value: number): void {
    if (value < TWO_BYTE_MARK) return this.write(value, 1);
    if (value >> 8 < WORD_MARK - TWO_BYTE_MARK) return this.write(value + (TWO_BYTE_MARK << 8), 2);
    this.write(WORD_MARK, 1);
    this.write(value, 4);
  }
}

/** Writes the run that begins at `start`, and answers where the next begins. */
function writeRun(cursor: Cursor, words: Int32Array, start: number): number {
  const word = words[start];
  const isUniform = word === Math.imul(word & 0xff, EVERY_BYTE);
  let end = start + 1;
  while (end < words.length && words[end] === word) end++;
  if (isUniform || end > start + 1) {
    cursor.writeNumber((end - start) * 4 + (isUniform ? Run.RepeatedByte : Run.RepeatedWord));
    cursor.write(word, isUniform ? 1 : 4);
    return end;
  }
  while (end < words.length && (end + 1 === words.length || words[end] !== words[end + 1])) end++;
  cursor.writeNumber((end - start) * 4 + Run.Words);
  for (let index = start; index < end; index++) cursor.write(words[index], 4);
  return end;
}

/** Answers the number of bytes written. */
export function compressBitmap(vm: Machine, _receiver: Value, bitmap: Value, bytes: Value): Value | undefined {
  if (!hasFormat(bitmap, Format.Words) || !hasFormat(bytes, Format.Bytes)) return vm.fail(PrimitiveError.BadArgument);
  if (bytes.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  const { words } = bitmap;
  const cursor = new Cursor(bytes.bytes, 0);
  cursor.writeNumber(words.length);
  for (let start = 0; start < words.length;) start = writeRun(cursor, words, start);
  return cursor.isPastEnd ? vm.fail(PrimitiveError.Unsupported) : cursor.position;
}

/** `index` is that of the first run, from 1. */
export function decompressBitmap(
  vm: Machine,
  receiver: Value,
  bitmap: Value,
  bytes: Value,
  index: Value,
): Value | undefined {
  if (!hasFormat(bitmap, Format.Words) || !hasFormat(bytes, Format.Bytes) || typeof index !== 'number') {
    return vm.fail(PrimitiveError.BadArgument);
  }
  if (bitmap.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  if (index < 1) return vm.fail(PrimitiveError.BadIndex);
  const { words } = bitmap;
  const cursor = new Cursor(bytes.bytes, index - 1);
  for (let start = 0; cursor.position < bytes.byteCount;) {
    const run = cursor.readNumber();
    const end = start + (run >>> 2);
    const kind: Run = run & 3;
    if (end > words.length) return vm.fail(PrimitiveError.BadIndex);
    if (kind === Run.Words) while (start < end) words[start++] = cursor.read(4);
    else if (kind !== Run.Nothing) {
      words.fill(kind === Run.RepeatedByte ? Math.imul(cursor.read(1), EVERY_BYTE) : cursor.read(4), start, end);
      start = end;
    }
    if (cursor.isPastEnd) return vm.fail(PrimitiveError.BadIndex);
  }
  return receiver;
}

/** Signed samples of 8 bits become samples of 16, two to a word unless the buffer holds shorts. */
export function widenSamples(vm: Machine, receiver: Value, bytes: Value, buffer: Value): Value | undefined {
  const isBuffer = hasFormat(buffer, Format.Words) || hasFormat(buffer, Format.Shorts);
  if (!hasFormat(bytes, Format.Bytes) || !isBuffer) return vm.fail(PrimitiveError.BadArgument);
  if (buffer.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  const { words } = buffer;
  const samples = new Uint16Array(words.buffer, words.byteOffset, words.byteLength / 2);
  if (samples.length < bytes.byteCount) return vm.fail(PrimitiveError.BadArgument);
  bytes.bytes.forEach((byte, index) => (samples[index] = byte << 8));
  return receiver;
}
