/** Giving an object another class. An object of that class with the same contents is made, and the two are exchanged. */
import { spell } from '../../memory/integers.js';
import { hasFields, type Memory } from '../../memory/memory.js';
import { StFloat, StObject, type HeapValue, type Value } from '../../memory/object.js';
import { Format, type Shape } from '../../memory/shape.js';
import { bodySizeOf, elementFootprint } from '../../memory/sizes.js';
import { liveSlotCount } from '../../memory/walk.js';
import { isRunning } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { mirrored } from '../core/calling.js';
import { exchangeAll } from './become.js';

const FLOAT_BYTES = 8;

/** A view of an object's bits, or for a float a copy. V3 has a float's more significant word first. */
function bitsOf(memory: Memory, object: HeapValue): Uint8Array {
  if (object instanceof StFloat) return inFloatOrder(memory, new Uint8Array(Float64Array.of(object.value).buffer));
  spell(memory, object);
  if (object.shape.format <= Format.LargeInteger) return object.bytes;
  const { buffer, byteOffset, byteLength } = object.words;
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function inFloatOrder(memory: Memory, bytes: Uint8Array): Uint8Array {
  return memory.dialect.family === 'spur'
    ? bytes.slice()
    : Uint8Array.of(...bytes.subarray(4), ...bytes.subarray(0, 4));
}

function withPointers(memory: Memory, object: StObject, shape: Shape): StObject | PrimitiveError {
  const size = bodySizeOf(memory, object) / memory.dialect.wordSize - shape.fixed;
  const isFixed = shape.format === Format.Fixed || shape.format === Format.Ephemeron;
  if (size < 0 || (isFixed && size > 0)) return PrimitiveError.BadReceiver;
  const twin = memory.instantiate(shape, size);
  const count = object.shape.inlined + liveSlotCount(object);
  for (let index = 0; index < count; index++) twin.put(index, object.at(index));
  return twin;
}

function withBits(memory: Memory, object: HeapValue, shape: Shape): HeapValue | PrimitiveError {
  const bits = bitsOf(memory, object);
  if (shape.format === Format.Float) {
    if (bits.length !== FLOAT_BYTES) return PrimitiveError.BadReceiver;
    return new StFloat(shape, new Float64Array(inFloatOrder(memory, bits).buffer)[0]);
  }
  const size = bits.length / elementFootprint(shape.format);
  if (!Number.isInteger(size)) return PrimitiveError.BadReceiver;
  const twin = memory.instantiate(shape, size);
  bitsOf(memory, twin).set(bits);
  return twin;
}

/** Pointers stay pointers, bits stay bits and methods stay methods: there are no addresses to show or to forge. */
function twinOf(memory: Memory, object: HeapValue, shape: Shape): HeapValue | PrimitiveError {
  const kindOf = ({ format }: Shape): number => Math.sign(format - Format.Method);
  if (shape.format === Format.Immediate || kindOf(shape) !== kindOf(object.shape)) return PrimitiveError.Inappropriate;
  if (shape.format > Format.Method) return withBits(memory, object, shape);
  const original = object as StObject;
  if (shape.format < Format.Method) return withPointers(memory, original, shape);
  const twin = new StObject(shape, original.slots);
  twin.placeBytes(original.byteStore, original.byteOffset, original.byteCount);
  return twin;
}

function changeClass(vm: Machine, object: HeapValue, classObject: Value, result: Value): Value | undefined {
  const shape = vm.memory.instanceShape(classObject);
  if (shape === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (object.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  if (object instanceof StObject && isRunning(object))
    return vm.onHeap(() => changeClass(vm, object, classObject, result));
  if (shape === object.shape) return result;
  const twin = twinOf(vm.memory, object, shape);
  if (typeof twin !== 'number') return exchangeAll(vm, [[object, twin]], result, null);
  // In an adoption the object that does not fit is the argument.
  return vm.fail(twin === PrimitiveError.BadReceiver && result !== object ? PrimitiveError.BadArgument : twin);
}

function isOrdinary(value: Value): value is HeapValue {
  return typeof value === 'object' && value !== null && value.shape.format !== Format.Immediate;
}

function takeClassOf(vm: Machine, receiver: Value, example: Value): Value | undefined {
  if (!isOrdinary(receiver) || vm.memory.heapValueOf(example) === undefined) return undefined;
  return changeClass(vm, receiver, vm.memory.classOf(example), receiver);
}

function adoptInstance(vm: Machine, classObject: Value, object: Value): Value | undefined {
  if (!isOrdinary(object) || !hasFields(classObject, 3)) return vm.fail(PrimitiveError.BadArgument);
  return changeClass(vm, object, classObject, classObject);
}

export const CHANGE_CLASS_PRIMITIVES: NumberedPrimitives = {
  115: mirrored(takeClassOf),
};

export const ADOPTION_PRIMITIVES: NumberedPrimitives = {
  160: mirrored(adoptInstance),
};
