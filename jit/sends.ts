/**
 * Sends, and their inline caches. The shapes that the interpreter saw at a send become tests, with the outcome of each
 * lookup built in: as the target's own work if it is inlined, or else as a call. A send that saw too many shapes looks
 * its target up in the selector's table.
 */
import type { Expression } from 'estree';
import type { Memory } from '../src/memory/memory.js';
import { StObject } from '../src/memory/object.js';
import { Format, type Shape } from '../src/memory/shape.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import type { Selector } from '../src/runtime/dispatch.js';
import { Seen, type Step } from '../src/runtime/step.js';
import { Cause } from './exit.js';
import { evaluatesClosure, inlinerFor } from './inlining.js';
import { intrinsicFor, isFloatShape, knownShapeOf, quickMethodFor } from './intrinsics.js';
import {
  ANY,
  BOOLEAN,
  BOXED_FLOAT,
  Kind,
  Operand,
  commonType,
  isFloat,
  typeOfIntegers,
  typeOfObjects,
  type Type,
} from './operand.js';
import { Site } from './site.js';
import { and, assignment, js, or } from './syntax.js';
import type { Walk } from './walk.js';

/** Primitives that run code in turn, and so need the depth that their method's entry notes for them. */
const CALLING_PRIMITIVES = new Set([81, 82, 83, 84, 100, 118, 188, 189, 206, 208, 209, 218, 221, 222]);

const BLOCK_CONTEXT_VALUE = 81;

/** Receivers that are dealt with alike. */
interface Case {
  readonly shapes: Shape[];
  readonly target: Code;
}

export function translateSend(walk: Walk, step: Step): void {
  const site = new Site(walk, step);
  if (step.shapes === null && !site.isTolerant) return walk.exit(Cause.Unseen);
  translateCases(site, () => true);
  site.otherwise(() => {
    const { constants } = site.builder;
    const values = site.values();
    // Until there are too many shapes this goes on profiling, for the sake of a later translation.
    const target =
      step.seen & Seen.Megamorphic
        ? js`lookUp(${constants.selector(step.selector as Selector)}, ${values[0]})`
        : js`observe(${constants.site(step)}, ${values[0]})`;
    site.call(js`${target}.entry(depth, ${values})`);
  });
}

export function translateDirectedSend(walk: Walk, step: Step): void {
  const { builder } = walk;
  const values = Array.from({ length: step.b + 2 }, (_, index) => builder.value(builder.peek(step.b + 1 - index)));
  new Site(walk, step).call(js`sendDirected(vm, ${builder.constants.site(step)}, depth, ${values})`, step.b + 2);
}

/** Emits an alternative for each case whose shapes are wanted. */
export function translateCases(site: Site, isWanted: (shape: Shape) => boolean): void {
  const { step, walk, builder, memory } = site;
  const { translation } = walk;
  const expected = expectedShapes(site).filter(isWanted);
  const cases = casesFor(site, expected);
  translation.sites.push({ step, shapeCount: cases.length === 0 ? 0 : expected.length });
  const isPartial = cases.reduce((sum, each) => sum + each.shapes.length, 0) < expected.length;

  cases.forEach((each, index) => {
    if (!site.isOpen) return;
    const { shapes, target } = each;
    const test = testFor(site, shapes);
    site.when(test, index === cases.length - 1 && !isPartial, () => {
      if (test !== null) narrowReceiver(site, shapes.map((shape) => typeFor(memory, shape)).reduce(commonType));
      const action = builtIn(site, each);
      if (action !== undefined) action();
      else if (isDirect(target) && translation.request.mayInline(target)) callPrimitive(site, target);
      else site.call(js`${builder.constants.code(target)}.entry(depth, ${site.values()})`);
    });
  });
}

/** What is known of the receiver goes before the profile, which mixes all the callers of an inlined method. */
function expectedShapes({ step, memory, builder }: Site): Shape[] {
  const receiver = builder.peek(step.b);
  const known = knownShapeOf(receiver, memory);
  if (known !== null) return [known];
  const floats = [...new Set([memory.floatShape, memory.smallFloatShape])];
  if (isFloat(receiver.type)) return floats;
  if (receiver.type.kind === Kind.Boolean) return [memory.trueShape, memory.falseShape];
  if (receiver.constant instanceof StObject) return [receiver.constant.shape];
  const seen = step.seen & Seen.Megamorphic ? [] : (step.shapes ?? []);
  const shapes = seen.some((shape) => floats.includes(shape)) ? [...new Set([...seen, ...floats])] : seen;
  // Integers go first, so that V8 sees only objects where a shape is fetched.
  return shapes.includes(memory.integerShape) ? [...new Set([memory.integerShape, ...shapes])] : shapes;
}

