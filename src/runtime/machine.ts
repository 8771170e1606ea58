/**
 * One running image. The machine resumes a context as the base of a JavaScript stack, and when that frame returns or the
 * stack is written out it picks the next: the sender, the youngest context, or another process's.
 */
import { hasFormat, type Memory } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Special } from '../memory/special-objects.js';
import type { Code, Entry } from './code.js';
import { RUNNING } from './context.js';
import { Dispatch, type Selector } from './dispatch.js';
import type { Host } from './host/host.js';
import { Methods } from './methods.js';
import { PrimitiveError, type PrimitiveTable } from './primitive.js';
import { Scheduler } from './scheduler.js';
import { Stack, type HeapAction } from './stack.js';

/**
 * Every activation and loop iteration does `if (--vm.fuel < depth) poll`. One comparison thus both counts down to the
 * next look at the clock and keeps the depth below `FUEL`. A unit of depth stands for about a hundred bytes of stack.
 */
export const FUEL = 4000;
export const MOST_DEPTH = 2000;
const POLLS_PER_CLOCK = 4;
const WATCH_MILLISECONDS = 2;

/** What runs bytecodes. */
export interface Engine {
  /** The body of any code that is not compiled. */
  readonly interpreted: Entry;
  /** Runs a suspended context, and answers like an entry. */
  resume(context: StObject): Value | undefined;
}

/** Hears of whatever may make compiled code wrong. */
export interface CodeObserver {
  selectorFlushed(selector: Selector): void;
  /** Any lookup may have changed, though most have not. */
  lookupsFlushed(): void;
  codeChanged(code: Code): void;
  /** Classes were replaced, or the special objects changed. */
  assumptionsChanged(reason: string): void;
}

/** Why `run` returned. An idle image wants to run again at the host's time `until`, or sooner if there is input. */
export type RunResult =
  { state: 'running' } | { state: 'idle'; until: number } | { state: 'paused' } | { state: 'quit'; status: number };

export class Machine {
  fuel = FUEL;
  /** How often the fuel has run out: a measure of work that does not depend on the machine's speed. */
  polls = 0;
  /** The pc of running contexts. It is one lower inside each `ensure:` that is on the JavaScript stack. */
  mark = RUNNING;
  /** The depth at which the current primitive was called, for those that call in turn. */
  depth = 0;
  /** The frames on the JavaScript stack must not go on: the process has changed, or their code, or the host wants a turn. */
  mustLeave = false;
  /** Valid between runs, and in actions on the heap. */
  activeContext: StObject;
  /** The host's time at which the timer semaphore is due. */
  wakeAt = Infinity;
  observer: CodeObserver | null = null;

  readonly stack = new Stack(this);
  readonly dispatch = new Dispatch(this);
  readonly scheduler = new Scheduler(this);
  readonly methods: Methods;
  readonly engine: Engine;
  /** Objects that the host holds, which walks of the heap keep and one-way become: replaces. */
  readonly roots = new Set<{ value: Value }>();
  /** Called every few milliseconds with the time, perhaps amid frames. They may signal, `pause` and use `later`. */
  readonly watchers = new Set<(now: number) => void>();

  private error = PrimitiveError.None;
  private pollsToClock = POLLS_PER_CLOCK;
  private watchAt = 0;
  private deadline = Infinity;
  private outcome: RunResult | null = null;
  private readonly chores: (() => void)[] = [];
  private readonly states = new Map<unknown, unknown>();

  constructor(
    readonly memory: Memory,
    readonly host: Host,
    primitives: PrimitiveTable,
    makeEngine: (vm: Machine) => Engine,
  ) {
    this.methods = new Methods(this, primitives);
    this.engine = makeEngine(this);
    this.activeContext = this.scheduler.takeContext();
  }

  /** Runs until the image idles, pauses or quits, or for about so many milliseconds. */
  run(milliseconds: number): RunResult {
    if (this.outcome?.state === 'quit') return this.outcome;
    const { stack, engine } = this;
    const now = this.host.now();
    this.outcome = null;
    this.deadline = now + milliseconds;
    this.watchAt = 0;
    this.checkClock(now);
    this.mustLeave = true;
    for (let context = this.activeContext; ;) {
      if (this.mustLeave) {
        context = this.attend(context);
        if (this.outcome !== null) return this.outcome;
      }
      stack.base = context;
      const result = engine.resume(context);
      context = result === undefined ? stack.settle() : stack.returnThrough(context, context, result);
      if (--this.fuel < 0) this.refuel();
    }
  }

