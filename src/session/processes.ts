/** What an image's processes are doing, seen from outside. Valid between runs, when every frame is a context. */
import { hasFields } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { reachableObjects } from '../memory/walk.js';
import { Context, isContext } from '../runtime/context.js';
import type { Machine, RunResult } from '../runtime/machine.js';
import { nameOfClass } from '../runtime/names.js';
import { List, Process, remove } from '../runtime/scheduler.js';
import { receiverOf } from './backtrace.js';

/** From `Semaphore>>wait` to `Delay>>wait`, through the blocks that some images put between them. */
const MOST_FRAMES_ABOVE_DELAY = 4;

/** Every scheduler since the Blue Book's puts the user's work at half of its range, and the idle loop at an eighth. */
export function userPriority(vm: Machine): number {
  return vm.scheduler.readyLists.length >> 1;
}

export function isIdlePriority(vm: Machine, process: StObject): boolean {
  return (process[Process.priority] as number) <= vm.scheduler.readyLists.length >> 3;
}

/** Whether the image had nothing to do when the run ended. The first Squeaks idle by spinning. */
export function isResting(vm: Machine, result: RunResult): boolean {
  return result.state === 'idle' || isIdlePriority(vm, vm.scheduler.activeProcess);
}

export function isActive(vm: Machine, process: StObject): boolean {
  return process === vm.scheduler.activeProcess && !vm.scheduler.stalled;
}

export function isRunnable(vm: Machine, process: StObject): boolean {
  return isActive(vm, process) || vm.scheduler.readyLists.includes(process[Process.list]);
}

export function contextOf(vm: Machine, process: StObject): Value {
  return process === (vm.scheduler.leaving ?? vm.scheduler.activeProcess)
    ? vm.activeContext
    : process[Process.suspendedContext];
}

/** Whether a process waits for a Delay. */
export function isAsleep(vm: Machine, process: StObject): boolean {
  let context = process[Process.list] === null ? null : contextOf(vm, process);
  for (let count = 0; count < MOST_FRAMES_ABOVE_DELAY && isContext(context); count++) {
    if (nameOfClass(vm.memory.classOf(receiverOf(context))) === 'Delay') return true;
    context = context[Context.sender];
  }
  return false;
}

/** Whether only input could give the image something to do. */
export function isAtStandstill(vm: Machine): boolean {
  const { scheduler } = vm;
  const hasReady = scheduler.readyLists.some((list) => hasFields(list, 2) && list[List.first] !== null);
  return vm.wakeAt === Infinity && !hasReady && (scheduler.stalled || isIdlePriority(vm, scheduler.activeProcess));
}

/** Whether no other process could reach this one, or the semaphore on which it waits. It walks the heap. */
export function isForgotten(vm: Machine, process: StObject): boolean {
  const roots = [vm.activeContext, ...[...vm.roots].map(({ value }) => value)];
  return !reachableObjects(vm.memory, roots).includes(process);
}

/** Takes a process off the processor, or off whatever list it waits on. */
export function suspend(vm: Machine, process: StObject): void {
  const list = process[Process.list];
  if (isActive(vm, process)) return vm.scheduler.block(null);
  if (hasFields(list, 2)) remove(list, process);
  process[Process.list] = null;
}
