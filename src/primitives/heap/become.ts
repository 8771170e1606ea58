/** become:, one-way and two-way, and when it fails. */
import { swapContents } from '../../memory/become.js';
import { Header, StObject, type HeapValue, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { pushOnto } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives } from '../../runtime/primitive.js';
import { elementsOf } from '../control/blocks.js';
import { canSwapInPlace, copyHash, exchange, forward } from './identity.js';

/** Why a value cannot give up its identity. nil, true and false cannot, because here they are not objects. */
function refusalOf(value: Value): PrimitiveError {
  if (typeof value !== 'object' || value === null || value.shape.format === Format.Immediate) {
    return PrimitiveError.Inappropriate;
  }
  if (value.header & Header.Pinned) return PrimitiveError.ObjectIsPinned;
  return value.shape.readOnly ? PrimitiveError.NoModification : PrimitiveError.None;
}

/** The pairs of corresponding elements. Undefined, with the error noted, if any is refused. */
function pairsOf(
  vm: Machine,
  receiver: Value,
  argument: Value,
  refusalOfTarget: (target: Value) => PrimitiveError,
): [HeapValue, Value][] | undefined {
  const sources = elementsOf(receiver);
  const targets = elementsOf(argument);
  if (targets === undefined) return vm.fail(PrimitiveError.BadArgument);
  if (sources === undefined) return vm.fail(PrimitiveError.BadReceiver);
  if (sources.length !== targets.length) return vm.fail(PrimitiveError.BadArgument);
  const pairs: [HeapValue, Value][] = [];
  for (let index = 0; index < sources.length; index++) {
    const error = refusalOf(sources[index]) || refusalOfTarget(targets[index]);
    if (error !== PrimitiveError.None) return vm.fail(error);
    if (sources[index] !== targets[index]) pairs.push([sources[index] as HeapValue, targets[index]]);
  }
  return pairs;
}

/** Finishes a primitive with a change that may replace the very context that waits for the result. */
function changeOnHeap(vm: Machine, result: Value, change: (held: Value[]) => void): undefined {
  return vm.onHeap(() => {
    const holder = vm.memory.instantiate(vm.memory.arrayShape, 1);
    holder.slots[0] = result;
    change([holder]);
    pushOnto(vm.activeContext, holder.slots[0]);
    return vm.stack.continueWith(vm.activeContext);
  });
}

/** Exchanges the identities of each pair, and answers `result` from a primitive. */
export function exchangeAll(
  vm: Machine,
  pairs: [HeapValue, HeapValue][],
  result: Value,
  also: Value,
): Value | undefined {
  if (!pairs.every(([a, b]) => a instanceof StObject && b instanceof StObject && canSwapInPlace(vm, a, b))) {
    return changeOnHeap(vm, result, (held) => exchange(vm, pairs, [...held, also]));
  }
  for (const [a, b] of pairs) swapContents(a as StObject, b as StObject);
  return result;
}

function becomeTwoWay(vm: Machine, receiver: Value, argument: Value): Value | undefined {
  const pairs = pairsOf(vm, receiver, argument, refusalOf);
  return pairs && exchangeAll(vm, pairs as [HeapValue, HeapValue][], receiver, argument);
}

/** Spur forwards one pair after another, so an object that is replaced twice, or by one that is replaced, moves on. */
function chained(pairs: [HeapValue, Value][]): Map<HeapValue, Value> {
  const links = new Map<HeapValue, Value>();
  const follow = (start: Value): Value => {
    let value = start;
    while (links.has(value as HeapValue)) value = links.get(value as HeapValue) as Value;
    return value;
  };
  for (const pair of pairs) {
    const [source, target] = pair.map(follow);
    if (source !== target && refusalOf(source) === PrimitiveError.None) links.set(source as HeapValue, target);
  }
  return new Map([...links.keys()].map((source) => [source, follow(source)]));
}

function becomeOneWay(vm: Machine, receiver: Value, argument: Value, copiesHash: Value): Value | undefined {
  if (typeof copiesHash !== 'boolean') return vm.fail(PrimitiveError.BadArgument);
  const { memory } = vm;
  const pairs = pairsOf(vm, receiver, argument, (target) =>
    copiesHash && memory.heapValueOf(target)?.shape.readOnly !== false
      ? PrimitiveError.Inappropriate
      : PrimitiveError.None,
  );
  if (pairs === undefined) return undefined;
  if (pairs.length === 0) return receiver;
  return changeOnHeap(vm, receiver, (held) => {
    const targets = memory.dialect.family === 'spur' ? chained(pairs) : new Map(pairs);
    if (copiesHash) for (const [source, target] of targets) copyHash(source, memory.heapValueOf(target) as HeapValue);
    forward(vm, targets, [...held, argument]);
  });
}

export const BECOME_PRIMITIVES: NumberedPrimitives = {
  72: (vm, receiver, argument) => becomeOneWay(vm, receiver, argument, true),
  128: becomeTwoWay,
  249: becomeOneWay,
};

export const SPUR_BECOME_PRIMITIVES: NumberedPrimitives = {
  248: (vm, receiver, argument) => becomeOneWay(vm, receiver, argument, false),
};
