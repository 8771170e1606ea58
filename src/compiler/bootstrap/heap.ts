/** Makes the objects of a new image. It knows their layouts from the class definitions, and sets fields by name. */
import { integerOf } from '../../memory/integers.js';
import { Memory } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { slotsFrom } from '../../memory/slots.js';
import { spurDialect } from '../../memory/squeak-dialects.js';
import { ClassTable } from './class-table.js';
import type { ClassDefinition } from '../definitions.js';
import { newText } from '../literals.js';

/** A table is made at most half full, so that probes are short and it need not grow soon. */
const capacityFor = (count: number): number => 2 ** Math.ceil(Math.log2(Math.max(count * 2, 4)));

/** What `String>>hash` answers. */
function stringHash(text: string): number {
  let hash = 0;
  for (const character of text) hash = Math.imul(hash + (character.codePointAt(0) ?? 0), 1664525) & 0xfffffff;
  return hash;
}

/** Places elements as `HashedCollection>>scanFor:` expects to find them. */
function hashTable(entries: [hash: number, element: Value][]): Value[] {
  const table = new Array<Value>(capacityFor(entries.length) + 1).fill(null);
  for (const [hash, element] of entries) {
    let index = hash % table.length;
    while (table[index] !== null) index = (index + 1) % table.length;
    table[index] = element;
  }
  return table;
}

export class Heap {
  readonly memory = new Memory(spurDialect(8));
  readonly classes: ClassTable;
  private readonly symbols = new Map<string, StObject>();

  constructor(definitions: ClassDefinition[]) {
    this.classes = new ClassTable(this.memory, definitions);
  }

  instantiate(className: string, fields: Record<string, Value> = {}, size = 0): StObject {
    const object = this.memory.instantiate(this.classes.shapeOf(className), size);
    this.set(object, className, fields);
    return object;
  }

  set(object: StObject, className: string, fields: Record<string, Value>): void {
    const names = this.classes.named(className).fields;
    for (const [name, value] of Object.entries(fields)) {
      if (!names.includes(name)) throw new Error(`${className} needs an instance variable named ${name}`);
      object.put(names.indexOf(name), value);
    }
  }

  array(elements: Value[]): StObject {
    return this.memory.newArray(slotsFrom(elements));
  }

  integer(value: bigint): Value {
    return integerOf(this.memory, value) ?? null;
  }

  string(text: string): StObject {
    return newText(this.memory, text, this.classes.shapeOf('ByteString'), this.classes.shapeOf('WideString'));
  }

  symbol(text: string): StObject {
    let symbol = this.symbols.get(text);
    if (!symbol) {
      symbol = newText(this.memory, text, this.classes.shapeOf('ByteSymbol'), this.classes.shapeOf('WideSymbol'));
      this.symbols.set(text, symbol);
    }
    return symbol;
  }

  binding(name: string, value: Value): StObject {
    return this.instantiate('Association', { key: this.symbol(name), value });
  }

  /** The fields of an IdentityDictionary that holds these bindings. */
  dictionaryFields(bindings: Map<string, StObject>): Record<string, Value> {
    const table = hashTable([...bindings].map(([name, binding]) => [this.memory.hashOf(this.symbol(name)), binding]));
    return { tally: bindings.size, array: this.array(table) };
  }

  /** The VM searches it too, from the selector's hash masked to the table's size. */
  methodDictionary(methods: Map<string, StObject>): StObject {
    const capacity = capacityFor(methods.size);
    const array = this.memory.instantiate(this.memory.arrayShape, capacity);
    const dictionary = this.instantiate('MethodDictionary', { tally: methods.size, array }, capacity);
    for (const [name, method] of methods) {
      const selector = this.symbol(name);
      let index = this.memory.hashOf(selector) % capacity;
      while (dictionary.slots[index] !== null) index = (index + 1) % capacity;
      dictionary.slots[index] = selector;
      array.slots[index] = method;
    }
    return dictionary;
  }

  /** To be made last, when every symbol exists. */
  symbolTable(): StObject {
    const table = hashTable([...this.symbols].map(([text, symbol]) => [stringHash(text), symbol]));
    return this.instantiate('Set', { tally: this.symbols.size, array: this.array(table) });
  }
}
