/**
 * Contexts, and how they relate to frames on the JavaScript stack. A context is in one of three states:
 *
 *     running     Its frame is on the JavaScript stack. Its method, closure and receiver are valid; its pc holds a mark
 *                 (see `Machine.mark`); its stack pointer and slots are stale. Its sender is nil, unless it is the base:
 *                 the one context that the machine resumed, and the oldest frame on the JavaScript stack.
 *     suspended   Everything is in the object.
 *     dead        Its pc and sender are nil, and it keeps only its arguments.
 *
 * A frame gets a context when it makes a block or is written out. The image must never see a running context's stale
 * parts: whoever is about to show them has the stack written out first.
 */
import { StObject, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { NO_SLOTS } from '../memory/slots.js';
import type { Code } from './code.js';

export const enum Context {
  sender = 'f0',
  pc = 'f1',
  stackPointer = 'f2',
  method = 'f3',
  closure = 'f4',
  receiver = 'f5',
}

/** Where a BlockContext differs from a method's context. */
export const enum BlockContext {
  argumentCount = 'f3',
  startPc = 'f4',
  home = 'f5',
}

/** How many of a context's named fields are stale while it runs. */
export const STALE_FIELDS = 3;

/** The first mark. The others lie a little below it, far from any pc. */
export const RUNNING = -0x3f000000;

export function isContext(value: Value | undefined): value is StObject {
  return value instanceof StObject && value.shape.format === Format.Context;
}

export function isBlockContext(context: StObject): boolean {
  return typeof context[BlockContext.argumentCount] === 'number';
}

export function isRunning(object: StObject): boolean {
  if (object.shape.format !== Format.Context) return false;
  const pc = object[Context.pc];
  return typeof pc === 'number' && pc <= RUNNING;
}

export function canReturnTo(sender: Value): sender is StObject {
  return isContext(sender) && sender[Context.pc] !== null;
}

export function methodOfContext(context: StObject): Value {
  const home = isBlockContext(context) ? context[BlockContext.home] : context;
  return isContext(home) ? home[Context.method] : null;
}

/** The context of a frame that is running now. `slots` begins with what it is to keep when dead. */
export function newContext(code: Code, receiver: Value, closure: Value, slots: Value[]): StObject {
  const { vm } = code;
  const context = new StObject(vm.memory.contextShape, slots);
  context[Context.pc] = vm.mark;
  context[Context.stackPointer] = code.keptSlots;
  context[Context.method] = code.method;
  context[Context.closure] = closure;
  context[Context.receiver] = receiver;
  return context;
}

export function kill(context: StObject): void {
  context[Context.sender] = null;
  context[Context.pc] = null;
}

/** A suspended context's slots, with room for at least `count`. They grow in place, because blocks may share them. */
export function reserveSlots(context: StObject, count: number): Value[] {
  if (context.slots === NO_SLOTS) context.slots = NO_SLOTS.slice();
  const { slots } = context;
  while (slots.length < count) slots.push(null);
  return slots;
}

/** Pushes onto the stack of a suspended context. */
export function pushOnto(context: StObject, value: Value): void {
  const height = context[Context.stackPointer] as number;
  const slots = height < context.slots.length ? context.slots : reserveSlots(context, height + 1);
  slots[height] = value;
  context[Context.stackPointer] = height + 1;
}
