/**
 * Sees one message through to its answer, or to the reason why there will be none: an unhandled error, a question to the
 * user, a deadlock, the time limit. The process of a message that failed is terminated, so the image can go on.
 */
import type { StObject, Value } from '../memory/object.js';
import { Special } from '../memory/special-objects.js';
import { Space } from '../primitives/heap/space.js';
import type { Machine, RunResult } from '../runtime/machine.js';
import { nameOfClass } from '../runtime/names.js';
import { Process } from '../runtime/scheduler.js';
import { chainOf, describeStack, receiverOf } from './backtrace.js';
import { SmalltalkError, type FailureKind } from './errors.js';
import type { Mirror } from './mirror.js';
import * as processes from './processes.js';
import type { Pump } from './pump.js';
import { Task } from './task.js';
import { withLineFeeds, type ImageText } from './text.js';
import { WAITING_FOR_USER, type Trouble } from './traps.js';

/** The classes through which source is handed to an image. Their frames are left out of stacks. */
const ENTRANCE = /^(Compiler|Workspace)( class)?$/;
/** How often a process may put the machine to sleep by polling the input before it is taken for a dialog. */
const MOST_POLLING_RESTS = 100;
/** The same for polling that never lets the machine sleep. */
const MOST_LOOKS = 200_000;
/** The first rest at which a walk of the heap looks for a deadlock. The gaps then double. */
const FIRST_DEADLOCK_SEARCH = 16;
/** In the machine's polls: the work that describing an error, or unwinding after it, may take. */
const MOST_CLEANING_WORK = 2_500;
const MOST_CLEANING_RESTS = 500;
const MEGABYTE = 2 ** 20;

export interface Message {
  receiver: Value;
  selector: string;
  args: readonly Value[];
  priority: number;
  /** On the host's clock. */
  deadline: number;
  /** May find a better reason for an error by looking at its stack. */
  diagnose?(chain: readonly StObject[]): string | undefined;
}

type Outcome = { answer: Value } | { trouble: Trouble };

export class Supervisor {
  /** The message that is being sent. */
  task: Task | null = null;
  /** Makes the current message fail, or the next. */
  isInterrupted = false;
  private trouble: Trouble | null = null;
  /** How often the task has polled the input. */
  private looks = 0;

  constructor(
    private readonly vm: Machine,
    private readonly pump: Pump,
    private readonly mirror: Mirror,
    private readonly text: ImageText,
    /** Whether somebody can give the image input. */
    private readonly isAttended: boolean,
  ) {
    vm.watchers.add(() => {
      if (this.task?.answer !== undefined) vm.pause();
    });
  }

  /** One message at a time. */
  async send(message: Message): Promise<Value> {
    const { receiver, selector, args } = message;
    const task = new Task(this.vm, this.mirror, receiver, selector, args);
    const outcome = await this.attempt(task, message.priority, message.deadline, this.hopeOf(task), (suspect) =>
      this.runOutOfMemory(task, suspect),
    );
    if ('answer' in outcome) return outcome.answer;
    const { trouble } = outcome;
    const reason = trouble.kind === 'error' ? message.diagnose?.(trouble.chain) : undefined;
    const error = await this.explain(
      reason === undefined ? trouble : { ...trouble, kind: 'syntax', message: reason, exception: undefined },
      task,
    );
    for (const process of new Set([trouble.process, task.process])) await this.terminate(process, message.priority);
    throw error;
  }

  /** Ends the current message with some trouble, which may be another process's. */
  fail(trouble: Trouble): void {
    this.trouble ??= trouble;
    this.pump.wake();
  }

  countLook(): void {
    if (this.vm.scheduler.activeProcess === this.task?.process) this.looks++;
  }

  /** Between runs only. */
  private troubleOf(process: StObject, kind: FailureKind, message: string): Trouble {
    return { kind, message, process, chain: chainOf(processes.contextOf(this.vm, process)) };
  }

  async explain({ kind, message, exception, chain }: Trouble, task?: Task): Promise<SmalltalkError> {
    const { vm } = this;
    let end = chain.length;
    if (chain[end - 1] === task?.bottom) {
      do end--;
      while (end > 1 && ENTRANCE.test(nameOfClass(vm.memory.classOf(receiverOf(chain[end - 1])))));
    }
    const stack = describeStack(vm, chain.slice(0, end));
    if (exception === undefined) return new SmalltalkError(kind, message, stack);
    const className = nameOfClass(vm.memory.classOf(exception));
    const isSyntax = className === 'SyntaxError';
    const answer = await this.tryTo(
      exception,
      isSyntax ? 'messageText' : 'description',
      processes.userPriority(vm) + 1,
    );
    const description = withLineFeeds(this.text.read(answer) ?? className).trim();
    return new SmalltalkError(isSyntax ? 'syntax' : kind, description, stack);
  }

