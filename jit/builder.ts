/**
 * Writes the graph, one path at a time.
 *
 * Pushing, popping and storing a temporary only move operands about, and emit nothing. A computed value goes into a
 * JavaScript variable that no operand is using. So a variable never changes under an operand, except where paths join.
 */
import type { Expression, IfStatement, Statement } from 'estree';
import type { StFloat } from '../src/memory/object.js';
import { Part } from './activation.js';
import { Constants } from './constants.js';
import type { Cause } from './exit.js';
import { Block, type Path } from './graph.js';
import { BOXED_FLOAT, Kind, NIL, Operand, Variable, type Type, type Virtual } from './operand.js';
import { makesClosure, returnsFromHome } from './survey.js';
import { assignment, js, literal, not, or, statement } from './syntax.js';

export class Builder {
  readonly blocks: Block[] = [];
  readonly variables: Variable[] = [];
  readonly constants = new Constants();
  readonly virtuals: Virtual[] = [];
  /** The path being written. */
  block = this.newBlock([]);
  operands: Operand[] = [];
  /** A hope has failed and the plan has changed, so this translation will be thrown away. */
  isSpoiled = false;

  private stepNumber = 0;
  private searchNumber = 0;
  private lastGuard: { statement: IfStatement; cause: Cause } | null = null;

  newBlock(predecessors: Block[]): Block {
    const block = new Block(this.blocks.length, predecessors);
    this.blocks.push(block);
    for (const predecessor of predecessors) predecessor.successors.push(block);
    return block;
  }

  get path(): Path {
    return { block: this.block, operands: this.operands };
  }

  resume({ block, operands }: Path): void {
    this.block = block;
    this.operands = operands;
  }

  /** Goes on where the test holds, and answers the path where it does not. */
  split(test: Expression): Path {
    const source = this.block;
    source.test = test;
    this.block = this.newBlock([source]);
    return { block: this.newBlock([source]), operands: this.operands.slice() };
  }

  emit(code: Statement): void {
    this.block.statements.push(code);
  }

  /** Runs `exit` unless the test holds. Tests that follow each other within a step share one. */
  guard(test: Expression, cause: Cause, exit: () => Statement): void {
    const last = this.lastGuard;
    if (last?.cause === cause && last.statement === this.block.statements.at(-1)) {
      last.statement.test = or(last.statement.test, not(test));
    } else {
      this.lastGuard = { cause, statement: statement`if (${not(test)}) ${exit()}` as IfStatement };
      this.emit(this.lastGuard.statement);
    }
  }

  /** Frees the variables that earlier steps popped. */
  beginStep(): void {
    this.stepNumber++;
    this.lastGuard = null;
  }

  /** The operand so many below the top of the stack. */
  peek(depth = 0): Operand {
    return this.operands[this.operands.length - 1 - depth];
  }

  push(operand: Operand): void {
    this.operands.push(operand);
  }

  pop(): Operand {
    const operand = this.operands.pop() as Operand;
    if (operand.variable !== null) operand.variable.heldBy = this.stepNumber;
    return operand;
  }

  /** Pops some operands, and answers their values in order. */
  popValues(count: number): Expression[] {
    const values: Expression[] = [];
    for (let depth = count - 1; depth >= 0; depth--) values.push(this.value(this.peek(depth)));
    for (let index = 0; index < count; index++) this.pop();
    return values;
  }

  /** A variable that no operand uses. */
  fresh(): Variable {
    const search = this.markUsed(this.operands);
    const variable = this.unmarked(search, (each) => each.heldBy !== this.stepNumber);
    variable.heldBy = this.stepNumber;
    return variable;
  }

  markUsed(operands: readonly Operand[]): number {
    const search = ++this.searchNumber;
    for (let index = 0; index < operands.length; index++) {
      const { variable } = operands[index];
      if (variable !== null) variable.foundBy = search;
    }
    return search;
  }

  unmarked(search: number, isFit: (variable: Variable) => boolean): Variable {
    let variable = this.variables.find((each) => each.foundBy !== search && each.pins === 0 && isFit(each));
    if (variable === undefined) this.variables.push((variable = new Variable(`v${this.variables.length}`)));
    return variable;
  }

  define(value: Expression, type: Type): Operand {
    const variable = this.fresh();
    this.emit(assignment(variable.node, value));
    return Operand.in(variable, type);
  }

  /** The expression for an operand that was just popped. If it was also just defined, that needs no variable. */
  consume(operand: Operand): Expression {
    const { variable } = operand;
    const last = this.block.statements.at(-1);
    const definition = last?.type === 'ExpressionStatement' ? last.expression : null;
    if (variable === null || variable.pins > 0 || operand.type.kind === Kind.Float) return this.value(operand);
    if (
      definition?.type !== 'AssignmentExpression' ||
      definition.operator !== '=' ||
      definition.left !== variable.node
    ) {
      return variable.node;
    }
    if (this.operands.some((each) => each.variable === variable)) return variable.node;
    this.block.statements.pop();
    return definition.right;
  }

  /** Notes what a test has shown. */
  refine({ variable }: Operand, type: Type): void {
    if (variable !== null) this.replace(variable, Operand.in(variable, type));
  }

  private replace(variable: Variable, replacement: Operand): void {
    const { operands } = this;
    for (let index = 0; index < operands.length; index++) {
      if (operands[index].variable === variable) operands[index] = replacement;
    }
  }

  /** An operand as the image may see it. All copies of a bare float get the same object. */
  boxed(operand: Operand): Operand {
    if (operand.virtual !== null) {
      this.escape(operand.virtual);
      return NIL;
    }
    if (operand.type.kind !== Kind.Float) return operand;
    if (operand.variable === null) return new Operand(BOXED_FLOAT, null, operand.constant, null);
    const boxed = this.define(js`box(${operand.variable.node})`, BOXED_FLOAT);
    operand.variable.heldBy = this.stepNumber;
    this.replace(operand.variable, boxed);
    return boxed;
  }

  value(operand: Operand): Expression {
    const { variable, constant } = this.boxed(operand);
    return variable !== null ? variable.node : this.constants.value(constant ?? null);
  }

  /** The number in an operand that is known to be an integer or a float. */
  number(operand: Operand): Expression {
    const { type, variable, constant } = operand;
    if (type.kind === Kind.Float) return variable?.node ?? literal((constant as StFloat).value);
    return type.kind === Kind.BoxedFloat ? js`${this.value(operand)}.value` : this.value(operand);
  }

  /** Plans to make a virtual object after all, and with it all that it refers to. */
  escape({ maker, step, cells, size }: Virtual): void {
    this.isSpoiled = true;
    if (maker.plan.escapes.has(step)) return;
    maker.plan.escapes.add(step);
    const held = this.operands.slice(cells, cells + size);
    if (makesClosure(step)) {
      held.push(this.operands[maker.base + Part.Closure] ?? NIL);
      if (maker.home !== null && step.block !== null && returnsFromHome(step.block)) maker.home.plan.mayInline = false;
    }
    for (const { virtual } of held) if (virtual !== null) this.escape(virtual);
  }
}
