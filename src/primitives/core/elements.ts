/**
 * The indexed elements of an object of any format, as the image counts them. This is the general way in; the primitives
 * take short cuts of their own for arrays and bytes. Indices here are from zero and already checked.
 */
import { bigintOf, digitCountOf, digitOf, naturalOf, safeIntegerOf, spellForWriting } from '../../memory/integers.js';
import type { Memory } from '../../memory/memory.js';
import { StFloat, type HeapValue, type StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { bodySizeOf } from '../../memory/sizes.js';
import { Context, reserveSlots } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { floatWithWord, wordOfFloat } from './float-bits.js';

export const FLOAT_WORDS = 2;

/** How many of an object's `slots` are named fields. */
export function spilledFields(object: StObject): number {
  return object.shape.fixed - object.shape.inlined;
}

/** The elements of a method that its header and literals take up. They cannot be reached as bytes. */
export function firstElementOf(memory: Memory, value: HeapValue): number {
  return value.shape.format === Format.Method ? (value as StObject).slots.length * memory.dialect.wordSize : 0;
}

/** A context must not be running. Since closures, only the slots up to its stack pointer count. */
export function elementCountOf(memory: Memory, value: HeapValue): number {
  if (value instanceof StFloat) return FLOAT_WORDS;
  switch (value.shape.format) {
    case Format.Context: {
      if (!memory.dialect.closures) return bodySizeOf(memory, value) / memory.dialect.wordSize - value.shape.fixed;
      const height = value[Context.stackPointer];
      return typeof height === 'number' && height > 0 ? height : 0;
    }
    case Format.Method:
    case Format.Bytes:
      return firstElementOf(memory, value) + value.byteCount;
    case Format.LargeInteger:
      return digitCountOf(value);
    case Format.Shorts:
      return value.shorts.length;
    case Format.Words:
      return value.words.length;
    case Format.Longs:
      return value.longs.length;
    default:
      return value.slots.length - spilledFields(value);
  }
}

/** Spur keeps a float's words in the machine's order, where earlier formats put the most significant first. */
function floatWordIndex(memory: Memory, index: number): number {
  return memory.dialect.family === 'spur' ? 1 - index : index;
}

export function elementOf(memory: Memory, value: HeapValue, index: number): Value {
  if (value instanceof StFloat) return naturalOf(memory, wordOfFloat(value.value, floatWordIndex(memory, index)));
  switch (value.shape.format) {
    case Format.Method:
    case Format.Bytes:
      return value.byteStore[value.byteOffset + index - firstElementOf(memory, value)];
    case Format.LargeInteger:
      return digitOf(memory, value, index);
    case Format.Shorts:
      return naturalOf(memory, value.shorts[index]);
    case Format.Words:
      return naturalOf(memory, value.words[index] >>> 0);
    case Format.Longs:
      return naturalOf(memory, value.longs[index]);
    default:
      return value.slots[spilledFields(value) + index] ?? null;
  }
}

/** Undefined unless the value is an integer from 0 to `most`. */
export function unsignedOf(memory: Memory, value: Value, most: number): number | undefined {
  const integer = safeIntegerOf(memory, value);
  return integer !== undefined && integer >= 0 && integer <= most ? integer : undefined;
}

export function unsignedLongOf(memory: Memory, value: Value): bigint | undefined {
  const integer = bigintOf(memory, value);
  return integer !== undefined && BigInt.asUintN(64, integer) === integer ? integer : undefined;
}

/** The greatest element of a format that holds bits, other than `Longs`. */
export function greatestElementOf(format: Format): number {
  if (format <= Format.LargeInteger) return 0xff;
  return format === Format.Shorts ? 0xffff : 0xffffffff;
}

/** Answers false if the object cannot hold the element. After a store into a method, frames may have to leave. */
export function storeElement(vm: Machine, value: HeapValue, index: number, element: Value): boolean {
  const { memory } = vm;
  const { format } = value.shape;
  const object = value as StObject;
  if (format <= Format.Context) {
    const slot = spilledFields(object) + index;
    (format === Format.Context ? reserveSlots(object, slot + 1) : object.slots)[slot] = element;
    return true;
  }
  if (format === Format.Longs) {
    const long = unsignedLongOf(memory, element);
    if (long !== undefined) object.longs[index] = long;
    return long !== undefined;
  }
  const bits = unsignedOf(memory, element, greatestElementOf(format));
  if (bits === undefined) return false;
  if (value instanceof StFloat) value.value = floatWithWord(value.value, floatWordIndex(memory, index), bits);
  else if (format === Format.Words) object.words[index] = bits;
  else if (format === Format.Shorts) object.shorts[index] = bits;
  else {
    spellForWriting(memory, object);
    object.byteStore[object.byteOffset + index - firstElementOf(memory, object)] = bits;
    if (format === Format.Method) vm.methods.changed(object);
  }
  return true;
}
