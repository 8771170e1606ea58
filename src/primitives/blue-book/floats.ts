/** Arithmetic on 32-bit floats. A double holds each exactly, and one rounding of a double result gives the IEEE single. */
import { StFloat } from '../../memory/object.js';
import type { NumberedPrimitives, Primitive } from '../../runtime/primitive.js';
import { FLOAT_PRIMITIVES } from '../core/floats.js';

const AS_FLOAT = 40;
const TIMES_TWO_POWER = 54;

/** These images can neither print nor truncate an infinity, so an overflow fails, and the image reports an error. */
function rounded(primitive: Primitive): Primitive {
  return (vm, receiver, argument) => {
    const result = primitive(vm, receiver, argument);
    if (!(result instanceof StFloat)) return result;
    result.value = Math.fround(result.value);
    return Number.isFinite(result.value) ? result : undefined;
  };
}

const shared = Object.entries(FLOAT_PRIMITIVES).filter(([index]) => +index >= AS_FLOAT && +index <= TIMES_TWO_POWER);
const ROUNDING = [41, 42, 49, 50, TIMES_TWO_POWER];

export const SINGLE_FLOAT_PRIMITIVES: NumberedPrimitives = Object.fromEntries(
  shared.map(([index, primitive]) => [index, ROUNDING.includes(+index) ? rounded(primitive as Primitive) : primitive]),
);
