/**
 * Arithmetic on large integers, as bigints. Native VMs fail the numbered primitives beyond 64 bits, and the image then
 * reaches the same answer through the plugin; here both take integers of any size. Results are always normal.
 */
import { bigintOf, integerOf, isSpelled, magnitudeOf, smallIntegerOf } from '../../memory/integers.js';
import { hasFormat, type Memory } from '../../memory/memory.js';
import { StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { slotsOf } from '../../memory/slots.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives, type Plugin, type Primitive } from '../../runtime/primitive.js';
import { SMALL_ALLOCATION, withRoom } from '../heap/space.js';
import { EXACT, type ExactOperation } from './exact.js';

/** Operations on integers beyond this take long enough that the clock must be looked at after each. */
const HUGE = 1n << 16384n;
const NEGATIVE_HUGE = -HUGE;
const DIGIT_BITS = 32;

/** V8 throws when a bigint would pass 2^30 bits. */
function attempt(vm: Machine, operation: ExactOperation, a: bigint, b: bigint): Value | undefined {
  try {
    const result = operation(a, b);
    if (result === undefined) return undefined;
    if (a > HUGE || a < NEGATIVE_HUGE || result > HUGE || result < NEGATIVE_HUGE) vm.pollSoon();
    return integerOf(vm.memory, result);
  } catch (error) {
    if (error instanceof RangeError) return vm.fail(PrimitiveError.NoMemory);
    throw error;
  }
}

function arithmetic(operation: ExactOperation): Primitive {
  return (vm, receiver, argument) => {
    const a = bigintOf(vm.memory, receiver);
    const b = bigintOf(vm.memory, argument);
    return a === undefined || b === undefined ? undefined : attempt(vm, operation, a, b);
  };
}

function comparison(holds: (a: bigint, b: bigint) => boolean): Primitive {
  return ({ memory }, receiver, argument) => {
    const a = bigintOf(memory, receiver);
    const b = bigintOf(memory, argument);
    return a === undefined || b === undefined ? undefined : holds(a, b);
  };
}

export const LARGE_INTEGER_PRIMITIVES: NumberedPrimitives = {
  20: arithmetic(EXACT.remainder),
  21: arithmetic(EXACT.add),
  22: arithmetic(EXACT.subtract),
  23: comparison((a, b) => a < b),
  24: comparison((a, b) => a > b),
  25: comparison((a, b) => a <= b),
  26: comparison((a, b) => a >= b),
  27: comparison((a, b) => a === b),
  28: comparison((a, b) => a !== b),
  29: arithmetic(EXACT.multiply),
  30: arithmetic(EXACT.divide),
  31: arithmetic(EXACT.modulo),
  32: arithmetic(EXACT.floorDivide),
  33: arithmetic(EXACT.quotient),
  34: arithmetic(EXACT.and),
  35: arithmetic(EXACT.or),
  36: arithmetic(EXACT.xor),
  37: arithmetic((a, count) => a << count),
};

/** Undefined for anything but an integer. */
function absoluteOf(value: Value): bigint | undefined {
  if (typeof value === 'number') return BigInt(Math.abs(value));
  if (typeof value === 'bigint') return value < 0n ? -value : value;
  return hasFormat(value, Format.LargeInteger) ? magnitudeOf(value) : undefined;
}

/** A large integer's sign is its class, even while its digits are all zero. */
function isNegative(memory: Memory, integer: Value): boolean {
  if (integer instanceof StObject) return integer.shape.classObject !== memory.largePositiveShape.classObject;
  return (integer as number | bigint) < 0;
}

/** The plugin works on magnitudes, and gives the result the receiver's sign. */
function onMagnitudes(operation: ExactOperation): Primitive {
  const negated: ExactOperation = (a, b) => -(operation(a, b) as bigint);
  return (vm, receiver, argument) => {
    const a = absoluteOf(receiver);
    const b = absoluteOf(argument);
    if (a === undefined || b === undefined) return vm.fail(PrimitiveError.BadArgument);
    return attempt(vm, isNegative(vm.memory, receiver) ? negated : operation, a, b);
  };
}

function multiplyDigits(vm: Machine, receiver: Value, argument: Value, negative: Value): Value | undefined {
  const a = absoluteOf(receiver);
  const b = absoluteOf(argument);
  if (a === undefined || b === undefined || typeof negative !== 'boolean') return vm.fail(PrimitiveError.BadArgument);
  return attempt(vm, EXACT.multiply, a, negative ? -b : b);
}

/** Answers the quotient with the given sign, and the remainder with the receiver's. */
function divideDigits(vm: Machine, receiver: Value, argument: Value, negative: Value): Value | undefined {
  const { memory } = vm;
  const a = absoluteOf(receiver);
  const b = absoluteOf(argument);
  if (a === undefined || b === undefined || typeof negative !== 'boolean') return vm.fail(PrimitiveError.BadArgument);
  if (b === 0n) return undefined;
  if (a > HUGE) vm.pollSoon();
  const times = a / b;
  const rest = a - times * b;
  const quotient = integerOf(memory, negative ? -times : times);
  const remainder = integerOf(memory, isNegative(memory, receiver) ? -rest : rest);
  return quotient === undefined || remainder === undefined ? undefined : memory.newArray(slotsOf(quotient, remainder));
}

function compareDigits(vm: Machine, receiver: Value, argument: Value): Value | undefined {
  const a = absoluteOf(receiver);
  const b = absoluteOf(argument);
  if (a === undefined || b === undefined) return vm.fail(PrimitiveError.BadArgument);
  return a < b ? -1 : a > b ? 1 : 0;
}

const shiftUp = onMagnitudes((a, count) => a << count);
const shiftDown = onMagnitudes((a, count) => a >> count);

function shiftMagnitude(vm: Machine, receiver: Value, count: Value): Value | undefined {
  if (typeof count !== 'number' && typeof count !== 'bigint') return vm.fail(PrimitiveError.BadArgument);
  if (count < 0) return shiftDown(vm, receiver, count);
  return count < SMALL_ALLOCATION || receiver === 0 ? shiftUp(vm, receiver, count) : shiftFar(vm, receiver, count);
}

function shiftFar(vm: Machine, receiver: Value, count: number | bigint): Value | undefined {
  return withRoom(vm, Number(count) / 8, () => shiftUp(vm, receiver, count), [receiver]);
}

/** Bits count from 1. */
function anyBitBetween(_vm: Machine, receiver: Value, first: Value, last: Value): Value | undefined {
  const magnitude = absoluteOf(receiver);
  if (magnitude === undefined || typeof first !== 'number' || typeof last !== 'number') return undefined;
  if (first < 1 || last < 1) return undefined;
  return first <= last && BigInt.asUintN(last - first + 1, magnitude >> BigInt(first - 1)) !== 0n;
}

function normalize({ memory }: Machine, receiver: Value): Value | undefined {
  if (!hasFormat(receiver, Format.LargeInteger)) return undefined;
  // Unspelled digits have no leading zeros, but may have been copied from an integer of the other sign.
  if (!isSpelled(receiver)) return smallIntegerOf(memory, bigintOf(memory, receiver) as bigint) ?? receiver;
  const { byteStore, byteOffset, byteCount } = receiver;
  const isTrimmed = byteCount > 0 && byteStore[byteOffset + byteCount - 1] !== 0;
  if (isTrimmed && byteCount > memory.dialect.wordSize) return receiver;
  const normal = integerOf(memory, bigintOf(memory, receiver) as bigint);
  return isTrimmed && normal instanceof StObject ? receiver : normal;
}

/** The receiver times a factor, over the radix to the modulus's number of digits. `inverse` is -1/modulus in one digit. */
function montgomeryProduct(
  vm: Machine,
  receiver: Value,
  factor: Value,
  modulus: Value,
  inverse: Value,
): Value | undefined {
  const [a, b, m, digitInverse] = [receiver, factor, modulus, inverse].map(absoluteOf);
  if (a === undefined || b === undefined || m === undefined || digitInverse === undefined) return undefined;
  const bits = Math.ceil((m.toString(16).length * 4) / DIGIT_BITS) * DIGIT_BITS;
  if (BigInt.asUintN(DIGIT_BITS, m * digitInverse + 1n) !== 0n || (a | b) >> BigInt(bits) !== 0n) return undefined;
  // Each of Newton's steps doubles the bits of the inverse that are right.
  let wholeInverse = digitInverse;
  for (let known = DIGIT_BITS; known < bits; known *= 2) {
    wholeInverse = BigInt.asUintN(known * 2, wholeInverse * (BigInt.asUintN(known * 2, m * wholeInverse) + 2n));
  }
  const product = a * b;
  const reduced = (product + BigInt.asUintN(bits, BigInt.asUintN(bits, product) * wholeInverse) * m) >> BigInt(bits);
  return integerOf(vm.memory, reduced >= m ? reduced - m : reduced);
}

export const LARGE_INTEGERS_PLUGIN: Plugin = {
  primAnyBitFromTo: anyBitBetween,
  primDigitAdd: onMagnitudes(EXACT.add),
  primDigitBitAnd: arithmetic(EXACT.and),
  primDigitBitOr: arithmetic(EXACT.or),
  primDigitBitShiftMagnitude: shiftMagnitude,
  primDigitBitXor: arithmetic(EXACT.xor),
  primDigitCompare: compareDigits,
  primDigitDivNegative: divideDigits,
  primDigitMultiplyNegative: multiplyDigits,
  primDigitSubtract: onMagnitudes(EXACT.subtract),
  primMontgomeryDigitLength: () => DIGIT_BITS,
  primMontgomeryTimesModulo: montgomeryProduct,
  primNormalizeNegative: normalize,
  primNormalizePositive: normalize,
};