function casesFor(site: Site, shapes: Shape[]): Case[] {
  const { step, memory, walk } = site;
  const cases: Case[] = [];
  for (const shape of shapes) {
    const target = walk.translation.lookUp(step.selector as Selector, shape);
    if (target.kind === CodeKind.Redirection) continue;
    const intrinsic = intrinsicFor(target, shape, memory);
    const like = cases.find((each) => {
      if (intrinsic === undefined) return each.target === target && !intrinsicFor(target, each.shapes[0], memory);
      return isFloatShape(memory, shape) && intrinsicFor(each.target, each.shapes[0], memory) === intrinsic;
    });
    if (like === undefined) cases.push({ shapes: [shape], target });
    else like.shapes.push(shape);
    if (intrinsic !== undefined) walk.translation.codes.add(target);
  }
  return cases;
}

/** Null if the receiver is known to have one of the shapes. */
function testFor(site: Site, shapes: Shape[]): Expression | null {
  const { memory, builder } = site;
  const receiver = site.operand(0);
  const known = knownShapeOf(receiver, memory);
  if (known !== null && shapes.includes(known)) return null;
  const takesFloats = shapes.includes(memory.floatShape) && shapes.includes(memory.smallFloatShape);
  if (takesFloats && shapes.every((shape) => isFloatShape(memory, shape))) return site.floatTest(0);
  if (takesFloats && isFloat(receiver.type)) return null;

  const value = site.value(0);
  let test: Expression | null = null;
  let objects: Expression | null = null;
  for (const shape of shapes) {
    if (shape === memory.integerShape) test = or(test, js`typeof ${value} === 'number'`);
    else if (shape === memory.nilShape) test = or(test, js`${value} === null`);
    else if (shape === memory.trueShape) test = or(test, js`${value} === true`);
    else if (shape === memory.falseShape) test = or(test, js`${value} === false`);
    else objects = or(objects, js`${value}.shape === ${builder.constants.shape(shape)}`);
  }
  if (objects === null) return test;
  const mayBeNil = site.operand(0).type.kind === Kind.Any && !shapes.includes(memory.nilShape);
  return or(test, and(mayBeNil ? js`${value} !== null` : null, objects));
}

function typeFor(memory: Memory, shape: Shape): Type {
  if (shape === memory.integerShape) return typeOfIntegers(memory);
  if (shape === memory.trueShape || shape === memory.falseShape) return BOOLEAN;
  if (isFloatShape(memory, shape)) return BOXED_FLOAT;
  return shape === memory.nilShape ? ANY : typeOfObjects(shape);
}

function narrowReceiver(site: Site, type: Type): void {
  const { builder, step } = site;
  const receiver = site.operand(0);
  if (receiver.variable !== null) {
    if (receiver.type.kind !== Kind.Float) builder.refine(receiver, type);
  } else if (receiver.constant instanceof StObject) {
    builder.operands[builder.operands.length - 1 - step.b] = new Operand(type, null, receiver.constant, null);
  }
}

/** How to do the target's work in place, if that is possible and worth it. */
function builtIn(site: Site, each: Case): (() => void) | undefined {
  const { builder, memory, step, walk } = site;
  const { target, shapes } = each;
  const isEvaluation = evaluatesClosure(target);
  if (isEvaluation && site.operand(0).virtual === null && shapes.every(({ format }) => format === Format.Closure)) {
    walk.translation.codes.add(target);
    // If the closure has no code yet, or wants other arguments, its primitive sees to that.
    return () => {
      const values = site.values();
      const code = js`${values[0]}.f5`;
      const fits = js`${code} !== null && ${code}.argumentCount === ${step.b}`;
      site.call(js`(${fits} ? ${code} : ${builder.constants.code(target)}).entry(depth, ${values})`);
    };
  }
  if (target.primitiveIndex === BLOCK_CONTEXT_VALUE && target.primitive !== null) {
    walk.translation.codes.add(target);
    return () => {
      const values = site.values();
      const code = js`codeOfBlockContext(vm, ${values[0]}, ${step.b}) ?? ${builder.constants.code(target)}`;
      site.call(js`(${code}).entry(depth, ${values})`);
    };
  }
  if (!isEvaluation && !walk.translation.request.mayInline(target)) return undefined;
  const intrinsic = intrinsicFor(target, shapes[0], memory) ?? quickMethodFor(target, shapes);
  if (intrinsic === undefined) return inlinerFor(site, target);
  walk.translation.codes.add(target);
  return () => {
    walk.translation.inlinedSends++;
    site.answer(intrinsic(site));
  };
}

function isDirect(target: Code): boolean {
  return target.primitive !== null && !CALLING_PRIMITIVES.has(target.primitiveIndex) && !evaluatesClosure(target);
}

function callPrimitive(site: Site, target: Code): void {
  const { builder, walk } = site;
  const { constants } = builder;
  const values = site.values();
  const result = builder.fresh().node;
  walk.translation.codes.add(target);
  builder.emit(assignment(result, js`${constants.primitive(target)}(vm, ${values})`));
  site.call(js`${result} !== undefined ? ${result} : ${constants.code(target)}.afterPrimitive(depth, ${values})`);
}
