/**
 * The object table, as far as an image can see it: object pointers as hashes, and how much room is left.
 *
 * There is no such table here, and no limit but that of a snapshot. An object gets an entry when the image first asks
 * for its pointer. Only when none is left does a census find out which have been given up.
 */
import { capacityFor, spaceWordsOf } from '../../image/blue-book-writer.js';
import { FIRST_FREE_ENTRY, SPACE_WORDS, TABLE_ENTRIES } from '../../memory/blue-book-dialect.js';
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { Header, type HeapValue, type Value } from '../../memory/object.js';
import { Special } from '../../memory/special-objects.js';
import { reachableObjects } from '../../memory/walk.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { Listings, valueOf } from '../heap/enumeration.js';
import { rootsOf } from '../heap/roots.js';
import { Space } from '../heap/space.js';

/** If a census frees nothing, so many objects share entries with others before the next. */
const SHARED_PER_CENSUS = 4096;

function hasEntry({ header }: HeapValue): boolean {
  return (header & Header.HasHash) !== 0;
}

class ObjectTable {
  /** Entries to give out, the next one last. */
  private free: number[] = [];
  private lastShared = 0;
  /** By entry, for `asObject`. Null unless that has been used since the last entry was given out. */
  owners: Map<number, HeapValue> | null = null;

  constructor(private readonly vm: Machine) {}

  /** Answers false if that takes a census. */
  enter(object: HeapValue): boolean {
    if (hasEntry(object)) return true;
    const entry = this.free.pop();
    if (entry === undefined) return false;
    object.header |= Header.HasHash | entry;
    this.owners = null;
    return true;
  }

  /** Answers the live objects. Every frame must be a context. */
  census(held: Value): HeapValue[] {
    const { vm } = this;
    const objects = reachableObjects(vm.memory, [...rootsOf(vm), held]);
    const used = new Uint8Array(TABLE_ENTRIES);
    for (const object of objects) if (hasEntry(object)) used[object.header & Header.Hash] = 1;
    // A loop over instances must not bring back an object whose entry is another's by then.
    vm.state(Listings).retain((object) => !hasEntry(object) || used[object.header & Header.Hash] === 1);
    this.owners = null;
    this.free = [];
    for (let entry = TABLE_ENTRIES - 1; entry >= FIRST_FREE_ENTRY; entry--) if (!used[entry]) this.free.push(entry);
    if (this.free.length === 0) this.free = Array.from({ length: SHARED_PER_CENSUS }, () => this.nextShared());
    vm.pollSoon();
    return objects.filter((object) => object !== vm.memory.specialObjects);
  }

  private nextShared(): number {
    return FIRST_FREE_ENTRY + (this.lastShared++ % (TABLE_ENTRIES - FIRST_FREE_ENTRY));
  }
}

/** Answers from a primitive what `use` makes of an object's table entry. */
export function withEntry(vm: Machine, object: HeapValue, use: (entry: number) => Value): Value | undefined {
  const table = vm.state(ObjectTable);
  if (table.enter(object)) return use(object.header & Header.Hash);
  return vm.onHeap(() => {
    table.census(object);
    return withEntry(vm, object, use);
  });
}

/** The upper half of the table has the negative numbers. */
function signed(entry: number): number {
  return entry < TABLE_ENTRIES / 2 ? entry : entry - TABLE_ENTRIES;
}

function asOop(vm: Machine, receiver: Value): Value | undefined {
  const object = vm.memory.heapValueOf(receiver);
  if (object === undefined) return undefined;
  return hasEntry(object) ? signed(object.header & Header.Hash) : withEntry(vm, object, signed);
}

function asObject(vm: Machine, receiver: Value): Value | undefined {
  if (typeof receiver !== 'number') return undefined;
  const table = vm.state(ObjectTable);
  if (table.owners !== null) {
    const owner = table.owners.get(receiver & (TABLE_ENTRIES - 1));
    return owner && valueOf(vm.memory, owner);
  }
  return vm.onHeap(() => {
    const entered = table.census(null).filter(hasEntry);
    table.owners = new Map(entered.map((object) => [object.header & Header.Hash, object]));
    return asObject(vm, receiver);
  });
}

/** The room is that which a snapshot would have left, so that a user can tell whether the image can be saved. */
function room(measure: (vm: Machine, objects: HeapValue[]) => number): (vm: Machine) => undefined {
  return (vm) => vm.onHeap(() => naturalOf(vm.memory, Math.max(0, measure(vm, vm.state(ObjectTable).census(null)))));
}

/** Space is low only when the VM's own memory limit is near. */
function signalWhenLow(vm: Machine, receiver: Value, semaphore: Value, oops: Value, words: Value): Value | undefined {
  const [oopsLeft, wordsLeft] = [oops, words].map((each) => safeIntegerOf(vm.memory, each) ?? -1);
  if ((semaphore !== null && !vm.scheduler.isSemaphore(semaphore)) || oopsLeft < 0 || wordsLeft < 0) return undefined;
  vm.memory.specialObjects.slots[Special.LowSpaceSemaphore] = semaphore;
  vm.state(Space).threshold = Math.max(Math.min(wordsLeft, SPACE_WORDS) * 2, 1);
  return receiver;
}

export const OBJECT_TABLE_PRIMITIVES: NumberedPrimitives = {
  75: asOop,
  76: asObject,
  112: room(({ memory }, objects) => objects.reduce((left, each) => left - spaceWordsOf(memory, each), SPACE_WORDS)),
  115: room((_vm, objects) => capacityFor(objects) - objects.length),
  116: signalWhenLow,
};
