/**
 * Writes Smalltalk-80's interchange format, always high byte first.
 *
 * An object whose hash is known keeps that as its table entry, so hashed collections stay valid. The others take the
 * entries that are left. A running image can outgrow the format in several ways, and each is reported as what it is.
 */
import {
  FIRST_FREE_ENTRY,
  OBJECT_HEADER_WORDS,
  SPACE_WORDS,
  TABLE_ENTRIES,
  wordsOfSingle,
} from '../memory/blue-book-dialect.js';
import { ImageError } from '../memory/errors.js';
import type { Memory } from '../memory/memory.js';
import { Header, StFloat, type HeapValue, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { bodySizeOf } from '../memory/sizes.js';
import { liveSlotCount, reachableObjects } from '../memory/walk.js';
import { ENTRY_BYTES, Entry, PAGE_BYTES, STUCK_COUNT, tableOffset } from './blue-book-layout.js';
import type { Image } from './image.js';

const MOST_OBJECT_WORDS = 0xffff;

/** What an object takes of the object space. */
export function spaceWordsOf(memory: Memory, object: HeapValue): number {
  return OBJECT_HEADER_WORDS + Math.ceil(bodySizeOf(memory, object) / 2);
}

/** How many objects the table holds. The fixed entries are only for those that have them. */
export function capacityFor(objects: HeapValue[]): number {
  const fixed = objects.filter(({ header }) => header & Header.HasHash && (header & Header.Hash) < FIRST_FREE_ENTRY);
  return TABLE_ENTRIES - FIRST_FREE_ENTRY + fixed.length;
}

export function writeBlueBook({ memory }: Image): Uint8Array {
  const objects = reachableObjects(memory).filter((object) => object !== memory.specialObjects);
  return new BlueBookWriter(memory, tableOf(objects)).write();
}

function tableOf(objects: HeapValue[]): (HeapValue | undefined)[] {
  const table = new Array<HeapValue | undefined>(FIRST_FREE_ENTRY).fill(undefined);
  const hashed = objects.filter(({ header }) => header & Header.HasHash);
  const room = capacityFor(objects);
  if (objects.length > room) {
    throw new ImageError(`${objects.length} objects are live, and a Smalltalk-80 image holds at most ${room}`);
  }
  for (const object of hashed) {
    const entry = object.header & Header.Hash;
    if (table[entry] !== undefined) {
      throw new ImageError('two objects that were hashed while the object table was full have the same object pointer');
    }
    table[entry] = object;
  }
  let free = FIRST_FREE_ENTRY;
  for (const object of objects) {
    if (object.header & Header.HasHash) continue;
    while (table[free] !== undefined) free++;
    table[free] = object;
  }
  return table;
}

class BlueBookWriter {
  private readonly entries = new Map<HeapValue, number>();
  /** Other interpreters reclaim objects by these. */
  private readonly references: Int32Array;
  private readonly spaceWords: number = 0;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private offset = PAGE_BYTES;

  constructor(
    private readonly memory: Memory,
    private readonly table: (HeapValue | undefined)[],
  ) {
    for (const [entry, object] of table.entries()) {
      if (object === undefined) continue;
      const words = spaceWordsOf(memory, object);
      if (words > MOST_OBJECT_WORDS) {
        throw new ImageError(`an object has ${words} words, and a Smalltalk-80 image allows ${MOST_OBJECT_WORDS}`);
      }
      this.entries.set(object, entry);
      this.spaceWords += words;
    }
    if (this.spaceWords > SPACE_WORDS) {
      throw new ImageError(`${this.spaceWords} words are live, and a Smalltalk-80 image holds at most ${SPACE_WORDS}`);
    }
    this.references = new Int32Array(table.length).fill(STUCK_COUNT, 0, FIRST_FREE_ENTRY);
    this.bytes = new Uint8Array(tableOffset(this.spaceWords) + table.length * ENTRY_BYTES);
    this.view = new DataView(this.bytes.buffer);
  }

  write(): Uint8Array {
    const { view, table } = this;
    view.setUint32(0, this.spaceWords);
    view.setUint32(4, table.length * 2);
    const descriptions = Array.from(table, (object) => (object === undefined ? Entry.Free << 16 : this.add(object)));
    descriptions.forEach((description, entry) => {
      const count = table[entry] === undefined ? 0 : Math.min(this.references[entry], STUCK_COUNT);
      view.setInt32(
        tableOffset(this.spaceWords) + entry * ENTRY_BYTES,
        (count << (Entry.CountShift + 16)) | description,
      );
    });
    return this.bytes;
  }

  /** Answers the two words of the object's table entry, without its count. */
  private add(object: HeapValue): number {
    const { format, classObject } = object.shape;
    const place = (this.offset - PAGE_BYTES) / 2;
    const size = bodySizeOf(this.memory, object);
    this.putWord(spaceWordsOf(this.memory, object));
    this.putValue(classObject);
    if (object instanceof StFloat) for (const word of wordsOfSingle(object.value)) this.putWord(word);
    else if (format === Format.Shorts) for (const word of object.shorts) this.putWord(word);
    else if (format <= Format.Context) {
      const live = object.shape.inlined + liveSlotCount(object);
      for (let index = 0; index < size / 2; index++) this.putValue(index < live ? object.at(index) : null);
    } else {
      for (const literal of object.slots) this.putValue(literal);
      this.bytes.set(object.bytes, this.offset);
      this.offset += object.byteCount + (size & 1);
    }
    return (((size & 1 ? Entry.OddLength : 0) | (format <= Format.Context ? Entry.Pointers : 0)) << 16) | place;
  }

  private putValue(value: Value): void {
    if (typeof value === 'number') return this.putWord((value << 1) | 1);
    // Only the special objects array has no entry, and an image can come by that only through `allInstances`.
    const entry = this.entries.get(this.memory.heapValueOf(value) as HeapValue);
    if (entry === undefined) return this.putValue(null);
    this.references[entry]++;
    this.putWord(entry << 1);
  }

  private putWord(word: number): void {
    this.view.setUint16(this.offset, word);
    this.offset += 2;
  }
}
