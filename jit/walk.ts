/**
 * Goes through the steps of one frame in the order of their pcs, so that all paths to a step are known before it is
 * translated. The exception is a jump back, which goes to the head of a loop that is still open.
 *
 * A loop that is not open, because its first iteration was peeled or entered midway, is opened when that iteration has
 * been translated. The graph is thus always one of properly nested loops, whatever the bytecodes do.
 */
import type { Expression, Statement } from 'estree';
import { Op } from '../src/bytecode/instruction.js';
import type { Step } from '../src/runtime/step.js';
import { Part, type Activation } from './activation.js';
import type { Builder } from './builder.js';
import { Cause, Exit } from './exit.js';
import type { Path } from './graph.js';
import { join } from './join.js';
import { Loop } from './loop.js';
import type { Operand } from './operand.js';
import { translateStep } from './steps.js';
import { js, statement } from './syntax.js';
import type { Translation } from './translation.js';

export const BATCH = 256;

interface Arrival {
  readonly step: Step;
  /** The step's pc, or for a jump back, just beyond the end of the loop. */
  readonly turn: number;
  readonly path: Path;
}

export class Walk {
  readonly builder: Builder;
  /** The step being translated. */
  step!: Step;
  private arrivals: Arrival[] = [];
  private readonly loops: Loop[] = [];

  constructor(
    readonly translation: Translation,
    readonly activation: Activation,
  ) {
    this.builder = translation.builder;
  }

  part(part: Part): Operand {
    return this.builder.operands[this.activation.base + part];
  }

  /** Translates all that follows from the builder's path, which is at `start`. */
  run(start: Step): void {
    const { builder, translation, loops } = this;
    const { wantsExit } = translation.request;
    this.arrivals.push({ step: start, turn: start.pc, path: builder.path });
    while (this.arrivals.length > 0) {
      const { step, turn } = this.meet();
      if (step.loopEnd > 0 && (turn > step.pc || !this.isPeeled(step))) this.openLoop(step);
      this.step = step;
      translation.countStep();
      builder.beginStep();
      if (wantsExit?.()) this.guard(js`!stressed()`, Cause.Planned);
      translateStep(this, step);
    }
    for (const loop of loops) loop.close();
  }

  /** Ends the builder's path by going on to a step. A branch on a constant is decided on the way. */
  goto(target: Step): void {
    const { builder } = this;
    let from = this.step;
    let step = target;
    while (step.pc > from.pc && step.loopEnd === 0) {
      const isBranch = step.op === Op.JumpIfTrue || step.op === Op.JumpIfFalse;
      if (step.op !== Op.Jump && !(isBranch && typeof builder.peek().constant === 'boolean')) break;
      if (step.target.pc <= step.pc) break;
      from = step;
      step = !isBranch || builder.pop().constant === (step.op === Op.JumpIfTrue) ? step.target : step.next;
    }
    if (step.pc > from.pc) this.arrivals.push({ step, turn: step.pc, path: builder.path });
    else this.goBack(step);
  }

  /** Goes on from a step that leaves one result. */
  proceed(result: Operand): void {
    this.builder.push(result);
    this.goto(this.step.next);
  }

  /** Ends the builder's path with an exit. */
  exit(cause: Cause): void {
    this.builder.emit(this.leave(cause));
  }

  /** Takes an exit unless the test holds. */
  guard(test: Expression, cause: Cause): void {
    this.builder.guard(test, cause, () => this.leave(cause));
  }

  leave(cause: Cause, operands = this.builder.operands.slice()): Statement {
    const { exits } = this.translation;
    const exit = new Exit(cause, this.step, this.activation, operands);
    exits.push(exit);
    return statement`return leave(${exits.length - 1}, depth, ${exit.variables.map((variable) => variable.node)})`;
  }

  /** Joins the paths whose turn it is. Old compilers leave values on the stack, so some may differ in height. */
  private meet(): Arrival {
    const { arrivals, loops } = this;
    const first = arrivals.reduce((best, each) => (each.turn < best.turn ? each : best));
    while (loops.length > 0 && (loops.at(-1) as Loop).head.loopEnd < first.turn) (loops.pop() as Loop).close();
    const paths: Path[] = [];
    this.arrivals = arrivals.filter(({ step, turn, path }) => {
      const meets = step === first.step && turn === first.turn && path.operands.length === first.path.operands.length;
      if (meets) paths.push(path);
      return !meets;
    });
    join(this.builder, paths);
    return first;
  }

  /** A continuation knows nothing of its operands until it has been once round its loop. */
  private isPeeled(head: Step): boolean {
    const { start, effort } = this.translation.request;
    if (head === start && effort.isThorough && this.activation.caller === null && this.step === undefined) return true;
    return this.activation.plan.loop(head).isPeeled;
  }

  /** No compiler jumps into a loop from outside. If the bytecodes do, the interpreter takes that path. */
  private openLoop(head: Step): void {
    const { builder } = this;
    const entry = builder.path;
    this.arrivals = this.arrivals.filter(({ step, turn, path }) => {
      if (turn > head.loopEnd) return true;
      builder.resume(path);
      this.step = step;
      this.exit(Cause.Planned);
      return false;
    });
    builder.resume(entry);
    this.loops.push(new Loop(builder, this.activation, head, this.translation.callCount));
  }

  private goBack(head: Step): void {
    const { builder, step } = this;
    const loop = this.loops.find((each) => each.head === head);
    if (loop === undefined) {
      this.arrivals.push({ step: head, turn: Math.max(head.loopEnd, step.pc) + 0.5, path: builder.path });
      return;
    }
    this.step = head;
    if (loop.operands.length !== builder.operands.length) this.exit(Cause.Planned);
    else this.repeat(loop);
    this.step = step;
  }

  /** A very hot loop without calls counts its iterations in a local variable, and pays for them a batch at a time. */
  private repeat(loop: Loop): void {
    const { builder, translation } = this;
    loop.conform();
    if (!translation.request.effort.isThorough || translation.callCount > loop.callCount) {
      builder.emit(statement`if (--vm.fuel < depth && poll(depth)) ${this.leave(Cause.Planned)}`);
      return loop.repeat(false);
    }
    translation.countsBatches = true;
    const batchIsOver = builder.split(js`--batch > 0`);
    loop.repeat(false);
    builder.resume(batchIsOver);
    builder.emit(statement`if ((vm.fuel -= batch = ${BATCH}) < depth && poll(depth)) ${this.leave(Cause.Planned)}`);
    loop.repeat(true);
  }
}
