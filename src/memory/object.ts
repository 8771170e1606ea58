/**
 * Smalltalk values as JavaScript values.
 *
 *     nil, true, false   null, true, false
 *     SmallInteger       an integral number, never -0; in a 64-bit image a bigint exactly when it is not a safe integer
 *     Float              an StFloat
 *     anything else      an StObject
 *
 * `undefined` is never a value, which leaves it free to mean "the primitive failed" and "the stack is unwinding".
 *
 * All StObjects have one JavaScript shape, so V8's caches stay monomorphic however many classes a method serves, and a
 * two-way become: is a swap of contents. Objects without named fields use the inline fields for other things:
 *
 *                   f0       f1      f2           f3           f5     slots
 *     pointers      named fields 0 to 5                               further named fields, then indexed ones
 *     closure       named fields                               Code   copied values
 *     bytes         offset   count   Uint8Array   (f4: a symbol's Selector)
 *     large integer offset   count   Uint8Array   magnitude
 *     method        offset   count   Uint8Array   Code                header, literals
 *     words etc.                     typed array
 *     character     code point
 */
import type { Shape } from './shape.js';

export type Value = null | boolean | number | bigint | StFloat | StObject;

/** Whatever lives in the heap, and so has a header. */
export type HeapValue = StFloat | StObject;

/** The bits of a header word. */
export const enum Header {
  Hash = 0x3fffff,
  HasHash = 1 << 22,
  Pinned = 1 << 23,
  /** Set only during a walk of the heap. */
  Marked = 1 << 24,
  /** Set only during a walk, on the objects whose holders it is to report. */
  Sought = 1 << 25,
}

export class StFloat {
  header = 0;

  constructor(
    public shape: Shape,
    public value: number,
  ) {}
}

export class StObject {
  header = 0;
  f0: Value = null;
  f1: Value = null;
  f2: Value = null;
  f3: Value = null;
  f4: Value = null;
  f5: Value = null;

  constructor(
    public shape: Shape,
    /** Always made by slots.ts. */
    public slots: Value[],
  ) {}

  /** The number of pointer slots, named and indexed. */
  get slotCount(): number {
    return this.shape.inlined + this.slots.length;
  }

  /** The pointer slot at a zero-based index below `slotCount`. */
  at(index: number): Value {
    const inlined = this.shape.inlined;
    if (index >= inlined) return this.slots[index - inlined];
    if (index < 3) return index === 0 ? this.f0 : index === 1 ? this.f1 : this.f2;
    return index === 3 ? this.f3 : index === 4 ? this.f4 : this.f5;
  }

  put(index: number, value: Value): void {
    const inlined = this.shape.inlined;
    if (index >= inlined) this.slots[index - inlined] = value;
    else if (index === 0) this.f0 = value;
    else if (index === 1) this.f1 = value;
    else if (index === 2) this.f2 = value;
    else if (index === 3) this.f3 = value;
    else if (index === 4) this.f4 = value;
    else this.f5 = value;
  }

  /** The array in which this object's bytes lie, among those of others. */
  get byteStore(): Uint8Array {
    return this.f2 as unknown as Uint8Array;
  }

  get byteOffset(): number {
    return this.f0 as number;
  }

  get byteCount(): number {
    return this.f1 as number;
  }

  /** A view of the bytes. It costs an allocation: hot paths index `byteStore` from `byteOffset`. */
  get bytes(): Uint8Array {
    return this.byteStore.subarray(this.byteOffset, this.byteOffset + this.byteCount);
  }

  placeBytes(store: Uint8Array, offset: number, count: number): void {
    this.f0 = offset;
    this.f1 = count;
    this.f2 = store as unknown as Value;
  }

  get shorts(): Uint16Array {
    return this.f2 as unknown as Uint16Array;
  }

  /** Signed, because V8 boxes unsigned words. Avoid `.buffer` on small ones: V8 has to move them to answer it. */
  get words(): Int32Array {
    return this.f2 as unknown as Int32Array;
  }

  get longs(): BigUint64Array {
    return this.f2 as unknown as BigUint64Array;
  }

  placeElements(elements: Uint16Array | Int32Array | BigUint64Array): void {
    this.f2 = elements as unknown as Value;
  }
}
