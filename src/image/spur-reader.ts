import { ImageError } from '../memory/errors.js';
import type { Memory } from '../memory/memory.js';
import { Header, StFloat, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { spurDialect, spurFormat } from '../memory/squeak-dialects.js';
import type { Image } from './image.js';
import { link } from './link.js';
import { IMMEDIATE, READ_ONLY, SavedHeap } from './saved-heap.js';
import { BRIDGE_BYTES, ClassTable, SMALL_FLOAT_BIAS, SPUR_FORMATS, SpurHeader, Tag, bodyBytes } from './spur-layout.js';
import { corrupt, openSqueakFile, wordSizeOf, type SqueakFile } from './squeak-header.js';

const FORMAT_OF_CODE = Array.from({ length: 32 }, (_, code) => (code === 7 ? undefined : spurFormat(code)));

/** The low bits of a format's code count the elements that the last slot lacks. */
const PADDING_OF_CODE = Array.from({ length: 32 }, (_, code) => {
  if (code >= 16) return code & 7;
  return code >= 12 ? (code & 3) * 2 : code === 11 ? 4 : 0;
});

const SMALLEST_OBJECT = 16;
const CLASS_TABLE_POSITION = 4;
const HALF = 2 ** 32;

export function readSpur(bytes: Uint8Array): Image | undefined {
  const file = openSqueakFile(bytes, SPUR_FORMATS);
  if (file === undefined) return undefined;
  const { header } = file;
  if (!header.littleEndian) throw new ImageError('big-endian Spur images are not supported');
  const wordSize = wordSizeOf(header.formatNumber);
  const saved = new SavedSpurHeap(file, wordSize);
  const memory = link(saved, spurDialect(wordSize));
  memory.nextClassIndex = Math.max(memory.nextClassIndex, saved.highestClassIndex() + 1);
  return { header, memory };
}

interface Segment {
  address: number;
  offset: number;
  size: number;
}

class SavedSpurHeap extends SavedHeap {
  private readonly segments: Segment[] = [];
  /** The one that the last pointer led into. */
  private segment: Segment;
  /** For each 16 bytes in which an object's body starts, that object's index. */
  private readonly starts: Int32Array;
  /** The slot count of each object that the image does not see, by the offset of its body. */
  private readonly hidden = new Map<number, number>();
  private scanned = 0;
  private classTable = 0;
  private readonly scratch = new DataView(new ArrayBuffer(8));

  constructor(
    { extent, heap }: SqueakFile,
    private readonly wordSize: 4 | 8,
  ) {
    super(heap, true, Math.ceil(extent.size / SMALLEST_OBJECT));
    this.starts = new Int32Array(this.bodies.length);
    this.segment = { address: extent.address, offset: 0, size: extent.firstSegmentSize };
    for (let segment = this.segment; segment.size !== 0;) segment = this.scanSegment(segment);
    this.specialObjects = this.indexOf(extent.specialObjects);
    this.findClasses();
  }

  /** Answers the next one, whose size is 0 after the last. */
  private scanSegment(segment: Segment): Segment {
    const { address, offset, size } = segment;
    const bridge = offset + size - BRIDGE_BYTES;
    if (size < BRIDGE_BYTES || size % 8 !== 0 || offset + size > this.view.byteLength) {
      throw corrupt('a segment does not fit in the heap');
    }
    this.segments.push(segment);
    for (let next = offset; next < bridge;) next = this.scanObject(next, bridge);
    const gap = this.view.getUint8(bridge + 7) === 0 ? 0 : this.overflowCountAt(bridge) * this.wordSize;
    return { address: address + size + gap, offset: offset + size, size: this.addressAt(bridge + 8) };
  }

  /** Answers the offset of the next one. */
  private scanObject(start: number, limit: number): number {
    const { view, wordSize } = this;
    let count = view.getUint8(start + 7);
    let body = start + SpurHeader.Bytes;
    if (count === SpurHeader.Overflow) {
      count = this.overflowCountAt(start);
      body += SpurHeader.Bytes;
    }
    const end = body + bodyBytes(count, wordSize);
    if (end > limit) throw corrupt('an object runs past the end of its segment');
    if (this.scanned++ === CLASS_TABLE_POSITION) this.classTable = body;
    const bits = view.getInt32(body - 8, true);
    const classIndex = bits & SpurHeader.IndexMask;
    if (classIndex < ClassTable.FirstOrdinaryIndex) {
      this.hidden.set(body, count);
      return end;
    }
    const code = (bits >> SpurHeader.FormatShift) & 31;
    const format = FORMAT_OF_CODE[code];
    const size = count * wordSize - PADDING_OF_CODE[code];
    if (format === undefined || size < 0 || (format === Format.Longs && size % 8 !== 0)) {
      throw corrupt("an object's header is malformed");
    }
    let header = view.getInt32(body - 4, true) & SpurHeader.IndexMask;
    if (header !== 0) header |= Header.HasHash;
    if (bits & SpurHeader.Pinned) header |= Header.Pinned;
    if (bits & SpurHeader.ReadOnly) header |= READ_ONLY;
    this.starts[body >>> 4] = this.add(body, size, format, header, classIndex);
    return end;
  }

  private findClasses(): void {
    const { classes } = this;
    const found: number[] = [];
    for (let index = 0; index < this.count; index++) {
      classes[index] = found[classes[index]] ??= this.classAt(classes[index]);
    }
    if (this.wordSize === 8) this.smallFloatClass = this.classAt(Tag.Float);
    this.fullClosureClass = this.classAt(ClassTable.FullClosureIndex);
  }

  highestClassIndex(): number {
    const nil = this.segments[0].address;
    const lastUsed = (body: number, count: number): number => {
      let slot = count - 1;
      while (slot > 0 && this.hiddenSlot(body, slot) === nil) slot--;
      return slot;
    };
    const page = lastUsed(this.classTable, ClassTable.Pages);
    const body = this.bodyOf(this.hiddenSlot(this.classTable, page));
    return page * ClassTable.PageSize + lastUsed(body, ClassTable.PageSize);
  }

  private classAt(classIndex: number): number {
    const page = this.hiddenSlot(this.classTable, Math.floor(classIndex / ClassTable.PageSize));
    return this.indexOf(this.hiddenSlot(this.bodyOf(page), classIndex % ClassTable.PageSize));
  }

  private hiddenSlot(body: number, slot: number): number {
    if (slot >= (this.hidden.get(body) ?? 0)) throw corrupt('a class is missing from the class table');
    return this.addressAt(body + slot * this.wordSize);
  }

  private addressAt(offset: number): number {
    const low = this.view.getUint32(offset, true);
    return this.wordSize === 4 ? low : low + this.view.getUint32(offset + 4, true) * HALF;
  }

  private overflowCountAt(offset: number): number {
    const low = this.view.getUint32(offset, true);
    return this.wordSize === 4 ? low : low + (this.view.getUint32(offset + 4, true) & 0xffffff) * HALF;
  }

  private bodyOf(pointer: number): number {
    let { segment } = this;
    if (pointer < segment.address || pointer >= segment.address + segment.size) segment = this.findSegment(pointer);
    return pointer - segment.address + segment.offset + SpurHeader.Bytes;
  }

  private findSegment(pointer: number): Segment {
    const { segments } = this;
    let low = 0;
    for (let high = segments.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (segments[middle].address <= pointer) low = middle;
      else high = middle;
    }
    const segment: Segment | undefined = segments[low];
    if (segment === undefined || pointer >= segment.address + segment.size)
      throw corrupt('a pointer leads to no object');
    return (this.segment = segment);
  }

  private indexOf(pointer: number): number {
    const body = this.bodyOf(pointer);
    const index = this.starts[body >>> 4];
    if (this.bodies[index] !== body) throw corrupt('a pointer leads to no object');
    return index;
  }

  indexAt(offset: number): number {
    return this.view.getUint8(offset) & (this.wordSize - 1) ? IMMEDIATE : this.indexOf(this.addressAt(offset));
  }

  immediateAt(offset: number, memory: Memory): Value {
    const integer = this.integerAt(offset);
    if (integer !== undefined) return integer;
    const low = this.view.getInt32(offset, true);
    if (this.wordSize === 4) return memory.character(low >>> 2);
    const high = this.view.getInt32(offset + 4, true);
    if ((low & 7) === Tag.Float) return new StFloat(memory.smallFloatShape, this.smallFloat(high, low));
    if ((low & 7) !== Tag.Character || high >>> 3 !== 0) throw corrupt('a slot holds neither a pointer nor a value');
    return memory.character(((high << 29) | (low >>> 3)) >>> 0);
  }

  integerAt(offset: number): number | bigint | undefined {
    const low = this.view.getInt32(offset, true);
    if (this.wordSize === 4) return low & Tag.Integer ? low >> 1 : undefined;
    if ((low & 7) !== Tag.Integer) return undefined;
    const high = this.view.getInt32(offset + 4, true);
    if (high >> 2 === high >> 31) return (high << 29) | (low >>> 3);
    const integer = high * 2 ** 29 + (low >>> 3);
    return Number.isSafeInteger(integer) ? integer : this.view.getBigInt64(offset, true) >> 3n;
  }

  floatAt(offset: number): number {
    return this.view.getFloat64(offset, true);
  }

  private smallFloat(high: number, low: number): number {
    const sign = (low & 8) << 28;
    const isZero = high === 0 && low >>> 4 === 0;
    const rotated = isZero ? 0 : (high >>> 3) + SMALL_FLOAT_BIAS;
    this.scratch.setInt32(0, sign | (rotated >>> 1));
    this.scratch.setInt32(4, (high << 28) | (low >>> 4));
    return this.scratch.getFloat64(0);
  }
}
