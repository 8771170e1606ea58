/**
 * The bytecode loop. One call runs one frame, and a send is a JavaScript call, so interpreted and compiled frames mix
 * freely on one stack. As it goes it notes at each step what the JIT will want to know: receiver shapes, kinds of
 * numbers and the directions of branches.
 */
import { FullClosure, Op, Returned } from '../src/bytecode/instruction.js';
import { VmError } from '../src/memory/errors.js';
import { hasFormat, identical } from '../src/memory/memory.js';
import { StObject, type Value } from '../src/memory/object.js';
import { Format } from '../src/memory/shape.js';
import { NO_SLOTS, newSlots } from '../src/memory/slots.js';
import { Binding, Special } from '../src/memory/special-objects.js';
import { newBlockContext, newClosure } from '../src/runtime/blocks.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import { BlockContext, Context, newContext } from '../src/runtime/context.js';
import type { Selector } from '../src/runtime/dispatch.js';
import { readField, writeField } from '../src/runtime/fields.js';
import type { Machine } from '../src/runtime/machine.js';
import { nameOfCode } from '../src/runtime/names.js';
import { Unwinding } from '../src/runtime/stack.js';
import { Seen, type Step } from '../src/runtime/step.js';
import type { Interpreter } from './engine.js';
import { profiledArithmetic } from './profile.js';

/** What an interpreted frame adds to the depth. */
export const FRAME_DEPTH = 5;
/** A frame that has looped this often is worth moving into compiled code. */
const LONG_LOOP = 50;
/** Leaves room to count on within V8's small integers. */
const MOST_HEAT = 0x1fffffff;
const VALUE_FIELD = 1;

/** Sees every step before it is taken. `height` of the `slots` are in use. */
export interface Tracer {
  step(step: Step, receiver: Value, slots: readonly Value[], height: number): void;
}

export function interpret(
  engine: Interpreter,
  start: Step,
  depth: number,
  receiver: Value,
  closure: StObject | null,
  slots: Value[],
  height: number,
  ownContext: StObject | null,
): Value | undefined {
  const { vm, tracer } = engine;
  const { memory, stack } = vm;
  const { code } = start;
  let context = ownContext;
  let iterations = 0;
  let step = start;
  let sp = height;

  // A case either goes on to the next step, or leaves a result to be pushed, or breaks out to write the frame.
  frame: for (;;) {
    if (tracer !== null) tracer.step(step, receiver, slots, sp);
    let result: Value | undefined;
    switch (step.op) {
      case Op.PushSelf:
        result = receiver;
        break;
      case Op.PushLiteral:
        result = step.value;
        break;
      case Op.PushTemporary:
        result = slots[step.a];
        break;
      case Op.PushVariable:
        result = (step.value as StObject)[Binding.value];
        break;
      case Op.PushRemote:
        result = vectorAt(step, slots[step.b])[step.a];
        break;
      case Op.PushHomeTemporary:
        result = homeSlots(context)[step.a];
        break;
      case Op.Duplicate:
        result = slots[sp - 1];
        break;
      case Op.PushField:
        result = isPlain(receiver, step.a) ? receiver.at(step.a) : readField(vm, receiver, step.a);
        if (result === undefined) break frame;
        break;

      case Op.StoreTemporary:
        slots[step.a] = slots[sp - 1];
        sp -= step.c;
        step = step.next;
        continue;
      case Op.StoreRemote:
      case Op.StoreHomeTemporary:
        (step.op === Op.StoreRemote ? vectorAt(step, slots[step.b]) : homeSlots(context))[step.a] = slots[sp - 1];
        sp -= step.c;
        step = step.next;
        continue;
      case Op.StoreField:
      case Op.StoreVariable: {
        const holder = step.op === Op.StoreField ? receiver : step.value;
        const field = step.op === Op.StoreField ? step.a : VALUE_FIELD;
        const value = slots[sp - 1];
        if (isPlain(holder, field)) holder.put(field, value);
        else if (!writeField(vm, holder, field, value)) {
          if (!memory.shapeOf(holder).readOnly) break frame;
          sp -= step.c;
          result = vm.dispatch.sendSpecial(Special.AttemptToAssign, depth, holder, value, field + 1);
          break;
        }
        sp -= step.c;
        step = step.next;
        continue;
      }
      case Op.Pop:
        sp--;
        step = step.next;
        continue;
      case Op.Nothing:
        step = step.next;
        continue;

      case Op.JumpIfTrue:
      case Op.JumpIfFalse:
      case Op.Jump: {
        if (step.op !== Op.Jump) {
          const condition = slots[--sp];
          if (typeof condition !== 'boolean') {
            result = vm.dispatch.sendSpecial(Special.MustBeBoolean, depth, condition);
            break;
          }
          if (condition !== (step.op === Op.JumpIfTrue)) {
            step.seen |= Seen.NotTaken;
            step = step.next;
            continue;
          }
          step.seen |= Seen.Taken;
        }
        const isBackward = step.target.pc <= step.pc;
        step = step.target;
        if (!isBackward) continue;
        if (code.heat < MOST_HEAT) code.heat++;
        if (--vm.fuel < depth && vm.poll(depth)) break frame;
        if (sp !== step.height) continue;
        if (step.continuation === null && ++iterations > LONG_LOOP) engine.offerStep(step);
        if (step.continuation === null) continue;
        context ??= newContext(code, receiver, closure, slots);
        context.slots = slots;
        return step.continuation(depth, context);
      }

      case Op.Identical:
        sp -= 2;
        result = identical(slots[sp], slots[sp + 1]) === (step.a === 0);
        break;
      case Op.ClassOf:
        result = memory.classOf(slots[--sp]);
        break;
      case Op.Arithmetic:
        sp -= 2;
        result = profiledArithmetic(memory, step, slots[sp], slots[sp + 1]);
        if (result === undefined) result = send(vm, step, depth, slots, sp);
        break;
      case Op.Send:
      case Op.SendSuper:
        sp -= step.b + 1;
        result = send(vm, step, depth, slots, sp);
        break;
      case Op.SendDirected:
        sp -= step.b + 2;
        result = sendDirected(vm, step, depth, ...slots.slice(sp, sp + step.b + 2));
        break;

      case Op.Return:
      case Op.ReturnFromHome: {
        const value = step.a === Returned.Top ? slots[--sp] : step.a === Returned.Self ? receiver : step.value;
        if (step.op === Op.Return && (context === null || !stack.isStranded(context))) {
          if (context !== null) context[Context.pc] = null;
          return value;
        }
        const block = step.op === Op.Return ? null : code.kind === CodeKind.BlockContext ? context : closure;
        if (block === null || !stack.startReturn(block, value)) stack.startTroubledReturn(block, value);
        break;
      }

      case Op.PushContext:
        // The base alone has a valid sender, which is what thisContext is nearly always wanted for.
        if (context === null || context !== stack.base) break frame;
        result = context;
        break;
      case Op.MakeArray:
        sp -= step.b;
        result = memory.newArray(step.b > 0 ? slots.slice(sp, sp + step.b) : newSlots(step.a));
        break;
      case Op.PushHome:
      case Op.MakeClosure:
      case Op.MakeFullClosure: {
        context ??= newContext(code, receiver, closure, slots);
        if (step.op === Op.PushHome) {
          result = context;
          break;
        }
        const options = step.op === Op.MakeFullClosure ? step.c : 0;
        sp -= step.b;
        const copied = step.b > 0 ? slots.slice(sp, sp + step.b) : NO_SLOTS;
        const self = options & FullClosure.ReceiverOnStack ? slots[--sp] : receiver;
        result = newClosure(
          step.block as Code,
          options & FullClosure.WithoutOuterContext ? null : context,
          self,
          copied,
        );
        break;
      }
      case Op.MakeBlockContext: {
        const block = step.block as Code;
        sp -= 2;
        result = newBlockContext(memory, slots[sp] as StObject, block.argumentCount, block.origin as number);
        break;
      }
      case Op.PushProcess:
        result = vm.scheduler.activeProcess;
        break;
      default:
        throw malformed(step, receiver);
    }

    if (result !== undefined) {
      slots[sp++] = result;
      step = step.next;
    } else if (stack.unwinding === Unwinding.Returning) return context === null ? undefined : stack.drop(context);
    else return stack.write(context ?? newContext(code, receiver, closure, slots), step.nextPc, slots, sp);
  }

  // The step is taken again once this frame is the base.
  stack.suspend();
  return stack.write(context ?? newContext(code, receiver, closure, slots), step.pc, slots, sp);
}

