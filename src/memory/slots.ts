/**
 * Every array of slots is made here, so that all have the same V8 elements kind, PACKED_ELEMENTS. `new Array(n)`, `map`
 * or a literal of integers would make other kinds, and each access site that met them would turn polymorphic.
 * `slice` and `push` keep the kind.
 */
import type { Value } from './object.js';

/** V8 gives rest parameters the wanted kind whatever they hold. */
export function slotsOf(...values: Value[]): Value[] {
  return values;
}

/** Shared by all objects without slots, and never written. */
export const NO_SLOTS = slotsOf();

let nils = slotsOf(null);
while (nils.length < 16384) nils = nils.concat(nils);
const NILS = nils;

/** `count` slots of nil. V8 allocates a literal in line, and shares the elements of one that is all constants. */
export function newSlots(count: number, nil = null): Value[] {
  switch (count) {
    case 0:
      return NO_SLOTS;
    case 1:
      return [nil];
    case 2:
      return [nil, nil];
    case 3:
      return [nil, nil, nil];
    default:
      return moreSlots(count, nil);
  }
}

/** Apart, so that the above is small enough to inline. Spelling the nils out is twice as fast as a slice. */
function moreSlots(count: number, nil: null): Value[] {
  switch (count) {
    case 4:
      return [nil, nil, nil, nil];
    case 5:
      return [nil, nil, nil, nil, nil];
    case 6:
      return [nil, nil, nil, nil, nil, nil];
    case 7:
      return [nil, nil, nil, nil, nil, nil, nil];
    case 8:
      return [nil, nil, nil, nil, nil, nil, nil, nil];
    case 9:
      return [nil, nil, nil, nil, nil, nil, nil, nil, nil];
    case 10:
      return [nil, nil, nil, nil, nil, nil, nil, nil, nil, nil];
    case 11:
      return [nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil];
    case 12:
      return [nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil];
    default:
      return count <= NILS.length ? NILS.slice(0, count) : manySlots(count);
  }
}

function manySlots(count: number): Value[] {
  const part = newSlots(Math.ceil(count / 64));
  const whole = Math.floor(count / part.length);
  return NO_SLOTS.concat(...new Array<Value[]>(whole).fill(part), part.slice(0, count - whole * part.length));
}

export function slotsFrom(values: ArrayLike<Value>): Value[] {
  const slots = newSlots(values.length);
  for (let index = 0; index < values.length; index++) slots[index] = values[index];
  return slots;
}
