/**
 * The one way out of compiled code, other than returning: `return leave(index, depth, ...variables)`.
 *
 * An exit remembers where the translator had each operand, so it can turn the function's frame, and those inlined into
 * it, back into contexts. What becomes of them depends on the stack: they are written out if it is suspending, dropped
 * if it is returning, and otherwise interpreted from here on.
 */
import type { Interpreter } from '../interpreter/engine.js';
import { Op } from '../src/bytecode/instruction.js';
import type { StObject, Value } from '../src/memory/object.js';
import { NO_SLOTS, newSlots } from '../src/memory/slots.js';
import { newClosure, receiverOfBlock } from '../src/runtime/blocks.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import { newContext, reserveSlots } from '../src/runtime/context.js';
import { Unwinding } from '../src/runtime/stack.js';
import { Seen, type Step } from '../src/runtime/step.js';
import { Part, type Activation } from './activation.js';
import { Kind, type Operand, type Variable, type Virtual } from './operand.js';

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
  /** For each operand, its index among those, or -1. */
  readonly positions: number[] = [];
  private readonly profile: number;

  constructor(
    readonly cause: Cause,
    readonly step: Step,
    readonly activation: Activation,
    readonly operands: readonly Operand[],
  ) {
    this.profile = profileOf(step);
    const { variables, positions } = this;
    for (let index = 0; index < operands.length; index++) {
      const { variable } = operands[index];
      if (variable !== null && !variables.includes(variable)) variables.push(variable);
      positions.push(variable === null ? -1 : variables.indexOf(variable));
    }
  }

  /** A check that failed though the profile is as it was would fail again: the next translation must not rely on it. */
  learn(): void {
    if (this.count > 0 && profileOf(this.step) === this.profile) this.step.seen |= Seen.Failures;
  }

  leave(engine: Interpreter, depth: number, values: Value[]): Value | undefined {
    const { stack } = engine.vm;
    if (stack.unwinding === Unwinding.Returning) return this.dropFrames(engine, values);

    const contexts = new Rebuilder(this, values).contexts();
    let result: Value | undefined;
    let step = this.step;
    let isAfter = this.cause === Cause.Unwinding;
    let end = this.operands.length;
    for (let frame: Activation | null = this.activation; frame !== null; frame = frame.caller) {
      const context = contexts[frame.level];
      const unwinding: Unwinding = stack.unwinding;
      let height = end - frame.slots;
      if (unwinding === Unwinding.Suspending) {
        stack.write(context, isAfter ? step.nextPc : step.pc, context.slots, height);
      } else if (unwinding === Unwinding.No) {
        if (isAfter) context.slots[height++] = result as Value;
        result = engine.carryOn(isAfter ? step.next : step, depth + 2, context, height);
      } else result = stack.drop(context);
      step = frame.call as Step;
      isAfter = true;
      end = frame.base;
    }
    return result;
  }

  /** Only the outermost frame can be the home of a block that was really made. */
  private dropFrames({ vm }: Interpreter, values: Value[]): Value | undefined {
    let result: Value | undefined;
    for (let frame: Activation | null = this.activation; frame !== null; frame = frame.caller) {
      const position = this.positions[frame.base + Part.Context];
      if (position >= 0 && values[position] !== null) result = vm.stack.drop(values[position] as StObject);
    }
    return result;
  }
}

/** Makes the objects that compiled code did without: contexts, closures, vectors and floats. Each is made once. */
class Rebuilder {
  private readonly made: StObject[] = [];
  private virtuals: Map<Virtual, StObject> | null = null;

  constructor(
    private readonly exit: Exit,
    private readonly values: Value[],
  ) {}

  /** By level, with their slots up to date. */
  contexts(): StObject[] {
    this.fill(this.exit.activation, this.exit.operands.length);
    return this.made;
  }

  private fill(frame: Activation, end: number): void {
    if (frame.caller !== null) this.fill(frame.caller, frame.base);
    const { code } = frame;
    const context = this.contextOf(frame);
    const height = end - frame.slots;
    const size = Math.max(code.frameSize, height + 1);
    const slots = code.sharesTemporaries ? reserveSlots(context, size) : newSlots(size);
    for (let slot = code.sharesTemporaries ? code.temporaryCount : 0; slot < height; slot++) {
      slots[slot] = this.valueAt(frame.slots + slot);
    }
    context.slots = slots;
  }

  private contextOf(frame: Activation): StObject {
    const { code, base, level } = frame;
    if (level < this.made.length) return this.made[level];
    const context = this.valueAt(base + Part.Context) as StObject | null;
    this.made.push(context ?? newContext(code, this.receiverOf(frame), this.valueAt(base + Part.Closure), NO_SLOTS));
    return this.made[level];
  }

  /** A block that does not use its receiver has not fetched it. */
  private receiverOf({ code, base, caller }: Activation): Value {
    if (code.kind === CodeKind.Method || caller !== null) return this.valueAt(base + Part.Receiver);
    return receiverOfBlock(code, this.valueAt(base + Part.Closure) as StObject);
  }

  private valueAt(index: number): Value {
    const { exit, values } = this;
    const position = exit.positions[index];
    const { type, constant, virtual } = exit.operands[index];
    if (position < 0) return virtual === null ? (constant as Value) : this.make(virtual);
    const value = values[position];
    if (type.kind !== Kind.Float || typeof value !== 'number') return value;
    return (values[position] = exit.step.code.vm.memory.newFloat(value));
  }

  private make(virtual: Virtual): StObject {
    let object = (this.virtuals ??= new Map<Virtual, StObject>()).get(virtual);
    if (object !== undefined) return object;
    const { maker, step, cells, size } = virtual;
    const slots = newSlots(size);
    for (let index = 0; index < size; index++) slots[index] = this.valueAt(cells + index);
    if (step.op === Op.MakeArray) object = step.code.vm.memory.newArray(slots);
    else object = newClosure(step.block as Code, this.contextOf(maker), this.receiverOf(maker), slots);
    this.virtuals.set(virtual, object);
    return object;
  }
}
