/** The entries of methods that name a primitive. Each is shared by many methods, and finds its own in `this`. */
import type { StObject, Value } from '../memory/object.js';
import type { Code, Entry } from './code.js';
import { Marker, QUICK_CONSTANTS, type Primitive } from './primitive.js';

type Result = Value | undefined;

/** By the number of arguments. V8 makes a spread of them much slower than passing them. */
const CALLS: readonly Entry[] = [
  function (depth, receiver) {
    this.vm.depth = depth;
    const result = (this.primitive as Primitive)(this.vm, receiver);
    return result !== undefined ? result : this.afterPrimitive(depth, receiver);
  },
  function (depth, receiver, first) {
    this.vm.depth = depth;
    const result = (this.primitive as Primitive)(this.vm, receiver, first);
    return result !== undefined ? result : this.afterPrimitive(depth, receiver, first);
  },
  function (depth, receiver, first, second) {
    this.vm.depth = depth;
    const result = (this.primitive as Primitive)(this.vm, receiver, first, second);
    return result !== undefined ? result : this.afterPrimitive(depth, receiver, first, second);
  },
];

function callWithMany(this: Code, depth: number, receiver: Value, ...args: Value[]): Result {
  this.vm.depth = depth;
  const result = (this.primitive as Primitive)(this.vm, receiver, ...args);
  return result !== undefined ? result : this.afterPrimitive(depth, receiver, ...args);
}

/** Changes the mark for the frames above, so that a non-local return can tell that it would cross this one. */
function callProtected(this: Code, depth: number, receiver: Value, ...args: Value[]): Result {
  this.vm.mark--;
  const result = this.body(depth + 1, receiver, ...args, null);
  this.vm.mark++;
  return result;
}

function callFailed(this: Code, depth: number, receiver: Value, ...args: Value[]): Result {
  return this.body(depth + 1, receiver, ...args, null);
}

function answerSelf(_depth: number, receiver: Value): Value {
  return receiver;
}

function answerConstant(this: Code): Value {
  return QUICK_CONSTANTS[this.primitiveIndex - Marker.FirstConstant];
}

function answerField(this: Code, depth: number, receiver: Value): Result {
  const field = this.primitiveIndex - Marker.FirstField;
  const isPlain = field < this.vm.memory.shapeOf(receiver).plainFields;
  return isPlain ? (receiver as StObject).at(field) : CALLS[0].call(this, depth, receiver);
}

export function entryFor({ primitive, primitiveIndex: index, argumentCount }: Code): Entry {
  if (primitive === null) return index === Marker.Unwind ? callProtected : callFailed;
  if (index < Marker.AnswerSelf || index > Marker.LastField) return CALLS[argumentCount] ?? callWithMany;
  return index === Marker.AnswerSelf ? answerSelf : index < Marker.FirstField ? answerConstant : answerField;
}
