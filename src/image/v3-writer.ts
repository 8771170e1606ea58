import { StObject, type HeapValue, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Special } from '../memory/special-objects.js';
import { HEAP_ADDRESS, HeapWriter, pointerFormatCode } from './heap-writer.js';
import type { Image } from './image.js';
import type { HeapExtent } from './squeak-header.js';
import { BaseHeader, HeaderType, highWordOffset } from './v3-layout.js';

const COMPACT_CLASSES = 31;

export function writeV3(image: Image): Uint8Array {
  return new V3Writer(image).write();
}

/** The size that a header gives: whole words, its own included. */
function extentOf(size: number): number {
  return 4 + Math.ceil(size / 4) * 4;
}

function formatCode(object: HeapValue, size: number): number {
  const { format } = object.shape;
  if (format <= Format.Context) return pointerFormatCode(object);
  if (format > Format.LargeInteger) return 6;
  return (format === Format.Method ? 12 : 8) + (-size & 3);
}

class V3Writer extends HeapWriter {
  private readonly compactIndices = new Map<Value, number>();
  private readonly float = new DataView(new ArrayBuffer(8));

  constructor(image: Image) {
    super(image);
    const compact = this.memory.special(Special.CompactClasses);
    const classes = compact instanceof StObject ? compact.slots.slice(0, COMPACT_CLASSES) : [];
    for (const classObject of classes) this.compactIndices.set(classObject, classes.indexOf(classObject) + 1);
    // Every V3 object has a hash.
    for (const object of this.objects) this.memory.hashOf(object);
  }

  private headerTypeOf(object: HeapValue, size: number): HeaderType {
    if (extentOf(size) > BaseHeader.SizeMask) return HeaderType.SizeAndClass;
    return this.compactIndices.has(object.shape.classObject) ? HeaderType.Short : HeaderType.Class;
  }

  protected bytesBefore(object: HeapValue, size: number): number {
    const type = this.headerTypeOf(object, size);
    return type === HeaderType.Short ? 0 : type === HeaderType.Class ? 4 : 8;
  }

  protected bytesFrom(_index: number, size: number): number {
    return extentOf(size);
  }

  protected extentOf(size: number): HeapExtent {
    const specialObjects = this.addressOf(this.memory.specialObjects);
    return { size, address: HEAP_ADDRESS, specialObjects, firstSegmentSize: 0 };
  }

  protected writeHeader(object: HeapValue, header: number, offset: number, size: number): number {
    const { classObject } = object.shape;
    const type = this.headerTypeOf(object, size);
    let bits = type | (formatCode(object, size) << BaseHeader.FormatShift);
    bits |= (this.compactIndices.get(classObject) ?? 0) << BaseHeader.CompactClassShift;
    bits |= (header & BaseHeader.HashMask) << BaseHeader.HashShift;
    if (type === HeaderType.SizeAndClass) this.writeWord(offset - 8, extentOf(size) | type);
    else bits |= extentOf(size);
    if (type !== HeaderType.Short) this.writeWord(offset - 4, this.addressOf(classObject) | type);
    this.writeWord(offset, bits);
    return offset + 4;
  }

  protected writeValue(offset: number, value: Value): void {
    this.writeWord(offset, typeof value === 'number' ? (value << 1) | 1 : this.addressOf(value as HeapValue));
  }

  protected writeFloat(offset: number, value: number): void {
    const high = highWordOffset(this.header);
    this.float.setFloat64(0, value);
    this.writeWord(offset + high, this.float.getInt32(0));
    this.writeWord(offset + 4 - high, this.float.getInt32(4));
  }

  private writeWord(offset: number, word: number): void {
    this.view.setInt32(offset, word, this.header.littleEndian);
  }
}
