/**
 * What writing V3 and Spur share. Objects are written in the order in which a walk finds them, in two passes: one gives
 * each its place, and one fills the places in.
 *
 * Between the two, each object's header word holds its offset, which makes a pointer cost one load where a table would
 * cost a hash lookup. The real headers wait in `headers`, and are put back whatever happens.
 */
import { ImageError } from '../memory/errors.js';
import type { Memory } from '../memory/memory.js';
import { StFloat, type HeapValue, type StObject, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { bodySizeOf } from '../memory/sizes.js';
import { liveSlotCount, reachableObjects } from '../memory/walk.js';
import type { Image, ImageHeader } from './image.js';
import { FEW_BYTES } from './saved-heap.js';
import { newSqueakFile, type HeapExtent } from './squeak-header.js';

/** Where the heap claims to have been. Readers relocate it; it only must not be null. */
export const HEAP_ADDRESS = 0x100000;
const LARGEST_HEAP = 2 ** 31 - HEAP_ADDRESS;

export abstract class HeapWriter {
  protected readonly memory: Memory;
  protected readonly header: ImageHeader;
  protected readonly wordSize: number;
  protected readonly objects: HeapValue[];
  protected view: DataView = new DataView(new ArrayBuffer(0));
  private bytes: Uint8Array = new Uint8Array(0);

  constructor({ memory, header }: Image) {
    this.memory = memory;
    this.header = header;
    this.wordSize = memory.dialect.wordSize;
    this.objects = reachableObjects(memory);
  }

  /** The bytes before an object's address, such as an overflowing size. */
  protected abstract bytesBefore(object: HeapValue, size: number): number;
  /** The bytes from the address of the object at an index to whatever comes next. */
  protected abstract bytesFrom(index: number, size: number): number;
  protected abstract extentOf(objectBytes: number): HeapExtent;
  /** Answers the offset of the body. */
  protected abstract writeHeader(object: HeapValue, header: number, offset: number, size: number): number;
  protected abstract writeValue(offset: number, value: Value): void;
  protected abstract writeFloat(offset: number, value: number): void;
  /** For whatever the heap holds besides the image's objects. */
  protected writeHidden(): void {}

  write(): Uint8Array {
    const { objects } = this;
    const headers = new Int32Array(objects.length);
    const sizes = new Uint32Array(objects.length);
    let placed = 0;
    try {
      let end = 0;
      while (placed < objects.length) {
        const object = objects[placed];
        const size = (sizes[placed] = bodySizeOf(this.memory, object));
        const offset = end + this.bytesBefore(object, size);
        end = offset + this.bytesFrom(placed, size);
        if (end > LARGEST_HEAP) throw new ImageError('the heap is too large to save: the limit is 2 GB');
        headers[placed++] = object.header;
        object.header = offset >> 2;
      }
      const { bytes, heap } = newSqueakFile(this.header, this.extentOf(end));
      this.view = heap;
      this.bytes = bytes.subarray(heap.byteOffset);
      for (let index = 0; index < objects.length; index++) {
        const object = objects[index];
        const size = sizes[index];
        this.writeBody(object, this.writeHeader(object, headers[index], object.header << 2, size), size);
      }
      this.writeHidden();
      return bytes;
    } finally {
      for (let index = 0; index < placed; index++) objects[index].header = headers[index];
    }
  }

  protected addressOf(value: HeapValue | boolean | null): number {
    const object = typeof value === 'object' && value !== null ? value : (this.memory.heapValueOf(value) as HeapValue);
    return HEAP_ADDRESS + (object.header << 2);
  }

  private writeBody(object: HeapValue, body: number, size: number): void {
    if (object instanceof StFloat) return this.writeFloat(body, object.value);
    const { format } = object.shape;
    if (format <= Format.Context) return this.writePointers(object, body, size / this.wordSize);
    if (format === Format.Method) this.writePointers(object, body, object.slots.length);
    if (format <= Format.LargeInteger) return this.writeBytes(object, body + size - object.byteCount);
    const { littleEndian } = this.header;
    if (format === Format.Words) {
      const { words } = object;
      for (let index = 0; index < words.length; index++)
        this.view.setInt32(body + index * 4, words[index], littleEndian);
    } else {
      const { buffer, byteOffset } = format === Format.Shorts ? object.shorts : object.longs;
      this.bytes.set(new Uint8Array(buffer, byteOffset, size), body);
    }
  }

  private writePointers(object: StObject, body: number, count: number): void {
    const live = object.shape.inlined + liveSlotCount(object);
    for (let index = 0; index < count; index++) {
      this.writeValue(body + index * this.wordSize, index < live ? object.at(index) : null);
    }
  }

  private writeBytes(object: StObject, offset: number): void {
    const { bytes } = this;
    const { byteStore, byteOffset, byteCount } = object;
    if (byteCount > FEW_BYTES) bytes.set(object.bytes, offset);
    else for (let index = 0; index < byteCount; index++) bytes[offset + index] = byteStore[byteOffset + index];
  }
}

/** The code, common to V3 and Spur, for an object that holds only pointers. */
export function pointerFormatCode({ shape }: HeapValue): number {
  if (shape.format === Format.Weak) return 4;
  if (shape.format === Format.Ephemeron) return 5;
  return (shape.format === Format.Fixed ? 0 : 2) + (shape.fixed > 0 ? 1 : 0);
}
