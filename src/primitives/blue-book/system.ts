/** Clocks, snapshots and quitting. A time is 32 bits, too many for the integers that primitives of 1983 would make. */
import { spell, spellForWriting } from '../../memory/integers.js';
import { hasFormat } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives, Primitive } from '../../runtime/primitive.js';
import { snapshot } from '../heap/snapshot.js';
import { EPOCH_MILLISECONDS, elapsed, setTimer } from '../platform/clocks.js';
import { InputWords } from './input.js';

const TIME_BYTES = 4;

/** A time goes in the first bytes of a ByteArray or a large integer, lowest first. */
function holdsTime(vm: Machine, value: Value): value is StObject {
  if (!hasFormat(value, Format.Bytes) && !hasFormat(value, Format.LargeInteger)) return false;
  spell(vm.memory, value);
  return value.byteCount >= TIME_BYTES;
}

function viewOf({ byteStore, byteOffset }: StObject): DataView {
  return new DataView(byteStore.buffer, byteStore.byteOffset + byteOffset, TIME_BYTES);
}

function clock(read: (vm: Machine) => number): Primitive {
  return (vm, receiver, target) => {
    if (!holdsTime(vm, target)) return undefined;
    spellForWriting(vm.memory, target);
    viewOf(target).setUint32(0, read(vm), true);
    return receiver;
  };
}

function signalAt(vm: Machine, receiver: Value, semaphore: Value, time: Value): Value | undefined {
  if (!holdsTime(vm, time)) return undefined;
  vm.state(InputWords).hasSlept = true;
  const delay = viewOf(time).getUint32(0, true) - (elapsed(vm) >>> 0);
  return setTimer(vm, receiver, semaphore, vm.host.now() + delay);
}

function quit(vm: Machine, receiver: Value): Value | undefined {
  vm.quit(0);
  return vm.proceed(receiver);
}

export const SYSTEM_PRIMITIVES: NumberedPrimitives = {
  97: (vm, receiver) => snapshot(vm, null, receiver),
  // In Greenwich time: the image applies its own zone.
  98: clock((vm) => Math.floor((vm.host.now() + EPOCH_MILLISECONDS) / 1000)),
  99: clock(elapsed),
  100: signalAt,
  113: quit,
};
