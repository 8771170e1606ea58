/**
 * What the arithmetic bytecodes do without a send: SmallIntegers that are numbers, floats, and mixtures of the two.
 * Each function answers `undefined` where the message has to be sent after all.
 */
import { tidy } from '../memory/integers.js';
import type { Memory } from '../memory/memory.js';
import { StFloat, type Value } from '../memory/object.js';

export const enum Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
  Less,
  Greater,
  LessOrEqual,
  GreaterOrEqual,
  Equal,
  NotEqual,
  // Those below are for integers only.
  Modulo,
  FloorDivide,
  Shift,
  And,
  Or,
}

export const OPERATOR_NAMES = [
  '+',
  '-',
  '*',
  '/',
  '<',
  '>',
  '<=',
  '>=',
  '=',
  '~=',
  '\\\\',
  '//',
  'bitShift:',
  'bitAnd:',
  'bitOr:',
];

const WORD = 2 ** 32;
const POWERS_OF_TWO = Float64Array.from({ length: 64 }, (_, exponent) => 2 ** exponent);

/** A sum or product that is in range is also exact, because the range lies within the safe integers. */
function ranged(memory: Memory, result: number): number | undefined {
  return result >= memory.minInteger && result <= memory.maxInteger ? tidy(result) : undefined;
}

export function floorModulo(a: number, b: number): number {
  // The % of doubles is a slow library call. Below 2^52 the product cannot round, and the quotient is at most 1 too high.
  const remainder = a > 0 && b > 0 && a < 2 ** 52 && b < 2 ** 52 ? a - Math.floor(a / b) * b : a % b;
  return tidy(remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder);
}

export function floorDivide(a: number, b: number): number {
  const remainder = a % b;
  return tidy((a - remainder) / b - (remainder !== 0 && remainder < 0 !== b < 0 ? 1 : 0));
}

export function bitAnd(a: number, b: number): number {
  return tidy((Math.floor(a / WORD) & Math.floor(b / WORD)) * WORD + ((a & b) >>> 0));
}

export function bitOr(a: number, b: number): number {
  return tidy((Math.floor(a / WORD) | Math.floor(b / WORD)) * WORD + ((a | b) >>> 0));
}

export function bitXor(a: number, b: number): number {
  return tidy((Math.floor(a / WORD) ^ Math.floor(b / WORD)) * WORD + ((a ^ b) >>> 0));
}

export function bitShift(memory: Memory, a: number, count: number): number | undefined {
  if (count <= 0) return tidy(Math.floor(a / POWERS_OF_TWO[count < -63 ? 63 : -count]));
  return count < 64 ? ranged(memory, a * POWERS_OF_TWO[count]) : undefined;
}

function compare(operator: Operator, a: number, b: number): boolean | undefined {
  switch (operator) {
    case Operator.Less:
      return a < b;
    case Operator.Greater:
      return a > b;
    case Operator.LessOrEqual:
      return a <= b;
    case Operator.GreaterOrEqual:
      return a >= b;
    case Operator.Equal:
      return a === b;
    case Operator.NotEqual:
      return a !== b;
    default:
      return undefined;
  }
}

export function operateOnIntegers(
  memory: Memory,
  operator: Operator,
  a: number,
  b: number,
): number | boolean | undefined {
  switch (operator) {
    case Operator.Add:
      return ranged(memory, a + b);
    case Operator.Subtract:
      return ranged(memory, a - b);
    case Operator.Multiply:
      return ranged(memory, a * b);
    case Operator.Divide:
      return a % b === 0 ? ranged(memory, a / b) : undefined;
    case Operator.Modulo:
      return b === 0 ? undefined : floorModulo(a, b);
    case Operator.FloorDivide:
      return b === 0 ? undefined : ranged(memory, floorDivide(a, b));
    case Operator.Shift:
      return bitShift(memory, a, b);
    case Operator.And:
      return ranged(memory, bitAnd(a, b));
    case Operator.Or:
      return bitOr(a, b);
    default:
      return compare(operator, a, b);
  }
}

function operateOnFloats(memory: Memory, operator: Operator, a: number, b: number): Value | undefined {
  switch (operator) {
    case Operator.Add:
      return memory.newFloat(a + b);
    case Operator.Subtract:
      return memory.newFloat(a - b);
    case Operator.Multiply:
      return memory.newFloat(a * b);
    case Operator.Divide:
      return b === 0 ? undefined : memory.newFloat(a / b);
    default:
      return compare(operator, a, b);
  }
}

export function operate(memory: Memory, operator: Operator, a: Value, b: Value): Value | undefined {
  if (typeof a === 'number' && typeof b === 'number') return operateOnIntegers(memory, operator, a, b);
  if (memory.dialect.floatBits !== 64) return undefined;
  const left = a instanceof StFloat ? a.value : a;
  if (typeof left !== 'number') return undefined;
  const right = b instanceof StFloat ? b.value : b;
  return typeof right === 'number' ? operateOnFloats(memory, operator, left, right) : undefined;
}
