/**
 * Changing what references refer to. All objects have one JavaScript shape, so two can trade contents in place. Making
 * references to one object refer to another takes a walk, to find the holders.
 */
import type { Memory } from './memory.js';
import { Header, StObject, type HeapValue, type Value } from './object.js';
import { Walk, liveSlotCount } from './walk.js';

/** What each object is to be replaced by. */
export type Forwarding = ReadonlyMap<HeapValue, Value>;

/** Headers stay where they are: a hash belongs to the references, so that identity sets stay valid. */
export function swapContents(a: StObject, b: StObject): void {
  const { shape, slots, f0, f1, f2, f3, f4, f5 } = a;
  a.shape = b.shape;
  a.slots = b.slots;
  a.f0 = b.f0;
  a.f1 = b.f1;
  a.f2 = b.f2;
  a.f3 = b.f3;
  a.f4 = b.f4;
  a.f5 = b.f5;
  b.shape = shape;
  b.slots = slots;
  b.f0 = f0;
  b.f1 = f1;
  b.f2 = f2;
  b.f3 = f3;
  b.f4 = f4;
  b.f5 = f5;
}

export function forwarded(targets: Forwarding, value: Value): Value {
  const target = targets.get(value as HeapValue);
  return target === undefined ? value : target;
}

/**
 * Replaces references, all at once, in whatever the roots and the targets lead to. Answers those objects, and the ones
 * among them that were changed.
 */
export function forwardReferences(
  memory: Memory,
  targets: Forwarding,
  roots: Iterable<Value>,
): { objects: HeapValue[]; holders: StObject[] } {
  const classes = new Map<StObject, StObject>();
  for (const [source, target] of targets) {
    source.header |= Header.Sought;
    if (source instanceof StObject && target instanceof StObject && memory.shapesOf(source).length > 0) {
      classes.set(source, target);
    }
  }
  const walk = new Walk(memory, [...roots, ...targets.values()]);
  walk.drain();
  for (const holder of walk.holders) replaceSought(holder, targets);
  for (const source of targets.keys()) source.header &= ~Header.Sought;

  memory.forwardClasses(classes);
  const { landmarks } = memory;
  for (const name of ['smallFloatClass', 'fullClosureClass'] as const) {
    landmarks[name] &&= classes.get(landmarks[name]) ?? landmarks[name];
  }
  const specialObjects = targets.get(memory.specialObjects);
  if (specialObjects instanceof StObject) memory.specialObjects = specialObjects;
  return { objects: walk.finish(), holders: walk.holders };
}

function replaceSought(holder: StObject, targets: Forwarding): void {
  const count = holder.shape.inlined + liveSlotCount(holder);
  for (let index = 0; index < count; index++) {
    const value = holder.at(index);
    if (typeof value === 'object' && value !== null && value.header & Header.Sought) {
      holder.put(index, forwarded(targets, value));
    }
  }
}
