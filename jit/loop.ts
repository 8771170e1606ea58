/** A loop whose body is being translated. It starts from a guess at what changes, and checks that at each jump back. */
import { Op } from '../src/bytecode/instruction.js';
import type { Step } from '../src/runtime/step.js';
import type { Activation } from './activation.js';
import type { Builder } from './builder.js';
import type { Block } from './graph.js';
import { claim, clearDeadCells, move } from './join.js';
import { ANY, Kind, NIL, Operand, commonType, isInteger, isSameType, type Type } from './operand.js';
import type { LoopPlan } from './plan.js';
import { survey } from './survey.js';

/** Numbers tend to stay what they are. Nothing is hoped of other values. */
function hopedType({ type }: Operand): Type {
  return isInteger(type) || type.kind === Kind.Float ? type : ANY;
}

export class Loop {
  readonly operands: readonly Operand[];
  /** The head, and a block before it. V8 can move checks out of an inner loop from which the polls are kept. */
  private readonly inner: Block;
  private readonly outer: Block;
  private readonly plan: LoopPlan;
  private readonly changing: number[];
  /** Boxing a float at each iteration could be saved. */
  private wantsPeeling = false;

  /** Ends the builder's path, and goes on in the loop's head. */
  constructor(
    private readonly builder: Builder,
    activation: Activation,
    readonly head: Step,
    /** How many calls had been emitted before it. */
    readonly callCount: number,
  ) {
    this.plan = activation.plan.loop(head);
    const { operands } = builder;
    clearDeadCells(builder, operands);
    const indices = new Set(this.plan.types.keys());
    for (const { op, a, pc } of activation.code.sharesTemporaries ? [] : survey(activation.code).steps) {
      if (op === Op.StoreTemporary && pc >= head.pc && pc <= head.loopEnd) indices.add(activation.slots + a);
    }
    this.changing = [...indices].filter((index) => index < operands.length);

    const typeAt = (index: number): Type => {
      const planned = this.plan.types.get(index);
      return planned === undefined ? hopedType(operands[index]) : commonType(planned, operands[index].type);
    };
    for (const index of this.changing) {
      if (typeAt(index).kind !== Kind.Float) operands[index] = builder.boxed(operands[index]);
    }
    const entered = operands.map((operand, index) => (indices.has(index) ? NIL : operand));
    const search = builder.markUsed(entered);
    for (const index of this.changing) {
      entered[index] = Operand.in(claim(builder, search, [operands[index].variable]), typeAt(index));
    }
    move(builder, this.changing, entered);

    this.operands = entered;
    this.outer = builder.newBlock([builder.block]);
    this.inner = builder.newBlock([this.outer]);
    builder.resume({ block: this.inner, operands: entered.slice() });
    for (const { variable } of entered) if (variable !== null) variable.pins++;
  }

  /** Moves the operands to where the head expects them. */
  conform(): void {
    const { builder, plan, changing } = this;
    const { operands } = builder;
    clearDeadCells(builder, operands);
    const arriving = operands.slice();
    for (const index of changing) {
      if (this.operands[index].type.kind !== Kind.Float) operands[index] = builder.boxed(operands[index]);
    }
    this.operands.forEach((expected, index) => {
      const isChanging = changing.includes(index);
      if (!isChanging && expected.isSameAs(operands[index])) return;
      const type = commonType(expected.type, operands[index].type);
      if (
        arriving[index].type.kind === Kind.Float &&
        arriving[index].variable !== null &&
        type.kind !== Kind.Float &&
        !plan.isPeeled
      ) {
        builder.isSpoiled = this.wantsPeeling = true;
      } else if (!isChanging || !isSameType(type, expected.type)) {
        plan.types.set(index, commonType(plan.types.get(index) ?? type, type));
        builder.isSpoiled = true;
      }
    });
    if (!builder.isSpoiled) move(builder, changing, this.operands);
    builder.operands = this.operands.slice();
  }

  /** Ends the builder's path, which must conform, with a jump to the head. */
  repeat(isOuter: boolean): void {
    const target = isOuter ? this.outer : this.inner;
    this.builder.block.successors.push(target);
    target.latches.push(this.builder.block);
  }

  /** To be called when no path is left within the loop. */
  close(): void {
    for (const { variable } of this.operands) if (variable !== null) variable.pins--;
    if (!this.wantsPeeling) return;
    this.plan.isPeeled = true;
    this.plan.types.clear();
  }
}
