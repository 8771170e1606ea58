/**
 * What is left of garbage collection when V8 frees the memory: clearing weak slots, firing ephemerons, and measuring
 * what is alive. To V8 a weak slot is as strong as any, so what it holds lives until a collection here clears it.
 */
import type { Memory } from './memory.js';
import { Header, type HeapValue, type StObject, type Value } from './object.js';
import { Format } from './shape.js';
import { footprintOf } from './sizes.js';
import { Walk } from './walk.js';

export interface Collection {
  /** An estimate of the JavaScript memory that the living objects take. */
  liveBytes: number;
  /** The weak objects that lost something. */
  bereaved: StObject[];
  /** The ephemerons whose keys only ephemerons hold. They are ordinary objects from now on. */
  fired: StObject[];
}

export interface CollectOptions {
  /** Otherwise ephemerons hold their keys strongly. */
  fireEphemerons: boolean;
  /** Called at the one moment when `survives` can be asked. */
  inspect?: () => void;
}

/** Only meaningful during a collection. */
export function survives(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return (value.header & Header.Marked) !== 0 || value.shape.format === Format.Immediate;
}

export function collect(memory: Memory, roots: Iterable<Value>, options: CollectOptions): Collection {
  const walk = new Walk(memory, roots);
  const { weak, unclaimed } = trace(walk);
  const bereaved = weak.filter(clearDeadSlots);
  options.inspect?.();
  const liveBytes = totalFootprint(walk.finish());
  const fired = options.fireEphemerons ? unclaimed : [];
  for (const ephemeron of fired) {
    ephemeron.shape = memory.shapeFor(ephemeron.shape.classObject, Format.Fixed, ephemeron.shape.fixed);
  }
  return { liveBytes, bereaved, fired };
}

/** Marks what is alive. Answers the weak objects, and the ephemerons whose keys nothing else keeps. */
function trace(walk: Walk): { weak: StObject[]; unclaimed: StObject[] } {
  const met: StObject[] = (walk.deferred = []);
  const weak: StObject[] = [];
  const unclaimed: StObject[] = [];
  let waiting: StObject[] = [];
  for (;;) {
    for (walk.drain(); met.length > 0; walk.drain()) {
      for (const object of met.splice(0)) {
        if (object.shape.format === Format.Ephemeron) waiting.push(object);
        else {
          weak.push(object);
          walk.scan(object, object.shape.fixed - object.shape.inlined);
        }
      }
    }
    if (waiting.length === 0) break;
    // An ephemeron keeps its contents once its key is known to live. When no key is, all that wait fire together, and
    // their contents live on for the image to finalize.
    const still: StObject[] = [];
    for (const ephemeron of waiting) {
      if (survives(ephemeron.f0)) walk.scan(ephemeron, ephemeron.slots.length);
      else still.push(ephemeron);
    }
    if (still.length === waiting.length) {
      for (const ephemeron of still.splice(0)) {
        unclaimed.push(ephemeron);
        walk.scan(ephemeron, ephemeron.slots.length);
      }
    }
    waiting = still;
  }
  return { weak, unclaimed };
}

/** Answers whether there were any. */
function clearDeadSlots({ shape, slots }: StObject): boolean {
  let cleared = false;
  for (let index = shape.fixed - shape.inlined; index < slots.length; index++) {
    if (survives(slots[index])) continue;
    slots[index] = null;
    cleared = true;
  }
  return cleared;
}

function totalFootprint(objects: readonly HeapValue[]): number {
  let total = 0;
  for (let index = 0; index < objects.length; index++) total += footprintOf(objects[index]);
  return total;
}
