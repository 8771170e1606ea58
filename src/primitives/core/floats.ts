/** Arithmetic on floats, boxed or immediate. An argument may also be a SmallInteger. */
import { smallIntegerOf, tidy } from '../../memory/integers.js';
import { StFloat, type Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives, type Plugin, type Primitive } from '../../runtime/primitive.js';
import { exponentOf, timesTwoPower } from './float-bits.js';
import { isSmallInteger } from './small-integers.js';

/** An immediate float's primitive has the number of a boxed one's plus this. */
const SMALL_FLOAT_OFFSET = 500;

type Operand = StFloat | number | bigint;

function isOperand(value: Value): value is Operand {
  return value instanceof StFloat || isSmallInteger(value);
}

function valueOf(operand: Operand): number {
  return typeof operand === 'object' ? operand.value : Number(operand);
}

function add({ memory }: Machine, a: Value, b: Value): Value | undefined {
  return a instanceof StFloat && isOperand(b) ? memory.newFloat(a.value + valueOf(b)) : undefined;
}

function subtract({ memory }: Machine, a: Value, b: Value): Value | undefined {
  return a instanceof StFloat && isOperand(b) ? memory.newFloat(a.value - valueOf(b)) : undefined;
}

function multiply({ memory }: Machine, a: Value, b: Value): Value | undefined {
  return a instanceof StFloat && isOperand(b) ? memory.newFloat(a.value * valueOf(b)) : undefined;
}

function divide({ memory }: Machine, a: Value, b: Value): Value | undefined {
  return a instanceof StFloat && isOperand(b) && valueOf(b) !== 0 ? memory.newFloat(a.value / valueOf(b)) : undefined;
}

/** An integer is not rounded first: JavaScript compares a number with a bigint exactly. */
function comparison(holds: (a: number, b: number | bigint) => boolean): Primitive {
  return (_vm, a, b) =>
    a instanceof StFloat && isOperand(b) ? holds(a.value, typeof b === 'object' ? b.value : b) : undefined;
}

function asFloat({ memory }: Machine, receiver: Value): Value | undefined {
  return isSmallInteger(receiver) ? memory.newFloat(Number(receiver)) : undefined;
}

function truncated({ memory }: Machine, receiver: Value): Value | undefined {
  if (!(receiver instanceof StFloat)) return undefined;
  const whole = Math.trunc(receiver.value);
  if (whole >= memory.minInteger && whole <= memory.maxInteger) return tidy(whole);
  return Number.isFinite(whole) ? smallIntegerOf(memory, BigInt(whole)) : undefined;
}

function fractionPart(value: number): number {
  return Math.abs(value) === Infinity ? Math.sign(value) * 0 : value % 1;
}

function exponent(_vm: Machine, receiver: Value): Value | undefined {
  if (!(receiver instanceof StFloat)) return undefined;
  return receiver.value === 0 || !Number.isFinite(receiver.value) ? -1 : exponentOf(receiver.value);
}

function scale(vm: Machine, receiver: Value, power: Value): Value | undefined {
  if (!(receiver instanceof StFloat)) return vm.fail(PrimitiveError.BadReceiver);
  if (!isSmallInteger(power)) return vm.fail(PrimitiveError.BadArgument);
  return vm.memory.newFloat(timesTwoPower(receiver.value, Number(power)));
}

function squareRoot({ memory }: Machine, receiver: Value): Value | undefined {
  return receiver instanceof StFloat && receiver.value >= 0 ? memory.newFloat(Math.sqrt(receiver.value)) : undefined;
}

function unary(compute: (value: number) => number): Primitive {
  return ({ memory }, receiver) => (receiver instanceof StFloat ? memory.newFloat(compute(receiver.value)) : undefined);
}

const ARITHMETIC: NumberedPrimitives = {
  41: add,
  42: subtract,
  43: comparison((a, b) => a < b),
  44: comparison((a, b) => a > b),
  45: comparison((a, b) => a <= b),
  46: comparison((a, b) => a >= b),
  47: comparison((a, b) => a == b),
  48: comparison((a, b) => a != b),
  49: multiply,
  50: divide,
  51: truncated,
  52: unary(fractionPart),
  53: exponent,
  54: scale,
  55: squareRoot,
  56: unary(Math.sin),
  57: unary(Math.atan),
  58: unary(Math.log),
  59: unary(Math.exp),
};

export const FLOAT_PRIMITIVES: NumberedPrimitives = { 40: asFloat, ...ARITHMETIC };

export const SMALL_FLOAT_PRIMITIVES: NumberedPrimitives = Object.fromEntries(
  Object.entries(ARITHMETIC).map(([index, primitive]) => [Number(index) + SMALL_FLOAT_OFFSET, primitive]),
);

/** The plugin's functions fail instead of answering NaN, and take only floats. */
function defined(compute: (a: number, b: number) => number): Primitive {
  const apply = ({ memory }: Machine, a: Value, b: Value): Value | undefined => {
    const result = a instanceof StFloat && b instanceof StFloat ? compute(a.value, b.value) : NaN;
    return Number.isNaN(result) ? undefined : memory.newFloat(result);
  };
  return compute.length === 2 ? apply : (vm, receiver) => apply(vm, receiver, receiver);
}

/** V8 computes these with fdlibm, as the plugin is meant to. */
export const FLOAT_MATH_PLUGIN: Plugin = {
  primitiveArcCos: defined(Math.acos),
  primitiveArcCosH: defined(Math.acosh),
  primitiveArcSin: defined(Math.asin),
  primitiveArcSinH: defined(Math.asinh),
  primitiveArcTan: defined(Math.atan),
  primitiveArcTan2: defined(Math.atan2),
  primitiveArcTanH: defined(Math.atanh),
  primitiveCos: defined(Math.cos),
  primitiveCosH: defined(Math.cosh),
  primitiveExp: defined(Math.exp),
  primitiveFMod: defined((a, b) => a % b),
  primitiveFractionalPart: defined(fractionPart),
  primitiveHypot: defined(Math.hypot),
  primitiveLog10: defined(Math.log10),
  primitiveLogN: defined(Math.log),
  primitiveRaisedToPower: defined(Math.pow),
  primitiveSin: defined(Math.sin),
  primitiveSinH: defined(Math.sinh),
  primitiveSqrt: defined(Math.sqrt),
  primitiveTan: defined(Math.tan),
  primitiveTanH: defined(Math.tanh),
  primitiveTimesTwoPower: scale,
};
