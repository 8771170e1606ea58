/** Reading and writing one element. Each primitive deals with the commonest formats itself, then asks elements.ts. */
import { integerOf, naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { hasFormat } from '../../memory/memory.js';
import { StFloat, StObject, type HeapValue, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { isRunningContext, mirrored, retryOnHeap } from './calling.js';
import {
  FLOAT_WORDS,
  elementCountOf,
  elementOf,
  firstElementOf,
  spilledFields,
  storeElement,
  unsignedOf,
} from './elements.js';
import { floatWithWord, wordOfFloat } from './float-bits.js';
import { isSmallInteger } from './small-integers.js';

export const GREATEST_CHARACTER = 0x3fffffff;

function isIndexable({ shape: { format } }: HeapValue): boolean {
  return format !== Format.Fixed && format !== Format.Ephemeron;
}

/** The receiver, if it has an element at that index. Otherwise the primitive has failed. */
function holderOf(vm: Machine, receiver: Value, index: Value, isWriting: boolean): HeapValue | undefined {
  const { memory } = vm;
  const object = memory.heapValueOf(receiver);
  if (object === undefined) return vm.fail(PrimitiveError.Inappropriate);
  if (!isSmallInteger(index)) return vm.fail(PrimitiveError.BadArgument);
  if (isWriting && object.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  if (!isIndexable(object)) return vm.fail(PrimitiveError.BadReceiver);
  const isInside = index > firstElementOf(memory, object) && index <= elementCountOf(memory, object);
  return isInside ? object : vm.fail(PrimitiveError.BadIndex);
}

/** V3 VMs let a method's header be read as bytes. Images do that when they look for the end of one without bytecodes. */
function headerByteAt({ memory: { dialect } }: Machine, method: StObject, index: Value): Value | undefined {
  if (dialect.family !== 'v3' || typeof index !== 'number' || index < 1 || index > dialect.wordSize) return undefined;
  return ((((method.slots[0] as number) << 1) | 1) >>> (8 * (index - 1))) & 0xff;
}

function anyAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  if (isRunningContext(receiver)) return retryOnHeap(vm, anyAt, receiver, index);
  const headerByte = hasFormat(receiver, Format.Method) ? headerByteAt(vm, receiver, index) : undefined;
  if (headerByte !== undefined) return headerByte;
  const object = holderOf(vm, receiver, index, false);
  return object && elementOf(vm.memory, object, (index as number) - 1);
}

function anyAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  if (isRunningContext(receiver)) return retryOnHeap(vm, anyAtPut, receiver, index, value);
  const object = holderOf(vm, receiver, index, true);
  if (object === undefined) return undefined;
  if (!storeElement(vm, object, (index as number) - 1, value)) return vm.fail(PrimitiveError.BadArgument);
  return object.shape.format === Format.Method ? vm.proceed(value) : value;
}

function anySize(vm: Machine, receiver: Value): Value | undefined {
  if (isRunningContext(receiver)) return retryOnHeap(vm, anySize, receiver);
  const object = vm.memory.heapValueOf(receiver);
  if (object === undefined || !isIndexable(object)) return vm.fail(PrimitiveError.BadReceiver);
  return naturalOf(vm.memory, elementCountOf(vm.memory, object));
}

export function at(vm: Machine, receiver: Value, index: Value): Value | undefined {
  if (receiver instanceof StObject && typeof index === 'number' && index >= 1) {
    const { format } = receiver.shape;
    if (format === Format.Pointers) {
      const slot = spilledFields(receiver) + index - 1;
      if (slot < receiver.slots.length) return receiver.slots[slot];
    } else if (format === Format.Bytes && index <= receiver.byteCount) {
      return receiver.byteStore[receiver.byteOffset + index - 1];
    }
  }
  return anyAt(vm, receiver, index);
}

export function atPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  if (receiver instanceof StObject && typeof index === 'number' && index >= 1 && !receiver.shape.readOnly) {
    const { format } = receiver.shape;
    if (format === Format.Pointers) {
      const slot = spilledFields(receiver) + index - 1;
      if (slot < receiver.slots.length) return (receiver.slots[slot] = value);
    } else if (format === Format.Bytes && index <= receiver.byteCount) {
      if (typeof value === 'number' && (value & 0xff) === value) {
        return (receiver.byteStore[receiver.byteOffset + index - 1] = value);
      }
    }
  }
  return anyAtPut(vm, receiver, index, value);
}

export function size(vm: Machine, receiver: Value): Value | undefined {
  if (receiver instanceof StObject) {
    const { format } = receiver.shape;
    if (format === Format.Pointers) return receiver.slots.length - spilledFields(receiver);
    if (format === Format.Bytes) return receiver.byteCount;
  }
  return anySize(vm, receiver);
}

/** The same for an element that can be taken for a character. */
function textHolderOf(vm: Machine, receiver: Value, index: Value, isWriting: boolean): HeapValue | undefined {
  const object = holderOf(vm, receiver, index, isWriting);
  if (object === undefined) return undefined;
  const { format } = object.shape;
  return format >= Format.Bytes && format <= Format.Longs ? object : vm.fail(PrimitiveError.BadReceiver);
}