function isPlain(holder: Value, field: number): holder is StObject {
  return holder instanceof StObject && field < holder.shape.plainFields;
}

function homeSlots(block: StObject | null): Value[] {
  return ((block as StObject)[BlockContext.home] as StObject).slots;
}

function vectorAt(step: Step, vector: Value): Value[] {
  if (hasFormat(vector, Format.Pointers) && step.a < vector.slots.length) return vector.slots;
  throw malformed(step);
}

/** The receiver is at `base`, and the arguments follow it. */
function send(vm: Machine, step: Step, depth: number, slots: Value[], base: number): Value | undefined {
  const receiver = slots[base];
  const shape = vm.memory.shapeOf(receiver);
  if (shape !== step.shape) step.observe(shape);
  const target = vm.dispatch.target(step.selector as Selector, shape);
  switch (step.b) {
    case 0:
      return target.entry(depth, receiver);
    case 1:
      return target.entry(depth, receiver, slots[base + 1]);
    case 2:
      return target.entry(depth, receiver, slots[base + 1], slots[base + 2]);
    case 3:
      return target.entry(depth, receiver, slots[base + 1], slots[base + 2], slots[base + 3]);
    default:
      return target.entry(depth, receiver, ...slots.slice(base + 1, base + 1 + step.b));
  }
}

/** The operands are the receiver, the arguments, and the class above which the lookup starts. */
export function sendDirected(vm: Machine, step: Step, depth: number, ...operands: Value[]): Value | undefined {
  const { dispatch, memory } = vm;
  const [receiver] = operands;
  const start = dispatch.superclassOf(operands[operands.length - 1]);
  const target = dispatch.targetIn(start, step.selector as Selector, memory.shapeOf(receiver));
  return target.entry(depth + 1, receiver, ...operands.slice(1, -1));
}

function malformed(step: Step, receiver?: Value): VmError {
  return new VmError(`malformed bytecode at pc ${step.pc} of ${nameOfCode(step.code, receiver)}`);
}
