/**
 * Finding objects. There is no list of them, so whoever needs them all follows pointers from the roots.
 *
 * A walk marks each object in its header and queues it in the list that is also the walk's result, so it needs no
 * recursion and no table. No mark outlives the walk: `finish` must always be called.
 */
import type { Memory } from './memory.js';
import { Header, StObject, type HeapValue, type Value } from './object.js';
import { Format } from './shape.js';

/** The field of a context that says how many of its slots are in use. */
const STACK_POINTER = 'f2';

/** How many of an object's `slots` count: all, except in a context. */
export function liveSlotCount(object: StObject): number {
  if (object.shape.format !== Format.Context) return object.slots.length;
  const stackPointer = object[STACK_POINTER];
  return typeof stackPointer === 'number' ? Math.max(0, Math.min(stackPointer, object.slots.length)) : 0;
}

export class Walk {
  /** Opens with the stand-ins of nil, false and true. Immediates are never in it. */
  readonly found: HeapValue[] = [];
  /** The objects that have a slot holding one that is `Header.Sought`. */
  readonly holders: StObject[] = [];
  /** If it is not null, weak objects and ephemerons are put here instead of being scanned. */
  deferred: StObject[] | null = null;
  private scanned = 0;
  private metSought = false;

  constructor(memory: Memory, roots: Iterable<Value>) {
    const { nilObject, falseObject, trueObject, smallFloatClass, fullClosureClass } = memory.landmarks;
    for (const root of [nilObject, falseObject, trueObject, memory.specialObjects, smallFloatClass, fullClosureClass]) {
      this.reach(root ?? null);
    }
    for (const root of roots) this.reach(root);
  }

  reach(value: Value): void {
    if (typeof value === 'object' && value !== null) {
      if ((value.header & (Header.Marked | Header.Sought)) !== Header.Marked) this.meet(value);
    }
  }

  private meet(value: HeapValue): void {
    const { header } = value;
    if (header & Header.Sought) this.metSought = true;
    if (header & Header.Marked || value.shape.format === Format.Immediate) return;
    value.header = header | Header.Marked;
    this.found.push(value);
  }

  /** Finds whatever can be reached from what has been found. */
  drain(): void {
    const { found, deferred } = this;
    let next = this.scanned;
    for (; next < found.length; next++) {
      const object = found[next] as StObject;
      const { format, classObject } = object.shape;
      this.reach(classObject);
      if (format > Format.Method) continue;
      if (deferred !== null && (format === Format.Weak || format === Format.Ephemeron)) deferred.push(object);
      else this.scan(object, format === Format.Context ? liveSlotCount(object) : object.slots.length);
    }
    this.scanned = next;
  }

  /** Reaches the inline fields and the first `count` of the slots. */
  scan(object: StObject, count: number): void {
    const { slots } = object;
    const { inlined } = object.shape;
    this.metSought = false;
    for (let index = 0; index < inlined; index++) this.reach(object.at(index));
    for (let index = 0; index < count; index++) this.reach(slots[index]);
    if (this.metSought) this.holders.push(object);
  }

  finish(): HeapValue[] {
    const { found } = this;
    for (let index = 0; index < found.length; index++) found[index].header &= ~(Header.Marked | Header.Sought);
    return found;
  }
}

/** Every object that the special objects or the roots lead to, through weak slots too. */
export function reachableObjects(memory: Memory, roots: Iterable<Value> = []): HeapValue[] {
  const walk = new Walk(memory, roots);
  walk.drain();
  return walk.finish();
}
