import { Header, StFloat, type HeapValue, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { indexClasses, type ClassIndices } from './class-table.js';
import { HEAP_ADDRESS, HeapWriter, pointerFormatCode } from './heap-writer.js';
import type { Image } from './image.js';
import { BRIDGE_BYTES, ClassTable, Pun, SMALL_FLOAT_BIAS, SpurHeader, Tag, bodyBytes } from './spur-layout.js';
import type { HeapExtent } from './squeak-header.js';

const enum Code {
  Array = 2,
  Longs = 9,
  Words = 10,
  Shorts = 12,
  Bytes = 16,
  Method = 24,
}

/** The hidden objects follow true, which is the third object. */
const LAST_BEFORE_HIDDEN = 2;
const HIDDEN_OFFSET = 48;
const ROOT_SLOTS = ClassTable.Pages + ClassTable.ExtraRoots;

export function writeSpur(image: Image): Uint8Array {
  return new SpurWriter(image).write();
}

class SpurWriter extends HeapWriter {
  private readonly classes: ClassIndices = indexClasses(this.memory, this.objects);
  /** There is one for each bit of a word. */
  private readonly freeListCount = this.wordSize * 8;
  private readonly float = new DataView(new ArrayBuffer(8));

  protected bytesBefore(_object: HeapValue, size: number): number {
    return Math.ceil(size / this.wordSize) >= SpurHeader.Overflow ? SpurHeader.Bytes : 0;
  }

  protected bytesFrom(index: number, size: number): number {
    const own = SpurHeader.Bytes + bodyBytes(size, 1);
    return index === LAST_BEFORE_HIDDEN ? own + this.pageOffset(this.classes.pageCount) - HIDDEN_OFFSET : own;
  }

  protected extentOf(objectBytes: number): HeapExtent {
    // The bridge of a last segment is all zeros.
    const size = objectBytes + BRIDGE_BYTES;
    const specialObjects = this.addressOf(this.memory.specialObjects);
    return { size, address: HEAP_ADDRESS, specialObjects, firstSegmentSize: size };
  }

  protected writeHeader(object: HeapValue, header: number, offset: number, size: number): number {
    const count = Math.ceil(size / this.wordSize);
    let bits = this.classes.indexOf.get(object.shape.classObject) as number;
    if (object.shape.readOnly) bits |= SpurHeader.ReadOnly;
    if (header & Header.Pinned) bits |= SpurHeader.Pinned;
    return this.writeRawHeader(offset, bits, this.formatCode(object, count * this.wordSize - size), count, header);
  }

  private formatCode(object: HeapValue, padding: number): number {
    const { format } = object.shape;
    if (format <= Format.Context) return pointerFormatCode(object);
    if (format <= Format.LargeInteger) return (format === Format.Method ? Code.Method : Code.Bytes) + padding;
    if (format === Format.Shorts) return Code.Shorts + padding / 2;
    return format === Format.Longs ? Code.Longs : Code.Words + padding / 4;
  }

  private writeRawHeader(offset: number, bits: number, code: number, count: number, hash: number): number {
    const shortCount = Math.min(count, SpurHeader.Overflow) << SpurHeader.CountShift;
    if (count >= SpurHeader.Overflow) this.writeHalves(offset - SpurHeader.Bytes, shortCount, count);
    this.writeHalves(offset, shortCount | (hash & Header.Hash), bits | (code << SpurHeader.FormatShift));
    return offset + SpurHeader.Bytes;
  }

  private get rootOffset(): number {
    return HIDDEN_OFFSET + SpurHeader.Bytes + this.freeListCount * this.wordSize;
  }

  /** Where a page of the class table starts, its overflowing count included. */
  private pageOffset(page: number): number {
    const extent = (count: number): number => 2 * SpurHeader.Bytes + count * this.wordSize;
    return this.rootOffset + extent(ROOT_SLOTS) + page * extent(ClassTable.PageSize);
  }

  protected override writeHidden(): void {
    const { classAt, pageCount } = this.classes;
    const isWide = this.wordSize === 8;
    const pun = isWide ? Pun.Longs : Pun.Words;
    this.writeRawHeader(HIDDEN_OFFSET, pun, isWide ? Code.Longs : Code.Words, this.freeListCount, 0);
    this.writeHiddenArray(this.rootOffset, ROOT_SLOTS, (page) =>
      page < pageCount ? HEAP_ADDRESS + this.pageOffset(page) + SpurHeader.Bytes : this.addressOf(null),
    );
    for (let page = 0; page < pageCount; page++) {
      this.writeHiddenArray(this.pageOffset(page), ClassTable.PageSize, (slot) =>
        this.addressOf(classAt.get(page * ClassTable.PageSize + slot) ?? null),
      );
    }
  }

  private writeHiddenArray(start: number, count: number, addressAt: (slot: number) => number): void {
    const body = this.writeRawHeader(start + SpurHeader.Bytes, Pun.Array, Code.Array, count, 0);
    for (let slot = 0; slot < count; slot++) this.view.setInt32(body + slot * this.wordSize, addressAt(slot), true);
  }

  protected writeValue(offset: number, value: Value): void {
    if (typeof value === 'number') this.writeTagged(offset, value, Tag.Integer);
    else if (typeof value === 'bigint') this.view.setBigInt64(offset, (value << 3n) | 1n, true);
    else if (typeof value === 'boolean' || value === null || value.shape.format !== Format.Immediate) {
      // The high half of an address is the zero that is there already.
      this.view.setInt32(offset, this.addressOf(value), true);
    } else if (value instanceof StFloat) this.writeSmallFloat(offset, value.value);
    else this.writeTagged(offset, this.memory.codeOfCharacter(value) as number, Tag.Character);
  }

  private writeTagged(offset: number, integer: number, tag: Tag): void {
    if (this.wordSize === 8) this.writeHalves(offset, Math.floor(integer / 2 ** 29), (integer << 3) | tag);
    else this.view.setInt32(offset, (integer << (tag === Tag.Integer ? 1 : 2)) | tag, true);
  }

  private writeSmallFloat(offset: number, value: number): void {
    this.float.setFloat64(0, value);
    const high = this.float.getInt32(0);
    const low = this.float.getInt32(4);
    const exponentAndMore = value === 0 ? 0 : ((high << 1) - SMALL_FLOAT_BIAS) << 3;
    this.writeHalves(offset, exponentAndMore | (low >>> 28), (low << 4) | ((high >>> 31) << 3) | Tag.Float);
  }

  protected writeFloat(offset: number, value: number): void {
    this.view.setFloat64(offset, value, true);
  }

  private writeHalves(offset: number, high: number, low: number): void {
    this.view.setInt32(offset, low, true);
    this.view.setInt32(offset + 4, high, true);
  }
}
