/** Semaphores, mutexes and the scheduling of processes. */
import { hasFields } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { Process, remove, removeFirst } from '../../runtime/scheduler.js';

const enum Mutex {
  owner = 'f2',
}

function signal(vm: Machine, semaphore: Value): Value | undefined {
  if (!vm.scheduler.isSemaphore(semaphore)) return vm.fail(PrimitiveError.BadReceiver);
  vm.scheduler.signal(semaphore);
  return vm.proceed(semaphore);
}

function wait(vm: Machine, semaphore: Value): Value | undefined {
  if (!vm.scheduler.isSemaphore(semaphore)) return vm.fail(PrimitiveError.BadReceiver);
  vm.scheduler.wait(semaphore);
  return vm.proceed(semaphore);
}

function resume(vm: Machine, process: Value): Value | undefined {
  if (!vm.scheduler.canResume(process)) return undefined;
  vm.scheduler.resume(process);
  return vm.proceed(process);
}

/** Answers the list that the process was on. */
function suspend(vm: Machine, process: Value): Value | undefined {
  if (process === vm.scheduler.activeProcess) {
    vm.scheduler.block(null);
    return vm.proceed(null);
  }
  // Older images take another process off its list themselves, and count on this to fail.
  if (!vm.memory.dialect.closures || !hasFields(process, 4)) return undefined;
  const list = process[Process.list];
  if (!hasFields(list, 2) || !remove(list, process)) return vm.fail(PrimitiveError.BadReceiver);
  process[Process.list] = null;
  return list;
}

function yieldProcessor(vm: Machine, receiver: Value): Value | undefined {
  vm.scheduler.yield();
  return vm.proceed(receiver);
}

/** Answers whether the process owned the mutex already, or nil if another does. */
function claim(mutex: StObject, process: Value): boolean | null {
  if (mutex[Mutex.owner] !== null) return mutex[Mutex.owner] === process ? true : null;
  mutex[Mutex.owner] = process;
  return false;
}

function tryToEnter(vm: Machine, mutex: Value, process: Value = vm.scheduler.activeProcess): Value | undefined {
  return hasFields(mutex, 3) ? claim(mutex, process) : undefined;
}

function enter(vm: Machine, mutex: Value, process: Value = vm.scheduler.activeProcess): Value | undefined {
  if (!hasFields(mutex, 3)) return undefined;
  const owned = claim(mutex, process);
  if (owned !== null) return owned;
  vm.scheduler.block(mutex);
  return vm.proceed(false);
}

function exit(vm: Machine, mutex: Value): Value | undefined {
  if (!hasFields(mutex, 3)) return undefined;
  const next = (mutex[Mutex.owner] = removeFirst(mutex));
  if (next !== null) vm.scheduler.resume(next);
  return vm.proceed(mutex);
}

/** Those that the Blue Book has too. */
export const BASIC_PROCESS_PRIMITIVES: NumberedPrimitives = { 85: signal, 86: wait, 87: resume, 88: suspend };

/** Before closures these numbers belonged to sound and to sockets. */
export const LATER_PROCESS_PRIMITIVES: NumberedPrimitives = {
  167: yieldProcessor,
  185: exit,
  186: enter,
  187: tryToEnter,
};
