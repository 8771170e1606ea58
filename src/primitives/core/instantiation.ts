/** Making objects: from a class, or as a copy. */
import { bigintOf, spell } from '../../memory/integers.js';
import type { Memory } from '../../memory/memory.js';
import { StFloat, StObject, type Value } from '../../memory/object.js';
import { Format, type Shape } from '../../memory/shape.js';
import { bodySizeOf } from '../../memory/sizes.js';
import { NO_SLOTS } from '../../memory/slots.js';
import { isRunning } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { mirrored, retryOnHeap } from './calling.js';
import { copyBytes, copyContents } from './copying.js';
import { FLOAT_WORDS } from './elements.js';
import { isSmallInteger } from './small-integers.js';

/** Objects with fewer elements are made without asking whether there is room. */
const LARGE_OBJECT = 4096;
const MOST_BYTES = 2 ** 30;

function bytesPerElement(format: Format): number {
  if (format <= Format.Context || format === Format.Longs) return 8;
  if (format <= Format.LargeInteger) return 1;
  return format === Format.Shorts ? 2 : 4;
}

function hasRoomFor(_vm: Machine, format: Format, count: number): boolean {
  return count < LARGE_OBJECT || count * bytesPerElement(format) < MOST_BYTES;
}

export function basicNew(vm: Machine, receiver: Value): Value | undefined {
  const { memory } = vm;
  const shape = memory.instanceShape(receiver);
  if (shape === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (shape.format === Format.Fixed || shape.format === Format.Ephemeron) return memory.instantiate(shape);
  // Before Spur, an indexable class answers an empty instance.
  return memory.dialect.family === 'spur' ? vm.fail(PrimitiveError.BadReceiver) : newUnusual(vm, shape, 0);
}

export function basicNewSized(vm: Machine, receiver: Value, size: Value): Value | undefined {
  const { memory } = vm;
  const shape = memory.instanceShape(receiver);
  if (shape === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (typeof size === 'number' && size >= 0 && size < LARGE_OBJECT) {
    if (shape.format === Format.Pointers) return memory.instantiate(shape, size);
    if (shape.format === Format.Bytes) return memory.newBytes(shape, size);
  }
  const count = typeof size === 'number' ? size : machineWordOf(memory, size);
  return count >= 0 ? newUnusual(vm, shape, count) : vm.fail(PrimitiveError.BadArgument);
}

/** Negative for anything that a machine word does not hold. */
function machineWordOf(memory: Memory, value: Value): number {
  const integer = bigintOf(memory, value) ?? -1n;
  return BigInt.asUintN(memory.dialect.wordSize * 8, integer) === integer ? Number(integer) : -1;
}

function newUnusual(vm: Machine, shape: Shape, count: number): Value | undefined {
  switch (shape.format) {
    case Format.Method:
    case Format.Immediate:
      return vm.fail(PrimitiveError.BadReceiver);
    case Format.Float:
      return count === FLOAT_WORDS ? new StFloat(shape, 0) : vm.fail(PrimitiveError.BadReceiver);
    case Format.Fixed:
    case Format.Ephemeron:
      return count === 0 ? vm.memory.instantiate(shape) : vm.fail(PrimitiveError.BadReceiver);
    default:
      if (!hasRoomFor(vm, shape.format, count)) return vm.fail(PrimitiveError.NoMemory);
      return vm.memory.instantiate(shape, count);
  }
}

function newMethod(vm: Machine, receiver: Value, byteCount: Value, header: Value): Value | undefined {
  if (!isSmallInteger(header) || typeof byteCount !== 'number' || byteCount < 0) {
    return vm.fail(PrimitiveError.BadArgument);
  }
  const shape = vm.memory.instanceShape(receiver);
  if (shape?.format !== Format.Method) return vm.fail(PrimitiveError.BadReceiver);
  if (!hasRoomFor(vm, Format.Bytes, byteCount)) return vm.fail(PrimitiveError.NoMemory);
  return vm.memory.newMethod(shape, header, byteCount);
}

/** A copy is never read-only. */
function shapeOfCopy(memory: Memory, shape: Shape): Shape {
  return shape.readOnly ? memory.shapeFor(shape.classObject, shape.format, shape.fixed) : shape;
}

function clonePointers(memory: Memory, original: StObject): StObject {
  const { slots } = original;
  const copy = new StObject(shapeOfCopy(memory, original.shape), slots.length === 0 ? NO_SLOTS : slots.slice());
  copy.f0 = original.f0;
  copy.f1 = original.f1;
  copy.f2 = original.f2;
  copy.f3 = original.f3;
  copy.f4 = original.f4;
  copy.f5 = original.f5;
  return copy;
}

export function clone(vm: Machine, receiver: Value): Value | undefined {
  if (receiver instanceof StObject && receiver.shape.format < Format.Context && receiver.slots.length < LARGE_OBJECT) {
    return clonePointers(vm.memory, receiver);
  }
  return cloneUnusual(vm, receiver);
}

function cloneUnusual(vm: Machine, receiver: Value): Value | undefined {
  const { memory } = vm;
  const original = memory.heapValueOf(receiver);
  if (original === undefined) return receiver;
  const shape = shapeOfCopy(memory, original.shape);
  if (original instanceof StFloat) return new StFloat(shape, original.value);
  if (isRunning(original)) return retryOnHeap(vm, cloneUnusual, receiver);
  const { format } = shape;
  if (format <= Format.Context) {
    if (!hasRoomFor(vm, format, original.slots.length)) return vm.fail(PrimitiveError.NoMemory);
    return clonePointers(memory, original);
  }
  if (!hasRoomFor(vm, Format.Bytes, bodySizeOf(memory, original))) return vm.fail(PrimitiveError.NoMemory);
  if (format > Format.LargeInteger) {
    const copy = memory.instantiate(shape, bodySizeOf(memory, original) / bytesPerElement(format));
    copyContents(memory, copy, original);
    return copy;
  }
  spell(memory, original);
  const copy = memory.newBytes(shape, original.byteCount);
  if (format === Format.Method) copy.slots = original.slots.slice();
  copyBytes(copy, 0, original, 0, original.byteCount);
  return copy;
}

export const INSTANTIATION_PRIMITIVES: NumberedPrimitives = {
  70: mirrored(basicNew),
  71: mirrored(basicNewSized),
  79: newMethod,
  148: mirrored(clone),
};
