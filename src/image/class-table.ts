/**
 * Builds a Spur class table from the classes in a heap. A native VM takes a class's hash for its index without looking,
 * so every class that has a hash must be in the table, whether or not it has instances.
 */
import { behaviorsAmong, classHashOf, reservedClasses } from '../memory/classes.js';
import { ImageError } from '../memory/errors.js';
import type { Memory } from '../memory/memory.js';
import { Header, type HeapValue, type StObject } from '../memory/object.js';
import { ClassTable, Pun, Tag } from './spur-layout.js';

export interface ClassIndices {
  classAt: Map<number, StObject>;
  /** What goes in the headers of each class's instances. */
  indexOf: Map<StObject, number>;
  /** Pages must follow each other without a gap. */
  pageCount: number;
}

/** Gives a hash to each class that has none, and a new one to any whose hash cannot be its index. */
export function indexClasses(memory: Memory, objects: readonly HeapValue[]): ClassIndices {
  const classAt = reservedClasses(memory);
  const indexOf = new Map<StObject, number>();
  for (const [index, classObject] of classAt) {
    classHashOf(memory, classObject);
    if (index >= ClassTable.FirstOrdinaryIndex || !indexOf.has(classObject)) indexOf.set(classObject, index);
  }
  classAt.set(Tag.Integer | Tag.Character, memory.integerShape.classObject);
  classAt.set(Pun.Array, memory.arrayShape.classObject);

  const enter = (classObject: StObject): boolean => {
    const hash = classObject.header & Header.Hash;
    if (classAt.get(hash) === classObject) return true;
    if (hash < ClassTable.FirstOrdinaryIndex || classAt.has(hash)) return false;
    classAt.set(hash, classObject);
    indexOf.set(classObject, hash);
    return true;
  };
  const left = [...behaviorsAmong(memory, objects)].filter((each) => !enter(each) && !indexOf.has(each));
  for (const classObject of left) {
    do {
      classObject.header &= ~(Header.HasHash | Header.Hash);
      if (classHashOf(memory, classObject) === undefined) throw new ImageError('the class table is full');
    } while (!enter(classObject));
  }

  let pageCount = 2;
  for (const index of classAt.keys()) pageCount = Math.max(pageCount, Math.floor(index / ClassTable.PageSize) + 1);
  return { classAt, indexOf, pageCount };
}
