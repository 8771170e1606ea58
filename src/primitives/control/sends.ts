/** Sends and method calls whose selector, method or primitive is a value, and the flushing of lookups. */
import { hasFields, hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { CodeKind, type Code } from '../../runtime/code.js';
import type { Machine } from '../../runtime/machine.js';
import { quickPrimitive } from '../../runtime/methods.js';
import {
  Marker,
  PrimitiveError,
  primitiveFor,
  type NumberedPrimitives,
  type Primitive,
} from '../../runtime/primitive.js';
import { elementsOf } from './blocks.js';

const MOST_ARGUMENTS = 255;

function argumentsIn(array: Value): Value[] | undefined {
  const args = elementsOf(array);
  return args !== undefined && args.length <= MOST_ARGUMENTS ? args : undefined;
}

/** Whether the lookup found a method that takes another number of arguments. */
function isMismatch(vm: Machine, code: Code, start: Value, symbol: Value): boolean {
  return code.kind === CodeKind.Redirection && hasFormat(vm.dispatch.find(start, symbol).method, Format.Method);
}

function perform(vm: Machine, receiver: Value, symbol: Value, ...args: Value[]): Value | undefined {
  const { dispatch } = vm;
  const shape = vm.memory.shapeOf(receiver);
  const code = dispatch.target(dispatch.performed(symbol, args.length), shape);
  if (isMismatch(vm, code, shape.classObject, symbol)) return vm.fail(PrimitiveError.BadArgumentCount);
  return code.entry(vm.depth + 2, receiver, ...args);
}

function performWithArguments(vm: Machine, receiver: Value, symbol: Value, array: Value): Value | undefined {
  const args = argumentsIn(array);
  return args === undefined ? vm.fail(PrimitiveError.BadArgument) : perform(vm, receiver, symbol, ...args);
}

function performIn(vm: Machine, receiver: Value, symbol: Value, array: Value, start: Value): Value | undefined {
  const { dispatch } = vm;
  const shape = vm.memory.shapeOf(receiver);
  const args = argumentsIn(array);
  let ancestor: Value = shape.classObject;
  while (ancestor !== null && ancestor !== start) ancestor = dispatch.superclassOf(ancestor);
  if (args === undefined || !hasFields(ancestor, 3)) return vm.fail(PrimitiveError.BadArgument);
  const code = dispatch.targetIn(start, dispatch.selector(symbol, args.length), shape);
  if (isMismatch(vm, code, start, symbol)) return vm.fail(PrimitiveError.BadArgumentCount);
  return code.entry(vm.depth + 2, receiver, ...args);
}

function execute(vm: Machine, receiver: Value, args: Value[] | undefined, method: Value): Value | undefined {
  if (args === undefined || !hasFormat(method, Format.Method)) return vm.fail(PrimitiveError.BadArgument);
  const code = vm.methods.codeOf(method);
  if (code.kind !== CodeKind.Method) return vm.fail(PrimitiveError.BadMethod);
  if (code.argumentCount !== args.length) return vm.fail(PrimitiveError.BadArgumentCount);
  vm.dispatch.admit(code, vm.memory.shapeOf(receiver));
  return code.entry(vm.depth + 2, receiver, ...args);
}

/** The debugger runs a primitive without its method. Failure is then that of the primitive that asked. */
function tryPrimitive(
  vm: Machine,
  primitive: Primitive | undefined,
  receiver: Value,
  args: Value[],
): Value | undefined {
  vm.depth += 2;
  return primitive?.(vm, receiver, ...args);
}

function tryNumbered(vm: Machine, receiver: Value, index: Value, array: Value): Value | undefined {
  const args = argumentsIn(array);
  if (typeof index !== 'number' || args === undefined) return vm.fail(PrimitiveError.BadArgument);
  const isQuick = index >= Marker.AnswerSelf && index <= Marker.LastField;
  const primitive = isQuick ? quickPrimitive(index) : primitiveFor(vm.methods.primitives.numbered(index), args.length);
  return tryPrimitive(vm, primitive, receiver, args);
}

function tryNamed(vm: Machine, _context: Value, method: Value, receiver: Value, array: Value): Value | undefined {
  const args = argumentsIn(array);
  if (args === undefined || !hasFormat(method, Format.Method)) return vm.fail(PrimitiveError.BadArgument);
  if (vm.methods.codeOf(method).argumentCount !== args.length) return vm.fail(PrimitiveError.BadArgumentCount);
  return tryPrimitive(vm, vm.methods.primitiveOf(method), receiver, args);
}

function flushAll(vm: Machine, receiver: Value): Value | undefined {
  vm.dispatch.flushChanged();
  return vm.proceed(receiver);
}

function flushMethod(vm: Machine, method: Value): Value | undefined {
  const code = hasFormat(method, Format.Method) ? vm.methods.knownCodeOf(method) : null;
  if (code !== null) vm.dispatch.flushCode(code);
  // Old images tell of a new method only by flushing the one that it replaces, which may be an object of any kind.
  else if (!hasFormat(method, Format.Method)) vm.dispatch.flushAll();
  return vm.proceed(method);
}

function flushSelector(vm: Machine, symbol: Value): Value | undefined {
  vm.dispatch.flushSelector(symbol);
  return vm.proceed(symbol);
}

/** Those that the Blue Book has too. */
export const BASIC_SEND_PRIMITIVES: NumberedPrimitives = {
  83: perform,
  84: {
    2: performWithArguments,
    3: (vm, _mirror, receiver, symbol, array) => performWithArguments(vm, receiver, symbol, array),
  },
  89: flushAll,
};

/** Cog's ways to discard machine code. Compiled code here follows a method's changes by itself. */
export const LATER_SEND_PRIMITIVES: NumberedPrimitives = { 214: flushAll, 215: flushMethod };

export const SEND_PRIMITIVES: NumberedPrimitives = {
  ...BASIC_SEND_PRIMITIVES,
  100: {
    3: performIn,
    4: (vm, _mirror, receiver, symbol, array, start) => performIn(vm, receiver, symbol, array, start),
  },
  116: flushMethod,
  118: { 2: tryNumbered, 3: (vm, _mirror, receiver, index, array) => tryNumbered(vm, receiver, index, array) },
  119: flushSelector,
  188: {
    2: (vm, receiver, array, method) => execute(vm, receiver, argumentsIn(array), method),
    3: (vm, _mirror, receiver, array, method) => execute(vm, receiver, argumentsIn(array), method),
  },
  189: (vm, receiver, ...args) => execute(vm, receiver, args.slice(0, -1), args[args.length - 1] ?? null),
  218: tryNamed,
};
