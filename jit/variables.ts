/** Reading and writing Smalltalk's variables: temporaries, fields and globals. */
import type { Expression } from 'estree';
import { Op } from '../src/bytecode/instruction.js';
import type { StObject } from '../src/memory/object.js';
import { INLINE_FIELDS } from '../src/memory/shape.js';
import { Seen, type Step } from '../src/runtime/step.js';
import { Part } from './activation.js';
import { Cause } from './exit.js';
import { ANY, Kind, Operand, typeOfKind } from './operand.js';
import { assignment, identifier, js } from './syntax.js';
import type { Walk } from './walk.js';

const FIELD_NAMES = Array.from({ length: INLINE_FIELDS }, (_, index) => identifier(`f${index}`));

export function fieldOf(object: Expression, index: number): Expression {
  return index < INLINE_FIELDS ? js`${object}.${FIELD_NAMES[index]}` : js`${object}.slots[${index - INLINE_FIELDS}]`;
}

export function load(walk: Walk, step: Step): Operand {
  const { builder } = walk;
  const index = operandIndexOf(walk, step);
  if (index >= 0) return builder.operands[index];
  if (step.op !== Op.PushField || hasPlainFields(walk, step)) return builder.define(placeOf(walk, step), ANY);
  const receiver = builder.value(walk.part(Part.Receiver));
  const variable = builder.fresh();
  walk.guard(js`(${variable.node} = readField(vm, ${receiver}, ${step.a})) !== undefined`, Cause.Planned);
  return Operand.in(variable, ANY);
}

/** Stores the top of the stack. */
export function store(walk: Walk, step: Step): void {
  const { builder } = walk;
  const index = operandIndexOf(walk, step);
  if (index >= 0) {
    // A vector may outlive the frame that a virtual object belongs to.
    const isSafe = step.op === Op.StoreTemporary || builder.peek().virtual === null;
    builder.operands[index] = isSafe ? builder.peek() : builder.boxed(builder.peek());
    return;
  }
  const value = builder.value(builder.peek());
  if (step.op === Op.StoreField && !hasPlainFields(walk, step)) {
    const receiver = builder.value(walk.part(Part.Receiver));
    walk.guard(js`writeField(vm, ${receiver}, ${step.a}, ${value})`, Cause.Planned);
    return;
  }
  if (step.op === Op.StoreVariable) {
    walk.guard(js`${builder.constants.binding(step.value as StObject)}.shape.plainFields > 1`, Cause.Planned);
  }
  builder.emit(assignment(placeOf(walk, step), value));
}

/** Where the variable lies among the operands, or -1 if it is in an object. */
function operandIndexOf({ activation, builder }: Walk, { op, a, b }: Step): number {
  if (op === Op.PushTemporary || op === Op.StoreTemporary) {
    return activation.code.sharesTemporaries ? -1 : activation.slots + a;
  }
  if (op !== Op.PushRemote && op !== Op.StoreRemote) return -1;
  const { virtual } = builder.operands[activation.slots + b];
  return virtual?.step.op === Op.MakeArray && a < virtual.size ? virtual.cells + a : -1;
}

function placeOf(walk: Walk, step: Step): Expression {
  const { builder, activation, translation } = walk;
  switch (step.op) {
    case Op.PushField:
    case Op.StoreField:
      return fieldOf(builder.value(walk.part(Part.Receiver)), step.a);
    case Op.PushVariable:
    case Op.StoreVariable:
      return js`${builder.constants.binding(step.value as StObject)}.f1`;
    case Op.PushRemote:
    case Op.StoreRemote: {
      const vector = builder.value(builder.operands[activation.slots + step.b]);
      // Otherwise the interpreter has been here, and would have refused malformed bytecodes.
      if (translation.request.isTotal) walk.guard(js`${vector}?.slots?.length > ${step.a}`, Cause.Planned);
      return js`${vector}.slots[${step.a}]`;
    }
    default:
      return js`${translation.temporaries as Expression}[${step.a}]`;
  }
}

/** Whether a load or a store will do for a field of the receiver. One check per frame makes sure, if need be. */
function hasPlainFields(walk: Walk, step: Step): boolean {
  const { builder, activation, translation } = walk;
  const self = walk.part(Part.Receiver);
  const { fieldCount, home } = activation.code;
  if (self.type.plainFields > step.a) return true;
  const isDoubtful = step.seen & Seen.Failures || translation.request.isTotal || home.assuredFields < fieldCount;
  if (isDoubtful || self.variable === null || self.type.shape !== null) return false;
  if (self.type.kind !== Kind.Any && self.type.kind !== Kind.Object) return false;
  const { node } = self.variable;
  walk.guard(js`${node} !== null && ${node}.shape.plainFields >= ${fieldCount}`, Cause.Check);
  builder.refine(self, typeOfKind(Kind.Object, fieldCount));
  return true;
}
