/** Arithmetic as the interpreter does it: with a note at the step of what kinds of operands came. */
import type { Memory } from '../src/memory/memory.js';
import type { Value } from '../src/memory/object.js';
import { Operator, operate, operateOnIntegers } from '../src/runtime/arithmetic.js';
import { Seen, type Step } from '../src/runtime/step.js';

/** Undefined if the message has to be sent. */
export function profiledArithmetic(memory: Memory, step: Step, a: Value, b: Value): Value | undefined {
  const operator: Operator = step.a;
  if (typeof a === 'number' && typeof b === 'number') {
    const result = operateOnIntegers(memory, operator, a, b);
    if (result !== undefined) step.seen |= isNarrow(operator, a, b, result) ? Seen.Narrow : Seen.Wide;
    return result;
  }
  const result = operate(memory, operator, a, b);
  if (result !== undefined) {
    step.seen |=
      typeof a === 'number' ? Seen.IntegerFloat : typeof b === 'number' ? Seen.FloatInteger : Seen.FloatFloat;
  }
  return result;
}

/** Whether JavaScript's own 32-bit operators would have done. */
function isNarrow(operator: Operator, a: number, b: number, result: number | boolean): boolean {
  if (typeof result === 'boolean') return true;
  if ((result | 0) !== result) return false;
  if (operator < Operator.Modulo) return true;
  return (a | 0) === a && (b | 0) === b && (b > 0 || operator > Operator.FloorDivide);
}
