/**
 * Going through all objects, or all instances of a class.
 *
 * Images do that one object at a time, and count on what a heap in address order gives them: the order stays the same,
 * and new objects come last. So a list is made when a loop starts, and any later walk only drops from it and appends.
 */
import { hasFields, type Memory } from '../../memory/memory.js';
import type { HeapValue, StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { slotsFrom } from '../../memory/slots.js';
import { Walk } from '../../memory/walk.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { rootsOf } from './roots.js';

class Listing {
  objects: HeapValue[] = [];
  /** The index of the object last answered. */
  private cursor = 0;
  /** Whether the objects made since the loop started have been appended. */
  isExtended = false;

  /** Drops what is not in `current`, and appends what is new there. */
  update(current: HeapValue[]): void {
    if (this.objects.length === 0) this.objects = current;
    else {
      const fresh = new Set(current);
      this.objects = this.objects.filter((object) => fresh.delete(object)).concat([...fresh]);
    }
  }

  /** Null after the last; undefined if `object` is not listed. */
  after(object: HeapValue): HeapValue | null | undefined {
    const index = this.objects[this.cursor] === object ? this.cursor : this.objects.indexOf(object);
    if (index < 0) return undefined;
    if (index + 1 === this.objects.length) return null;
    return this.objects[(this.cursor = index + 1)];
  }
}

export class Listings {
  readonly everything = new Listing();
  private readonly byClass = new Map<StObject, Listing>();

  of(classObject: StObject): Listing {
    let listing = this.byClass.get(classObject);
    if (listing === undefined) this.byClass.set(classObject, (listing = new Listing()));
    return listing;
  }

  /** Forgets objects that are gone, so that a loop neither keeps them nor brings them back. */
  retain(isKept: (object: HeapValue) => boolean): void {
    this.everything.objects = this.everything.objects.filter(isKept);
    for (const [classObject, listing] of this.byClass) {
      listing.objects = listing.objects.filter(isKept);
      if (listing.objects.length === 0) this.byClass.delete(classObject);
    }
  }
}

/** A loop over all objects may stop at an `Object new` that it made for the purpose. */
function mayBeMarker({ shape }: HeapValue): boolean {
  return shape.format === Format.Fixed && shape.fixed === 0;
}

/** Those that only the running process holds come after the others, and possible markers last of all. */
function allObjectsOf(vm: Machine, held: Value): HeapValue[] {
  const walk = new Walk(vm.memory, []);
  walk.drain();
  const lasting = walk.found.length;
  for (const root of [...rootsOf(vm), held]) walk.reach(root);
  walk.drain();
  const objects = walk.finish();
  const passing = objects.splice(lasting);
  return objects.concat(
    passing.filter((object) => !mayBeMarker(object)),
    passing.filter(mayBeMarker),
  );
}

function instancesOf(vm: Machine, classObject: StObject, held: Value): HeapValue[] {
  if (vm.memory.shapesOf(classObject).length === 0) return [];
  vm.pollSoon();
  return allObjectsOf(vm, held).filter((object) => object.shape.classObject === classObject);
}

/** The inverse of `Memory.heapValueOf`. */
export function valueOf({ landmarks }: Memory, object: HeapValue): Value {
  if (object === landmarks.nilObject) return null;
  return object === landmarks.trueObject ? true : object === landmarks.falseObject ? false : object;
}

function arrayOf(memory: Memory, objects: HeapValue[]): StObject {
  return memory.newArray(slotsFrom(objects.map((object) => valueOf(memory, object))));
}

function someInstance(vm: Machine, classObject: Value): Value | undefined {
  if (!hasFields(classObject, 3)) return undefined;
  return vm.onHeap(() => {
    const listing = vm.state(Listings).of(classObject);
    listing.update(instancesOf(vm, classObject, null));
    return listing.objects.length > 0 ? valueOf(vm.memory, listing.objects[0]) : undefined;
  });
}

function nextInstance(vm: Machine, receiver: Value): Value | undefined {
  const object = vm.memory.heapValueOf(receiver);
  if (object === undefined) return undefined;
  const { classObject } = object.shape;
  const listing = vm.state(Listings).of(classObject);
  const advance = (next: HeapValue | null | undefined): Value | undefined => {
    // become: may have given a listed object another class.
    while (next && next.shape.classObject !== classObject) next = listing.after(next);
    return next ?? undefined;
  };
  const next = listing.after(object);
  if (next !== undefined) return advance(next);
  return vm.onHeap(() => {
    listing.update(instancesOf(vm, classObject, object));
    return advance(listing.after(object));
  });
}

function someObject(vm: Machine): Value | undefined {
  return vm.onHeap(() => {
    const { everything } = vm.state(Listings);
    everything.update(allObjectsOf(vm, null));
    everything.isExtended = false;
    return valueOf(vm.memory, everything.objects[0]);
  });
}

/**
 * At the end of the list the objects made meanwhile are appended, because the loop's marker may be among them. That is
 * done once, or a loop that allocates and waits for 0 would never get it.
 */
function nextObject(vm: Machine, receiver: Value): Value | undefined {
  const object = vm.memory.heapValueOf(receiver);
  if (object === undefined) return vm.fail(PrimitiveError.BadReceiver);
  const { everything } = vm.state(Listings);
  const next = everything.after(object);
  if (next) return valueOf(vm.memory, next);
  if (next === null && everything.isExtended) return 0;
  return vm.onHeap(() => {
    everything.update(allObjectsOf(vm, object));
    everything.isExtended = next === null;
    const later = everything.after(object);
    return later ? valueOf(vm.memory, later) : 0;
  });
}

function allInstances(vm: Machine, classObject: Value): Value | undefined {
  return hasFields(classObject, 3)
    ? vm.onHeap(() => arrayOf(vm.memory, instancesOf(vm, classObject, null)))
    : undefined;
}

function allObjects(vm: Machine): Value | undefined {
  return vm.onHeap(() => arrayOf(vm.memory, allObjectsOf(vm, null)));
}

/** Those that the Blue Book has too. */
export const INSTANCE_PRIMITIVES: NumberedPrimitives = { 77: someInstance, 78: nextInstance };
export const OBJECT_LOOP_PRIMITIVES: NumberedPrimitives = { 138: someObject, 139: nextObject };
export const BULK_ENUMERATION_PRIMITIVES: NumberedPrimitives = { 177: allInstances, 178: allObjects };
