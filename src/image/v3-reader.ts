import { Header, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Special } from '../memory/special-objects.js';
import { v3Dialect, v3Format } from '../memory/squeak-dialects.js';
import type { Image } from './image.js';
import { link } from './link.js';
import { IMMEDIATE, SavedHeap } from './saved-heap.js';
import { corrupt, openSqueakFile, type SqueakFile } from './squeak-header.js';
import { BaseHeader, HeaderType, V3_FORMATS, WITHOUT_CLOSURES, highWordOffset } from './v3-layout.js';

const FORMAT_OF_CODE = Array.from({ length: 16 }, (_, code) => v3Format(code));

export function readV3(bytes: Uint8Array): Image | undefined {
  const file = openSqueakFile(bytes, V3_FORMATS);
  if (file === undefined) return undefined;
  const { header } = file;
  return { header, memory: link(new SavedV3Heap(file), v3Dialect(header.formatNumber !== WITHOUT_CLOSURES)) };
}

class SavedV3Heap extends SavedHeap {
  /** For each word that is a base header, one more than its object's index. */
  private readonly starts: Int32Array;
  private readonly address: number;
  private readonly highWord: number;
  private readonly float = new DataView(new ArrayBuffer(8));

  constructor({ header, extent, heap }: SqueakFile) {
    super(heap, header.littleEndian, extent.size / 4);
    this.starts = new Int32Array(extent.size / 4);
    this.address = extent.address;
    this.highWord = highWordOffset(header);
    for (let offset = 0; offset < extent.size;) offset = this.scanObject(offset);
    this.specialObjects = this.indexOf(extent.specialObjects);
    this.findClasses();
  }

  /** Answers the offset of the next one. */
  private scanObject(start: number): number {
    const first = this.wordAt(start);
    const type: HeaderType = first & HeaderType.Mask;
    if (type === HeaderType.Free) return start + Math.max(4, first - type);
    const base = start + (type === HeaderType.Short ? 0 : type === HeaderType.Class ? 4 : 8);
    if (base >= this.view.byteLength) throw corrupt('an object runs past the end of the heap');
    const bits = this.wordAt(base);
    const extent = type === HeaderType.SizeAndClass ? first : bits & BaseHeader.SizeMask;
    if (base + extent > this.view.byteLength) throw corrupt('an object runs past the end of the heap');
    const code = (bits >> BaseHeader.FormatShift) & 15;
    const format = FORMAT_OF_CODE[code];
    const size = extent - 4 - (format === Format.Bytes || format === Format.Method ? code & 3 : 0);
    if (format === undefined || size < 0) throw corrupt("an object's header is malformed");
    const hash = (bits >> BaseHeader.HashShift) & BaseHeader.HashMask;
    // An odd reference is the number of a compact class, as if it were a SmallInteger; an even one is an address.
    const compact = (bits >> BaseHeader.CompactClassShift) & 31;
    const reference = compact !== 0 || type === HeaderType.Short ? compact * 2 + 1 : this.wordAt(base - 4) & ~3;
    this.starts[base / 4] = 1 + this.add(base + 4, size, format, Header.HasHash | hash, reference);
    return base + extent;
  }

  private findClasses(): void {
    const { classes } = this;
    const compactClasses = this.slotOf(this.specialObjects, Special.CompactClasses);
    for (let index = 0; index < this.count; index++) {
      const reference = classes[index];
      classes[index] = reference & 1 ? this.slotOf(compactClasses, (reference >> 1) - 1) : this.indexOf(reference);
    }
  }

  private slotOf(array: number, slot: number): number {
    if (slot < 0 || slot * 4 + 4 > this.sizes[array]) throw corrupt('a compact class is missing');
    return this.indexOf(this.wordAt(this.bodies[array] + slot * 4));
  }

  private wordAt(offset: number): number {
    return this.view.getUint32(offset, this.littleEndian);
  }

  private indexOf(pointer: number): number {
    const entry: number | undefined = this.starts[(pointer - this.address) / 4];
    if (!entry) throw corrupt('a pointer leads to no object');
    return entry - 1;
  }

  indexAt(offset: number): number {
    const word = this.wordAt(offset);
    return word & 1 ? IMMEDIATE : this.indexOf(word);
  }

  immediateAt(offset: number): Value {
    return this.wordAt(offset) >> 1;
  }

  integerAt(offset: number): number | undefined {
    const word = this.wordAt(offset);
    return word & 1 ? word >> 1 : undefined;
  }

  floatAt(offset: number): number {
    this.float.setUint32(0, this.wordAt(offset + this.highWord));
    this.float.setUint32(4, this.wordAt(offset + 4 - this.highWord));
    return this.float.getFloat64(0);
  }
}