  /** Sees to whatever made the frames leave. */
  private attend(context: StObject): StObject {
    const { scheduler, chores } = this;
    this.activeContext = context;
    for (;;) {
      this.mustLeave = false;
      if (scheduler.leaving !== null) this.activeContext = scheduler.completeSwitch(this.activeContext);
      if (chores.length === 0) break;
      (chores.shift() as () => void)();
    }
    if (scheduler.stalled && this.outcome?.state !== 'quit' && this.outcome?.state !== 'paused') {
      this.outcome = { state: 'idle', until: this.wakeAt };
    }
    return this.activeContext;
  }

  /** Called when the fuel has run out. Answers true if the stack is to be written out, and starts that. */
  poll(depth: number): boolean {
    this.refuel();
    if (!this.mustLeave && depth <= MOST_DEPTH) return false;
    this.stack.suspend();
    return true;
  }

  private refuel(): void {
    this.fuel = FUEL;
    this.polls++;
    if (--this.pollsToClock <= 0) this.checkClock(this.host.now());
  }

  /** For primitives that take long: brings the next look at the clock forward to the next activation. */
  pollSoon(): void {
    this.fuel = this.pollsToClock = 0;
  }

  private checkClock(now: number): void {
    this.pollsToClock = POLLS_PER_CLOCK;
    if (now >= this.wakeAt) {
      this.wakeAt = Infinity;
      this.scheduler.signalSpecial(Special.TimerSemaphore);
    }
    if (now >= this.watchAt) {
      this.watchAt = now + WATCH_MILLISECONDS;
      for (const watcher of this.watchers) watcher(now);
    }
    if (now > this.deadline) this.stop({ state: 'running' });
  }

  /** Makes a primitive fail with a reason. */
  fail(error: PrimitiveError): undefined {
    this.error = error;
    return undefined;
  }

  /** The image's object for the reason of the last failure. */
  takeError(): Value {
    const { error } = this;
    if (error === PrimitiveError.None) return null;
    this.error = PrimitiveError.None;
    const table = this.memory.special(Special.PrimitiveErrors);
    return hasFormat(table, Format.Pointers) && error <= table.slots.length ? table.slots[error - 1] : error;
  }

  /** Finishes a primitive once every frame is a context. */
  onHeap(action: HeapAction): undefined {
    return this.stack.suspendFor(action);
  }

  /** Answers from a primitive that may have switched process, invalidated code, or asked to stop. */
  proceed(result: Value): Value | undefined {
    return this.mustLeave ? this.stack.suspend(result) : result;
  }

  /** Runs a chore soon, when every frame is a context and `activeContext` is valid. */
  later(chore: () => void): void {
    this.chores.push(chore);
    this.mustLeave = true;
  }

  /** Signals a semaphore by its index, from 1, in the image's table of external objects. */
  signalExternal(index: number): void {
    const table = this.memory.special(Special.ExternalObjects);
    const semaphore = hasFormat(table, Format.Pointers) ? (table.slots[index - 1] ?? null) : null;
    if (this.scheduler.isSemaphore(semaphore)) this.scheduler.signal(semaphore);
  }

  /** Gives the host at most so many milliseconds; fewer if the timer is due sooner. */
  idle(milliseconds: number): void {
    this.stop({ state: 'idle', until: Math.min(this.wakeAt, this.host.now() + milliseconds) });
  }

  pause(): void {
    if (this.outcome?.state !== 'quit') this.outcome = null;
    this.stop({ state: 'paused' });
  }

  quit(status: number): void {
    this.outcome = null;
    this.stop({ state: 'quit', status });
  }

  private stop(outcome: RunResult): void {
    this.outcome ??= outcome;
    this.mustLeave = true;
  }

  /** This VM's one instance of a class, in which a family of primitives keeps its state. */
  state<State>(kind: new (vm: Machine) => State): State {
    let state = this.states.get(kind) as State | undefined;
    if (state === undefined) this.states.set(kind, (state = new kind(this)));
    return state;
  }
}
