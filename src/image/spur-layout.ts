/**
 * The Spur object memory. An object has a header of two 32-bit halves, and a body of at least 8 bytes, padded to 8:
 *
 *     low    30: pinned   28-24: format   23: read-only   21-0: class index
 *     high   31-24: slot count                            21-0: hash
 *
 * A count of 255 means that the real one is in 8 bytes before the header, whose top byte is 255 too.
 *
 * The heap opens with nil, false, true, the free lists and the root of the class table, whose pages hold each class at
 * the index that is also its hash. It lies in segments, each ending in a bridge of 16 bytes that gives the gap in
 * addresses before the next segment and that one's size.
 *
 * The low bits of a word tell immediates: x1 a SmallInteger and 10 a Character in 32 bits; 001, 010 and 100 (a float)
 * in 64. An immediate float is the double rotated left by one, with an exponent of 8 bits.
 */

export const SPUR_FORMATS = [6521, 7033, 68021, 68533];

export const enum SpurHeader {
  Bytes = 8,
  IndexMask = 0x3fffff,
  ReadOnly = 1 << 23,
  FormatShift = 24,
  Pinned = 1 << 30,
  /** In the high half, where the format is in the low. */
  CountShift = FormatShift,
  Overflow = 255,
}

export const enum Tag {
  Integer = 1,
  Character = 2,
  Float = 4,
}

export const enum ClassTable {
  PageSize = 1024,
  Pages = 4096,
  /** After the pages, the root has slots for a collector's work lists. */
  ExtraRoots = 8,
  /** Lower indices are tags, or mark objects that the image never sees. */
  FirstOrdinaryIndex = 32,
  FullClosureIndex = 38,
}

export const BRIDGE_BYTES = 16;

/** What an immediate float's exponent lacks, placed as in the high half of the rotated double. */
export const SMALL_FLOAT_BIAS = 896 << 21;

export function bodyBytes(slotCount: number, wordSize: number): number {
  return Math.max(8, Math.ceil((slotCount * wordSize) / 8) * 8);
}

/** The class indices of objects that the image never sees. */
export const enum Pun {
  Array = 16,
  Words = 18,
  Longs = 19,
}
