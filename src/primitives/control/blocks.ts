/** Making and evaluating blocks. */
import { hasFormat } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { Closure, codeOfBlockContext, codeOfClosure, newBlockContext } from '../../runtime/blocks.js';
import { BlockContext, Context, isBlockContext, isContext, pushOnto } from '../../runtime/context.js';
import { MOST_DEPTH, type Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';

/** The length of the jump over a block's body, which follows `blockCopy:`. */
const JUMP_LENGTH = 2;

/** Undefined for anything but an Array. */
export function elementsOf(value: Value): Value[] | undefined {
  return hasFormat(value, Format.Pointers) && value.shape.fixed === 0 ? value.slots : undefined;
}

function evaluateClosure(vm: Machine, closure: Value, ...args: Value[]): Value | undefined {
  const code = codeOfClosure(vm, closure);
  return code?.argumentCount === args.length ? code.entry(vm.depth + 2, closure, ...args) : undefined;
}

/** Leaves just enough fuel to get past the check on entering the block. */
function evaluateWithoutSwitch(vm: Machine, closure: Value, ...args: Value[]): Value | undefined {
  if (vm.depth <= MOST_DEPTH) vm.fuel = Math.max(vm.fuel, vm.depth + 3);
  return evaluateClosure(vm, closure, ...args);
}

function evaluateBlockContext(vm: Machine, block: Value, ...args: Value[]): Value | undefined {
  if (!isContext(block) || block[BlockContext.argumentCount] !== args.length) return undefined;
  const code = codeOfBlockContext(vm, block, args.length);
  if (code !== undefined) return code.entry(vm.depth + 2, block, ...args);
  return vm.onHeap((caller) => {
    if (block[Context.sender] !== null) return undefined;
    block[Context.sender] = caller;
    block[Context.pc] = block[BlockContext.startPc];
    block[Context.stackPointer] = 0;
    for (const argument of args) pushOnto(block, argument);
    return vm.stack.continueWith(block);
  });
}

function withArguments(
  evaluate: typeof evaluateClosure,
): (vm: Machine, block: Value, array: Value) => Value | undefined {
  return (vm, block, array) => {
    const args = elementsOf(array);
    return args === undefined || args.length > 255 ? undefined : evaluate(vm, block, ...args);
  };
}

/** The linker turns the compiler's own use of `blockCopy:` into one step; this serves any other. */
function blockCopy(vm: Machine, maker: Value, argumentCount: Value): Value | undefined {
  if (!isContext(maker) || typeof argumentCount !== 'number' || vm.memory.blockContextShape === null) return undefined;
  return vm.onHeap((sender) =>
    newBlockContext(vm.memory, maker, argumentCount, (sender[Context.pc] as number) + JUMP_LENGTH),
  );
}

function closureCopy(vm: Machine, outer: Value, argumentCount: Value, copiedValues: Value): Value | undefined {
  const copied = copiedValues === null ? [] : elementsOf(copiedValues);
  const shape = vm.memory.closureShape;
  if (!isContext(outer) || isBlockContext(outer) || typeof argumentCount !== 'number' || !copied || !shape)
    return undefined;
  return vm.onHeap((sender): StObject => {
    const closure = vm.memory.instantiate(shape, copied.length);
    closure[Closure.outerContext] = outer;
    closure[Closure.start] = (sender[Context.pc] as number) + JUMP_LENGTH;
    closure[Closure.argumentCount] = argumentCount;
    copied.forEach((value, index) => (closure.slots[index] = value));
    return closure;
  });
}

export const BLOCK_CONTEXT_PRIMITIVES: NumberedPrimitives = {
  80: blockCopy,
  81: evaluateBlockContext,
  82: withArguments(evaluateBlockContext),
};

export const CLOSURE_PRIMITIVES: NumberedPrimitives = {
  200: closureCopy,
  201: evaluateClosure,
  202: evaluateClosure,
  203: evaluateClosure,
  204: evaluateClosure,
  205: evaluateClosure,
  206: withArguments(evaluateClosure),
  207: evaluateClosure,
  208: withArguments(evaluateClosure),
  209: evaluateWithoutSwitch,
  221: evaluateWithoutSwitch,
  222: evaluateWithoutSwitch,
};
