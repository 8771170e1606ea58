/**
 * One send while it is translated: a chain of alternatives, each a test and what follows from it. The receiver and the
 * arguments stay on the stack until an alternative has its answer, so that any check before that may still give up.
 */
import type { Expression } from 'estree';
import type { Memory } from '../src/memory/memory.js';
import { Seen, type Step } from '../src/runtime/step.js';
import type { Builder } from './builder.js';
import { Cause } from './exit.js';
import type { Path } from './graph.js';
import { join } from './join.js';
import { ANY, BOXED_FLOAT, Operand, isFloat, isInteger, typeOfIntegers, type Type } from './operand.js';
import { js } from './syntax.js';
import type { Walk } from './walk.js';

export class Site {
  readonly builder: Builder;
  readonly memory: Memory;
  /** A failed check leads to the general send, instead of an exit. */
  isTolerant: boolean;
  /** Whether the builder's path is one that no alternative has taken yet. */
  isOpen = true;
  private readonly failures: Path[] = [];

  constructor(
    readonly walk: Walk,
    readonly step: Step,
  ) {
    this.builder = walk.builder;
    this.memory = walk.translation.vm.memory;
    this.isTolerant = walk.translation.request.isTotal || (step.seen & Seen.Failures) !== 0;
  }

  /** The receiver is operand 0, and the arguments follow. */
  operand(index: number): Operand {
    return this.builder.peek(this.step.b - index);
  }

  value(index: number): Expression {
    return this.builder.value(this.operand(index));
  }

  /** Takes `action` where the test holds, or always if that is null. After the last alternative nothing is expected. */
  when(test: Expression | null, isLast: boolean, action: () => void): void {
    const otherwise = test === null || isLast ? null : this.builder.split(test);
    if (test !== null && isLast) this.require(test);
    action();
    if (otherwise === null) this.isOpen = false;
    else this.builder.resume(otherwise);
  }

  /** Sends in the general way on the paths that are left, if there are any. */
  otherwise(send: () => void): void {
    const paths = this.isOpen ? [...this.failures, this.builder.path] : this.failures;
    if (paths.length === 0) return;
    join(this.builder, paths);
    send();
  }

  require(test: Expression): void {
    if (this.isTolerant) this.failures.push(this.builder.split(test));
    else this.walk.guard(test, Cause.Check);
  }

  /** Null if the operand is known to be an integer. */
  integerTest(index: number): Expression | null {
    return isInteger(this.operand(index).type) ? null : js`typeof ${this.value(index)} === 'number'`;
  }

  /** Floats alone have a `value`, which V8 finds out sooner than whether they are instances of a class. */
  floatTest(index: number): Expression | null {
    if (isFloat(this.operand(index).type)) return null;
    const value = this.value(index);
    return js`${value} !== null && ${value}.value !== undefined`;
  }

  /** To be called once the test for that kind of number has held. Answers the number. */
  number(index: number, isFloating: boolean): Expression {
    const { builder, memory } = this;
    const operand = this.operand(index);
    if ((isFloating ? isFloat : isInteger)(operand.type)) return builder.number(operand);
    builder.refine(operand, isFloating ? BOXED_FLOAT : typeOfIntegers(memory));
    return isFloating ? js`${this.value(index)}.value` : this.value(index);
  }

  /** Requires an operand to be an integer, and answers it. */
  integer(index: number): Expression {
    const test = this.integerTest(index);
    if (test !== null) this.require(test);
    return this.number(index, false);
  }

  /** Computes a result that must pass a test, which is given the assignment and the variable. */
  checked(value: Expression, type: Type, test: (assigned: Expression, variable: Expression) => Expression): Operand {
    const variable = this.builder.fresh();
    this.require(test(js`${variable.node} = ${value}`, variable.node));
    return Operand.in(variable, type);
  }

  answer(result: Operand): void {
    this.builder.operands.length -= this.step.b + 1;
    this.walk.proceed(result);
  }

  /** The receiver and the arguments, for a call. Whatever else is to go into that call must be computed afterwards. */
  values(): Expression[] {
    return Array.from({ length: this.step.b + 1 }, (_, index) => this.value(index));
  }

  /** Ends an alternative with a call, which may answer that the stack is unwinding. */
  call(call: Expression, operandCount = this.step.b + 1): void {
    const { builder, walk } = this;
    builder.operands.length -= operandCount;
    builder.beginStep();
    const variable = builder.fresh();
    walk.translation.callCount++;
    walk.guard(js`(${variable.node} = ${call}) !== undefined`, Cause.Unwinding);
    walk.proceed(Operand.in(variable, ANY));
  }
}
