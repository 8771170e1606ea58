/** What Spur keeps in an object's header: whether it is read-only or pinned, its size, and how wide its hash is. */
import { bodyBytes, SpurHeader } from '../../image/spur-layout.js';
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { Header, StObject, type HeapValue, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { bodySizeOf, elementFootprint } from '../../memory/sizes.js';
import { Binding, Special } from '../../memory/special-objects.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { mirrored } from '../core/calling.js';

function isReadOnly(vm: Machine, value: Value): boolean {
  return vm.memory.heapValueOf(value)?.shape.readOnly ?? true;
}

/** The VM itself writes into some objects, and cannot ask the image first. */
function mustStayWritable({ memory, scheduler }: Machine, object: HeapValue): boolean {
  const { format, classObject } = object.shape;
  if (format === Format.Context || format === Format.Weak || format === Format.Ephemeron) return true;
  if (object instanceof StObject && object.slots === scheduler.readyLists) return true;
  if (object === (memory.special(Special.SchedulerBinding) as StObject)[Binding.value]) return true;
  const examples = [scheduler.activeProcess, scheduler.readyLists[0]];
  return (
    classObject === memory.special(Special.Semaphore) || examples.some((each) => memory.classOf(each) === classObject)
  );
}

/** Answers whether the object was read-only. */
function setReadOnly(vm: Machine, value: Value, readOnly: Value): Value | undefined {
  const { memory } = vm;
  const object = memory.heapValueOf(value);
  if (object === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (typeof readOnly !== 'boolean') return vm.fail(PrimitiveError.BadArgument);
  if (readOnly === object.shape.readOnly) return readOnly;
  if (readOnly && mustStayWritable(vm, object)) return vm.fail(PrimitiveError.Inappropriate);
  return vm.onHeap(() => {
    const { classObject, format, fixed } = object.shape;
    object.shape = memory.shapeFor(classObject, format, fixed, readOnly);
    return !readOnly;
  });
}

function isPinned(vm: Machine, value: Value): Value | undefined {
  const object = vm.memory.heapValueOf(value);
  return object === undefined ? vm.fail(PrimitiveError.BadReceiver) : (object.header & Header.Pinned) !== 0;
}

/** Nothing here has an address, so pinning only stops become:, and is saved. Answers whether the object was pinned. */
function setPinned(vm: Machine, value: Value, pinned: Value): Value | undefined {
  const object = vm.memory.heapValueOf(value);
  if (object === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (typeof pinned !== 'boolean') return vm.fail(PrimitiveError.BadArgument);
  const was = (object.header & Header.Pinned) !== 0;
  if (was !== pinned) object.header ^= Header.Pinned;
  return was;
}

/** What an object with a body of `size` bytes takes in a saved image. */
function savedSize({ memory }: Machine, size: number): Value {
  const overflows = Math.ceil(size / memory.dialect.wordSize) >= SpurHeader.Overflow;
  return naturalOf(memory, (overflows ? 2 : 1) * SpurHeader.Bytes + bodyBytes(size, 1));
}

function sizeInBytes(vm: Machine, value: Value): Value {
  const object = vm.memory.heapValueOf(value);
  return object === undefined ? 0 : savedSize(vm, bodySizeOf(vm.memory, object));
}

function sizeOfInstance(vm: Machine, classObject: Value, count: Value | undefined): Value | undefined {
  const { memory } = vm;
  const shape = memory.instanceShape(classObject);
  if (shape === undefined || shape.format === Format.Immediate) return vm.fail(PrimitiveError.BadReceiver);
  const { format, fixed } = shape;
  const isFixed = format === Format.Fixed || format === Format.Ephemeron;
  if (isFixed !== (count === undefined)) return vm.fail(PrimitiveError.BadReceiver);
  const size = count === undefined ? 0 : safeIntegerOf(memory, count);
  if (size === undefined || size < 0) return vm.fail(PrimitiveError.BadArgument);
  if (format <= Format.Context) return savedSize(vm, (fixed + size) * memory.dialect.wordSize);
  return savedSize(vm, size * elementFootprint(format === Format.Float ? Format.Words : format));
}

export const HASH_RANGE_PRIMITIVES: NumberedPrimitives = {
  176: (vm) => 2 ** vm.memory.dialect.hashBits - 1,
};

export const SPUR_HEADER_PRIMITIVES: NumberedPrimitives = {
  163: mirrored(isReadOnly),
  164: mirrored(setReadOnly),
  181: { 0: (vm, classObject) => sizeOfInstance(vm, classObject, undefined), 1: sizeOfInstance },
  182: mirrored(sizeInBytes),
  183: mirrored(isPinned),
  184: mirrored(setPinned),
};
