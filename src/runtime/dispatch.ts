/**
 * Method lookup and its caches.
 *
 * Each selector has a table from receiver shape to code, which doubles until its shapes do not collide. The interpreter
 * and megamorphic sends in compiled code go through these tables; other compiled sends have the outcome built in, and
 * the observer hears of every flush.
 */
import { Op } from '../bytecode/instruction.js';
import { VmError } from '../memory/errors.js';
import { hasFields, hasFormat } from '../memory/memory.js';
import { StObject, type Value } from '../memory/object.js';
import { Format, type Shape } from '../memory/shape.js';
import { slotsOf } from '../memory/slots.js';
import { Behavior, Binding, MethodDictionary, Special } from '../memory/special-objects.js';
import { textOf } from '../memory/text.js';
import { OPERATOR_NAMES } from './arithmetic.js';
import { Code, CodeKind } from './code.js';
import type { Machine } from './machine.js';
import { nameOfClass } from './names.js';
import { Searches } from './searches.js';

const MOST_ANCESTORS = 10000;

const enum Performed {
  selector = 'f4',
}

const enum Message {
  selector = 'f0',
  arguments = 'f1',
  lookupClass = 'f2',
}

interface Row {
  readonly shape: Shape | null;
  readonly code: Code;
}

const NO_ROW: Row = { shape: null, code: null as unknown as Code };
const NO_ROWS: Row[] = [NO_ROW];

export class Selector {
  rows = NO_ROWS;
  mask = 0;

  constructor(
    readonly symbol: Value,
    readonly argumentCount: number,
    /** For a send to super, the code that sends it. */
    readonly superOf: Code | null,
  ) {}
}

interface SpecialSelector {
  selector: Selector;
  op: Op;
  operand: number;
}

const SPECIAL_SENDS = new Map<string | undefined, [Op, number]>([
  ...OPERATOR_NAMES.map((name, operator): [string, [Op, number]] => [name, [Op.Arithmetic, operator]]),
  ['==', [Op.Identical, 0]],
  ['~~', [Op.Identical, 1]],
  ['class', [Op.ClassOf, 0]],
  ['blockCopy:', [Op.MakeBlockContext, 0]],
]);

/** A method found, or the class at which the search stopped for want of a method dictionary, or neither. */
export interface Found {
  method?: Value;
  holder?: StObject;
}

export class Dispatch {
  private readonly selectors = new Map<Value, Selector[]>();
  /** By symbol, the selectors whose tables are not empty. */
  private readonly filled = new Map<Value, Selector[]>();
  private specials: (SpecialSelector | undefined)[] = [];
  private lastShapeId = 0;
  /** Null until the image shows that it flushes everything. */
  private searches: Searches | null = null;
  /** Where the sends to super have started since then. */
  private readonly superStarts = new Map<Selector, Value>();

  constructor(private readonly vm: Machine) {}

  /** Like `selector`, for a symbol that is performed. It keeps the last one in a field that bytes have no use for. */
  performed(symbol: Value, argumentCount: number): Selector {
    if (!hasFormat(symbol, Format.Bytes)) return this.selector(symbol, argumentCount);
    const last = symbol[Performed.selector] as unknown as Selector | null;
    if (last?.symbol === symbol && last.argumentCount === argumentCount) return last;
    const selector = this.selector(symbol, argumentCount);
    symbol[Performed.selector] = selector as unknown as Value;
    return selector;
  }

  selector(symbol: Value, argumentCount: number): Selector {
    let variants = this.selectors.get(symbol);
    if (variants === undefined) this.selectors.set(symbol, (variants = []));
    for (const variant of variants) if (variant.argumentCount === argumentCount) return variant;
    const selector = new Selector(symbol, argumentCount, null);
    variants.push(selector);
    return selector;
  }

  specialSelector(index: number): SpecialSelector | undefined {
    if (this.specials[index] !== undefined) return this.specials[index];
    const table = this.vm.memory.special(Special.SpecialSelectors);
    if (!hasFormat(table, Format.Pointers)) return undefined;
    const [symbol, argumentCount] = table.slots.slice(index * 2);
    if (typeof argumentCount !== 'number' || argumentCount < 0) return undefined;
    const [op, operand] = SPECIAL_SENDS.get(textOf(symbol)) ?? [Op.Send, 0];
    const fits = argumentCount === (op === Op.ClassOf ? 0 : 1);
    return (this.specials[index] = {
      selector: this.selector(symbol, argumentCount),
      op: fits ? op : Op.Send,
      operand,
    });
  }

