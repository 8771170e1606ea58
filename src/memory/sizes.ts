/** How large objects are to the image, and in a file. */
import type { Dialect } from './dialect.js';
import { magnitudeOf, spell } from './integers.js';
import { hasFields, hasFormat, type Memory } from './memory.js';
import { StFloat, type HeapValue, type StObject, type Value } from './object.js';
import { Format } from './shape.js';
import { liveSlotCount } from './walk.js';

const enum Frame {
  /** In a BlockContext, the argument count. */
  method = 'f3',
  home = 'f5',
  fields = 6,
}

/** A context has room for its method's whole frame, however many `slots` it has here. */
function frameSizeOf(dialect: Dialect, context: StObject): number {
  const home = typeof context[Frame.method] === 'number' ? context[Frame.home] : context;
  const method = hasFields(home, Frame.fields) ? home[Frame.method] : null;
  if (!hasFormat(method, Format.Method)) return context.slots.length;
  return Math.max(dialect.methodHeader(method).contextSize, liveSlotCount(context));
}

/** The bytes that an object takes in a file, without header or padding. */
export function bodySizeOf(memory: Memory, value: HeapValue): number {
  const { dialect } = memory;
  const object = value as StObject;
  switch (value.shape.format) {
    case Format.Context:
      return (object.shape.inlined + frameSizeOf(dialect, object)) * dialect.wordSize;
    case Format.Method:
      return object.slots.length * dialect.wordSize + object.byteCount;
    case Format.Bytes:
    case Format.LargeInteger:
      spell(memory, object);
      return object.byteCount;
    case Format.Shorts:
      return object.shorts.length * 2;
    case Format.Words:
      return object.words.length * 4;
    case Format.Longs:
      return object.longs.length * 8;
    case Format.Float:
      return dialect.floatBits / 8;
    case Format.Immediate:
      return 0;
    default:
      return object.slotCount * dialect.wordSize;
  }
}

/** What things take in a 64-bit V8 without pointer compression. */
const enum Footprint {
  Object = 88,
  Float = 56,
  Array = 48,
  Slot = 8,
  TypedArray = 184,
}

/** The bytes that each indexed element of an object takes here. */
export function elementFootprint(format: Format): number {
  if (format === Format.Shorts) return 2;
  if (format === Format.Words) return 4;
  return format >= Format.Method && format <= Format.LargeInteger ? 1 : Footprint.Slot;
}

/** An estimate of the JavaScript memory that an object takes, with the immediates that only it holds. */
export function footprintOf(value: HeapValue): number {
  const { format } = value.shape;
  if (format === Format.Float) return Footprint.Float;
  const object = value as StObject;
  if (format > Format.LargeInteger) {
    return Footprint.Object + Footprint.TypedArray + object.words.length * elementFootprint(format);
  }
  if (format === Format.LargeInteger) return Footprint.Object + Footprint.Array + digitCountOf(object);
  const { slots } = object;
  let bytes = Footprint.Object + (format >= Format.Method ? object.byteCount : 0);
  if (slots.length > 0) bytes += Footprint.Array + slots.length * Footprint.Slot;
  for (let index = object.slotCount - 1; index >= 0; index--) bytes += immediateFootprint(object.at(index));
  return bytes;
}

function immediateFootprint(value: Value): number {
  if (typeof value === 'number') return (value | 0) === value ? 0 : 2 * Footprint.Slot;
  if (typeof value === 'bigint') return 3 * Footprint.Slot;
  return value instanceof StFloat && value.shape.format === Format.Immediate ? Footprint.Float : 0;
}

/** At least as many as a large integer has, and at most twice that. It does not spell one that has no bytes yet. */
function digitCountOf(large: StObject): number {
  if (large.byteStore !== null) return large.byteCount;
  const magnitude = magnitudeOf(large);
  let count = 16;
  while (BigInt.asUintN(count * 8, magnitude) !== magnitude) count *= 2;
  return count;
}
