/**
 * The object memory of Squeak before Spur. A word with its low bit set is a SmallInteger; any other is the address of
 * an object's base header:
 *
 *     28-17: hash   16-12: compact class   11-8: format   7-2: size in words, header included   1-0: header type
 *
 * A class that is not compact, and a size that does not fit, are in words before it, which repeat the header type.
 */
import type { ImageHeader } from './image.js';
import { hasLittleEndianFloats } from './squeak-header.js';

export const V3_FORMATS = [6502, 6504, 6505];
export const WITHOUT_CLOSURES = 6502;

export const enum HeaderType {
  SizeAndClass,
  Class,
  Free,
  Short,
  Mask = 3,
}

export const enum BaseHeader {
  SizeMask = 0xfc,
  FormatShift = 8,
  CompactClassShift = 12,
  HashShift = 17,
  HashMask = 0xfff,
}

/** Where the more significant word of a float lies within its body. */
export function highWordOffset(header: ImageHeader): 0 | 4 {
  return hasLittleEndianFloats(header) ? 4 : 0;
}
