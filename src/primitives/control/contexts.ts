/** Searching and cutting chains of contexts, on which images build exceptions and unwinding. */
import type { StObject, Value } from '../../memory/object.js';
import { Context, isContext, isRunning, kill, reserveSlots } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { Marker, PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';

const MOST_STACK_POINTER = 1024;

/** A running context does not know its sender, unless it is the base. */
function hidesSender(vm: Machine, context: StObject): boolean {
  return isRunning(context) && context !== vm.stack.base;
}

function findMarked(vm: Machine, marker: Marker, start: Value, stop: Value): Value {
  for (let context = start; isContext(context) && context !== stop; context = context[Context.sender]) {
    if (vm.methods.markerOf(context) === marker) return context;
  }
  return null;
}

function findUnwind(vm: Machine, context: Value, stop: Value): Value | undefined {
  if (!isContext(context) || (stop !== null && !isContext(stop))) return undefined;
  if (hidesSender(vm, context)) return vm.onHeap(() => findUnwind(vm, context, stop));
  return context === stop ? null : findMarked(vm, Marker.Unwind, context[Context.sender], stop);
}

function findHandler(vm: Machine, context: Value): Value | undefined {
  if (!isContext(context)) return undefined;
  if (hidesSender(vm, context)) return vm.onHeap(() => findHandler(vm, context));
  return findMarked(vm, Marker.Handler, context, null);
}

/** Makes `stop` the receiver's sender. The contexts between die, if it was among its senders. */
function terminateTo(vm: Machine, context: Value, stop: Value): Value | undefined {
  if (!isContext(context) || (stop !== null && !isContext(stop)) || stop === context) return undefined;
  const { base } = vm.stack;
  let crossesRunning = hidesSender(vm, context);
  let between = context[Context.sender];
  for (; isContext(between) && between !== stop; between = between[Context.sender]) {
    if (between === base && isRunning(between)) crossesRunning = true;
  }
  if (crossesRunning) return vm.onHeap(() => terminateTo(vm, context, stop));
  if (between === stop && stop !== null) {
    for (let doomed = context[Context.sender] as StObject; doomed !== stop;) {
      const sender = doomed[Context.sender] as StObject;
      kill(doomed);
      doomed = sender;
    }
  }
  context[Context.sender] = stop;
  return context;
}

function setStackPointer(vm: Machine, context: Value, height: Value): Value | undefined {
  if (!isContext(context)) return vm.fail(PrimitiveError.BadReceiver);
  if (typeof height !== 'number' || height < 0 || height > MOST_STACK_POINTER)
    return vm.fail(PrimitiveError.BadArgument);
  if (isRunning(context)) return vm.onHeap(() => setStackPointer(vm, context, height));
  const former = context[Context.stackPointer];
  reserveSlots(context, height).fill(null, typeof former === 'number' ? Math.max(former, 0) : 0, height);
  context[Context.stackPointer] = height;
  return context;
}

export const CONTEXT_PRIMITIVES: NumberedPrimitives = {
  76: setStackPointer,
  195: findUnwind,
  196: terminateTo,
  197: findHandler,
};
