/** Two ways in which one primitive calls another. */
import { StObject, type Value } from '../../memory/object.js';
import { isRunning } from '../../runtime/context.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitive, PrimitiveEntry } from '../../runtime/primitive.js';

export function isRunningContext(value: Value): boolean {
  return value instanceof StObject && isRunning(value);
}

/**
 * Tries a primitive again once every frame is a context. It is a function of its own because V8 would make a caller that
 * held the closure allocate on every call.
 */
export function retryOnHeap(vm: Machine, primitive: Primitive, receiver: Value, ...args: Value[]): undefined {
  return vm.onHeap(() => primitive(vm, receiver, ...args));
}

/** With one argument too many, the primitive ignores its receiver and works on the first argument: a mirror's way. */
export function mirrored(primitive: Primitive): PrimitiveEntry {
  const argumentCount = primitive.length - 2;
  const mirror: Primitive = (vm, _mirror, object, ...args) => primitive(vm, object, ...args);
  return { [argumentCount]: primitive, [argumentCount + 1]: mirror };
}
