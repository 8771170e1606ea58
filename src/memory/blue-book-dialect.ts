/**
 * Smalltalk-80 as the Blue Book specifies it. Its descriptions, as the bits of a SmallInteger:
 *
 *     class format       14: pointers   13: words   12: indexable            10-0: named fields
 *     method header      14-12: flag    11-7: temporaries   6: large frame   5-0: literals
 *     header extension   12-8: arguments                                     7-0: primitive
 *
 * A flag up to 4 is the number of arguments. The extension is the last literal but one.
 */
import type { Dialect, Layout, MethodHeader } from './dialect.js';
import type { StObject, Value } from './object.js';
import { Format } from './shape.js';

/**
 * An object pointer is twice an index into the object table. Images see that index as an object's hash, and take it to
 * be unique, so here an object's hash is its index in any snapshot.
 */
export const TABLE_ENTRIES = 1 << 15;
/** The entries below this are for the objects that every interpreter knows by their pointers. */
export const FIRST_FREE_ENTRY = 27;
/** The most 16-bit words that the table can address. */
export const SPACE_WORDS = 1 << 20;
/** Each object begins with its size and its class. */
export const OBJECT_HEADER_WORDS = 2;

const SMALL_FRAME = 12;
const LARGE_FRAME = 32;
const LARGE_FRAME_BIT = 1 << 6;

const enum Flag {
  AnswerSelf = 5,
  /** The field is where the temporaries would be. */
  AnswerField,
  Extended,
}

/** See `MethodHeader.primitive`. */
const enum Quick {
  AnswerSelf = 256,
  FirstField = 264,
}

const enum Specification {
  Pointers = 1 << 14,
  Words = 1 << 13,
  Indexable = 1 << 12,
  FixedMask = 0x7ff,
}

function layout(specification: number): Layout {
  if (specification & Specification.Pointers) {
    const format = specification & Specification.Indexable ? Format.Pointers : Format.Fixed;
    return { format, fixed: specification & Specification.FixedMask };
  }
  return { format: specification & Specification.Words ? Format.Shorts : Format.Bytes, fixed: 0 };
}

function literalCount(header: Value): number {
  return Number(header) & 63;
}

function methodHeader({ slots }: StObject): MethodHeader {
  const bits = slots[0] as number;
  const flag = (bits >> 12) & 7;
  const count = (bits >> 7) & 31;
  const header: MethodHeader = {
    argumentCount: 0,
    temporaryCount: 0,
    contextSize: bits & LARGE_FRAME_BIT ? LARGE_FRAME : SMALL_FRAME,
    primitive: 0,
    bytecodeSet: 'blue-book',
  };
  if (flag === Flag.AnswerSelf) return { ...header, primitive: Quick.AnswerSelf };
  if (flag === Flag.AnswerField) return { ...header, primitive: Quick.FirstField + count };
  if (flag !== Flag.Extended) return { ...header, argumentCount: flag, temporaryCount: count };
  // The compiler stores the extension only after it has made the method.
  const literal = slots.length > 2 ? slots[slots.length - 2] : null;
  const extension = typeof literal === 'number' ? literal : 0;
  return { ...header, argumentCount: (extension >> 8) & 31, temporaryCount: count, primitive: extension & 255 };
}

export const BLUE_BOOK_DIALECT: Dialect = {
  family: 'blue-book',
  wordSize: 2,
  integerBits: 15,
  floatBits: 32,
  hashBits: 15,
  immediateCharacters: false,
  immediateFloats: false,
  closures: false,
  namedPrimitives: false,
  layout,
  literalCount,
  methodHeader,
  plainHeader: (count) => count | LARGE_FRAME_BIT,
};

/** A Float is an IEEE single, which the image sees as two words, the more significant first. */
export function singleOf(high: number, low: number): number {
  return new Float32Array(Uint32Array.of((high << 16) | low).buffer)[0];
}

export function wordsOfSingle(value: number): [number, number] {
  const [bits] = new Uint32Array(Float32Array.of(value).buffer);
  return [bits >>> 16, bits & 0xffff];
}
