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

/** Objects can exchange elements if this is the same for both. */
function elementKindOf({ shape: { format } }: StObject): Format {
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
  if (!(target instanceof StObject && source instanceof StObject)) {
    return replaceFloatWords(vm, target, start - 1, source, from - 1, count);
  }
  if (target.shape.readOnly && count > 0) return vm.fail(PrimitiveError.NoModification);
  if (start < 1 || from < 1 || count < 0) return vm.fail(PrimitiveError.BadIndex);
  const { format } = target.shape;
  if (format === Format.Bytes && source.shape.format === Format.Bytes) {
    if (stop > target.byteCount || from - 1 + count > source.byteCount) return vm.fail(PrimitiveError.BadIndex);
    copyBytes(target, start - 1, source, from - 1, count);
  } else if (format < Format.Context && source.shape.format < Format.Context) {
    const to = spilledFields(target) + start - 1;
    const first = spilledFields(source) + from - 1;
    if (to + count > target.slots.length || first + count > source.slots.length)
      return vm.fail(PrimitiveError.BadIndex);
    copySlots(target.slots, to, source.slots, first, count);
  } else return replaceUnusual(vm, target, start - 1, source, from - 1, count);
  return target;
}

function holdsWords({ shape: { format } }: HeapValue): boolean {
  return format === Format.Words || format === Format.Float;
}

/** To the image a boxed float is two words, which it may copy to and from any other words. */
function replaceFloatWords(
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
  const fits = start + count <= elementCountOf(memory, target) && from + count <= elementCountOf(memory, source);
  if (start < 0 || from < 0 || count < 0 || !fits) return vm.fail(PrimitiveError.BadIndex);
  if (!holdsWords(target) || !holdsWords(source)) return vm.fail(PrimitiveError.Inappropriate);
  for (let index = 0; index < count; index++) {
    storeElement(vm, target, start + index, elementOf(memory, source, from + index));
  }
  return receiver;
}

function isWholeNumber(object: StObject, count: number): boolean {
  return object.shape.format === Format.LargeInteger && digitCountOf(object) === count;
}

function replaceUnusual(
  vm: Machine,
  target: StObject,
  start: number,
  source: StObject,
  from: number,
  count: number,
): Value | undefined {
  const { memory } = vm;
  const kind = elementKindOf(target);
  if (source.shape.format === Format.Immediate) return vm.fail(PrimitiveError.BadArgument);
  if (kind === Format.Context || kind === Format.Immediate) return vm.fail(PrimitiveError.Inappropriate);
  const to = start - firstElementOf(memory, target);
  const first = from - firstElementOf(memory, source);
  if (start + count > elementCountOf(memory, target) || from + count > elementCountOf(memory, source)) {
    return vm.fail(PrimitiveError.BadIndex);
  }
  if (kind !== elementKindOf(source) || to < 0 || first < 0) return vm.fail(PrimitiveError.Inappropriate);
  if (kind !== Format.Bytes) {
    copyWide(target, to, source, first, count);
    return target;
  }
  if (isWholeNumber(target, count) && isWholeNumber(source, count) && !isSpelled(source)) {
    copyDigits(target, source);
    return target;
  }
  spell(memory, source);
  spellForWriting(memory, target);
  copyBytes(target, to, source, first, count);
  if (target.shape.format !== Format.Method) return target;
  vm.methods.changed(target);
  return vm.proceed(target);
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
