/**
 * Loading has two halves. A format's reader scans the file and lists its objects in a `SavedHeap`, which is columns of
 * numbers, so that an object costs no allocation but its own. `link` then makes the objects, whatever the format.
 */
import type { Memory } from '../memory/memory.js';
import type { Value } from '../memory/object.js';
import type { Format } from '../memory/shape.js';

/** Beside the bits of `Header`, in `SavedHeap.headers`. */
export const READ_ONLY = 1 << 30;

/** What `indexAt` answers for a word that is not a pointer. */
export const IMMEDIATE = -1;

/** Below this, a loop copies bytes faster than making a view to copy from. */
export const FEW_BYTES = 96;

export abstract class SavedHeap {
  count = 0;
  /** The offset of each object's first field. */
  readonly bodies: Uint32Array;
  /** In bytes, without padding. */
  readonly sizes: Uint32Array;
  /** As the file has it: a float is still `Words` here, and a context `Pointers`. */
  readonly formats: Uint8Array;
  readonly headers: Int32Array;
  /** The index of each object's class. During the scan, whatever the format needs to find that. */
  readonly classes: Uint32Array;

  /** The index of the special objects array. */
  specialObjects = 0;
  smallFloatClass: number | undefined;
  fullClosureClass: number | undefined;

  /** `capacity` must follow from the file's real size. The part of a column that stays unused is never paged in. */
  constructor(
    readonly view: DataView,
    readonly littleEndian: boolean,
    capacity: number,
  ) {
    this.bodies = new Uint32Array(capacity);
    this.sizes = new Uint32Array(capacity);
    this.formats = new Uint8Array(capacity);
    this.headers = new Int32Array(capacity);
    this.classes = new Uint32Array(capacity);
  }

  /** The index of the object to which the word at an offset points, or `IMMEDIATE`. */
  abstract indexAt(offset: number): number;
  abstract immediateAt(offset: number, memory: Memory): Value;
  abstract floatAt(offset: number): number;
  /** Undefined for anything but a SmallInteger. */
  abstract integerAt(offset: number): number | bigint | undefined;

  /** Answers the new object's index. */
  protected add(body: number, size: number, format: Format, header: number, classReference: number): number {
    const index = this.count++;
    this.bodies[index] = body;
    this.sizes[index] = size;
    this.formats[index] = format;
    this.headers[index] = header;
    this.classes[index] = classReference;
    return index;
  }
}
