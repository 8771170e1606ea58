/**
 * Reads Smalltalk-80's interchange format. A file has no magic number: it is known by lengths that make sense, and they tell
 * which of three byte orders it is in.
 */
import {
  BLUE_BOOK_DIALECT,
  FIRST_FREE_ENTRY,
  OBJECT_HEADER_WORDS,
  SPACE_WORDS,
  TABLE_ENTRIES,
  singleOf,
} from '../memory/blue-book-dialect.js';
import { Header, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Special } from '../memory/special-objects.js';
import {
  ENTRY_BYTES,
  Entry,
  FIRST_KEPT_SLOT,
  Known,
  PAGE_BYTES,
  SPECIAL_ENTRIES,
  SPECIAL_GLOBALS,
  SPECIAL_SLOTS,
  tableOffset,
} from './blue-book-layout.js';
import { newHeader, type Image } from './image.js';
import { link } from './link.js';
import { IMMEDIATE, SavedHeap } from './saved-heap.js';
import { corrupt } from './squeak-header.js';

const enum Order {
  /** As Xerox wrote it. */
  Big,
  /** As interpreters on little-endian machines write it: numbers low byte first, and text as it reads. */
  Little,
  /** Xerox's file with the two bytes of every word exchanged, as it comes off a tape on such machines. */
  Swapped,
}

/** The index of a class's format field. */
const FORMAT_FIELD = 2;
/** The rest of the first page is zero in any file. Checking some of it keeps other files from looking truncated. */
const RESERVED = { start: 8, end: 64 };

interface Outline {
  order: Order;
  spaceWords: number;
  entries: number;
}

export function readBlueBook(bytes: Uint8Array): Image | undefined {
  const outline = outlineOf(bytes);
  if (outline === undefined) return undefined;
  if (tableOffset(outline.spaceWords) + outline.entries * ENTRY_BYTES > bytes.length) throw corrupt('it is cut short');
  const header = { ...newHeader(0), littleEndian: outline.order !== Order.Big, windowWidth: 640, windowHeight: 480 };
  return { header, memory: link(new SavedBlueBookHeap(bytes, outline), BLUE_BOOK_DIALECT) };
}

function outlineOf(bytes: Uint8Array): Outline | undefined {
  if (bytes.length < PAGE_BYTES || bytes.subarray(RESERVED.start, RESERVED.end).some((byte) => byte !== 0)) return;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const outlines = [Order.Big, Order.Little, Order.Swapped].map((order): Outline => {
    const lengthAt = (offset: number): number =>
      order === Order.Swapped
        ? view.getUint16(offset, true) * 0x10000 + view.getUint16(offset + 2, true)
        : view.getUint32(offset, order === Order.Little);
    return { order, spaceWords: lengthAt(0), entries: lengthAt(4) / 2 };
  });
  return outlines.find(
    ({ spaceWords, entries }) =>
      Number.isInteger(entries) &&
      entries >= FIRST_FREE_ENTRY &&
      entries <= TABLE_ENTRIES &&
      spaceWords >= FIRST_FREE_ENTRY * OBJECT_HEADER_WORDS &&
      spaceWords <= SPACE_WORDS,
  );
}

function swapPairs(bytes: Uint8Array, start: number, end: number): void {
  for (let index = start; index < end; index += 2) {
    const first = bytes[index];
    bytes[index] = bytes[index + 1];
    bytes[index + 1] = first;
  }
}

/** Works on a copy of the file, which it brings into the little-endian order and extends by the special objects. */
class SavedBlueBookHeap extends SavedHeap {
  private readonly bytes: Uint8Array;
  /** For each table entry that is in use, one more than its object's index. */
  private readonly indices = new Int32Array(TABLE_ENTRIES);
  private readonly order: Order;

  constructor(file: Uint8Array, { order, spaceWords, entries }: Outline) {
    const table = tableOffset(spaceWords);
    const end = table + entries * ENTRY_BYTES;
    super(new DataView(new ArrayBuffer(end + SPECIAL_SLOTS * 2)), true, entries);
    this.order = order;
    this.bytes = new Uint8Array(this.view.buffer);
    this.bytes.set(file.subarray(0, end));
    if (order === Order.Big) swapPairs(this.bytes, 0, end);
    for (let entry = Known.Nil; entry < entries; entry++) this.scanEntry(entry, table, PAGE_BYTES + spaceWords * 2);
    for (let index = 0; index < this.count; index++) this.classify(index);
    this.addSpecialObjects(end);
  }