  /** The code that a send runs. */
  target(selector: Selector, shape: Shape): Code {
    const row = selector.rows[shape.id & selector.mask];
    return row.shape === shape ? row.code : this.fill(selector, shape);
  }

  /** A send on the VM's own behalf. */
  send(symbol: Value, depth: number, receiver: Value, ...args: Value[]): Value | undefined {
    const code = this.target(this.selector(symbol, args.length), this.vm.memory.shapeOf(receiver));
    return code.entry(depth + 2, receiver, ...args);
  }

  /** The same with a selector from the special objects. */
  sendSpecial(index: Special, depth: number, receiver: Value, ...args: Value[]): Value | undefined {
    const symbol = this.vm.memory.special(index);
    if (symbol === null) throw new VmError(`the image lacks special object ${index + 1}, a selector that it needs`);
    return this.send(symbol, depth, receiver, ...args);
  }

  /** The code for a send whose lookup starts at a given class. Not cached. */
  targetIn(start: Value, selector: Selector, shape: Shape): Code {
    const { method, holder } = this.find(start, selector.symbol);
    if (method === undefined || holder === undefined) return this.notUnderstood(selector, start, holder);
    if (!hasFormat(method, Format.Method)) {
      const { memory } = this.vm;
      return this.redirection(selector, (depth, receiver, args) =>
        this.sendSpecial(Special.RunWithIn, depth, method, selector.symbol, memory.newArray(args), receiver),
      );
    }
    const code = this.vm.methods.codeOf(method);
    if (code.argumentCount !== selector.argumentCount || code.kind !== CodeKind.Method) {
      return this.redirection(selector, () => {
        throw new VmError(`#${textOf(selector.symbol)} is sent with the wrong number of arguments for its method`);
      });
    }
    if (code.holder === null) {
      code.holder = holder;
      code.selectorSymbol = selector.symbol;
    }
    this.admit(code, shape);
    return code;
  }

  /** To be called before a method first runs on receivers of a shape. */
  admit(code: Code, shape: Shape): void {
    if (shape.plainFields >= code.assuredFields) return;
    const wasAssured = code.assuredFields >= code.fieldCount;
    code.assuredFields = shape.plainFields;
    if (wasAssured && code.assuredFields < code.fieldCount) this.vm.observer?.codeChanged(code);
  }

  /** Searches a class and its ancestors. */
  find(start: Value, symbol: Value): Found {
    let holder = start;
    for (let count = 0; hasFields(holder, 3); holder = holder[Behavior.superclass]) {
      if (++count > MOST_ANCESTORS) throw new VmError('a class inherits from itself');
      this.searches?.note(holder);
      const dictionary = holder[Behavior.methods];
      if (!hasFields(dictionary, 2)) return { holder };
      // A scan is quick enough behind the tables, and does not depend on how the image hashes.
      const index = symbol === null ? -1 : dictionary.slots.indexOf(symbol);
      const methods = dictionary[MethodDictionary.values];
      if (index >= 0 && methods instanceof StObject) return { method: methods.slots[index], holder };
    }
    return {};
  }

  /** The class in whose superclass a send to super starts. */
  classOfCode(code: Code): Value {
    const literals = code.home.method.slots;
    const binding = literals[literals.length - 1];
    return hasFields(binding, 2) ? binding[Binding.value] : null;
  }

  superclassOf(classObject: Value): Value {
    return hasFields(classObject, 3) ? classObject[Behavior.superclass] : null;
  }

  flushSelector(symbol: Value): void {
    for (const selector of this.filled.get(symbol) ?? []) this.flush(selector);
    this.filled.delete(symbol);
  }

  /** Drops the tables of symbols that are garbage, and answers how many symbols still have one. */
  forgetSelectors(isAlive: (symbol: Value) => boolean): number {
    for (const symbol of this.selectors.keys()) {
      if (isAlive(symbol)) continue;
      this.flushSelector(symbol);
      this.selectors.delete(symbol);
    }
    return this.selectors.size;
  }

