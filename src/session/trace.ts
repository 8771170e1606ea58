/**
 * Traces of what an image does, for any dialect.
 *
 * The interpreter only shows each step before it is taken, and the rest is worked out here. A frame is known by its
 * slots. What became of a send is told by the step that comes next: the callee's first, or the sender's own, in which
 * case a primitive has answered.
 */
import type { Interpreter } from '../../interpreter/engine.js';
import type { Tracer } from '../../interpreter/interpret.js';
import { Op, Returned } from '../bytecode/instruction.js';
import type { StObject, Value } from '../memory/object.js';
import { operate } from '../runtime/arithmetic.js';
import type { Code } from '../runtime/code.js';
import type { Selector } from '../runtime/dispatch.js';
import type { Machine } from '../runtime/machine.js';
import { nameOfMethod } from '../runtime/names.js';
import { Marker } from '../runtime/primitive.js';
import type { Step } from '../runtime/step.js';

/** `cycle` counts bytecodes from 1. `depth` is in frames, from where the trace began or the process was first seen. */
export type TraceEvent = { cycle: number; depth: number; step: Step } & (
  | { type: 'bytecode'; receiver: Value }
  | { type: 'send'; receiver: Value; args: Value[]; target: Code }
  /** A primitive, or a method so simple that it needs no frame, has answered the last send. */
  | { type: 'primitive'; target: Code; value: Value }
  /** The last send's primitive has failed, and its method is about to run. */
  | { type: 'failure'; target: Code }
  | { type: 'return'; value: Value }
);

/** `scripts` leaves out all but the code that was handed to the image's compiler to evaluate, and what that calls. */
export type TraceScope = 'everything' | 'scripts';

interface Frame {
  depth: number;
  isShown: boolean;
  last: Step | null;
}

/** These are shown again when their frame has had to become a context first. */
const RETAKEN: readonly Op[] = [Op.PushContext, Op.PushField, Op.StoreField];

class EventTracer implements Tracer {
  private cycle = 0;
  private readonly frames = new WeakMap<readonly Value[], Frame>();
  private readonly lastFrames = new WeakMap<StObject, Frame>();
  private readonly scripts = new WeakMap<Code, boolean>();
  /** The last step, if it was a send. */
  private send: { frame: Frame; step: Step; target: Code } | null = null;

  constructor(
    private readonly vm: Machine,
    private readonly scope: TraceScope,
    private readonly emit: (event: TraceEvent) => void,
  ) {}

  step(step: Step, receiver: Value, slots: readonly Value[], height: number): void {
    const frame = this.frameOf(step, receiver, slots);
    if (!frame.isShown || (frame.last === step && RETAKEN.includes(step.op))) return;
    const { send } = this;
    const { depth } = frame;
    if (send !== null) {
      const sequel = { cycle: this.cycle, depth: send.frame.depth, step: send.step, target: send.target };
      const hasAnswered = frame === send.frame && step === send.step.next;
      if (hasAnswered) this.emit({ type: 'primitive', ...sequel, value: slots[height - 1] });
      else if (step === send.target.first && this.hasPrimitive(send.target)) this.emit({ type: 'failure', ...sequel });
    }
    this.send = null;
    frame.last = step;
    const place = { cycle: ++this.cycle, depth, step };
    this.emit({ type: 'bytecode', ...place, receiver });
    if (step.op === Op.Return || step.op === Op.ReturnFromHome) {
      const value = step.a === Returned.Top ? slots[height - 1] : step.a === Returned.Self ? receiver : step.value;
      return this.emit({ type: 'return', ...place, value });
    }
    const operands = slots.slice(height - step.b - (step.op === Op.SendDirected ? 2 : 1), height);
    const target = this.targetOf(step, operands);
    if (target === undefined) return;
    this.send = { frame, step, target };
    this.emit({ type: 'send', ...place, receiver: operands[0], args: operands.slice(1, step.b + 1), target });
  }

  private frameOf(step: Step, receiver: Value, slots: readonly Value[]): Frame {
    const { scheduler } = this.vm;
    const process = scheduler.leaving ?? scheduler.activeProcess;
    const previous = this.lastFrames.get(process);
    let frame = this.frames.get(slots);
    if (frame === undefined) {
      const isCalled = step === step.code.first && previous !== undefined;
      const isInside = this.scope === 'everything' || (isCalled && previous.isShown);
      const depth = previous?.isShown ? Math.max(0, previous.depth + (isCalled ? 1 : -1)) : 0;
      frame = { depth, isShown: isInside || (isCalled && this.isScript(step.code, receiver)), last: null };
      this.frames.set(slots, frame);
    }
    if (frame !== previous) this.lastFrames.set(process, frame);
    return frame;
  }

  /** The VM's own interceptions are left out, as are the numbers that only mark a method. */
  private hasPrimitive({ method }: Code): boolean {
    const { primitive } = this.vm.memory.dialect.methodHeader(method);
    return primitive !== 0 && primitive !== Marker.Unwind && primitive !== Marker.Handler;
  }

  private isScript({ home }: Code, receiver: Value): boolean {
    let verdict = this.scripts.get(home);
    if (verdict === undefined) this.scripts.set(home, (verdict = nameOfMethod(home, receiver).endsWith('>>DoIt')));
    return verdict;
  }

  /** Undefined unless the step is about to look a method up. */
  private targetOf(step: Step, operands: Value[]): Code | undefined {
    const { memory, dispatch } = this.vm;
    const [receiver, argument] = operands;
    const selector = step.selector as Selector;
    switch (step.op) {
      case Op.SendDirected:
        return dispatch.targetIn(dispatch.superclassOf(operands[step.b + 1]), selector, memory.shapeOf(receiver));
      case Op.Arithmetic:
        if (operate(memory, step.a, receiver, argument) !== undefined) return undefined;
        return dispatch.target(selector, memory.shapeOf(receiver));
      case Op.Send:
      case Op.SendSuper:
        return dispatch.target(selector, memory.shapeOf(receiver));
      default:
        return undefined;
    }
  }
}

/** Reports the steps of frames that start or resume from now on. Compiled code is not seen, so the JIT must be off. */
export function trace(vm: Machine, scope: TraceScope, emit: (event: TraceEvent) => void): void {
  (vm.engine as Interpreter).tracer = new EventTracer(vm, scope, emit);
}
