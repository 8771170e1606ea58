/** Names of classes and methods, for people to read. They are found without running any of the image's code. */
import { hasFields, hasFormat } from '../memory/memory.js';
import { StObject, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Behavior, MethodDictionary } from '../memory/special-objects.js';
import { textOf } from '../memory/text.js';
import { CodeKind, type Code } from './code.js';

/** Superclass, methods and format come first; where the name is varies. */
const FIRST_DESCRIPTIVE_FIELD = 3;

/** Undefined for a metaclass, and for anything that is not a class. */
export function ownNameOf(classObject: Value): string | undefined {
  if (!hasFields(classObject, FIRST_DESCRIPTIVE_FIELD)) return undefined;
  for (let index = FIRST_DESCRIPTIVE_FIELD; index < classObject.shape.fixed; index++) {
    const text = textOf(classObject.at(index));
    if (text !== undefined && index >= 6) return text;
  }
  return undefined;
}

/** The class that a metaclass describes. */
export function soleInstanceOf(metaclass: StObject): StObject | undefined {
  for (let index = FIRST_DESCRIPTIVE_FIELD; index < metaclass.shape.fixed; index++) {
    const field = metaclass.at(index);
    // Array holds arrays and Symbol a symbol, so being an instance is not enough.
    if (ownNameOf(field) !== undefined && (field as StObject).shape.classObject === metaclass) return field as StObject;
  }
  return undefined;
}

export function nameOfClass(classObject: Value): string {
  const instance = classObject instanceof StObject ? soleInstanceOf(classObject) : undefined;
  return instance === undefined ? (ownNameOf(classObject) ?? '?') : `${ownNameOf(instance) ?? '?'} class`;
}

/** The selectors and methods of one class. */
export function methodsOf(classObject: StObject): [Value, Value][] {
  const dictionary = classObject[Behavior.methods];
  const methods = hasFields(dictionary, 2) ? dictionary[MethodDictionary.values] : null;
  if (!(methods instanceof StObject)) return [];
  const selectors = (dictionary as StObject).slots;
  return selectors.flatMap((selector, index): [Value, Value][] =>
    selector === null ? [] : [[selector, methods.slots[index]]],
  );
}

/** Finds where a method is installed, if no lookup has told yet: in the class that it names, or above a receiver's. */
function locate(code: Code, receiver: Value | undefined): void {
  const { dispatch, memory } = code.vm;
  const starts = [dispatch.classOfCode(code), receiver === undefined ? null : memory.classOf(receiver)];
  for (const start of starts) {
    const seen = new Set<Value>();
    for (let holder = start; hasFields(holder, 3) && !seen.has(holder); holder = holder[Behavior.superclass]) {
      seen.add(holder);
      const found = methodsOf(holder).find(([, method]) => method === code.method);
      if (found === undefined) continue;
      code.holder = holder;
      code.selectorSymbol = found[0];
      return;
    }
  }
}

/** `Class>>selector` for the method in which some code is written. */
export function nameOfMethod(code: Code, receiver?: Value): string {
  const { home } = code;
  if (home.holder === null && hasFormat(home.method, Format.Method)) locate(home, receiver);
  if (home.holder !== null) return `${nameOfClass(home.holder)}>>${textOf(home.selectorSymbol) ?? '?'}`;
  const owner = receiver === undefined ? home.vm.dispatch.classOfCode(home) : home.vm.memory.classOf(receiver);
  return `${owner === null ? 'UndefinedObject' : nameOfClass(owner)}>>DoIt`;
}

export function nameOfCode(code: Code, receiver?: Value): string {
  return (code.kind === CodeKind.Method ? '' : '[] in ') + nameOfMethod(code, receiver);
}