  private async attempt(
    task: Task,
    priority: number,
    deadline: number,
    despair: (result: RunResult) => Trouble | undefined,
    onLowSpace: (suspect: StObject) => void,
  ): Promise<Outcome> {
    const { vm } = this;
    const space = vm.state(Space);
    const root = { value: task.cell };
    this.pump.assertAlive();
    this.task = task;
    this.trouble = null;
    this.looks = 0;
    vm.roots.add(root);
    space.onLowSpace = onLowSpace;
    task.start(priority);
    try {
      return await this.pump.until((result): Outcome | undefined => {
        const { answer } = task;
        if (answer !== undefined && this.trouble === null) return { answer };
        if (this.isInterrupted) this.trouble ??= this.troubleOf(task.process, 'interrupted', 'interrupted');
        this.isInterrupted = false;
        if (vm.host.now() >= deadline) this.trouble ??= this.troubleOf(task.process, 'timeout', TIME_IS_UP);
        const trouble = this.trouble ?? despair(result);
        if (trouble === undefined) return undefined;
        // One that waits stays on its semaphore, where the image's `terminate` expects to find it.
        if (processes.isRunnable(vm, task.process)) processes.suspend(vm, task.process);
        return { trouble };
      }, deadline);
    } finally {
      this.task = space.onLowSpace = null;
      vm.roots.delete(root);
    }
  }

  private runOutOfMemory({ process }: Task, suspect: StObject): void {
    const { vm } = this;
    // The image cannot do without its timer's process, whatever that has done.
    const isVital =
      suspect[Process.priority] === vm.scheduler.readyLists.length || processes.isIdlePriority(vm, suspect);
    const culprit = isVital ? process : suspect;
    const message = `out of memory: the limit is ${Math.round(vm.state(Space).limit / MEGABYTE)} MB`;
    this.trouble ??= this.troubleOf(culprit, 'error', message);
    processes.suspend(vm, culprit);
    vm.pause();
  }

  /** Answers a check for the signs that a task will never finish. */
  private hopeOf(task: Task): (result: RunResult) => Trouble | undefined {
    const { vm } = this;
    const { process } = task;
    let pollingRests = 0;
    let rests = 0;
    let nextSearch = FIRST_DEADLOCK_SEARCH;
    return (result) => {
      if (task.isTerminated) return { kind: 'terminated', message: 'the process was terminated', process, chain: [] };
      if (this.isAttended) return undefined;
      if (this.looks > MOST_LOOKS) return this.troubleOf(process, 'dialog', WAITING_FOR_USER);
      if (!processes.isResting(vm, result)) return undefined;
      if (processes.isRunnable(vm, process)) {
        const isPolling = result.state === 'idle' && processes.isActive(vm, process);
        if (!isPolling || ++pollingRests < MOST_POLLING_RESTS) return undefined;
        return this.troubleOf(process, 'dialog', WAITING_FOR_USER);
      }
      if (!processes.isAtStandstill(vm)) {
        if (processes.isAsleep(vm, process) || ++rests < nextSearch) return undefined;
        nextSearch *= 2;
        if (!processes.isForgotten(vm, process)) return undefined;
      }
      return this.troubleOf(process, 'deadlock', 'deadlock: nothing can wake this process');
    };
  }

  /** A message on the VM's own behalf, which may do only so much work. Undefined if it fails. */
  private async tryTo(receiver: Value, selector: string, priority: number): Promise<Value | undefined> {
    const { vm } = this;
    if (!this.mirror.understands(receiver, selector)) return undefined;
    const task = new Task(vm, this.mirror, receiver, selector, []);
    const hope = this.hopeOf(task);
    const workLimit = vm.polls + MOST_CLEANING_WORK;
    let rests = 0;
    const despair = (result: RunResult): Trouble | undefined => {
      if (result.state === 'idle') rests++;
      const isOver = vm.polls > workLimit || rests > MOST_CLEANING_RESTS;
      return isOver ? this.troubleOf(task.process, 'timeout', TIME_IS_UP) : hope(result);
    };
    // Cleaning up is what frees the memory, so it may use the reserve.
    const outcome = await this.attempt(task, priority, Infinity, despair, () => {});
    if ('answer' in outcome) return outcome.answer;
    processes.suspend(vm, task.process);
    return undefined;
  }

  /** Runs a process's `ensure:` blocks, in images that have them. */
  private async terminate(process: StObject, priority: number): Promise<void> {
    const { vm } = this;
    if (vm.memory.special(Special.AboutToReturn) !== null) await this.tryTo(process, 'terminate', priority);
    processes.suspend(vm, process);
  }
}

export const TIME_IS_UP = 'the time limit ran out';
