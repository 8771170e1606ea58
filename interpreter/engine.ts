/** The ways into the interpreter: a new activation, a suspended context, and a frame that leaves compiled code. */
import { VmError } from '../src/memory/errors.js';
import { hasFormat } from '../src/memory/memory.js';
import type { StObject, Value } from '../src/memory/object.js';
import { Format } from '../src/memory/shape.js';
import { newSlots } from '../src/memory/slots.js';
import { Special } from '../src/memory/special-objects.js';
import { receiverOfBlock } from '../src/runtime/blocks.js';
import { CodeKind, type Code, type Entry } from '../src/runtime/code.js';
import { Context, methodOfContext, newContext, reserveSlots } from '../src/runtime/context.js';
import { link } from '../src/runtime/linker.js';
import type { Engine, Machine } from '../src/runtime/machine.js';
import type { Step } from '../src/runtime/step.js';
import type { Compiler } from './compiler.js';
import { FRAME_DEPTH, interpret, type Tracer } from './interpret.js';

/** A `compileAt` that is never reached in practice, and is still a small integer to V8. */
export const NEVER = 0x3fffffff;
const MOST_HEIGHT = 65536;

function activate(this: Code, depth: number, target: Value, ...args: Value[]): Value | undefined {
  const { vm, argumentCount } = this;
  const engine = vm.engine as Interpreter;
  const first = this.first ?? link(this);
  if (++this.heat > this.compileAt && engine.offer(this)) return this.body(depth, target, ...args);

  const slots = newSlots(this.frameSize);
  for (let index = 0; index < argumentCount; index++) slots[index] = args[index];
  let receiver = target;
  let closure: StObject | null = null;
  let context: StObject | null = null;
  if (this.kind === CodeKind.Method) {
    if (this.takesError) slots[this.temporaryCount - 1] = args[argumentCount] ?? null;
  } else {
    const block = target as StObject;
    receiver = receiverOfBlock(this, block);
    if (this.kind === CodeKind.BlockContext) {
      context = block;
      context[Context.pc] = vm.mark;
    } else {
      closure = block;
      for (let index = 0; index < this.copiedCount; index++) slots[argumentCount + index] = block.slots[index];
    }
  }
  if (--vm.fuel < depth && vm.poll(depth)) {
    return vm.stack.write(context ?? newContext(this, receiver, closure, slots), first.pc, slots, this.temporaryCount);
  }
  return interpret(engine, first, depth + FRAME_DEPTH, receiver, closure, slots, this.temporaryCount, context);
}

export class Interpreter implements Engine {
  readonly interpreted: Entry = activate;
  compiler: Compiler | null = null;
  tracer: Tracer | null = null;

  constructor(readonly vm: Machine) {}

  /** Answers whether the code now has a compiled body. */
  offer(code: Code): boolean {
    code.heat = Math.min(code.heat, NEVER >> 1);
    if (this.compiler !== null) this.compiler.offer(code);
    else code.compileAt = NEVER;
    return code.body !== activate;
  }

  /** To be called when a frame is taken up at a step that has no continuation. */
  offerStep(step: Step): void {
    const { compiler } = this;
    if (compiler !== null && ++step.resumptions > compiler.stepThreshold) compiler.offerStep(step);
  }

  resume(context: StObject): Value | undefined {
    const { vm } = this;
    const method = methodOfContext(context);
    const pc = context[Context.pc];
    const height = context[Context.stackPointer];
    if (!hasFormat(method, Format.Method) || typeof height !== 'number' || height < 0 || height > MOST_HEIGHT) {
      throw new VmError('the context that is to run is malformed');
    }
    const step = typeof pc === 'number' ? vm.methods.stepAt(method, pc, height) : undefined;
    if (step === undefined) return vm.onHeap(() => vm.dispatch.sendSpecial(Special.CannotReturn, 0, context, null));

    const { code } = step;
    context[Context.pc] = vm.mark;
    context[Context.stackPointer] = code.keptSlots;
    if (height === step.height && height <= context.slots.length) {
      if (step.continuation === null) this.offerStep(step);
      if (step.continuation !== null) return step.continuation(0, context);
    }
    const slots = reserveSlots(context, Math.max(code.frameSize, height));
    // The image may have moved the stack pointer below what the bytecodes expect.
    for (let index = height; index < step.height; index++) slots[index] = null;
    return this.carryOn(step, 0, context, Math.max(height, step.height));
  }

  /** Interprets the rest of a running context, whose `slots` are up to date. */
  carryOn(step: Step, depth: number, context: StObject, height: number): Value | undefined {
    const { code } = step;
    const slots = reserveSlots(context, code.frameSize);
    if (code.kind === CodeKind.BlockContext) {
      return interpret(this, step, depth + FRAME_DEPTH, receiverOfBlock(code, context), null, slots, height, context);
    }
    const closure = code.kind === CodeKind.Method ? null : (context[Context.closure] as StObject);
    return interpret(this, step, depth + FRAME_DEPTH, context[Context.receiver], closure, slots, height, context);
  }
}
