/** Clocks, the timer, and giving up the processor. */
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { newSlots } from '../../memory/slots.js';
import { Special } from '../../memory/special-objects.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives, type Plugin } from '../../runtime/primitive.js';
import { Process } from '../../runtime/scheduler.js';

/** From 1901, where Smalltalk's time begins, to 1970. */
export const EPOCH_MILLISECONDS = 2_177_452_800_000;
const MILLISECOND_CLOCK_PERIOD = 2 ** 29;
/** The lowest eighth of the priorities is where images keep their idle process. */
const IDLE_PRIORITY_SHARE = 8;
const IDLE_PROCESS_MILLISECONDS = 50;

/** The millisecond clock starts from zero in every run. */
class MillisecondClock {
  readonly origin: number;

  constructor(vm: Machine) {
    this.origin = Math.floor(vm.host.now());
  }
}

export function elapsed(vm: Machine): number {
  const { origin } = vm.state(MillisecondClock);
  return Math.floor(vm.host.now()) - origin;
}

/** What the millisecond clock read at a time on the host's clock. */
export function millisecondClockAt(vm: Machine, time: number): number {
  return (Math.max(Math.floor(time) - vm.state(MillisecondClock).origin, 0) % MILLISECOND_CLOCK_PERIOD) | 0;
}

export function utcOffset(vm: Machine, time: number): number {
  return vm.host.system?.utcOffset(time) ?? 0;
}

/** A time on the host's clock as the local seconds since 1901. */
export function localSeconds(vm: Machine, time: number): Value {
  return naturalOf(vm.memory, Math.max(0, Math.floor((time + EPOCH_MILLISECONDS) / 1000) + utcOffset(vm, time)));
}

function utcMicroseconds(vm: Machine): Value {
  return naturalOf(vm.memory, Math.floor((vm.host.now() + EPOCH_MILLISECONDS) * 1000));
}

function localMicroseconds(vm: Machine): Value {
  const now = vm.host.now();
  return naturalOf(vm.memory, Math.floor((now + EPOCH_MILLISECONDS + utcOffset(vm, now) * 1000) * 1000));
}

/** Answers the microseconds since an epoch and the zone's offset, in a new array or in the object given. */
function timeAndOffset(vm: Machine, epoch: number, pair: Value = vm.memory.newArray(newSlots(2))): Value | undefined {
  if (!(pair instanceof StObject) || pair.shape.format > Format.Pointers || pair.slotCount < 2) {
    return vm.fail(PrimitiveError.BadArgument);
  }
  if (pair.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  const now = vm.host.now();
  pair.put(0, naturalOf(vm.memory, Math.floor((now + epoch) * 1000)));
  pair.put(1, utcOffset(vm, now));
  return pair;
}

/** Nil in place of a semaphore stops the timer. */
export function setTimer(vm: Machine, receiver: Value, semaphore: Value, time: number): Value | undefined {
  if (semaphore !== null && !vm.scheduler.isSemaphore(semaphore)) return vm.fail(PrimitiveError.BadArgument);
  vm.memory.specialObjects.slots[Special.TimerSemaphore] = semaphore;
  vm.wakeAt = semaphore === null ? Infinity : time;
  return receiver;
}

function signalAtMilliseconds(vm: Machine, receiver: Value, semaphore: Value, tick: Value): Value | undefined {
  if (typeof tick !== 'number') return vm.fail(PrimitiveError.BadArgument);
  const now = elapsed(vm);
  const delay = Math.min(tick - (now % MILLISECOND_CLOCK_PERIOD), MILLISECOND_CLOCK_PERIOD / 2);
  return setTimer(vm, receiver, semaphore, vm.state(MillisecondClock).origin + now + delay);
}

function signalAtMicroseconds(vm: Machine, receiver: Value, semaphore: Value, tick: Value): Value | undefined {
  const microseconds = safeIntegerOf(vm.memory, tick);
  if (microseconds === undefined || microseconds < 0) return vm.fail(PrimitiveError.BadArgument);
  // One microsecond more, so that rounding never signals before the clock reads the time asked for.
  const time = microseconds === 0 ? Infinity : (microseconds + 1) / 1000 - EPOCH_MILLISECONDS;
  return setTimer(vm, receiver, semaphore, time);
}

function relinquishProcessor(vm: Machine, receiver: Value, microseconds: Value): Value | undefined {
  if (typeof microseconds !== 'number') return undefined;
  // The idle process asks for a millisecond at a time, but only the timer or input can give the image anything to do.
  const { activeProcess, readyLists } = vm.scheduler;
  const isIdleProcess = (activeProcess[Process.priority] as number) * IDLE_PRIORITY_SHARE <= readyLists.length;
  vm.idle(Math.max(microseconds / 1000, isIdleProcess ? IDLE_PROCESS_MILLISECONDS : 0));
  return vm.proceed(receiver);
}

export const CLOCK_PRIMITIVES: NumberedPrimitives = {
  135: (vm) => (elapsed(vm) % MILLISECOND_CLOCK_PERIOD) | 0,
  136: signalAtMilliseconds,
  137: (vm) => localSeconds(vm, vm.host.now()),
  230: relinquishProcessor,
};

/** Older images use these numbers for serial ports and strings. */
export const MICROSECOND_CLOCK_PRIMITIVES: NumberedPrimitives = {
  240: { 0: utcMicroseconds },
  241: { 0: localMicroseconds },
  242: { 2: signalAtMicroseconds },
  // The time zone is looked up at every use, so there is nothing to update.
  243: { 0: (_vm, receiver) => receiver },
  244: {
    0: (vm) => timeAndOffset(vm, EPOCH_MILLISECONDS),
    1: (vm, _, pair) => timeAndOffset(vm, EPOCH_MILLISECONDS, pair),
  },
  245: { 0: utcMicroseconds },
  246: { 0: localMicroseconds },
};

export const NAMED_CLOCK_PRIMITIVES: Plugin = {
  primitiveUtcWithOffset: { 0: (vm) => timeAndOffset(vm, 0), 1: (vm, _, pair) => timeAndOffset(vm, 0, pair) },
  primitiveMicrosecondClock: (vm) => naturalOf(vm.memory, Math.floor(vm.host.now() * 1000)),
  primitiveHighResClock(vm) {
    const { origin } = vm.state(MillisecondClock);
    return naturalOf(vm.memory, Math.floor((vm.host.now() - origin) * 1e6));
  },
};
