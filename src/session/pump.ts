/**
 * Runs a machine for as long as anybody waits for something to happen in it. Between slices the host's event loop gets
 * a turn, and while the image idles the pump sleeps.
 */
import { Screen } from '../primitives/devices/screen.js';
import type { Machine, RunResult } from '../runtime/machine.js';
import { QuitError } from './errors.js';

/** Short enough for a page to answer input at once. */
const SLICE_MILLISECONDS = 40;
/** Timers overflow at 2^31 milliseconds. */
const LONGEST_SLEEP = 2 ** 30;

/** Looks at the machine after a run. Answers undefined to go on waiting, and may throw to end the wait. */
export type Check<Outcome> = (result: RunResult) => Outcome | undefined;

interface Waiter {
  /** Answers whether the wait is over. */
  settle(result: RunResult): boolean;
  reject(error: unknown): void;
  deadline: number;
}

export class Pump {
  /** Each slice ends by writing the stack out, which costs some of V8's optimized code. */
  sliceMilliseconds = SLICE_MILLISECONDS;
  /** Why the machine will never run again. */
  private ending: { error: unknown } | null = null;
  private readonly waiters = new Set<Waiter>();
  private cancelTurn: (() => void) | null = null;

  constructor(private readonly vm: Machine) {}

  /** `check` is also called when the host's clock passes `deadline`. Rejects with a QuitError if the image quits. */
  until<Outcome>(check: Check<Outcome>, deadline = Infinity): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.assertAlive();
      const settle = (result: RunResult): boolean => {
        const outcome = check(result);
        if (outcome !== undefined) resolve(outcome);
        return outcome !== undefined;
      };
      this.waiters.add({ settle, reject, deadline });
      this.wake();
    });
  }

  /** Cuts a sleep short, as after input. */
  wake(): void {
    this.schedule(0);
  }

  assertAlive(): void {
    if (this.ending !== null) throw this.ending.error;
  }

  /** Fails every wait, now and later. */
  end(error: unknown): void {
    this.ending ??= { error };
    for (const waiter of this.waiters) waiter.reject(error);
    this.waiters.clear();
    this.schedule(0);
  }

  private schedule(delay: number): void {
    this.cancelTurn?.();
    this.cancelTurn = this.waiters.size === 0 ? null : callAfter(delay, () => this.turn());
  }

  private turn(): void {
    const { vm, waiters } = this;
    let result: RunResult;
    try {
      result = vm.run(Math.min(this.sliceMilliseconds, Math.max(this.timeLeft(), SLICE_MILLISECONDS)));
      if (result.state !== 'running') vm.state(Screen).flush();
    } catch (error) {
      return this.end(error);
    }
    if (result.state === 'quit') return this.end(new QuitError(result.status));
    for (const waiter of [...waiters]) {
      try {
        if (waiter.settle(result)) waiters.delete(waiter);
      } catch (error) {
        waiters.delete(waiter);
        waiter.reject(error);
      }
    }
    this.schedule(result.state === 'idle' ? this.timeLeft(result.until) : 0);
  }

  /** Until the first waiter's deadline, or a time before that. */
  private timeLeft(until = Infinity): number {
    return Math.min(until, ...[...this.waiters].map(({ deadline }) => deadline)) - this.vm.host.now();
  }
}

/** Answers a function that cancels the call. */
function callAfter(milliseconds: number, action: () => void): () => void {
  if (milliseconds > 0) {
    const timer = setTimeout(action, Math.min(Math.ceil(milliseconds), LONGEST_SLEEP));
    return () => clearTimeout(timer);
  }
  if (typeof setImmediate === 'function') {
    const immediate = setImmediate(action);
    return () => clearImmediate(immediate);
  }
  // Browsers stretch a timer of no length to four milliseconds, but not a message.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = action;
  port2.postMessage(null);
  return () => {
    port1.onmessage = null;
    port1.close();
  };
}
