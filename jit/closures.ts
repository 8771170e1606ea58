/** Making blocks, and the contexts and vectors that they need; and returning, from a frame or through it. */
import { FullClosure, Op, Returned } from '../src/bytecode/instruction.js';
import type { Shape } from '../src/memory/shape.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import type { Step } from '../src/runtime/step.js';
import type { Expression } from 'estree';
import { Part, type Activation } from './activation.js';
import type { Builder } from './builder.js';
import { Cause } from './exit.js';
import { Kind, NIL, OBJECT, Operand, typeOfObjects, type Type } from './operand.js';
import { returnsFromHome, survey } from './survey.js';
import { js, literal, statement } from './syntax.js';
import type { Walk } from './walk.js';

function slotsFor(values: Expression[]): Expression {
  return values.length === 0 ? js`NO_SLOTS` : js`slotsOf(${values})`;
}

/** The frame's context, which is made here unless it is known to exist. It stays empty while the frame runs. */
export function contextOf(walk: Walk): Operand {
  const { builder, activation } = walk;
  const { code, slots } = activation;
  const known = walk.part(Part.Context);
  if (known.type.kind === Kind.Object) return known;
  const kept: Expression[] = [];
  for (let slot = 0; slot < code.keptSlots; slot++) kept.push(builder.value(builder.operands[slots + slot] ?? NIL));
  const receiver = builder.value(walk.part(Part.Receiver));
  const closure = builder.value(walk.part(Part.Closure));
  const made = js`newContext(${builder.constants.code(code)}, ${receiver}, ${closure}, ${slotsFor(kept)})`;
  const context = builder.define(known.variable === null ? made : js`${known.variable.node} ?? ${made}`, OBJECT);
  return (builder.operands[activation.base + Part.Context] = context);
}

/** Stands in for an object with these contents, unless the plan knows that it escapes. */
function virtualFor(walk: Walk, step: Step, type: Type, contents: () => Operand[]): Operand | undefined {
  const { builder, activation, translation } = walk;
  if (translation.request.effort.methodWithBlock === 0 || activation.plan.escapes.has(step)) return undefined;
  const offset = survey(activation.code).cells.get(step);
  if (offset === undefined) return undefined;
  const operands = contents();
  const virtual = { maker: activation, step, cells: activation.base + Part.Cells + offset, size: operands.length };
  // One that an earlier iteration made would lose its cells.
  for (const each of builder.operands)
    if (each.virtual?.step === step && each.virtual.maker === activation) builder.escape(each.virtual);
  builder.operands.splice(virtual.cells, virtual.size, ...operands);
  builder.virtuals.push(virtual);
  return new Operand(type, null, undefined, virtual);
}

export function makeArray(walk: Walk, step: Step): Operand {
  const { builder } = walk;
  const { arrayShape } = walk.translation.vm.memory;
  const type = typeOfObjects(arrayShape);
  const virtual = virtualFor(walk, step, type, () => new Array<Operand>(step.a).fill(NIL));
  if (virtual !== undefined) return virtual;
  const slots = step.b > 0 ? slotsFor(builder.popValues(step.b)) : emptySlots(step.a);
  return builder.define(js`new StObject(${builder.constants.shape(arrayShape)}, ${slots})`, type);
}

const MOST_SPELLED_NILS = 12;

export function emptySlots(count: number): Expression {
  return count > MOST_SPELLED_NILS
    ? js`newSlots(${count})`
    : slotsFor(new Array<Expression>(count).fill(literal(null)));
}

export function makeClosure(walk: Walk, step: Step): Operand {
  const { builder, activation } = walk;
  const { memory } = walk.translation.vm;
  const block = step.block as Code;
  const isFull = step.op === Op.MakeFullClosure;
  const options = isFull ? step.c : 0;
  const type = typeOfObjects((isFull ? memory.fullClosureShape : memory.closureShape) as Shape);
  const popCopies = (): Operand[] => builder.operands.splice(builder.operands.length - step.b);
  const virtual = options === 0 ? virtualFor(walk, step, type, popCopies) : undefined;
  if (virtual !== undefined) return virtual;

  const { home } = activation;
  if (home !== null && home.caller !== null && returnsFromHome(block)) {
    home.plan.mayInline = false;
    builder.isSpoiled = true;
  }
  const outer = builder.value(options & FullClosure.WithoutOuterContext ? NIL : contextOf(walk));
  const copied = slotsFor(builder.popValues(step.b));
  const receiver = builder.value(
    options & FullClosure.ReceiverOnStack ? builder.pop() : isFull ? walk.part(Part.Receiver) : NIL,
  );
  return builder.define(js`newClosure(${builder.constants.code(block)}, ${outer}, ${receiver}, ${copied})`, type);
}

export function makeBlockContext({ builder, translation }: Walk, step: Step): Operand {
  const block = step.block as Code;
  const [maker] = builder.popValues(2);
  const made = js`newBlockContext(memory, ${maker}, ${block.argumentCount}, ${block.origin as number})`;
  return builder.define(made, typeOfObjects(translation.vm.memory.blockContextShape as Shape));
}

export function translateReturn(walk: Walk, step: Step): void {
  const { builder, activation, translation } = walk;
  const resultOf = (): Operand =>
    step.a === Returned.Top
      ? builder.peek()
      : step.a === Returned.Self
        ? walk.part(Part.Receiver)
        : Operand.of(step.value);
  const last = step.op === Op.Return ? activation : activation.home;
  if (last === null) return returnThroughStack(walk, resultOf());

  if (last.caller === null && translation.request.start !== null) {
    walk.guard(js`!stack.isStranded(context)`, Cause.Planned);
  }
  let result = resultOf();
  if (result.virtual !== null && result.virtual.maker.level >= last.level) result = builder.boxed(result);
  for (let frame = activation; ; frame = frame.caller as Activation) {
    endContext(builder, frame);
    if (frame === last) break;
  }
  builder.operands.length = last.base;
  if (last.caller !== null) {
    builder.push(result);
    last.returns.push(builder.path);
  } else if (result.type.kind === Kind.Float && result.variable !== null) {
    builder.emit(statement`return box(${result.variable.node})`);
  } else builder.emit(statement`return ${builder.consume(result)}`);
}

function endContext(builder: Builder, { base }: Activation): void {
  const { variable, type } = builder.operands[base + Part.Context];
  if (variable === null) return;
  const end = statement`${variable.node}.f1 = null`;
  builder.emit(type.kind === Kind.Object ? end : statement`if (${variable.node} !== null) ${end}`);
}

/** The home is outside this function. If the return cannot simply start, the interpreter finds out why. */
function returnThroughStack(walk: Walk, result: Operand): void {
  const { builder, activation, translation } = walk;
  const value = builder.value(result);
  const block = builder.operands[translation.request.code.kind === CodeKind.BlockContext ? Part.Context : Part.Closure];
  const start = js`stack.startReturn(${builder.value(block)}, ${value})`;
  const hasContext = activation.caller !== null || walk.part(Part.Context).variable !== null;
  builder.emit(hasContext ? { type: 'ExpressionStatement', expression: start } : statement`if (${start}) return`);
  walk.exit(Cause.Planned);
}
