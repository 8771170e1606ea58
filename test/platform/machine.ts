/** A machine on a tiny heap, whose primitives a test calls with JavaScript values. */
import { StObject, type Value } from '../../src/memory/object.js';
import { Format } from '../../src/memory/shape.js';
import { Special } from '../../src/memory/special-objects.js';
import { textOf } from '../../src/memory/text.js';
import { safeIntegerOf } from '../../src/memory/integers.js';
import { newHostString } from '../../src/primitives/platform/names.js';
import { Primitives } from '../../src/primitives/table.js';
import type { Host } from '../../src/runtime/host/host.js';
import { Machine } from '../../src/runtime/machine.js';
import { primitiveFor } from '../../src/runtime/primitive.js';
import { tinyHeap } from '../image/tiny-heap.js';

export const FAILS = undefined;

export function machineOn(host: Host, formatNumber = 68021, globals: string[] = []) {
  const heap = tinyHeap(formatNumber);
  const { memory } = heap;
  const primitives = new Primitives(memory.dialect);
  const vm = new Machine(memory, host, primitives, () => undefined as never);
  const string = (text: string) => newHostString(vm, text);
  const bindings = globals.map((name) => heap.object(string(name), null));
  heap.specials[Special.Smalltalk] = heap.object(globals.length, heap.array(...bindings));
  const receiver = heap.object();

  /** Calls a primitive by number, by `Module.name`, or by its name in FilePlugin less `primitive`. */
  function call(which: number | string, ...args: (Value | string)[]) {
    const [module, name] = String(which).includes('.') ? String(which).split('.') : ['FilePlugin', `primitive${which}`];
    const entry = typeof which === 'number' ? primitives.numbered(which) : primitives.named(module, name);
    const primitive = primitiveFor(entry, args.length);
    if (primitive === undefined) throw new Error(`there is no primitive ${which} of ${args.length} arguments`);
    return primitive(vm, receiver, ...args.map((each) => (typeof each === 'string' ? string(each) : each)));
  }

  /** Strings, arrays and large integers as JavaScript has them, and the receiver as 'self'. */
  function plain(value: Value | undefined) {
    if (!(value instanceof StObject)) return value;
    if (value === receiver) return 'self';
    if (value.shape.format === Format.Pointers) return value.slots.map(plain);
    if (textOf(value) !== undefined) return new TextDecoder().decode(value.bytes);
    return memory.codeOfCharacter(value) ?? safeIntegerOf(memory, value) ?? value;
  }

  const ask = (...args: Parameters<typeof call>) => plain(call(...args));

  function read(handle: Value, count: number): string | undefined {
    const buffer = memory.newBytes(memory.stringShape, count);
    const length = call('FileRead', handle, buffer, 1, count);
    return length === FAILS ? FAILS : textOf(buffer)!.slice(0, length);
  }

  const write = (handle: Value, text: string) => ask('FileWrite', handle, text, 1, text.length);
  return { ...heap, vm, call, ask, read, write, string };
}
