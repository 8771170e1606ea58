/** Smalltalk stacks, for people to read. */
import { hasFormat } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { BlockContext, Context, isBlockContext, isContext, methodOfContext } from '../runtime/context.js';
import type { Machine } from '../runtime/machine.js';
import { nameOfClass, nameOfMethod } from '../runtime/names.js';

const YOUNGEST_SHOWN = 30;
const OLDEST_SHOWN = 10;

/** A context and its senders, youngest first. A chain that the image has made circular is followed only so far. */
export function chainOf(start: Value): StObject[] {
  const chain: StObject[] = [];
  for (let context = start; isContext(context); context = context[Context.sender]) {
    if (chain.length > 0 && context === chain[chain.length >> 1]) break;
    chain.push(context);
  }
  return chain;
}

export function receiverOf(context: StObject): Value {
  const home = isBlockContext(context) ? context[BlockContext.home] : context;
  return isContext(home) ? home[Context.receiver] : null;
}

/** Such as `[] in SmallInteger(Integer)>>timesRepeat:`. */
export function nameOfContext(vm: Machine, context: StObject): string {
  const method = methodOfContext(context);
  if (!hasFormat(method, Format.Method)) return '?';
  const receiver = receiverOf(context);
  const name = nameOfMethod(vm.methods.codeOf(method), receiver);
  const holder = name.slice(0, name.indexOf('>>'));
  const actual = nameOfClass(vm.memory.classOf(receiver));
  const isBlock = isBlockContext(context) || (vm.memory.dialect.closures && context[Context.closure] !== null);
  return (isBlock ? '[] in ' : '') + (actual === holder ? name : `${actual}(${holder})${name.slice(holder.length)}`);
}

export function describeStack(vm: Machine, chain: readonly StObject[]): string[] {
  const names = (contexts: readonly StObject[]): string[] => contexts.map((context) => nameOfContext(vm, context));
  const hidden = chain.length - YOUNGEST_SHOWN - OLDEST_SHOWN;
  if (hidden <= 1) return names(chain);
  return [...names(chain.slice(0, YOUNGEST_SHOWN)), `... ${hidden} more`, ...names(chain.slice(-OLDEST_SHOWN))];
}
