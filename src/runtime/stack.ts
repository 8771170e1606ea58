/**
 * How frames leave the JavaScript stack other than by returning. There are two reasons, and one signal: the callee
 * answers `undefined`, and each frame in turn asks this object what to do, then answers `undefined` itself.
 *
 *     returning    A non-local return. Frames are dropped until its home, which takes the value.
 *     suspending   A process switch, thisContext, the depth limit, or anything else that needs contexts. Each frame is
 *                  written into its context and linked to the one before. The machine then resumes the youngest as the
 *                  base of a new stack, and each older one as it is returned to: a frame is written out only once.
 */
import type { StObject, Value } from '../memory/object.js';
import { Special } from '../memory/special-objects.js';
import { homeOf } from './blocks.js';
import type { Code } from './code.js';
import { Context, RUNNING, canReturnTo, isContext, kill, pushOnto } from './context.js';
import type { Machine } from './machine.js';
import { Marker } from './primitive.js';

/**
 * Runs when every frame is a context. It gets the active context, which waits for a result, and answers that result or
 * `undefined` like a primitive.
 */
export type HeapAction = (context: StObject) => Value | undefined;

export const enum Unwinding {
  No,
  Returning,
  Suspending,
}

export class Stack {
  unwinding = Unwinding.No;
  /** The context under all frames: the one that was resumed, or the one that waits for what the machine called. */
  base: StObject | null = null;
  contextsWritten = 0;

  private returnHome: StObject | null = null;
  private returnValue: Value = null;
  private youngest: StObject | null = null;
  private oldest: StObject | null = null;
  /** What the youngest context is waiting for, if anything. */
  private answer: Value | undefined = undefined;
  private action: HeapAction | null = null;
  private fallback: (() => Value | undefined) | null = null;
  private replacement: StObject | null = null;

  constructor(private readonly vm: Machine) {}

  get isUnwinding(): boolean {
    return this.unwinding !== Unwinding.No;
  }

  /** Starts to write the stack out. `answer` is the result of the send that the youngest frame is making. */
  suspend(answer?: Value): undefined {
    this.unwinding = Unwinding.Suspending;
    this.answer = answer;
    return undefined;
  }

  suspendFor(action: HeapAction): undefined {
    this.action = action;
    return this.suspend();
  }

  /** Tells which method to activate should the action of its primitive fail. */
  fallBackOn(code: Code, receiver: Value, args: Value[]): undefined {
    if (this.action !== null) this.fallback ??= () => code.afterPrimitive(0, receiver, ...args);
    return undefined;
  }

  /** For an action that has no result to give: the machine carries on with this context as it is. */
  continueWith(context: StObject): undefined {
    this.replacement = context;
    return undefined;
  }

  /** Saves one frame while suspending. The context takes over `slots`. */
  write(context: StObject, pc: number, slots: Value[], height: number): undefined {
    context[Context.pc] = pc;
    context[Context.stackPointer] = height;
    context.slots = slots;
    if (this.oldest === null) this.youngest = context;
    else this.oldest[Context.sender] = context;
    this.oldest = context;
    this.contextsWritten++;
    return undefined;
  }

  /** Drops one frame while returning. Answers the value if that frame is the home, which ends the unwinding. */
  drop(context: StObject): Value | undefined {
    context[Context.pc] = null;
    if (context !== this.returnHome) return undefined;
    this.unwinding = Unwinding.No;
    return this.returnValue;
  }

  /** Whether a running context has nowhere to return to. */
  isStranded(context: StObject): boolean {
    return context === this.base && !canReturnTo(context[Context.sender]);
  }

  /** Starts a non-local return from a closure or BlockContext, if its home is alive and no unwind block lies between. */
  startReturn(block: StObject, value: Value): boolean {
    const home = homeOf(block);
    if (home === null) return false;
    if (home[Context.pc] === this.vm.mark) {
      if (this.isStranded(home)) return false;
    } else if (
      this.vm.mark !== RUNNING ||
      this.obstacle(this.base, home) !== home ||
      !canReturnTo(home[Context.sender])
    ) {
      return false;
    }
    this.unwinding = Unwinding.Returning;
    this.returnHome = home;
    this.returnValue = value;
    return true;
  }

  /** Starts a return that cannot simply be done, from a block or, if that is null, from the youngest frame itself. */
  startTroubledReturn(block: StObject | null, value: Value): undefined {
    return this.suspendFor((context) => {
      const { dispatch, memory } = this.vm;
      const home = block === null ? context : homeOf(block);
      if (home !== null) {
        const obstacle = block === null ? home : this.obstacle(context, home);
        if (obstacle !== null && obstacle !== home && this.reaches(obstacle, home)) {
          return dispatch.sendSpecial(Special.AboutToReturn, 0, context, value, obstacle);
        }
        // Before unwinding existed, a block could return through a home in another process.
        const isReachable = obstacle === home || memory.special(Special.AboutToReturn) === null;
        if (isReachable && canReturnTo(home[Context.sender])) {
          if (obstacle !== home) kill(context);
          return this.continueWith(this.returnThrough(obstacle === home ? context : home, home, value));
        }
      }
      return dispatch.sendSpecial(Special.CannotReturn, 0, context, value);
    });
  }

  /** Going from sender to sender: the home, or an unwind context before it, or null if neither comes. */
  private obstacle(start: Value, home: StObject): StObject | null {
    const { methods, memory } = this.vm;
    for (let context = start; isContext(context); context = context[Context.sender]) {
      if (context === home) return home;
      if (methods.markerOf(context) === Marker.Unwind && memory.special(Special.AboutToReturn) !== null) return context;
    }
    return null;
  }

  private reaches(start: Value, home: StObject): boolean {
    let context = start;
    while (isContext(context) && context !== home) context = context[Context.sender];
    return context === home;
  }

  /** Kills the contexts from `start` to `home`, and answers the sender of the last, with the value pushed. */
  returnThrough(start: StObject, home: StObject, value: Value): StObject {
    for (let context = start; ;) {
      const sender = context[Context.sender] as StObject;
      kill(context);
      if (context === home) {
        pushOnto(sender, value);
        return sender;
      }
      context = sender;
    }
  }

  /** When the last frame has left: finishes the unwinding, and answers the context to run next. */
  settle(): StObject {
    for (;;) {
      const base = this.base as StObject;
      const wasReturning = this.unwinding === Unwinding.Returning;
      this.unwinding = Unwinding.No;
      if (wasReturning) return this.returnThrough(base, this.returnHome as StObject, this.returnValue);

      const { oldest, action, fallback } = this;
      const context = this.youngest ?? base;
      if (oldest !== null && oldest !== base) oldest[Context.sender] = base;
      this.youngest = this.oldest = null;
      if (action === null) {
        if (this.answer !== undefined) pushOnto(context, this.answer);
        return context;
      }
      this.action = this.fallback = null;
      const next = this.perform(action, fallback, context);
      if (next !== undefined) return next;
    }
  }

  /** Answers the context to run next, or undefined if the stack is unwinding once more. */
  private perform(
    action: HeapAction,
    fallback: (() => Value | undefined) | null,
    context: StObject,
  ): StObject | undefined {
    this.base = this.vm.activeContext = context;
    let result = action(context);
    const { replacement } = this;
    if (replacement !== null) {
      this.replacement = null;
      return replacement;
    }
    if (result === undefined && !this.isUnwinding && fallback !== null) result = fallback();
    if (result === undefined) return this.isUnwinding ? undefined : context;
    pushOnto(context, result);
    return context;
  }
}