export function characterAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  if (hasFormat(receiver, Format.Bytes) && typeof index === 'number' && index >= 1 && index <= receiver.byteCount) {
    return vm.memory.characters[receiver.byteStore[receiver.byteOffset + index - 1]];
  }
  const object = textHolderOf(vm, receiver, index, false);
  if (object === undefined) return undefined;
  const code = elementOf(vm.memory, object, (index as number) - 1);
  const isCharacter = typeof code === 'number' && code <= GREATEST_CHARACTER;
  return isCharacter ? vm.memory.character(code) : vm.fail(PrimitiveError.BadReceiver);
}

export function characterAtPut(vm: Machine, receiver: Value, index: Value, character: Value): Value | undefined {
  const code = vm.memory.codeOfCharacter(character);
  if (!hasFormat(receiver, Format.Bytes) && textHolderOf(vm, receiver, index, true) === undefined) return undefined;
  // What is not a character fails as any unfit element does, after the checks of the receiver and the index.
  return atPut(vm, receiver, index, code ?? null) === undefined ? undefined : character;
}

function floatAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  if (!(receiver instanceof StFloat)) return vm.fail(PrimitiveError.BadReceiver);
  if (!isSmallInteger(index)) return vm.fail(PrimitiveError.BadArgument);
  if (index < 1 || index > FLOAT_WORDS) return vm.fail(PrimitiveError.BadIndex);
  return naturalOf(vm.memory, wordOfFloat(receiver.value, Number(index) - 1));
}

function floatAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  const word = unsignedOf(vm.memory, value, 0xffffffff);
  if (word === undefined) return vm.fail(PrimitiveError.BadArgument);
  if (!(receiver instanceof StFloat) || receiver.shape.format !== Format.Float) {
    return vm.fail(PrimitiveError.BadReceiver);
  }
  if (holderOf(vm, receiver, index, true) === undefined) return undefined;
  receiver.value = floatWithWord(receiver.value, (index as number) - 1, word);
  return value;
}

/** The receiver, if its bits have a signed element of `width` bytes at that index. */
function bitsHolderOf(vm: Machine, receiver: Value, index: Value, width: 2 | 4): StObject | undefined {
  if (!isSmallInteger(index)) return vm.fail(PrimitiveError.BadArgument);
  let count: number;
  if (hasFormat(receiver, Format.Words)) count = (receiver.words.length * 4) / width;
  else if (width === 2 && hasFormat(receiver, Format.Shorts)) count = receiver.shorts.length;
  else if (width === 2 && hasFormat(receiver, Format.Bytes)) count = receiver.byteCount >> 1;
  else return vm.fail(PrimitiveError.Inappropriate);
  return index >= 1 && index <= count ? receiver : vm.fail(PrimitiveError.BadIndex);
}

/** Halves are in little-endian order. */
function shortAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  const object = bitsHolderOf(vm, receiver, index, 2);
  if (object === undefined) return undefined;
  const half = (index as number) - 1;
  if (object.shape.format === Format.Words) return (object.words[half >> 1] << (half & 1 ? 0 : 16)) >> 16;
  if (object.shape.format === Format.Shorts) return (object.shorts[half] << 16) >> 16;
  const offset = object.byteOffset + half * 2;
  return ((object.byteStore[offset + 1] << 24) >> 16) | object.byteStore[offset];
}

function shortAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  if (typeof value !== 'number' || (value << 16) >> 16 !== value) return vm.fail(PrimitiveError.BadArgument);
  const object = bitsHolderOf(vm, receiver, index, 2);
  if (object === undefined) return undefined;
  if (object.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  const half = (index as number) - 1;
  if (object.shape.format === Format.Words) {
    const shift = (half & 1) * 16;
    object.words[half >> 1] = (object.words[half >> 1] & ~(0xffff << shift)) | ((value & 0xffff) << shift);
  } else if (object.shape.format === Format.Shorts) object.shorts[half] = value;
  else {
    object.byteStore[object.byteOffset + half * 2] = value;
    object.byteStore[object.byteOffset + half * 2 + 1] = value >> 8;
  }
  return value;
}

function integerAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  const object = bitsHolderOf(vm, receiver, index, 4);
  return object && integerOf(vm.memory, object.words[(index as number) - 1]);
}

function integerAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  const integer = safeIntegerOf(vm.memory, value);
  if (integer === undefined || (integer | 0) !== integer) return vm.fail(PrimitiveError.BadArgument);
  const object = bitsHolderOf(vm, receiver, index, 4);
  if (object === undefined) return undefined;
  if (object.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  object.words[(index as number) - 1] = integer;
  return value;
}

export const INDEXING_PRIMITIVES: NumberedPrimitives = {
  38: floatAt,
  39: floatAtPut,
  60: mirrored(at),
  61: mirrored(atPut),
  62: mirrored(size),
  63: mirrored(characterAt),
  64: mirrored(characterAtPut),
  143: shortAt,
  144: shortAtPut,
  165: integerAt,
  166: integerAtPut,
};

export const CONTEXT_INDEXING_PRIMITIVES: NumberedPrimitives = {
  210: mirrored(anyAt),
  211: mirrored(anyAtPut),
  212: mirrored(anySize),
};
