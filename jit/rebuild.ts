/** Makes the objects that compiled code did without, when it takes an exit: contexts, closures and vectors. */
import { Op } from '../src/bytecode/instruction.js';
import type { StObject, Value } from '../src/memory/object.js';
import { NO_SLOTS, newSlots } from '../src/memory/slots.js';
import { newClosure, receiverOfBlock } from '../src/runtime/blocks.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import { Context, newContext, reserveSlots } from '../src/runtime/context.js';
import type { Step } from '../src/runtime/step.js';
import { Part, type Activation } from './activation.js';
import type { Exit } from './exit.js';
import { Kind, type Variable, type Virtual } from './operand.js';

/** Where a value comes from: what the generated code passed, or else a virtual object, or else a constant. */
interface Source {
  readonly position: number;
  readonly virtual: VirtualRecipe | null;
  readonly constant: Value;
}

interface VirtualRecipe {
  readonly step: Step;
  readonly makerLevel: number;
  /** Its place among the objects made, after the contexts. */
  readonly index: number;
  readonly contents: Source[];
}

export interface FrameRecipe {
  readonly code: Code;
  readonly level: number;
  /** Null for a block that may not have fetched it. */
  readonly receiver: Source | null;
  readonly closure: Source;
  readonly context: Source;
  readonly slots: readonly Source[];
  /** Where it goes on, and whether it first needs the result of a send. */
  readonly step: Step;
  readonly pc: number;
  readonly isWaiting: boolean;
}

export interface Recipe {
  /** By level. */
  readonly frames: readonly FrameRecipe[];
  /** The positions of bare floats. */
  readonly floats: readonly number[];
  readonly virtualCount: number;
}

/** `isWaiting` tells whether the youngest frame has made the send at the exit's step. */
export function recipeFor({ activation, operands, variables, step }: Exit, isWaiting: boolean): Recipe {
  const floats = new Set<number>();
  const virtuals = new Map<Virtual, VirtualRecipe>();
  const sourcesFor = (start: number, end: number): Source[] => {
    const sources: Source[] = [];
    for (let index = start; index < end; index++) sources.push(sourceAt(index));
    return sources;
  };

  function sourceAt(index: number): Source {
    const { type, variable, constant, virtual } = operands[index];
    const position = variables.indexOf(variable as Variable);
    if (position >= 0 && type.kind === Kind.Float) floats.add(position);
    return { position, virtual: virtual && virtualRecipe(virtual), constant: constant ?? null };
  }

  function virtualRecipe(virtual: Virtual): VirtualRecipe {
    let recipe = virtuals.get(virtual);
    if (recipe === undefined) {
      const contents = sourcesFor(virtual.cells, virtual.cells + virtual.size);
      const index = activation.level + 1 + virtuals.size;
      virtuals.set(virtual, (recipe = { step: virtual.step, makerLevel: virtual.maker.level, index, contents }));
    }
    return recipe;
  }

  const frames: FrameRecipe[] = [];
  let end = operands.length;
  for (let frame: Activation | null = activation; frame !== null; frame = frame.caller) {
    const { code, base, level } = frame;
    frames.unshift({
      code,
      level,
      receiver: code.kind === CodeKind.Method || level > 0 ? sourceAt(base + Part.Receiver) : null,
      closure: sourceAt(base + Part.Closure),
      context: sourceAt(base + Part.Context),
      slots: sourcesFor(frame.slots, end),
      step: isWaiting ? step.next : step,
      pc: isWaiting ? step.nextPc : step.pc,
      isWaiting,
    });
    [step, isWaiting, end] = [frame.call as Step, true, base];
  }
  return { frames, floats: [...floats], virtualCount: virtuals.size };
}

/** Answers a frame's context with its slots up to date. `made` has the older contexts, and the virtual objects so far. */
export function rebuild(frame: FrameRecipe, values: Value[], made: Value[]): StObject {
  const { code, slots: sources } = frame;
  let context = valueFrom(frame.context, values, made) as StObject | null;
  if (context === null) {
    const closure = valueFrom(frame.closure, values, made);
    const receiver = frame.receiver
      ? valueFrom(frame.receiver, values, made)
      : receiverOfBlock(code, closure as StObject);
    context = newContext(code, receiver, closure, NO_SLOTS);
  }
  if (made !== NO_SLOTS) made[frame.level] = context;
  const size = Math.max(code.frameSize, sources.length + 1);
  if (context.slots.length < size)
    context.slots = code.sharesTemporaries ? reserveSlots(context, size) : newSlots(size);
  const { slots } = context;
  for (let slot = code.sharesTemporaries ? code.temporaryCount : 0; slot < sources.length; slot++) {
    slots[slot] = valueFrom(sources[slot], values, made);
  }
  return context;
}

function valueFrom({ position, virtual, constant }: Source, values: Value[], made: Value[]): Value {
  if (position >= 0) return values[position];
  return virtual === null ? constant : (made[virtual.index] ??= make(virtual, values, made));
}

function make({ step, makerLevel, contents }: VirtualRecipe, values: Value[], made: Value[]): StObject {
  const slots = newSlots(contents.length);
  for (let index = 0; index < contents.length; index++) slots[index] = valueFrom(contents[index], values, made);
  if (step.op === Op.MakeArray) return step.code.vm.memory.newArray(slots);
  const outer = made[makerLevel] as StObject;
  return newClosure(step.block as Code, outer, outer[Context.receiver], slots);
}
