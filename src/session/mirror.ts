/** Finds an image's globals and methods by name, without running any of its code. */
import { hasFields, hasFormat } from '../memory/memory.js';
import { StObject, type Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Behavior, Binding, Special } from '../memory/special-objects.js';
import { textOf } from '../memory/text.js';
import type { Machine } from '../runtime/machine.js';
import { methodsOf, ownNameOf } from '../runtime/names.js';
import type { Primitive } from '../runtime/primitive.js';

/** From `Smalltalk` through an environment and its dictionary to the array of bindings. */
const MOST_HOPS_TO_GLOBALS = 4;
const MOST_ANCESTORS = 1000;

export interface FoundMethod {
  name: string;
  selector: Value;
  method: Value;
}

export function spells(value: Value, text: string): boolean {
  return hasFormat(value, Format.Bytes) && value.byteCount === text.length && textOf(value) === text;
}

export function fieldsOf(object: StObject): Value[] {
  return Array.from({ length: object.shape.fixed }, (_, index) => object.at(index));
}

export class Mirror {
  constructor(private readonly vm: Machine) {}

  /** Undefined if the image has no such global. */
  global(name: string): Value | undefined {
    return findBinding(this.globals(), name)?.[Binding.value];
  }

  /** The class that a name such as `Point` or `Point class` stands for. */
  classNamed(name: string): StObject | undefined {
    const [globalName, side] = name.split(' ');
    const found = this.global(globalName);
    if (!hasFields(found, 3) || ownNameOf(found) === undefined) return undefined;
    return side === undefined ? found : found.shape.classObject;
  }

  /** Those that a class itself defines. */
  methodsMatching(classObject: StObject, pattern: RegExp): FoundMethod[] {
    return methodsOf(classObject)
      .map(([selector, method]) => ({ name: textOf(selector) ?? '', selector, method }))
      .filter(({ name }) => pattern.test(name));
  }

  /** Runs a primitive in place of each method that a class defines and the pattern matches. See `Methods.intercept`. */
  intercept(className: string, pattern: RegExp, primitive: Primitive): void {
    const classObject = this.classNamed(className);
    for (const { method } of classObject === undefined ? [] : this.methodsMatching(classObject, pattern)) {
      if (hasFormat(method, Format.Method)) this.vm.methods.intercept(method, primitive);
    }
  }

  isKindOf(value: Value, className: string): boolean {
    return this.ancestorsOf(value).some((each) => ownNameOf(each) === className);
  }

  /** What a message would run. */
  lookUp(receiver: Value, name: string): FoundMethod | undefined {
    const { dispatch } = this.vm;
    for (const holder of this.ancestorsOf(receiver)) {
      const dictionary = holder[Behavior.methods];
      const selector = hasFields(dictionary, 2) ? dictionary.slots.find((each) => spells(each, name)) : undefined;
      if (selector !== undefined) return { name, selector, method: dispatch.find(holder, selector).method ?? null };
    }
    return undefined;
  }

  /** False for a receiver that is undefined, as a missing global is. */
  understands(receiver: Value | undefined, name: string): receiver is Value {
    return receiver !== undefined && this.lookUp(receiver, name) !== undefined;
  }

  /** A value's class and its superclasses. */
  private ancestorsOf(value: Value): StObject[] {
    const ancestors: StObject[] = [];
    let each: Value = this.vm.memory.classOf(value);
    for (; hasFields(each, 3) && ancestors.length < MOST_ANCESTORS; each = each[Behavior.superclass])
      ancestors.push(each);
    return ancestors;
  }

  /** `Smalltalk` is the dictionary of globals in early images, and only leads to it in later ones. */
  private globals(): Value[] {
    let reached = [this.vm.memory.special(Special.Smalltalk)];
    for (let hops = 0; hops <= MOST_HOPS_TO_GLOBALS; hops++) {
      const objects = reached.filter((each) => each instanceof StObject);
      const table = objects.find((each) => hasFormat(each, Format.Pointers) && findBinding(each.slots, 'Object'));
      if (table !== undefined) return table.slots;
      reached = objects.flatMap(fieldsOf);
    }
    return [];
  }
}

export function findBinding(table: Value[], name: string): StObject | undefined {
  return table.find((each): each is StObject => hasFields(each, 2) && spells(each[Binding.key], name));
}
