/**
 * The arithmetic bytecodes. Each pair of kinds of number that the interpreter saw becomes an alternative. Integers that
 * stayed within 32 bits use operators that V8 turns into machine instructions; a float stays a bare number for as long
 * as nothing but arithmetic uses it.
 */
import type { Shape } from '../src/memory/shape.js';
import { Operator } from '../src/runtime/arithmetic.js';
import { Seen, type Step } from '../src/runtime/step.js';
import { Cause } from './exit.js';
import { integerOperation, plainOperation } from './integers.js';
import { isFloatShape } from './intrinsics.js';
import { BOOLEAN, FLOAT, Kind, isFloat, isInteger, type Operand } from './operand.js';
import { translateCases } from './sends.js';
import { Site } from './site.js';
import { and, js } from './syntax.js';
import type { Walk } from './walk.js';

/** Whether the receiver and the argument are floats, and the profile's word for that. */
const PAIRS = [
  { left: false, right: false, seen: Seen.Narrow | Seen.Wide },
  { left: true, right: true, seen: Seen.FloatFloat },
  { left: false, right: true, seen: Seen.IntegerFloat },
  { left: true, right: false, seen: Seen.FloatInteger },
];

function isNumber({ type }: Operand): boolean {
  return isInteger(type) || isFloat(type);
}

function mayBe(operand: Operand, isFloating: boolean): boolean {
  if (isNumber(operand)) return isFloat(operand.type) === isFloating;
  return operand.type.kind === Kind.Any && operand.variable !== null;
}

export function translateArithmetic(walk: Walk, step: Step): void {
  const site = new Site(walk, step);
  const { builder, memory } = site;
  const operator: Operator = step.a;
  const isUnseen = (step.seen & Seen.Numbers) === 0 && step.shapes === null;
  if (isUnseen && !site.isTolerant) return walk.exit(Cause.Unseen);

  const [receiver, argument] = [site.operand(0), site.operand(1)];
  const seen = isUnseen ? Seen.Narrow : step.seen;
  const takesFloats = operator < Operator.Modulo && memory.dialect.floatBits === 64;
  const pairs = PAIRS.filter(({ left, right, seen: flags }) => {
    const isPossible = mayBe(receiver, left) && mayBe(argument, right) && (takesFloats || (!left && !right));
    return isPossible && ((seen & flags) !== 0 || (isNumber(receiver) && isNumber(argument) && (left || right)));
  });
  const isNumeric = (shape: Shape): boolean => shape === memory.integerShape || isFloatShape(memory, shape);
  // A number has had to be sent this message, as on overflow.
  site.isTolerant ||= step.shapes?.some(isNumeric) ?? false;
  const sendsToObjects = !isNumber(receiver) && (step.shapes?.some((shape) => !isNumeric(shape)) ?? false);

  pairs.forEach(({ left, right }, index) => {
    if (!site.isOpen) return;
    const first = left ? site.floatTest(0) : site.integerTest(0);
    const second = right ? site.floatTest(1) : site.integerTest(1);
    const test = second === null || site.operand(0).isSameAs(site.operand(1)) ? (first ?? second) : and(first, second);
    site.when(test, index === pairs.length - 1 && !sendsToObjects, () => {
      const [a, b] = [site.number(0, left), site.number(1, right)];
      if (!left && !right) return site.answer(integerOperation(site, operator, a, b, seen));
      if (operator === Operator.Divide) site.require(js`${b} !== 0`);
      site.answer(builder.define(plainOperation(operator, a, b), operator >= Operator.Less ? BOOLEAN : FLOAT));
    });
  });
  if (site.isOpen && sendsToObjects) translateCases(site, (shape) => !isNumeric(shape));
  site.otherwise(() => site.call(js`operateOrSend(${builder.constants.site(step)}, depth, ${site.values()})`));
}
