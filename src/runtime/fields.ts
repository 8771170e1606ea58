/** Access to a receiver's named fields, for receivers that may need more than a load or a store. */
import { VmError } from '../memory/errors.js';
import { StObject, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { forgetBlock } from './blocks.js';
import { STALE_FIELDS, isRunning } from './context.js';
import type { Machine } from './machine.js';
import { nameOfClass } from './names.js';

const SENDER_FIELD = 0;

function holderOf(vm: Machine, receiver: Value, index: number): StObject {
  if (receiver instanceof StObject && receiver.shape.format <= Format.Context && index < receiver.slotCount)
    return receiver;
  throw new VmError(
    `a method uses field ${index + 1} of a ${nameOfClass(vm.memory.classOf(receiver))}, which has none`,
  );
}

/** The base's sender is the one part of a running context that the image may both read and write. */
function isBaseSender(vm: Machine, object: StObject, index: number): boolean {
  return index === SENDER_FIELD && object === vm.stack.base;
}

/** Undefined if the stack must be written out first. */
export function readField(vm: Machine, receiver: Value, index: number): Value | undefined {
  const object = holderOf(vm, receiver, index);
  if (index < STALE_FIELDS && isRunning(object) && !isBaseSender(vm, object, index)) return undefined;
  return object.at(index);
}

/** Answers false if the receiver is read-only, or if the stack must be written out first. */
export function writeField(vm: Machine, receiver: Value, index: number, value: Value): boolean {
  const object = holderOf(vm, receiver, index);
  if (object.shape.readOnly || (isRunning(object) && !isBaseSender(vm, object, index))) return false;
  forgetBlock(object);
  object.put(index, value);
  return true;
}
