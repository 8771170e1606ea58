/** The objects that one compiled function refers to. It is closed over them, so V8 takes them for constants. */
import type { Expression, Identifier } from 'estree';
import { StObject, type Value } from '../src/memory/object.js';
import type { Shape } from '../src/memory/shape.js';
import { Binding } from '../src/memory/special-objects.js';
import { textOf } from '../src/memory/text.js';
import { CodeKind, type Code } from '../src/runtime/code.js';
import type { Selector } from '../src/runtime/dispatch.js';
import { nameOfClass, ownNameOf } from '../src/runtime/names.js';
import type { Step } from '../src/runtime/step.js';
import { identifier, literal } from './syntax.js';

const LONGEST_HINT = 32;
const hints = new WeakMap<object, string>();

/** A name for the reader's sake. Only ASCII letters get into it, and a suffix keeps it from being any other name. */
function hintFrom(text: string | undefined): string {
  return text?.replace(/[^A-Za-z]/g, '').slice(0, LONGEST_HINT) || 'operator';
}

export class Constants {
  private readonly nodes = new Map<unknown, Identifier>();

  get names(): string[] {
    return Array.from(this.nodes.values(), (node) => node.name);
  }

  get values(): unknown[] {
    return [...this.nodes.keys()];
  }

  value(value: Value): Expression {
    if (value === null || typeof value === 'number' || typeof value === 'boolean') return literal(value);
    if (!(value instanceof StObject)) return this.nodes.get(value) ?? this.add(value, 'number');
    return this.name(value, () => ownNameOf(value) ?? 'literal');
  }

  binding(binding: StObject): Identifier {
    return this.name(binding, () => textOf(binding[Binding.key]) ?? 'binding');
  }

  shape(shape: Shape): Identifier {
    return this.name(shape, () => `${nameOfClass(shape.classObject)}Shape`);
  }

  code(code: Code): Identifier {
    return this.name(code, () => (code.kind === CodeKind.Method ? textOf(code.selectorSymbol) : 'block'));
  }

  primitive(code: Code): Identifier {
    return this.name(code.primitive as object, () => 'primitive');
  }

  selector(selector: Selector): Identifier {
    return this.name(selector, () => textOf(selector.symbol));
  }

  site(step: Step): Identifier {
    return this.name(step, () => textOf(step.value));
  }

  private name(object: object, describe: () => string | undefined): Identifier {
    const node = this.nodes.get(object);
    if (node !== undefined) return node;
    let hint = hints.get(object);
    if (hint === undefined) hints.set(object, (hint = hintFrom(describe())));
    return this.add(object, hint);
  }

  private add(value: unknown, hint: string): Identifier {
    const node = identifier(`${hint}_${this.nodes.size}`);
    this.nodes.set(value, node);
    return node;
  }
}
