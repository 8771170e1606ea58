/** Translating a method or a literal block in place of the send that would run it. */
import { Op } from '../src/bytecode/instruction.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import { link } from '../src/runtime/linker.js';
import { Marker } from '../src/runtime/primitive.js';
import { Activation, Part, withTemporaries } from './activation.js';
import { Cause } from './exit.js';
import { NIL, type Operand, type Virtual } from './operand.js';
import type { Site } from './site.js';
import { weightOf } from './survey.js';
import { Walk } from './walk.js';

/** `value`, `value:` and so on, of closures. */
const EVALUATING_PRIMITIVES: ReadonlySet<number> = new Set([201, 202, 203, 204, 205, 207]);

/** Blocks may run over the budget by this factor: giving one up would undo the inlining that led to it. */
const BLOCK_ALLOWANCE = 3;
/** A method that is no larger than its call is inlined whatever the budget. */
const TINY = 6;

export function evaluatesClosure({ primitive, primitiveIndex }: Code): boolean {
  return primitive !== null && EVALUATING_PRIMITIVES.has(primitiveIndex);
}

/** Undefined if the target is to be called. */
export function inlinerFor(site: Site, target: Code): (() => void) | undefined {
  const { virtual } = site.operand(0);
  return evaluatesClosure(target) && virtual !== null
    ? blockInliner(site, target, virtual)
    : methodInliner(site, target);
}

function isBlock({ virtual }: Operand): boolean {
  return virtual !== null && virtual.step.op !== Op.MakeArray;
}

function methodInliner(site: Site, method: Code): (() => void) | undefined {
  const { builder, step, walk } = site;
  const { activation, translation } = walk;
  const { effort } = translation.request;
  if (activation.level >= effort.levels || method.first === null || method.sharesTemporaries) return undefined;
  // `on:do:` is looked for only once the stack is written out. An `ensure:` must be known while it runs.
  if (method.primitiveIndex !== 0 && method.primitiveIndex !== Marker.Handler) return undefined;
  const getsBlock = builder.operands.slice(-1 - step.b).some(isBlock);
  const weight = weightOf(method);
  if (weight > (getsBlock ? effort.methodWithBlock : effort.smallMethod)) return undefined;
  if (weight > TINY && translation.inlinedWeight + weight > effort.budget * (getsBlock ? 2 : 1)) return undefined;
  let recursions = 0;
  for (let frame: Activation | null = activation; frame !== null; frame = frame.caller) {
    if (frame.code === method) recursions++;
  }
  if (recursions > (getsBlock ? 2 : 1) || !activation.plan.callee(step, method).mayInline) return undefined;

  translation.inlinedWeight += weight;
  return () => {
    const [receiver, ...slots] = builder.operands.splice(-1 - step.b);
    inline(site, method, receiver, NIL, slots);
  };
}

function blockInliner(site: Site, evaluator: Code, virtual: Virtual): (() => void) | undefined {
  const { builder, step, walk } = site;
  const { translation } = walk;
  const { effort, isTotal } = translation.request;
  const { maker, cells, size } = virtual;
  const block = virtual.step.block;
  if (block?.argumentCount !== step.b) return undefined;
  if (block.heat === 0 && !isTotal) return () => walk.exit(Cause.Unseen);
  const weight = weightOf(block);
  if (translation.inlinedWeight + weight > effort.budget * BLOCK_ALLOWANCE) return undefined;

  translation.inlinedWeight += weight;
  translation.codes.add(evaluator);
  return () => {
    const [closure, ...slots] = builder.operands.splice(-1 - step.b);
    slots.push(...builder.operands.slice(cells, cells + size));
    inline(site, block, builder.operands[maker.base + Part.Receiver], closure, slots);
  };
}

function inline(
  { builder, step, walk }: Site,
  code: Code,
  receiver: Operand,
  closure: Operand,
  slots: Operand[],
): void {
  const { activation, translation } = walk;
  const first = link(code);
  const plan = activation.plan.callee(step, code);
  const callee = new Activation(code, plan, builder.operands.length, translation.cellCountOf(code), activation, step);
  if (code.kind !== CodeKind.Method) callee.home = (closure.virtual as Virtual).maker.home;
  translation.codes.add(code);
  translation.inlinedSends++;
  translation.pushFrame(callee, receiver, closure, NIL, withTemporaries(slots, code));

  const virtualCount = builder.virtuals.length;
  new Walk(translation, callee).run(first);
  builder.virtuals.length = virtualCount;
  for (const path of callee.returns) {
    builder.resume(path);
    walk.goto(step.next);
  }
}
