/** FloatArrayPlugin: arithmetic on word objects that hold 32-bit floats. */
import { StFloat, type StObject, type Value } from '../../memory/object.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type Plugin, type Primitive } from '../../runtime/primitive.js';
import { numberOf, wordsOf } from './forms.js';

// One word seen two ways. A float view of the array itself would make V8 move a small array out of its heap.
const AS_FLOAT = new Float32Array(1);
const AS_WORD = new Int32Array(AS_FLOAT.buffer);

export function singleOf(word: number): number {
  AS_WORD[0] = word;
  return AS_FLOAT[0];
}

export function wordOfSingle(float: number): number {
  AS_FLOAT[0] = float;
  return AS_WORD[0];
}

export function writableWordsOf(value: Value): Int32Array | undefined {
  const words = wordsOf(value);
  return words === undefined || (value as StObject).shape.readOnly ? undefined : words;
}

function at(vm: Machine, array: Value, index: Value): Value | undefined {
  const words = wordsOf(array);
  if (words === undefined || typeof index !== 'number') return undefined;
  if (index < 1 || index > words.length) return vm.fail(PrimitiveError.BadIndex);
  return vm.memory.newFloat(singleOf(words[index - 1]));
}

function atPut(vm: Machine, array: Value, index: Value, value: Value): Value | undefined {
  const words = writableWordsOf(array);
  const float = numberOf(value);
  if (words === undefined || typeof index !== 'number' || float === undefined) return undefined;
  if (index < 1 || index > words.length) return vm.fail(PrimitiveError.BadIndex);
  words[index - 1] = wordOfSingle(float);
  return value;
}

const enum Operation {
  Add,
  Subtract,
  Multiply,
  Divide,
}

/** A branch that always goes one way costs less than a call for each element. */
function operate(operation: Operation, a: number, b: number): number {
  if (operation === Operation.Add) return a + b;
  if (operation === Operation.Subtract) return a - b;
  return operation === Operation.Multiply ? a * b : a / b;
}

function withArray(operation: Operation): Primitive {
  return (_vm, array, other) => {
    const words = writableWordsOf(array);
    const operands = wordsOf(other);
    if (words === undefined || operands?.length !== words.length) return undefined;
    if (operation === Operation.Divide && operands.some((word) => singleOf(word) === 0)) return undefined;
    for (let index = 0; index < words.length; index++) {
      words[index] = wordOfSingle(operate(operation, singleOf(words[index]), singleOf(operands[index])));
    }
    return array;
  };
}

function applyScalar(operation: Operation, array: Value, scalar: number): Value | undefined {
  const words = writableWordsOf(array);
  if (words === undefined) return undefined;
  for (let index = 0; index < words.length; index++) {
    words[index] = wordOfSingle(operate(operation, singleOf(words[index]), scalar));
  }
  return array;
}

function withScalar(operation: Operation): Primitive {
  return (_vm, array, scalar) => (scalar instanceof StFloat ? applyScalar(operation, array, scalar.value) : undefined);
}

/** Other VMs multiply by the reciprocal, which shows in the last bit. */
function divideByScalar(_vm: Machine, array: Value, scalar: Value): Value | undefined {
  if (!(scalar instanceof StFloat) || scalar.value === 0) return undefined;
  return applyScalar(Operation.Multiply, array, 1 / scalar.value);
}

function dotProductOf(array: Value, other: Value): number | undefined {
  const a = wordsOf(array);
  const b = wordsOf(other);
  if (a === undefined || b?.length !== a.length) return undefined;
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += singleOf(a[index]) * singleOf(b[index]);
  return sum;
}

function dotProduct(vm: Machine, array: Value, other: Value): Value | undefined {
  const product = dotProductOf(array, other);
  return product === undefined ? undefined : vm.memory.newFloat(product);
}

function length(vm: Machine, array: Value): Value | undefined {
  const square = dotProductOf(array, array);
  return square === undefined ? undefined : vm.memory.newFloat(Math.sqrt(square));
}

function normalize(_vm: Machine, array: Value): Value | undefined {
  const square = dotProductOf(array, array) ?? 0;
  return square > 0 ? applyScalar(Operation.Divide, array, Math.sqrt(square)) : undefined;
}

function sum(vm: Machine, array: Value): Value | undefined {
  const total = wordsOf(array)?.reduce((partial, word) => partial + singleOf(word), 0);
  return total === undefined ? undefined : vm.memory.newFloat(total);
}

function equal(_vm: Machine, array: Value, other: Value): Value | undefined {
  const a = wordsOf(array);
  const b = wordsOf(other);
  if (a === undefined || b === undefined) return undefined;
  return a.length === b.length && a.every((word, index) => singleOf(word) === singleOf(b[index]));
}

function hash(_vm: Machine, array: Value): Value | undefined {
  return wordsOf(array)?.reduce((partial, word) => (partial + word) & 0x1fffffff, 0);
}

export const FLOAT_ARRAY_PLUGIN: Plugin = {
  primitiveAt: at,
  primitiveAtPut: atPut,
  primitiveAddFloatArray: withArray(Operation.Add),
  primitiveSubFloatArray: withArray(Operation.Subtract),
  primitiveMulFloatArray: withArray(Operation.Multiply),
  primitiveDivFloatArray: withArray(Operation.Divide),
  primitiveAddScalar: withScalar(Operation.Add),
  primitiveSubScalar: withScalar(Operation.Subtract),
  primitiveMulScalar: withScalar(Operation.Multiply),
  primitiveDivScalar: divideByScalar,
  primitiveDotProduct: dotProduct,
  primitiveLength: length,
  primitiveNormalize: normalize,
  primitiveSum: sum,
  primitiveEqual: equal,
  primitiveHashArray: hash,
};
