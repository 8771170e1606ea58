/**
 * Indexing, making and exchanging objects, where the Blue Book differs from its descendants. Objects outgrow 15-bit
 * SmallIntegers, so indices and sizes may be large integers. A Float has 16-bit words, and the bytes of a method's
 * header and literals can be read as those of their object pointers.
 */
import { singleOf, wordsOfSingle } from '../../memory/blue-book-dialect.js';
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { hasFormat } from '../../memory/memory.js';
import { StFloat, StObject, type HeapValue, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import { primitiveFor, type NumberedPrimitives, type Primitive } from '../../runtime/primitive.js';
import { replace } from '../core/copying.js';
import { unsignedOf } from '../core/elements.js';
import { at, atPut, characterAt, characterAtPut, size } from '../core/indexing.js';
import { INSTANTIATION_PRIMITIVES, basicNew, basicNewSized } from '../core/instantiation.js';
import { REFLECTION_PRIMITIVES } from '../core/reflection.js';
import { exchangeAll } from '../heap/become.js';
import { withEntry } from './object-table.js';

const MOST_WORD = 0xffff;

const anySlotAt = reading(primitiveFor(REFLECTION_PRIMITIVES[73], 1) as Primitive);
const anySlotAtPut = writing(primitiveFor(REFLECTION_PRIMITIVES[74], 2) as Primitive);

/** The shared primitives take any JavaScript number as an index. */
function indexOf({ memory }: Machine, index: Value): Value {
  return typeof index === 'number' ? index : (safeIntegerOf(memory, index) ?? null);
}

function reading(primitive: Primitive): Primitive {
  return (vm, receiver, index) => {
    if (!(receiver instanceof StFloat)) return primitive(vm, receiver, indexOf(vm, index));
    return index === 1 || index === 2 ? naturalOf(vm.memory, wordsOfSingle(receiver.value)[index - 1]) : undefined;
  };
}

function writing(primitive: Primitive): Primitive {
  return (vm, receiver, index, value) => {
    if (!(receiver instanceof StFloat)) return primitive(vm, receiver, indexOf(vm, index), value);
    const word = unsignedOf(vm.memory, value, MOST_WORD);
    if (word === undefined || (index !== 1 && index !== 2)) return undefined;
    const words = wordsOfSingle(receiver.value);
    words[index - 1] = word;
    receiver.value = singleOf(...words);
    return value;
  };
}

function elementAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  const isLiteral =
    hasFormat(receiver, Format.Method) && typeof index === 'number' && index <= receiver.slots.length * 2;
  return isLiteral && index >= 1 ? literalByte(vm, receiver, index - 1) : at(vm, receiver, index);
}

function literalByte(vm: Machine, method: StObject, offset: number): Value | undefined {
  const literal = method.slots[offset >> 1];
  const byteOf = (word: number): number => (offset & 1 ? word : word >> 8) & 255;
  if (typeof literal === 'number') return byteOf((literal << 1) | 1);
  return withEntry(vm, vm.memory.heapValueOf(literal) as HeapValue, (entry) => byteOf(entry << 1));
}

function sizeOf(vm: Machine, receiver: Value): Value | undefined {
  const count = size(vm, receiver);
  return typeof count === 'number' ? naturalOf(vm.memory, count) : count;
}

function replaceRange(
  vm: Machine,
  target: Value,
  start: Value,
  stop: Value,
  source: Value,
  from: Value,
): Value | undefined {
  return replace(vm, target, indexOf(vm, start), indexOf(vm, stop), source, indexOf(vm, from));
}

/** `shallowCopy` goes field by field, so these two are hot. */
function isPlainField(receiver: Value, index: Value): receiver is StObject {
  return receiver instanceof StObject && typeof index === 'number' && index >= 1 && index <= receiver.shape.plainFields;
}

function fieldAt(vm: Machine, receiver: Value, index: Value): Value | undefined {
  return isPlainField(receiver, index) ? receiver.at((index as number) - 1) : anySlotAt(vm, receiver, index);
}

function fieldAtPut(vm: Machine, receiver: Value, index: Value, value: Value): Value | undefined {
  if (!isPlainField(receiver, index)) return anySlotAtPut(vm, receiver, index, value);
  receiver.put((index as number) - 1, value);
  return value;
}

/** nil, true and false are not objects here, and cannot change places with any. */
function become(vm: Machine, receiver: Value, other: Value): Value | undefined {
  if (typeof receiver !== 'object' || typeof other !== 'object' || receiver === null || other === null)
    return undefined;
  return receiver === other ? receiver : exchangeAll(vm, [[receiver, other]], receiver, other);
}

export const OBJECT_PRIMITIVES: NumberedPrimitives = {
  60: reading(elementAt),
  61: writing(atPut),
  62: sizeOf,
  63: (vm, receiver, index) => characterAt(vm, receiver, indexOf(vm, index)),
  64: (vm, receiver, index, character) => characterAtPut(vm, receiver, indexOf(vm, index), character),
  68: REFLECTION_PRIMITIVES[68],
  69: REFLECTION_PRIMITIVES[69],
  70: basicNew,
  71: basicNewSized,
  72: become,
  73: fieldAt,
  74: fieldAtPut,
  79: INSTANTIATION_PRIMITIVES[79],
  105: replaceRange,
  110: REFLECTION_PRIMITIVES[110],
  111: REFLECTION_PRIMITIVES[111],
};
