/** Converts between the VM's values and plain JavaScript ones, as values.ts describes. */
import { bigintOf, integerOf, safeIntegerOf } from '../memory/integers.js';
import { hasFormat } from '../memory/memory.js';
import { StFloat, type StObject, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { newSlots } from '../memory/slots.js';
import { Special } from '../memory/special-objects.js';
import { nameOfClass } from '../runtime/names.js';
import type { Session } from '../session/session.js';
import { SmalltalkObject, type SmalltalkValue } from './values.js';

type Root = { value: Value };

export class Converter {
  private readonly roots = new WeakMap<SmalltalkObject, Root>();
  private readonly handles = new WeakMap<StObject, WeakRef<SmalltalkObject>>();
  /** An object stays alive in the image for as long as JavaScript holds its handle. */
  private readonly registry = new FinalizationRegistry<Root>((root) => this.session.machine.roots.delete(root));

  constructor(private readonly session: Session) {}

  /** Arrays may nest to any depth, and in circles. */
  toJavaScript(value: Value): SmalltalkValue {
    const { arrayShape } = this.session.machine.memory;
    const copies = new Map<StObject, SmalltalkValue[]>();
    const convert = (each: Value): SmalltalkValue => {
      if (!hasFormat(each, Format.Pointers) || each.shape.classObject !== arrayShape.classObject)
        return this.leafOf(each);
      if (!copies.has(each)) copies.set(each, []);
      return copies.get(each) as SmalltalkValue[];
    };
    const result = convert(value);
    for (const [array, copy] of copies) for (const element of array.slots) copy.push(convert(element));
    return result;
  }

  toSmalltalk(value: SmalltalkValue): Value {
    const { memory } = this.session.machine;
    const copies = new Map<SmalltalkValue[], StObject>();
    const convert = (each: SmalltalkValue): Value => {
      if (!Array.isArray(each)) return this.valueOf(each);
      if (!copies.has(each)) copies.set(each, memory.newArray(newSlots(each.length)));
      return copies.get(each) as StObject;
    };
    const result = convert(value);
    for (const [array, copy] of copies) array.forEach((element, index) => (copy.slots[index] = convert(element)));
    return result;
  }

  private leafOf(value: Value): SmalltalkValue {
    const { machine, text } = this.session;
    const { memory } = machine;
    if (value === null || typeof value !== 'object') return value;
    if (value instanceof StFloat) return value.value;
    if (value.shape.classObject === memory.special(Special.ByteArray)) return value.bytes.slice();
    return safeIntegerOf(memory, value) ?? bigintOf(memory, value) ?? text.read(value) ?? this.handleOf(value);
  }

  private handleOf(object: StObject): SmalltalkObject {
    const known = this.handles.get(object)?.deref();
    if (known !== undefined) return known;
    const handle = new SmalltalkObject(nameOfClass(object.shape.classObject));
    const root = { value: object };
    this.session.machine.roots.add(root);
    this.roots.set(handle, root);
    this.handles.set(object, new WeakRef(handle));
    this.registry.register(handle, root);
    return handle;
  }

  private valueOf(value: Exclude<SmalltalkValue, SmalltalkValue[]>): Value {
    const { machine, text } = this.session;
    const { memory } = machine;
    if (value === null || typeof value === 'boolean') return value;
    if (typeof value === 'string') return text.newString(value);
    if (typeof value === 'number' && (!Number.isSafeInteger(value) || Object.is(value, -0))) {
      return memory.newFloat(memory.dialect.floatBits === 32 ? Math.fround(value) : value);
    }
    if (typeof value === 'number' || typeof value === 'bigint') {
      const integer = integerOf(memory, BigInt(value));
      if (integer === undefined) throw new RangeError(`this image cannot be given the integer ${value}`);
      return integer;
    }
    const byteArrayShape = memory.instanceShape(memory.special(Special.ByteArray));
    if (value instanceof Uint8Array && byteArrayShape !== undefined) {
      const bytes = memory.newBytes(byteArrayShape, value.length);
      bytes.bytes.set(value);
      return bytes;
    }
    const root = value instanceof SmalltalkObject ? this.roots.get(value) : undefined;
    if (root !== undefined) return root.value;
    if (value instanceof SmalltalkObject) throw new TypeError('the object belongs to another Vm');
    throw new TypeError(`${Object.prototype.toString.call(value)} has no counterpart in Smalltalk`);
  }
}
