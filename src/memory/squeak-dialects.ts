/**
 * The dialects of Squeak and its descendants. Their method headers, as the bits of a SmallInteger:
 *
 *     V3     28: primitive's high bit  27-24: arguments  23-18: temporaries  17: large frame  16-9: literals  8-0: primitive
 *     Spur   sign: Sista bytecodes     27-24: arguments  23-18: temporaries  17: large frame  16: primitive   14-0: literals
 *
 * A Spur method's primitive is the operand of its first bytecode.
 */
import type { Dialect, Layout, MethodHeader } from './dialect.js';
import type { StObject, Value } from './object.js';
import { Format } from './shape.js';

const SMALL_FRAME = 16;
const LARGE_FRAME = 56;

function lowBits(header: Value): number {
  return typeof header === 'bigint' ? Number(BigInt.asIntN(32, header)) : Number(header) | 0;
}

function frameFields(bits: number, primitive: number, sista: boolean): MethodHeader {
  return {
    argumentCount: (bits >> 24) & 15,
    temporaryCount: (bits >> 18) & 63,
    contextSize: bits & (1 << 17) ? LARGE_FRAME : SMALL_FRAME,
    primitive,
    bytecodeSet: sista ? 'sista' : 'v3',
  };
}

/** The format for the code that V3 class formats and object headers use. */
export function v3Format(code: number): Format | undefined {
  if (code >= 12) return Format.Method;
  if (code >= 8) return Format.Bytes;
  return [Format.Fixed, Format.Fixed, Format.Pointers, Format.Pointers, Format.Weak, undefined, Format.Words][code];
}

/** The format for the code that Spur class formats and object headers use. */
export function spurFormat(code: number): Format | undefined {
  if (code >= 24) return Format.Method;
  if (code >= 16) return Format.Bytes;
  if (code >= 12) return Format.Shorts;
  if (code >= 10) return Format.Words;
  if (code === 9) return Format.Longs;
  if (code === 7) return Format.Immediate;
  return [Format.Fixed, Format.Fixed, Format.Pointers, Format.Pointers, Format.Weak, Format.Ephemeron][code];
}

function layoutOf(format: Format | undefined, fixed: number): Layout | undefined {
  if (format === undefined || fixed < 0) return undefined;
  return { format, fixed: format <= Format.Context ? fixed : 0 };
}

export function v3Dialect(closures: boolean): Dialect {
  return {
    family: 'v3',
    wordSize: 4,
    integerBits: 31,
    floatBits: 64,
    hashBits: 12,
    immediateCharacters: false,
    immediateFloats: false,
    closures,
    namedPrimitives: true,
    // The size, which counts the header, is split: six bits at 1 and two at 16.
    layout: (bits) => layoutOf(v3Format((bits >> 7) & 15), ((bits >> 10) & 0xc0) + ((bits >> 1) & 0x3f) - 1),
    literalCount: (header) => (lowBits(header) >> 9) & 255,
    methodHeader(method: StObject): MethodHeader {
      const bits = lowBits(method.slots[0]);
      return frameFields(bits, (bits & 0x1ff) | ((bits >> 19) & 0x200), false);
    },
    plainHeader: (literalCount) => (literalCount << 9) | (1 << 17),
  };
}

export function spurDialect(wordSize: 4 | 8): Dialect {
  return {
    family: 'spur',
    wordSize,
    integerBits: wordSize === 8 ? 61 : 31,
    floatBits: 64,
    hashBits: 22,
    immediateCharacters: true,
    immediateFloats: wordSize === 8,
    closures: true,
    namedPrimitives: true,
    layout: (bits) => layoutOf(spurFormat((bits >> 16) & 31), bits & 0xffff),
    literalCount: (header) => lowBits(header) & 0x7fff,
    methodHeader(method: StObject): MethodHeader {
      const header = method.slots[0] as number | bigint;
      const bits = lowBits(header);
      const { byteStore, byteOffset } = method;
      const hasPrimitive = (bits & (1 << 16)) !== 0 && method.byteCount >= 3;
      const primitive = hasPrimitive ? byteStore[byteOffset + 1] | (byteStore[byteOffset + 2] << 8) : 0;
      return frameFields(bits, primitive, header < 0);
    },
    plainHeader: (literalCount) => literalCount | (1 << 17),
  };
}
