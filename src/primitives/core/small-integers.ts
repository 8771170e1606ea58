/**
 * Arithmetic on SmallIntegers. Those that are numbers share the bytecodes' arithmetic; a 64-bit image's SmallIntegers
 * beyond 2^53, and results that land there, go by way of bigints.
 */
import { bigintOf, integerOf, smallIntegerOf, tidy } from '../../memory/integers.js';
import type { Memory } from '../../memory/memory.js';
import { StFloat, StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { bitAnd, bitOr, bitShift, bitXor, floorDivide, floorModulo } from '../../runtime/arithmetic.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { EXACT, type ExactOperation } from './exact.js';

export const HASH_MULTIPLIER = 1664525;
export const HASH_MASK = 0xfffffff;

export function isSmallInteger(value: Value): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function fits(memory: Memory, result: number): boolean {
  return result >= memory.minInteger && result <= memory.maxInteger;
}

function exactly(memory: Memory, operation: ExactOperation, a: Value, b: Value): Value | undefined {
  if (memory.dialect.integerBits !== 61 || !isSmallInteger(a) || !isSmallInteger(b)) return undefined;
  const result = operation(BigInt(a), BigInt(b));
  return result === undefined ? undefined : smallIntegerOf(memory, result);
}

function add({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a === 'number' && typeof b === 'number' && fits(memory, a + b)) return tidy(a + b);
  return exactly(memory, EXACT.add, a, b);
}

function subtract({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a === 'number' && typeof b === 'number' && fits(memory, a - b)) return tidy(a - b);
  return exactly(memory, EXACT.subtract, a, b);
}

function multiply({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a === 'number' && typeof b === 'number' && fits(memory, a * b)) return tidy(a * b);
  return exactly(memory, EXACT.multiply, a, b);
}

function ranged(memory: Memory, result: number): number | undefined {
  return fits(memory, result) ? tidy(result) : undefined;
}

function divide({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a !== 'number' || typeof b !== 'number') return exactly(memory, EXACT.divide, a, b);
  return a % b === 0 ? ranged(memory, a / b) : undefined;
}

function modulo({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a !== 'number' || typeof b !== 'number') return exactly(memory, EXACT.modulo, a, b);
  return b === 0 ? undefined : floorModulo(a, b);
}

function divideDown({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a !== 'number' || typeof b !== 'number') return exactly(memory, EXACT.floorDivide, a, b);
  return b === 0 ? undefined : ranged(memory, floorDivide(a, b));
}

function quotient({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a !== 'number' || typeof b !== 'number') return exactly(memory, EXACT.quotient, a, b);
  // Within 2^53 a quotient never rounds up to the next integer.
  return b === 0 ? undefined : ranged(memory, Math.trunc(a / b));
}

/** The bit operations also take and answer large positive integers that fit a machine word. */
function bitsOf(memory: Memory, value: Value): bigint | undefined {
  const bits = bigintOf(memory, value);
  if (bits === undefined || isSmallInteger(value)) return bits;
  return BigInt.asUintN(memory.dialect.wordSize * 8, bits) === bits ? bits : undefined;
}

function combineBits(memory: Memory, operation: ExactOperation, a: Value, b: Value): Value | undefined {
  const left = bitsOf(memory, a);
  const right = bitsOf(memory, b);
  if (left === undefined || right === undefined) return undefined;
  if ((left < 0n || right < 0n) && !(isSmallInteger(a) && isSmallInteger(b))) return undefined;
  return integerOf(memory, operation(left, right) as bigint);
}

function and({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = bitAnd(a, b);
    if (fits(memory, result)) return result;
  }
  return combineBits(memory, EXACT.and, a, b);
}

function or({ memory }: Machine, a: Value, b: Value): Value | undefined {
  return typeof a === 'number' && typeof b === 'number' ? bitOr(a, b) : combineBits(memory, EXACT.or, a, b);
}

function xor({ memory }: Machine, a: Value, b: Value): Value | undefined {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = bitXor(a, b);
    if (fits(memory, result)) return result;
  }
  return combineBits(memory, EXACT.xor, a, b);
}

function shift({ memory }: Machine, a: Value, count: Value): Value | undefined {
  if (typeof count !== 'number') return undefined;
  const quick = typeof a === 'number' ? bitShift(memory, a, count) : undefined;
  if (quick !== undefined) return quick;
  const width = memory.dialect.wordSize * 8;
  const bits = bitsOf(memory, a);
  if (bits === undefined || count >= width) return undefined;
  const shifted = bits << BigInt(count);
  return BigInt.asIntN(width, shifted) === shifted ? integerOf(memory, shifted) : undefined;
}

function makePoint(vm: Machine, x: Value, y: Value): Value | undefined {
  if (!isSmallInteger(x) && !(x instanceof StFloat)) return vm.fail(PrimitiveError.BadReceiver);
  return isSmallInteger(y) || y instanceof StFloat ? vm.memory.newPoint(x, y) : vm.fail(PrimitiveError.BadArgument);
}

function hashMultiply(vm: Machine, receiver: Value): Value | undefined {
  if (typeof receiver === 'number') return Math.imul(receiver, HASH_MULTIPLIER) & HASH_MASK;
  const integer = bigintOf(vm.memory, receiver);
  const isLarge = receiver instanceof StObject && receiver.shape.format === Format.LargeInteger;
  if (integer === undefined || (isLarge && integer < 0n)) return vm.fail(PrimitiveError.BadReceiver);
  return Math.imul(Number(BigInt.asIntN(32, integer)), HASH_MULTIPLIER) & HASH_MASK;
}

function highBit(_vm: Machine, receiver: Value): Value | undefined {
  if (!isSmallInteger(receiver) || receiver < 0) return undefined;
  return typeof receiver === 'number' && receiver < 2 ** 32 ? 32 - Math.clz32(receiver) : receiver.toString(2).length;
}

export const LATER_SMALL_INTEGER_PRIMITIVES: NumberedPrimitives = { 159: hashMultiply, 575: highBit };

export const SMALL_INTEGER_PRIMITIVES: NumberedPrimitives = {
  1: add,
  2: subtract,
  3: (_vm: Machine, a: Value, b: Value) => (isSmallInteger(a) && isSmallInteger(b) ? a < b : undefined),
  4: (_vm: Machine, a: Value, b: Value) => (isSmallInteger(a) && isSmallInteger(b) ? a > b : undefined),
  5: (_vm: Machine, a: Value, b: Value) => (isSmallInteger(a) && isSmallInteger(b) ? a <= b : undefined),
  6: (_vm: Machine, a: Value, b: Value) => (isSmallInteger(a) && isSmallInteger(b) ? a >= b : undefined),
  7: (_vm: Machine, a: Value, b: Value) => (isSmallInteger(a) && isSmallInteger(b) ? a === b : undefined),
  8: (_vm: Machine, a: Value, b: Value) => (isSmallInteger(a) && isSmallInteger(b) ? a !== b : undefined),
  9: multiply,
  10: divide,
  11: modulo,
  12: divideDown,
  13: quotient,
  14: and,
  15: or,
  16: xor,
  17: shift,
  18: makePoint,
};
