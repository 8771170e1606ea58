/**
 * The interchange format of Smalltalk-80: 16-bit words, high byte first, in pages of 512 bytes.
 *
 *     first page     the lengths of the object space and of the table, in words, as two 32-bit numbers
 *     object space   for each object: its size in words, its class, its fields
 *     object table   from the next whole page; for each object pointer, two words:
 *
 *         15-8: reference count   7: odd length   6: pointers   5: free   3-0: segment
 *         the object's place within its segment of 64K words
 *
 * A field is a SmallInteger if its lowest bit is set. Otherwise it is an offset, in words, into the table.
 */
import { FIRST_FREE_ENTRY } from '../memory/blue-book-dialect.js';
import { Special } from '../memory/special-objects.js';

export const PAGE_BYTES = 512;
export const ENTRY_BYTES = 4;

/** A reference count that has reached this never falls again. */
export const STUCK_COUNT = 128;

export const enum Entry {
  CountShift = 8,
  OddLength = 0x80,
  Pointers = 0x40,
  Free = 0x20,
  SegmentMask = 15,
}

/** The table entries that the Blue Book fixes, as far as the reader needs them by name. */
export const enum Known {
  Nil = 1,
  Array = 8,
  SmalltalkBinding = 9,
  Float = 10,
  CompiledMethod = 17,
  DoesNotUnderstand = 21,
}

/** These images have no special objects array. The reader makes one, with these table entries in these places. */
export const SPECIAL_ENTRIES: readonly (readonly [Special, number])[] = [
  [Special.Nil, Known.Nil],
  [Special.False, 2],
  [Special.True, 3],
  [Special.SchedulerBinding, 4],
  [Special.SmallInteger, 6],
  [Special.String, 7],
  [Special.Array, Known.Array],
  [Special.Float, Known.Float],
  [Special.MethodContext, 11],
  [Special.BlockContext, 12],
  [Special.Point, 13],
  [Special.LargePositiveInteger, 14],
  [Special.Message, 16],
  [Special.CompiledMethod, Known.CompiledMethod],
  [Special.Semaphore, 19],
  [Special.Character, 20],
  [Special.DoesNotUnderstand, Known.DoesNotUnderstand],
  [Special.CannotReturn, 22],
  [Special.SpecialSelectors, 24],
  [Special.CharacterTable, 25],
  [Special.MustBeBoolean, 26],
];

/** And with these globals. */
export const SPECIAL_GLOBALS: readonly (readonly [Special, string])[] = [
  [Special.Display, 'Display'],
  [Special.ByteArray, 'ByteArray'],
  [Special.Process, 'Process'],
  [Special.LargeNegativeInteger, 'LargeNegativeInteger'],
];

/** From here on that array holds every fixed entry, which keeps them all for the next snapshot. */
export const FIRST_KEPT_SLOT = 64;
export const SPECIAL_SLOTS = FIRST_KEPT_SLOT + FIRST_FREE_ENTRY;

export function tableOffset(spaceWords: number): number {
  return PAGE_BYTES + Math.ceil((spaceWords * 2) / PAGE_BYTES) * PAGE_BYTES;
}
