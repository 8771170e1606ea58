/** A machine on a tiny heap, whose core primitives a test calls with any receiver. */
import { bigintOf, integerOf } from '../../src/memory/integers.js';
import { StFloat, StObject, type Value } from '../../src/memory/object.js';
import { Primitives } from '../../src/primitives/table.js';
import { Machine } from '../../src/runtime/machine.js';
import { PrimitiveError, primitiveFor } from '../../src/runtime/primitive.js';
import { tinyHeap } from '../image/tiny-heap.js';

export const FORMATS = { spur64: 68021, spur32: 6521, v3: 6502 };

/** What `call` answers for a failure. */
export const failure = (reason = PrimitiveError.None) => ({ failed: reason });

export function rig(formatNumber = FORMATS.spur64) {
  const heap = tinyHeap(formatNumber);
  const { memory } = heap;
  const primitives = new Primitives(memory.dialect);
  const vm = new Machine(memory, { now: () => 0 }, primitives, () => undefined as never);

  /** By number, or as `Module.name`. */
  function call(which: number | string, receiver: Value, ...args: Value[]) {
    const [module, name] = String(which).split('.');
    const entry = typeof which === 'number' ? primitives.numbered(which) : primitives.named(module, name);
    const result = primitiveFor(entry, args.length)!(vm, receiver, ...args);
    return result === undefined ? failure((vm.takeError() ?? PrimitiveError.None) as number) : result;
  }

  function bytes(contents: string | number[]): StObject {
    const codes = typeof contents === 'string' ? [...Buffer.from(contents, 'latin1')] : contents;
    const made = heap.make(heap.classes.String, codes.length);
    made.bytes.set(codes);
    return made;
  }

  function words(contents: number[]): StObject {
    const made = heap.make(heap.classes.Bitmap, contents.length);
    made.words.set(contents);
    return made;
  }

  /** An integer of any size as a bigint, and a float as a number. Anything else stays as it is. */
  function plain(value) {
    return value instanceof StFloat ? value.value : (bigintOf(memory, value) ?? value);
  }

  const integer = (value: bigint) => integerOf(memory, value) as Value;
  const float = (value: number) => memory.newFloat(value);
  const elements = (object: Value) =>
    Array.from({ length: call(62, object) }, (_, index) => call(60, object, index + 1));
  return { ...heap, vm, call, bytes, words, plain, integer, float, elements };
}
