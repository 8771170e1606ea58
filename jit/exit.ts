/**
 * The one way out of compiled code, other than returning: `return leave(index, depth, ...variables)`.
 *
 * An exit remembers where the translator had each operand, so it can turn the function's frame, and those inlined into
 * it, back into contexts. What becomes of them depends on the stack: they are written out if it is suspending, dropped
 * if it is returning, and otherwise interpreted from here on.
 */
import type { Interpreter } from '../interpreter/engine.js';
import type { StObject, Value } from '../src/memory/object.js';
import { NO_SLOTS, newSlots } from '../src/memory/slots.js';
import { Unwinding, type Stack } from '../src/runtime/stack.js';
import { Seen, type Step } from '../src/runtime/step.js';
import type { Activation } from './activation.js';
import type { Operand, Variable } from './operand.js';
import { rebuild, recipeFor, type FrameRecipe, type Recipe } from './rebuild.js';

export const enum Cause {
  /** The step's send has answered `undefined`. With any other cause, the step is still to be taken. */
  Unwinding,
  /** The step is left to the interpreter on purpose. */
  Planned,
  /** The interpreter had never come this way. */
  Unseen,
  /** An operand is not what the profile promised. */
  Check,
}

/** Changes whenever the interpreter learns something at a step. */
function profileOf(step: Step): number {
  return step.seen * 8 + (step.shapes?.length ?? 0);
}

export class Exit {
  /** How often a failed assumption has led here. */
  count = 0;
  /** What the generated code passes. */
  readonly variables: Variable[] = [];
  private readonly profile: number;
  /** Most exits are never taken, so this waits for the first time. */
  private recipe: Recipe | null = null;

  constructor(
    readonly cause: Cause,
    readonly step: Step,
    readonly activation: Activation,
    readonly operands: readonly Operand[],
  ) {
    this.profile = profileOf(step);
    const { variables } = this;
    for (let index = 0; index < operands.length; index++) {
      const { variable } = operands[index];
      if (variable !== null && !variables.includes(variable)) variables.push(variable);
    }
  }

  /** A check that failed though the profile is as it was would fail again: the next translation must not rely on it. */
  learn(): void {
    if (this.count > 0 && profileOf(this.step) === this.profile) this.step.seen |= Seen.Failures;
  }

  leave(engine: Interpreter, depth: number, values: Value[]): Value | undefined {
    const { stack } = engine.vm;
    const { frames, floats, virtualCount } = (this.recipe ??= recipeFor(this, this.cause === Cause.Unwinding));
    if (stack.unwinding === Unwinding.Returning) return dropFrames(stack, frames, values);

    for (let index = 0; index < floats.length; index++) {
      values[floats[index]] = engine.vm.memory.newFloat(values[floats[index]] as number);
    }
    const made = frames.length + virtualCount === 1 ? NO_SLOTS : newSlots(frames.length + virtualCount);
    let result: Value | undefined;
    // Older frames go first, because a virtual closure needs the context of its maker.
    for (let level = 0; level < frames.length - 1; level++) rebuild(frames[level], values, made);
    for (let level = frames.length - 1; level >= 0; level--) {
      const frame = frames[level];
      const context = level === frames.length - 1 ? rebuild(frame, values, made) : (made[level] as StObject);
      const unwinding: Unwinding = stack.unwinding;
      let height = frame.slots.length;
      if (unwinding === Unwinding.Suspending) stack.write(context, frame.pc, context.slots, height);
      else if (unwinding === Unwinding.No) {
        if (frame.isWaiting) context.slots[height++] = result as Value;
        result = engine.carryOn(frame.step, depth + 2, context, height);
      } else result = stack.drop(context);
    }
    return result;
  }
}

/** Only the outermost frame can be the home of a block that was really made. */
function dropFrames(stack: Stack, frames: readonly FrameRecipe[], values: Value[]): Value | undefined {
  let result: Value | undefined;
  for (let level = frames.length - 1; level >= 0; level--) {
    const { position } = frames[level].context;
    if (position >= 0 && values[position] !== null) result = stack.drop(values[position] as StObject);
  }
  return result;
}
