/** How large objects are to the image, and in a file. */
import type { Dialect } from './dialect.js';
import { spell } from './integers.js';
import { hasFields, hasFormat, type Memory } from './memory.js';
import type { HeapValue, StObject } from './object.js';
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
