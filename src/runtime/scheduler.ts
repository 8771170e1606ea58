/**
 * Processes and semaphores. The lists are the image's own objects.
 *
 * A switch takes two moves. Here the scheduler's active process changes at once, while the frames of the process that is
 * `leaving` are still on the JavaScript stack; the machine calls `completeSwitch` when they have been written out.
 */
import { VmError } from '../memory/errors.js';
import { hasFields } from '../memory/memory.js';
import { StObject, type Value } from '../memory/object.js';
import { Binding, Special } from '../memory/special-objects.js';
import { isContext } from './context.js';
import type { Machine } from './machine.js';

export const enum Process {
  next = 'f0',
  suspendedContext = 'f1',
  priority = 'f2',
  list = 'f3',
}

export const enum List {
  first = 'f0',
  last = 'f1',
}

export const enum Semaphore {
  excessSignals = 'f2',
}

const enum Processor {
  lists = 'f0',
  activeProcess = 'f1',
}

export class Scheduler {
  /** The process whose frames are running, if it is no longer the active one. */
  leaving: StObject | null = null;
  /** No process can run until a semaphore is signalled. */
  stalled = false;
  /** Whether a preempted process goes to the back of its list, as it does in the Blue Book, or stays in front. */
  preemptionYields = true;
  /** No process above this priority is waiting to run. */
  private highestReady = 0x3fffffff;

  constructor(private readonly vm: Machine) {}

  private get processor(): StObject {
    return (this.vm.memory.specialObjects.slots[Special.SchedulerBinding] as StObject)[Binding.value] as StObject;
  }

  get activeProcess(): StObject {
    return this.processor[Processor.activeProcess] as StObject;
  }

  /** The lists of processes that are ready to run, by priority less one. */
  get readyLists(): Value[] {
    return (this.processor[Processor.lists] as StObject).slots;
  }

  isSemaphore(value: Value): value is StObject {
    return hasFields(value, 3) && typeof value[Semaphore.excessSignals] === 'number';
  }

  /** Whether a value is a process that has a context to resume and a priority that exists. */
  canResume(value: Value): value is StObject {
    if (!hasFields(value, 4) || !isContext(value[Process.suspendedContext])) return false;
    const priority = value[Process.priority];
    return typeof priority === 'number' && priority >= 1 && priority <= this.readyLists.length;
  }

  signal(semaphore: StObject): void {
    const waiting = removeFirst(semaphore);
    if (waiting !== null) this.resume(waiting);
    else semaphore[Semaphore.excessSignals] = (semaphore[Semaphore.excessSignals] as number) + 1;
  }

  /** Signals one of the special objects, if that is a semaphore. Answers whether it is. */
  signalSpecial(index: Special): boolean {
    const semaphore = this.vm.memory.special(index);
    if (!this.isSemaphore(semaphore)) return false;
    this.signal(semaphore);
    return true;
  }

  wait(semaphore: StObject): void {
    const excess = semaphore[Semaphore.excessSignals] as number;
    if (excess > 0) semaphore[Semaphore.excessSignals] = excess - 1;
    else this.block(semaphore);
  }

  /** Stops the active process, and queues it on a list if one is given. */
  block(list: StObject | null): void {
    if (list !== null) addLast(list, this.activeProcess);
    const next = this.takeHighest(this.highestReady) ?? this.takeHighest(this.readyLists.length);
    this.transferTo(next ?? this.activeProcess);
    this.stalled = next === null;
  }

  resume(process: StObject): void {
    const active = this.activeProcess;
    process[Process.list] = null;
    if (this.stalled) {
      this.stalled = false;
      this.transferTo(process);
    } else if ((process[Process.priority] as number) > (active[Process.priority] as number)) {
      (this.preemptionYields ? addLast : addFirst)(this.readyListOf(active), active);
      this.transferTo(process);
    } else addLast(this.readyListOf(process), process);
  }

  /** Lets others of the active process's priority run. */
  yield(): void {
    const list = this.readyListOf(this.activeProcess);
    if (list[List.first] !== null) this.block(list);
  }

  /** Takes the context at which the leaving process stopped, and answers the one to run next. */
  completeSwitch(context: StObject): StObject {
    (this.leaving as StObject)[Process.suspendedContext] = context;
    if (this.stalled) return context;
    this.leaving = null;
    return this.takeContext();
  }

  /** Takes the suspended context from the active process, which is about to run. */
  takeContext(): StObject {
    const process = this.activeProcess;
    const context = process[Process.suspendedContext];
    if (!isContext(context)) throw new VmError('the process that is to run has no context');
    process[Process.suspendedContext] = null;
    return context;
  }

  private transferTo(process: StObject): void {
    const { processor } = this;
    this.leaving ??= processor[Processor.activeProcess] as StObject;
    processor[Processor.activeProcess] = process;
    this.vm.mustLeave = true;
  }

  private readyListOf(process: StObject): StObject {
    const priority = process[Process.priority] as number;
    const list = this.readyLists[priority - 1];
    if (!(list instanceof StObject)) throw new VmError('a process has a priority that does not exist');
    if (priority > this.highestReady) this.highestReady = priority;
    return list;
  }

  private takeHighest(from: number): StObject | null {
    const lists = this.readyLists;
    for (let priority = Math.min(from, lists.length); priority > 0; priority--) {
      const list = lists[priority - 1] as StObject;
      if (list[List.first] === null) continue;
      const process = removeFirst(list) as StObject;
      // A process that was terminated while it waited here has no context left.
      if (process === this.leaving || process === this.activeProcess || process[Process.suspendedContext] !== null) {
        this.highestReady = priority;
        process[Process.list] = null;
        return process;
      }
      priority++;
    }
    return null;
  }
}

export function addLast(list: StObject, process: StObject): void {
  if (list[List.first] === null) list[List.first] = process;
  else (list[List.last] as StObject)[Process.next] = process;
  list[List.last] = process;
  process[Process.list] = list;
}

function addFirst(list: StObject, process: StObject): void {
  if (list[List.first] === null) list[List.last] = process;
  process[Process.next] = list[List.first];
  list[List.first] = process;
  process[Process.list] = list;
}

export function removeFirst(list: StObject): StObject | null {
  const first = list[List.first] as StObject | null;
  if (first === null) return null;
  if (first === list[List.last]) list[List.first] = list[List.last] = null;
  else list[List.first] = first[Process.next];
  first[Process.next] = null;
  return first;
}

/** Answers whether the process was on the list. */
export function remove(list: StObject, process: StObject): boolean {
  if (list[List.first] === process) return removeFirst(list) !== null;
  for (let link = list[List.first]; link instanceof StObject; link = link[Process.next]) {
    if (link[Process.next] !== process) continue;
    link[Process.next] = process[Process.next];
    if (list[List.last] === process) list[List.last] = link;
    process[Process.next] = null;
    return true;
  }
  return false;
}
