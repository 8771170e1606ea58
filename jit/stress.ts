/** For testing the JIT: seeded choices that drive it down its rare paths. */
import type { Stack } from '../src/runtime/stack.js';

export class Stress {
  /** In place of the usual number, so that code is soon compiled again. */
  static readonly MOST_EXITS = 5;

  constructor(private state: number) {}

  wantsMoreEffort(): boolean {
    return this.oneIn(2);
  }

  /** Whether to put an exit before a step. */
  wantsExit(): boolean {
    return this.oneIn(8);
  }

  /** Whether to take such an exit. Some also have the stack written out. */
  strikes(stack: Stack): boolean {
    if (!this.oneIn(16)) return false;
    if (this.oneIn(4)) stack.suspend();
    return true;
  }

  private oneIn(count: number): boolean {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    return (this.state >>> 16) % count === 0;
  }
}
