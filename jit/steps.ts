/** What each kind of step turns into. Every case ends the builder's path, by going on to a step or by an exit. */
import { Op } from '../src/bytecode/instruction.js';
import { Seen, type Step } from '../src/runtime/step.js';
import { Part } from './activation.js';
import { translateArithmetic } from './arithmetic.js';
import { contextOf, makeArray, makeBlockContext, makeClosure, translateReturn } from './closures.js';
import { Cause } from './exit.js';
import { classOf, identityOf } from './intrinsics.js';
import { Kind, OBJECT, Operand } from './operand.js';
import { translateDirectedSend, translateSend } from './sends.js';
import { js, not, statement } from './syntax.js';
import { load, store } from './variables.js';
import type { Walk } from './walk.js';

export function translateStep(walk: Walk, step: Step): void {
  const { builder } = walk;
  switch (step.op) {
    case Op.PushSelf:
      return walk.proceed(walk.part(Part.Receiver));
    case Op.PushLiteral:
      return walk.proceed(Operand.of(step.value));
    case Op.Duplicate:
      return walk.proceed(builder.peek());
    case Op.PushTemporary:
    case Op.PushHomeTemporary:
    case Op.PushRemote:
    case Op.PushField:
    case Op.PushVariable:
      return walk.proceed(load(walk, step));
    case Op.StoreTemporary:
    case Op.StoreHomeTemporary:
    case Op.StoreRemote:
    case Op.StoreField:
    case Op.StoreVariable:
      store(walk, step);
      if (step.c === 1) builder.pop();
      return walk.goto(step.next);
    case Op.Pop:
      builder.pop();
      return walk.goto(step.next);
    case Op.Nothing:
      return walk.goto(step.next);

    case Op.Jump:
      return walk.goto(step.target);
    case Op.JumpIfTrue:
    case Op.JumpIfFalse:
      return translateBranch(walk, step);
    case Op.Return:
    case Op.ReturnFromHome:
      return translateReturn(walk, step);

    case Op.Identical: {
      const result = identityOf(builder, builder.peek(1), builder.peek(), step.a === 0, step.code.vm.memory);
      builder.operands.length -= 2;
      return walk.proceed(result);
    }
    case Op.ClassOf:
      return walk.proceed(classOf(builder, builder.pop(), step.code.vm.memory));
    case Op.Arithmetic:
      return translateArithmetic(walk, step);
    case Op.Send:
    case Op.SendSuper:
      return translateSend(walk, step);
    case Op.SendDirected:
      return translateDirectedSend(walk, step);

    case Op.MakeArray:
      return walk.proceed(makeArray(walk, step));
    case Op.MakeClosure:
    case Op.MakeFullClosure:
      return walk.proceed(makeClosure(walk, step));
    case Op.MakeBlockContext:
      return walk.proceed(makeBlockContext(walk, step));
    case Op.PushHome:
      return walk.proceed(contextOf(walk));
    case Op.PushContext:
      return pushContext(walk);
    case Op.PushProcess:
      return walk.proceed(builder.define(js`vm.scheduler.activeProcess`, OBJECT));
    default:
      return walk.exit(Cause.Planned);
  }
}

function translateBranch(walk: Walk, step: Step): void {
  const { builder } = walk;
  const condition = builder.boxed(builder.peek());
  const jumpsOn = step.op === Op.JumpIfTrue;
  const stepFor = (value: boolean): Step => (value === jumpsOn ? step.target : step.next);
  const seen = walk.translation.request.isTotal ? Seen.Taken | Seen.NotTaken : step.seen & (Seen.Taken | Seen.NotTaken);
  if (typeof condition.constant === 'boolean') return walk.goto(stepFor(builder.pop().constant as boolean));
  if (seen === 0 || condition.variable === null) return walk.exit(Cause.Unseen);

  const isBoolean = condition.type.kind === Kind.Boolean;
  const { node } = condition.variable;
  builder.pop();
  const test = isBoolean ? builder.consume(condition) : js`${node} === true`;
  const leaveUnless = (expected: boolean): void => {
    const other = isBoolean ? Operand.of(!expected) : condition;
    const fails = expected ? not(test) : isBoolean ? test : js`${node} !== false`;
    builder.emit(statement`if (${fails}) ${walk.leave(Cause.Unseen, [...builder.operands, other])}`);
  };
  if (seen !== (Seen.Taken | Seen.NotTaken)) {
    const expected = (seen === Seen.Taken) === jumpsOn;
    leaveUnless(expected);
    return walk.goto(stepFor(expected));
  }
  const otherwise = builder.split(test);
  walk.goto(stepFor(true));
  builder.resume(otherwise);
  if (!isBoolean) leaveUnless(false);
  walk.goto(stepFor(false));
}

/** Only the base of the stack may see its context. Any other frame has the stack written out, and so becomes the base. */
function pushContext(walk: Walk): void {
  const { builder, translation, activation } = walk;
  if (translation.request.start !== null && activation.caller === null) {
    const otherwise = builder.split(js`context === stack.base`);
    walk.proceed(walk.part(Part.Context));
    builder.resume(otherwise);
  }
  builder.emit(statement`stack.suspend()`);
  walk.exit(Cause.Planned);
}
