/**
 * Storing many elements at once. Copies run upwards one element at a time, so one that overlaps its source from above
 * repeats the elements: images fill collections that way.
 */
import { copyDigits, digitCountOf, isSpelled, spell, spellForWriting } from '../../memory/integers.js';
import type { Memory } from '../../memory/memory.js';
import { StFloat, StObject, type HeapValue, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { bodySizeOf } from '../../memory/sizes.js';
import { forgetBlock } from '../../runtime/blocks.js';
import { reserveSlots } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { isRunningContext, mirrored, retryOnHeap } from './calling.js';
import {
  elementCountOf,
  elementOf,
  storeElement,
  firstElementOf,
  greatestElementOf,
  spilledFields,
  unsignedLongOf,
  unsignedOf,
} from './elements.js';

/** Below this many elements a loop beats making a view and calling the library. */
const SHORT_COPY = 64;

/** Indices are from zero. */
export function copyBytes(target: StObject, start: number, source: StObject, from: number, count: number): void {
  const targetStore = target.byteStore;
  const sourceStore = source.byteStore;
  const to = target.byteOffset + start;
  const first = source.byteOffset + from;
  if (count < SHORT_COPY || (target === source && start > from && start < from + count)) {
    for (let index = 0; index < count; index++) targetStore[to + index] = sourceStore[first + index];
  } else if (targetStore === sourceStore) targetStore.copyWithin(to, first, first + count);
  else targetStore.set(sourceStore.subarray(first, first + count), to);
}

function copySlots(target: Value[], start: number, source: Value[], from: number, count: number): void {
  for (let index = 0; index < count; index++) target[start + index] = source[from + index];
}

/** For two objects of the same format, shorts or wider. */
function copyWide(target: StObject, start: number, source: StObject, from: number, count: number): void {
  // Whichever typed arrays these are, they are of one kind.
  const targetElements = target.words;
  const sourceElements = source.words;
  if (count < SHORT_COPY || (target === source && start > from && start < from + count)) {
    for (let index = 0; index < count; index++) targetElements[start + index] = sourceElements[from + index];
  } else targetElements.set(sourceElements.subarray(from, from + count), start);
}

/** Objects can exchange elements if this is the same for both. To the image a boxed float is two words. */
function elementKindOf({ shape: { format } }: HeapValue): Format {
  if (format === Format.Float) return Format.Words;
  if (format < Format.Context) return Format.Pointers;
  return format >= Format.Method && format <= Format.LargeInteger ? Format.Bytes : format;
}

export function replace(
  vm: Machine,
  target: Value,
  start: Value,
  stop: Value,
  source: Value,
  from: Value,
): Value | undefined {
  if (typeof start !== 'number' || typeof stop !== 'number' || typeof from !== 'number') {
    return vm.fail(PrimitiveError.BadArgument);
  }
  const count = stop - start + 1;
  if (target instanceof StObject && source instanceof StObject && start >= 1 && from >= 1 && count >= 0) {
    const { format, readOnly } = target.shape;
    if (format === Format.Bytes && source.shape.format === Format.Bytes) {
      if (!readOnly && stop <= target.byteCount && from - 1 + count <= source.byteCount) {
        copyBytes(target, start - 1, source, from - 1, count);
        return target;
      }
    } else if (format < Format.Context && source.shape.format < Format.Context && !readOnly) {
      const to = spilledFields(target) + start - 1;
      const first = spilledFields(source) + from - 1;
      if (to + count <= target.slots.length && first + count <= source.slots.length) {
        copySlots(target.slots, to, source.slots, first, count);
        return target;
      }
    }
  }
  return replaceUnusual(vm, target, start - 1, source, from - 1, count);
}

/** Finds the reason for any failure, and copies whatever is not plain bytes or pointers. */
function replaceUnusual(
  vm: Machine,
  receiver: Value,
  start: number,
  argument: Value,
  from: number,
  count: number,
): Value | undefined {
  const { memory } = vm;
  const target = memory.heapValueOf(receiver);
  const source = memory.heapValueOf(argument);
  if (target === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (source === undefined) return vm.fail(PrimitiveError.BadArgument);
  if (target.shape.readOnly && count > 0) return vm.fail(PrimitiveError.NoModification);
  const kind = elementKindOf(target);
  if (kind !== elementKindOf(source) || kind === Format.Context) return vm.fail(PrimitiveError.Inappropriate);
  const fits = start + count <= elementCountOf(memory, target) && from + count <= elementCountOf(memory, source);
  if (start < 0 || from < 0 || count < 0 || !fits) return vm.fail(PrimitiveError.BadIndex);
  const to = start - firstElementOf(memory, target);
  const first = from - firstElementOf(memory, source);
  if (to < 0 || first < 0) return vm.fail(PrimitiveError.Inappropriate);
  if (count === 0) return receiver;

  if (target instanceof StFloat || source instanceof StFloat) {
    for (let index = 0; index < count; index++) {
      storeElement(vm, target, to + index, elementOf(memory, source, first + index));
    }
  } else if (kind !== Format.Bytes) copyWide(target, to, source, first, count);
  else if (isWholeNumber(target, count) && isWholeNumber(source, count) && !isSpelled(source)) {
    copyDigits(target, source);
  } else {
    spell(memory, source);
    spellForWriting(memory, target);
    copyBytes(target, to, source, first, count);
  }
  if (target.shape.format !== Format.Method) return target;
  vm.methods.changed(target as StObject);
  return vm.proceed(target);
}

function isWholeNumber(object: StObject, count: number): boolean {
  return object.shape.format === Format.LargeInteger && digitCountOf(object) === count;
}

/** The two must have the same format and size. */
export function copyContents(memory: Memory, target: StObject, source: StObject): void {
  const { format, inlined } = target.shape;
  if (format <= Format.Context) {
    forgetBlock(target);
    for (let index = 0; index < inlined; index++) target.put(index, source.at(index));
    if (format === Format.Context) reserveSlots(target, source.slots.length);
    copySlots(target.slots, 0, source.slots, 0, source.slots.length);
  } else if (format <= Format.LargeInteger) {
    spell(memory, source);
    spellForWriting(memory, target);
    copyBytes(target, 0, source, 0, source.byteCount);
  } else copyWide(target, 0, source, 0, elementCountOf(memory, source));
}

function copyFrom(vm: Machine, receiver: Value, argument: Value): Value | undefined {
  if (isRunningContext(receiver) || isRunningContext(argument)) return retryOnHeap(vm, copyFrom, receiver, argument);
  const { memory } = vm;
  const target = memory.heapValueOf(receiver);
  const source = memory.heapValueOf(argument);
  if (target === undefined || target.shape.format === Format.Method) return vm.fail(PrimitiveError.BadReceiver);
  const { classObject, format, fixed, readOnly } = target.shape;
  const isAlike = source?.shape.classObject === classObject && source.shape.format === format;
  if (!isAlike || source.shape.fixed !== fixed) return vm.fail(PrimitiveError.BadArgument);
  if (format !== Format.Context && bodySizeOf(memory, source) !== bodySizeOf(memory, target)) {
    return vm.fail(PrimitiveError.BadArgument);
  }
  if (readOnly) return vm.fail(PrimitiveError.NoModification);
  if (target instanceof StFloat) target.value = (source as StFloat).value;
  else copyContents(memory, target, source as StObject);
  return receiver;
}

function fill(vm: Machine, receiver: Value, value: Value): Value | undefined {
  const { memory } = vm;
  if (!(receiver instanceof StObject)) return vm.fail(PrimitiveError.BadReceiver);
  const { format, readOnly } = receiver.shape;
  if (format < Format.Bytes || format > Format.Longs) return vm.fail(PrimitiveError.BadReceiver);
  if (readOnly) return vm.fail(PrimitiveError.NoModification);
  const bits =
    format === Format.Longs ? unsignedLongOf(memory, value) : unsignedOf(memory, value, greatestElementOf(format));
  if (bits === undefined) return vm.fail(PrimitiveError.BadArgument);
  if (typeof bits === 'bigint') receiver.longs.fill(bits);
  else if (format === Format.Words) receiver.words.fill(bits);
  else if (format === Format.Shorts) receiver.shorts.fill(bits);
  else {
    spellForWriting(memory, receiver);
    receiver.byteStore.fill(bits, receiver.byteOffset, receiver.byteOffset + receiver.byteCount);
  }
  return receiver;
}

export const COPYING_PRIMITIVES: NumberedPrimitives = {
  105: mirrored(replace),
  145: fill,
  168: copyFrom,
};
