/** What an image can ask of the garbage collector. */
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import type { Value } from '../../memory/object.js';
import { Special } from '../../memory/special-objects.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { Mourners } from './roots.js';
import { Space } from './space.js';

/** Always a SmallInteger, which is all that old images expect. */
function bytesLeft(vm: Machine): Value {
  return naturalOf(vm.memory, Math.min(vm.state(Space).bytesLeft, vm.memory.maxInteger));
}

function collectAll(vm: Machine, receiver: Value): Value | undefined {
  return vm.onHeap(() => {
    const space = vm.state(Space);
    space.announce(space.collect([receiver], true));
    return bytesLeft(vm);
  });
}

/** Objects have no age here, so this is a full collection, unless the image could not tell that from none. */
function collectRecent(vm: Machine, receiver: Value): Value | undefined {
  return vm.memory.hasWeakness ? collectAll(vm, receiver) : bytesLeft(vm);
}

function setLowSpaceSemaphore(vm: Machine, receiver: Value, semaphore: Value): Value | undefined {
  if (semaphore !== null && !vm.scheduler.isSemaphore(semaphore)) return vm.fail(PrimitiveError.BadArgument);
  vm.memory.specialObjects.slots[Special.LowSpaceSemaphore] = semaphore;
  return receiver;
}

function signalAtBytesLeft(vm: Machine, receiver: Value, bytes: Value): Value | undefined {
  if (typeof bytes !== 'number' || bytes < 0) return vm.fail(PrimitiveError.BadArgument);
  vm.state(Space).threshold = bytes;
  return receiver;
}

/** Memory up to the limit is there for the taking, so this only says whether the amount would be. */
function growMemory(vm: Machine, _receiver: Value, amount: Value): Value | undefined {
  const bytes = safeIntegerOf(vm.memory, amount);
  if (bytes === undefined) return vm.fail(PrimitiveError.BadArgument);
  return bytes <= vm.state(Space).bytesLeft ? bytesLeft(vm) : vm.fail(PrimitiveError.NoMemory);
}

function fetchMourner(vm: Machine): Value | undefined {
  return vm.state(Mourners).queue.pop() ?? vm.fail(PrimitiveError.NotFound);
}

export const COLLECTION_PRIMITIVES: NumberedPrimitives = {
  112: bytesLeft,
  124: setLowSpaceSemaphore,
  125: signalAtBytesLeft,
  129: (vm) => vm.memory.specialObjects,
  130: collectAll,
  131: collectRecent,
};

export const SPUR_COLLECTION_PRIMITIVES: NumberedPrimitives = { 172: fetchMourner, 180: growMemory };
