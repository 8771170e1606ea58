/** Making objects: from a class, or as a copy. */
import { bigintOf } from '../../memory/integers.js';
import type { Memory } from '../../memory/memory.js';
import { StFloat, StObject, type Value } from '../../memory/object.js';
import { Format, type Shape } from '../../memory/shape.js';
import { elementFootprint } from '../../memory/sizes.js';
import { NO_SLOTS } from '../../memory/slots.js';
import { isRunning } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { SMALL_ALLOCATION, instantiateLarge, withRoom } from '../heap/space.js';
import { mirrored, retryOnHeap } from './calling.js';
import { copyContents } from './copying.js';
import { FLOAT_WORDS, elementCountOf } from './elements.js';
import { isSmallInteger } from './small-integers.js';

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
  if (typeof size === 'number' && size >= 0 && size < SMALL_ALLOCATION) {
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
      return count < SMALL_ALLOCATION ? vm.memory.instantiate(shape, count) : instantiateLarge(vm, shape, count);
  }
}

function newMethod(vm: Machine, receiver: Value, byteCount: Value, header: Value): Value | undefined {
  if (!isSmallInteger(header) || typeof byteCount !== 'number' || byteCount < 0) {
    return vm.fail(PrimitiveError.BadArgument);
  }
  const shape = vm.memory.instanceShape(receiver);
  if (shape?.format !== Format.Method) return vm.fail(PrimitiveError.BadReceiver);
  return withRoom(vm, byteCount, () => vm.memory.newMethod(shape, header, byteCount), [receiver]);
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
  if (
    receiver instanceof StObject &&
    receiver.shape.format < Format.Context &&
    receiver.slots.length < SMALL_ALLOCATION
  ) {
    return clonePointers(vm.memory, receiver);
  }
  return cloneUnusual(vm, receiver);
}

function cloneUnusual(vm: Machine, receiver: Value): Value | undefined {
  const { memory } = vm;
  const original = memory.heapValueOf(receiver);
  if (original === undefined) return receiver;
  if (original instanceof StFloat) return new StFloat(shapeOfCopy(memory, original.shape), original.value);
  if (isRunning(original)) return retryOnHeap(vm, cloneUnusual, receiver);
  const count = elementCountOf(memory, original);
  return count < SMALL_ALLOCATION ? cloneObject(memory, original) : cloneLarge(vm, original, count);
}

function cloneLarge(vm: Machine, original: StObject, count: number): Value | undefined {
  const bytes = count * elementFootprint(original.shape.format);
  return withRoom(vm, bytes, () => cloneObject(vm.memory, original), [original]);
}

function cloneObject(memory: Memory, original: StObject): StObject {
  if (original.shape.format <= Format.Context) return clonePointers(memory, original);
  const shape = shapeOfCopy(memory, original.shape);
  const isMethod = shape.format === Format.Method;
  const copy = memory.instantiate(shape, isMethod ? original.byteCount : elementCountOf(memory, original));
  if (isMethod) copy.slots = original.slots.slice();
  copyContents(memory, copy, original);
  return copy;
}

export const INSTANTIATION_PRIMITIVES: NumberedPrimitives = {
  70: mirrored(basicNew),
  71: mirrored(basicNewSized),
  79: newMethod,
  148: mirrored(clone),
};