  flushCode(code: Code): void {
    for (const selector of code.foundBy ?? []) this.flushSelector(selector.symbol);
    code.foundBy = null;
  }

  /** Has the effect of `flushAll` after changes to classes and their method dictionaries, and mostly costs far less. */
  flushChanged(): void {
    const changed = this.searches?.takeChanges() ?? null;
    const hasMoved = ([selector, start]: [Selector, Value]): boolean => this.startOfSuper(selector) !== start;
    if (changed === null || [...this.superStarts].some(hasMoved)) {
      this.flushAll();
      this.searches = new Searches();
    } else for (const symbol of changed) this.flushSelector(symbol);
  }

  flushAll(): void {
    this.searches = null;
    this.superStarts.clear();
    for (const selectors of this.filled.values()) for (const selector of selectors) this.empty(selector);
    this.filled.clear();
    this.specials = [];
    this.vm.observer?.lookupsFlushed();
  }

  private flush(selector: Selector): void {
    this.empty(selector);
    this.vm.observer?.selectorFlushed(selector);
  }

  private empty(selector: Selector): void {
    selector.rows = NO_ROWS;
    selector.mask = 0;
  }

  private startOfSuper({ superOf }: Selector): Value {
    return this.superclassOf(this.classOfCode(superOf as Code));
  }

  private fill(selector: Selector, shape: Shape): Code {
    const start = selector.superOf ? this.startOfSuper(selector) : shape.classObject;
    if (selector.superOf && this.searches !== null && !this.superStarts.has(selector))
      this.superStarts.set(selector, start);
    const code = this.targetIn(start, selector, shape);
    if (!(code.foundBy ??= []).includes(selector)) code.foundBy.push(selector);
    if (shape.id === 0) shape.id = ++this.lastShapeId;
    if (selector.rows === NO_ROWS) {
      selector.rows = [NO_ROW];
      const filled = this.filled.get(selector.symbol);
      if (filled === undefined) this.filled.set(selector.symbol, [selector]);
      else filled.push(selector);
    }
    while (selector.rows[shape.id & selector.mask] !== NO_ROW) {
      const mask = (selector.mask = selector.mask * 2 + 1);
      const rows = selector.rows.concat(selector.rows).fill(NO_ROW);
      for (const row of selector.rows) if (row.shape !== null) rows[row.shape.id & mask] = row;
      selector.rows = rows;
    }
    selector.rows[shape.id & selector.mask] = { shape, code };
    return code;
  }

  /** `stoppedAt` is a class without a method dictionary, as those swapped out to image segments are. */
  private notUnderstood(selector: Selector, start: Value, stoppedAt: StObject | undefined): Code {
    const { memory } = this.vm;
    const symbol = memory.special(stoppedAt ? Special.CannotInterpret : Special.DoesNotUnderstand);
    return this.redirection(selector, (depth, receiver, args) => {
      const shape = memory.shapeOf(receiver);
      const messageShape = memory.instanceShape(memory.special(Special.Message));
      if (selector.symbol === symbol || symbol === null || messageShape === undefined || messageShape.fixed < 2) {
        throw new VmError(`a ${nameOfClass(shape.classObject)} does not understand even #${textOf(symbol)}`);
      }
      const message = memory.instantiate(messageShape);
      message[Message.selector] = selector.symbol;
      message[Message.arguments] = memory.newArray(args);
      if (messageShape.fixed > 2) message[Message.lookupClass] = start;
      const handler = this.selector(symbol, 1);
      const from = stoppedAt ? stoppedAt[Behavior.superclass] : start;
      const code = from === shape.classObject ? this.target(handler, shape) : this.targetIn(from, handler, shape);
      return code.entry(depth + 2, receiver, message);
    });
  }

  private redirection(
    selector: Selector,
    run: (depth: number, receiver: Value, args: Value[]) => Value | undefined,
  ): Code {
    const code = new Code(this.vm, CodeKind.Redirection, this.vm.memory.landmarks.nilObject, null);
    code.argumentCount = selector.argumentCount;
    code.entry = (depth, receiver, ...args) => run(depth + 2, receiver, slotsOf(...args));
    return code;
  }
}
