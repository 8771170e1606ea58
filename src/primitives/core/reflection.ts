/** What any object can be asked: its identity, its class, and its slots by number. */
import { classHashOf } from '../../memory/classes.js';
import { smallIntegerOf } from '../../memory/integers.js';
import { hasFields, hasFormat, identical } from '../../memory/memory.js';
import { Header, StFloat, StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { liveSlotCount } from '../../memory/walk.js';
import { readField, writeField } from '../../runtime/fields.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { isRunningContext, mirrored, retryOnHeap } from './calling.js';
import { smallFloatBits } from './float-bits.js';
import { GREATEST_CHARACTER, at, atPut } from './indexing.js';
import { isSmallInteger } from './small-integers.js';

const BEHAVIOR_FIELDS = 3;

/** The receiver, if it has a named field at that index. Otherwise the primitive has failed. */
function fieldHolderOf(vm: Machine, receiver: Value, index: Value): StObject | undefined {
  if (!isSmallInteger(index)) return vm.fail(PrimitiveError.BadArgument);
  const object = vm.memory.heapValueOf(receiver);
  if (object === undefined) return vm.fail(PrimitiveError.BadReceiver);
  return index >= 1 && index <= object.shape.fixed ? (object as StObject) : vm.fail(PrimitiveError.BadIndex);
}

function fieldAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  const object = fieldHolderOf(vm, receiver, index);
  if (object === undefined) return undefined;
  const value = readField(vm, object, (index as number) - 1);
  return value !== undefined ? value : retryOnHeap(vm, fieldAt, receiver, index);
}

function fieldAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  const object = fieldHolderOf(vm, receiver, index);
  if (object === undefined) return undefined;
  if (object.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  if (writeField(vm, object, (index as number) - 1, value)) return value;
  return retryOnHeap(vm, fieldAtPut, receiver, index, value);
}

/** Slots are the named fields and then the elements. Answers a slot's index as an element, or 0 if it is not one. */
function elementIndexOf(vm: Machine, receiver: Value, index: Value): number | undefined {
  if (!isSmallInteger(index)) return vm.fail(PrimitiveError.BadArgument);
  const { format, fixed } = vm.memory.shapeOf(receiver);
  if (format === Format.Immediate) return vm.fail(PrimitiveError.BadReceiver);
  if (format === Format.Method) return vm.fail(PrimitiveError.Unsupported);
  return format === Format.Fixed || format === Format.Ephemeron ? 0 : Math.max(Number(index) - fixed, 0);
}

function slotAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  const element = elementIndexOf(vm, receiver, index);
  if (element === undefined) return undefined;
  return element === 0 ? fieldAt(vm, receiver, index) : at(vm, receiver, element);
}

function slotAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  const element = elementIndexOf(vm, receiver, index);
  if (element === undefined) return undefined;
  return element === 0 ? fieldAtPut(vm, receiver, index, value) : atPut(vm, receiver, element, value);
}

function methodHolding(vm: Machine, method: Value, index: Value): StObject | undefined {
  if (!hasFormat(method, Format.Method)) return vm.fail(PrimitiveError.BadReceiver);
  if (!isSmallInteger(index)) return vm.fail(PrimitiveError.BadArgument);
  return index >= 1 && index <= method.slots.length ? method : vm.fail(PrimitiveError.BadIndex);
}

function literalAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  return methodHolding(vm, receiver, index)?.slots[(index as number) - 1];
}

function literalAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  const method = methodHolding(vm, receiver, index);
  if (method === undefined) return undefined;
  if (method.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  // A new header must leave the literals where they are.
  if (index === 1 && !(isSmallInteger(value) && vm.memory.dialect.literalCount(value) === method.slots.length - 1)) {
    return vm.fail(PrimitiveError.BadArgument);
  }
  method.slots[(index as number) - 1] = value;
  vm.methods.changed(method);
  return vm.proceed(value);
}

function identityHash({ memory }: Machine, receiver: Value): Value | undefined {
  const object = memory.heapValueOf(receiver);
  return object && memory.hashOf(object);
}

function behaviorHash(vm: Machine, receiver: Value): Value | undefined {
  if (!hasFields(receiver, BEHAVIOR_FIELDS)) return identityHash(vm, receiver);
  return classHashOf(vm.memory, receiver) ?? vm.fail(PrimitiveError.NoMemory);
}

function hasIdentityHash({ memory }: Machine, receiver: Value): Value {
  return ((memory.heapValueOf(receiver)?.header ?? 0) & Header.HasHash) !== 0;
}

/** Answers the hash that the object had, or 0. */
function setIdentityHash(vm: Machine, receiver: Value, hash: Value): Value | undefined {
  const object = vm.memory.heapValueOf(receiver);
  if (object === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (typeof hash !== 'number' || (hash & Header.Hash) !== hash) return vm.fail(PrimitiveError.BadArgument);
  const former = object.header & Header.Hash;
  object.header = (object.header & ~(Header.HasHash | Header.Hash)) | (hash === 0 ? 0 : Header.HasHash | hash);
  return former;
}

function immediateAsInteger(vm: Machine, receiver: Value): Value | undefined {
  const { memory } = vm;
  if (isSmallInteger(receiver)) return receiver;
  if (memory.shapeOf(receiver).format !== Format.Immediate) return vm.fail(PrimitiveError.BadReceiver);
  if (receiver instanceof StFloat) return smallIntegerOf(memory, smallFloatBits(receiver.value));
  return memory.codeOfCharacter(receiver);
}

function asCharacter(vm: Machine, code: Value, error: PrimitiveError): Value | undefined {
  const isCode = typeof code === 'number' && code >= 0 && code <= GREATEST_CHARACTER;
  return isCode ? vm.memory.character(code) : vm.fail(error);
}

function pointsTo(vm: Machine, receiver: Value, target: Value): Value | undefined {
  if (!(receiver instanceof StObject) || receiver.shape.format > Format.Method) return false;
  if (isRunningContext(receiver)) return retryOnHeap(vm, pointsTo, receiver, target);
  const { shape, slots } = receiver;
  for (let index = 0; index < shape.inlined; index++) if (identical(receiver.at(index), target)) return true;
  const count = Math.min(liveSlotCount(receiver), slots.length);
  for (let index = 0; index < count; index++) if (identical(slots[index], target)) return true;
  return false;
}

export const REFLECTION_PRIMITIVES: NumberedPrimitives = {
  68: literalAt,
  69: literalAtPut,
  73: mirrored(fieldAt),
  74: mirrored(fieldAtPut),
  75: mirrored(identityHash),
  110: mirrored((_vm, a, b) => identical(a, b)),
  111: mirrored(({ memory }, receiver) => memory.classOf(receiver)),
  132: mirrored(pointsTo),
};

export const LATER_REFLECTION_PRIMITIVES: NumberedPrimitives = {
  169: mirrored((_vm, a, b) => !identical(a, b)),
  173: mirrored(slotAt),
  174: mirrored(slotAtPut),
  175: behaviorHash,
};

export const SPUR_REFLECTION_PRIMITIVES: NumberedPrimitives = {
  161: { 0: hasIdentityHash, 1: setIdentityHash, 2: (vm, _mirror, object, hash) => setIdentityHash(vm, object, hash) },
  170: {
    0: (vm, code) => asCharacter(vm, code, PrimitiveError.BadReceiver),
    1: (vm, _class, code) => asCharacter(vm, code, PrimitiveError.BadArgument),
  },
  171: immediateAsInteger,
};
