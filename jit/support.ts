/** What generated code may refer to by name, besides its own constants and the three functions of its unit. */
import { sendDirected } from '../interpreter/interpret.js';
import { profiledArithmetic } from '../interpreter/profile.js';
import { tidy } from '../src/memory/integers.js';
import { identical } from '../src/memory/memory.js';
import { StObject, type StFloat, type Value } from '../src/memory/object.js';
import type { Shape } from '../src/memory/shape.js';
import { NO_SLOTS, newSlots, slotsOf } from '../src/memory/slots.js';
import { bitAnd, bitOr, bitShift, bitXor, floorDivide, floorModulo } from '../src/runtime/arithmetic.js';
import { codeOfBlockContext, newBlockContext, newClosure } from '../src/runtime/blocks.js';
import type { Code } from '../src/runtime/code.js';
import { newContext } from '../src/runtime/context.js';
import type { Selector } from '../src/runtime/dispatch.js';
import { readField, writeField } from '../src/runtime/fields.js';
import type { Machine } from '../src/runtime/machine.js';
import type { Step } from '../src/runtime/step.js';

export type Support = Readonly<Record<string, unknown>>;

export function supportFor(vm: Machine, stressed: () => boolean): Support {
  const { memory, dispatch, stack } = vm;

  function observe(step: Step, receiver: Value): Code {
    const shape = memory.shapeOf(receiver);
    if (shape !== step.shape) step.observe(shape);
    return dispatch.target(step.selector as Selector, shape);
  }

  function operateOrSend(step: Step, depth: number, receiver: Value, argument: Value): Value | undefined {
    const result = profiledArithmetic(memory, step, receiver, argument);
    return result !== undefined ? result : observe(step, receiver).entry(depth + 1, receiver, argument);
  }

  return {
    ...{ vm, memory, stack, characters: memory.characters, stressed },
    ...{ StObject, NO_SLOTS, slotsOf, newSlots, newContext, newClosure, newBlockContext, readField, writeField },
    ...{ identical, tidy, floorModulo, floorDivide, bitAnd, bitOr, bitXor, bitShift },
    ...{ observe, operateOrSend, sendDirected, codeOfBlockContext },
    lookUp: (selector: Selector, receiver: Value): Code => dispatch.target(selector, memory.shapeOf(receiver)),
    shapeOf: (value: Value): Shape => memory.shapeOf(value),
    box: (value: number): StFloat => memory.newFloat(value),
  };
}
