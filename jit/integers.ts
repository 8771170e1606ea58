/** Operations on two SmallIntegers that are JavaScript numbers, with the checks that keep the result one. */
import type { BinaryOperator, Expression } from 'estree';
import { Operator } from '../src/runtime/arithmetic.js';
import { Seen } from '../src/runtime/step.js';
import { BOOLEAN, INTEGER, Kind, NARROW, typeOfIntegers, type Operand } from './operand.js';
import type { Site } from './site.js';
import { js, statement } from './syntax.js';

const SYMBOLS: readonly BinaryOperator[] = ['+', '-', '*', '/', '<', '>', '<=', '>=', '===', '!=='];
const MOST_INT32 = 0x7fffffff;
const MOST_UINT32 = 0xffffffff;

/** Requires a result to be both a SmallInteger and within 32 bits. */
export function narrow(site: Site, value: Expression): Operand {
  const spare = 32 - site.memory.dialect.integerBits;
  return site.checked(value, NARROW, (assigned, result) =>
    spare > 0 ? js`${assigned} << ${spare} >> ${spare} === ${result}` : js`(${assigned} | 0) === ${result}`,
  );
}

/** Requires a result to be in the range of SmallIntegers, and so to be exact. */
export function ranged(site: Site, value: Expression): Operand {
  const { minInteger, maxInteger } = site.memory;
  const type = typeOfIntegers(site.memory);
  return site.checked(
    value,
    type,
    (assigned, result) => js`${assigned} >= ${minInteger} && ${result} <= ${maxInteger}`,
  );
}

/** The same as `narrow`, for a result that may be -0. */
export function narrowSigned(site: Site, value: Expression): Operand {
  const result = narrow(site, value);
  site.builder.emit(statement`${site.builder.value(result)} |= 0`);
  return result;
}

function constantOf(site: Site, index: number): number {
  const { constant } = site.operand(index);
  return typeof constant === 'number' ? constant : NaN;
}

function requireNarrow(site: Site, index: number): void {
  const operand = site.operand(index);
  if (operand.type.kind === Kind.Narrow) return;
  const value = site.value(index);
  site.require(js`(${value} | 0) === ${value}`);
  site.builder.refine(operand, NARROW);
}

/** JavaScript's own operator, for those up to `NotEqual`. */
export function plainOperation(operator: Operator, left: Expression, right: Expression): Expression {
  return { type: 'BinaryExpression', left, operator: SYMBOLS[operator], right };
}

/** `seen` is the profile. */
export function integerOperation(site: Site, operator: Operator, a: Expression, b: Expression, seen: number): Operand {
  const { builder } = site;
  const plain = plainOperation(operator, a, b);
  const isWide = (seen & Seen.Wide) !== 0;
  switch (operator) {
    case Operator.Add:
    case Operator.Subtract:
      return isWide ? ranged(site, seen & Seen.Narrow ? js`tidy(${plain})` : plain) : narrow(site, plain);
    case Operator.Multiply:
      return isWide ? ranged(site, js`tidy(${plain})`) : narrowSigned(site, plain);
    case Operator.Divide:
      site.require(js`${a} % ${b} === 0`);
      return ranged(site, js`tidy(${plain})`);
    case Operator.Modulo:
    case Operator.FloorDivide:
      return isWide ? divideWide(site, operator, a, b) : divideNarrow(site, operator, a, b);
    case Operator.Shift:
      return shift(site, a, b, isWide);
    case Operator.And: {
      // JavaScript takes the low 32 bits of an operand, which is all that such a mask leaves.
      const mask = constantOf(site, 1) >= 0 ? constantOf(site, 1) : constantOf(site, 0);
      if (mask >= 0 && mask <= MOST_INT32) return builder.define(js`${a} & ${b}`, NARROW);
      if (mask >= 0 && mask <= MOST_UINT32) return builder.define(js`(${a} & ${b}) >>> 0`, INTEGER);
      return isWide ? ranged(site, js`bitAnd(${a}, ${b})`) : combineBits(site, js`${a} & ${b}`);
    }
    case Operator.Or:
      return isWide ? ranged(site, js`bitOr(${a}, ${b})`) : combineBits(site, js`${a} | ${b}`);
    default:
      return builder.define(plain, BOOLEAN);
  }
}

function combineBits(site: Site, combined: Expression): Operand {
  requireNarrow(site, 0);
  requireNarrow(site, 1);
  return site.builder.define(combined, NARROW);
}

function divideNarrow(site: Site, operator: Operator, a: Expression, b: Expression): Operand {
  const { builder } = site;
  const divisor = constantOf(site, 1);
  requireNarrow(site, 0);
  requireNarrow(site, 1);
  if (!(divisor > 0)) site.require(js`${b} > 0`);
  const isPowerOfTwo = divisor > 0 && divisor <= MOST_INT32 && (divisor & (divisor - 1)) === 0;
  if (operator === Operator.FloorDivide) {
    const general = js`${a} >= 0 ? ${a} / ${b} | 0 : ((${a} + 1) / ${b} | 0) - 1`;
    return builder.define(isPowerOfTwo ? js`${a} >> ${Math.log2(divisor)}` : general, NARROW);
  }
  const general = js`${a} >= 0 ? ${a} % ${b} | 0 : ${b} - 1 - (~${a} % ${b} | 0)`;
  return builder.define(isPowerOfTwo ? js`${a} & ${divisor - 1}` : general, NARROW);
}

function divideWide(site: Site, operator: Operator, a: Expression, b: Expression): Operand {
  if (!(constantOf(site, 1) > 0)) site.require(js`${b} !== 0`);
  if (operator === Operator.FloorDivide) return ranged(site, js`floorDivide(${a}, ${b})`);
  const isNarrow = site.operand(1).type.kind === Kind.Narrow;
  return site.builder.define(js`floorModulo(${a}, ${b})`, isNarrow ? NARROW : INTEGER);
}

function shift(site: Site, a: Expression, b: Expression, isWide: boolean): Operand {
  const count = constantOf(site, 1);
  if (count >= 0 && count < 53) {
    const product = js`${a} * ${2 ** count}`;
    return isWide ? ranged(site, js`tidy(${product})`) : narrow(site, product);
  }
  if (isWide) {
    if (count < 0 && count > -53)
      return site.builder.define(js`tidy(Math.floor(${a} / ${2 ** -count}))`, site.operand(0).type);
    return ranged(site, js`bitShift(memory, ${a}, ${b})`);
  }
  requireNarrow(site, 0);
  if (count < 0) return site.builder.define(js`${a} >> ${Math.min(-count, 31)}`, NARROW);
  return narrow(
    site,
    js`${b} <= 0 ? ${a} >> (${b} < -31 ? 31 : 0 - ${b}) : ${b} < 31 ? ${a} * (1 << ${b}) : ${a} === 0 ? 0 : NaN`,
  );
}
