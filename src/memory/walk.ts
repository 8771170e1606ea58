import type { StObject } from './object.js';
import { Format } from './shape.js';

/** The field of a context that says how many of its slots are in use. */
const STACK_POINTER = 'f2';

/** How many of an object's `slots` count: all, except in a context. */
export function liveSlotCount(object: StObject): number {
  if (object.shape.format !== Format.Context) return object.slots.length;
  const stackPointer = object[STACK_POINTER];
  return typeof stackPointer === 'number' ? Math.max(0, Math.min(stackPointer, object.slots.length)) : 0;
}