  private scanEntry(entry: number, table: number, spaceEnd: number): void {
    const bits = this.wordAt(table + entry * ENTRY_BYTES);
    if (bits & Entry.Free) return;
    const start =
      PAGE_BYTES + ((bits & Entry.SegmentMask) * 0x10000 + this.wordAt(table + entry * ENTRY_BYTES + 2)) * 2;
    const words = start < spaceEnd ? this.wordAt(start) : Infinity;
    if (start + words * 2 > spaceEnd) throw corrupt('an object runs past the end of the heap');
    const size = (words - OBJECT_HEADER_WORDS) * 2 - (bits & Entry.OddLength ? 1 : 0);
    if (size < 0) throw corrupt("an object's header is malformed");
    const body = start + OBJECT_HEADER_WORDS * 2;
    this.indices[entry] = 1 + this.add(body, size, Format.Fixed, Header.HasHash | entry, this.wordAt(start + 2));
  }

  /** Only an object's class tells words from bytes. */
  private classify(index: number): void {
    const { bodies, sizes } = this;
    const classEntry = this.classes[index] / 2;
    const classIndex = (this.classes[index] = this.indexOf(classEntry));
    const isClass = sizes[classIndex] > FORMAT_FIELD * 2;
    const specification = isClass ? this.integerAt(bodies[classIndex] + FORMAT_FIELD * 2) : undefined;
    if (specification === undefined) throw corrupt("an object's class is not a class");
    let { format } = BLUE_BOOK_DIALECT.layout(specification) as { format: Format };
    if (format !== Format.Bytes && sizes[index] & 1) throw corrupt("an object's header is malformed");
    let firstByte = bodies[index];
    if (classEntry === Known.Float) format = Format.Words;
    else if (classEntry === Known.CompiledMethod) {
      format = Format.Method;
      firstByte += (1 + BLUE_BOOK_DIALECT.literalCount(this.integerAt(firstByte) ?? 0)) * 2;
    }
    this.formats[index] = format;
    // Bytes are in the order of their words' halves, so turning the words has disordered them.
    if (this.order !== Order.Little && (format === Format.Bytes || format === Format.Method)) {
      swapPairs(this.bytes, firstByte, bodies[index] + sizes[index]);
    }
  }

  private addSpecialObjects(body: number): void {
    const put = (slot: number, entry: number): void => this.view.setUint16(body + slot * 2, entry * 2, true);
    for (let slot = 0; slot < SPECIAL_SLOTS; slot++) put(slot, Known.Nil);
    for (const [special, entry] of SPECIAL_ENTRIES) put(special, entry);
    for (let entry = Known.Nil; entry < FIRST_FREE_ENTRY; entry++) {
      if (this.indices[entry] !== 0) put(FIRST_KEPT_SLOT + entry, entry);
    }
    const smalltalk = this.entriesIn(Known.SmalltalkBinding)[1] ?? Known.Nil;
    put(Special.Smalltalk, smalltalk);
    const bindings = this.entriesIn(smalltalk).map((binding) => this.entriesIn(binding));
    for (const [special, name] of SPECIAL_GLOBALS) {
      put(special, bindings.find(([key]) => this.spells(key, name))?.[1] ?? Known.Nil);
    }
    this.specialObjects = this.add(body, SPECIAL_SLOTS * 2, Format.Pointers, 0, this.indexOf(Known.Array));
  }

  /** The table entries that an object's fields point to, with nil's for SmallIntegers. */
  private entriesIn(entry: number): number[] {
    const index = this.indices[entry] - 1;
    if (index < 0 || this.formats[index] > Format.Pointers) return [];
    return Array.from({ length: this.sizes[index] / 2 }, (_, field) => {
      const word = this.wordAt(this.bodies[index] + field * 2);
      return word & 1 ? Known.Nil : word / 2;
    });
  }

  private spells(entry: number | undefined, text: string): boolean {
    const index = this.indices[entry ?? 0] - 1;
    if (index < 0 || this.formats[index] !== Format.Bytes || this.sizes[index] !== text.length) return false;
    return [...text].every((letter, at) => this.bytes[this.bodies[index] + at] === letter.charCodeAt(0));
  }

  private wordAt(offset: number): number {
    return this.view.getUint16(offset, true);
  }

  private indexOf(entry: number): number {
    const known: number | undefined = this.indices[entry];
    if (!known) throw corrupt('a pointer leads to no object');
    return known - 1;
  }

  indexAt(offset: number): number {
    const word = this.wordAt(offset);
    return word & 1 ? IMMEDIATE : this.indexOf(word / 2);
  }

  immediateAt(offset: number): Value {
    return this.view.getInt16(offset, true) >> 1;
  }

  integerAt(offset: number): number | undefined {
    const word = this.view.getInt16(offset, true);
    return word & 1 ? word >> 1 : undefined;
  }

  floatAt(offset: number): number {
    if (this.order === Order.Little) return this.view.getFloat32(offset, true);
    return singleOf(this.wordAt(offset), this.wordAt(offset + 2));
  }
}
