/**
 * A Smalltalk-80 image of a few hundred objects, assembled word by word from the Blue Book's description of the format.
 * It shares no code with the reader or the writer.
 */
import { readImage } from '../../src/image/read.js';
import type { StObject, Value } from '../../src/memory/object.js';
import { primitiveFor } from '../../src/runtime/primitive.js';
import { Session } from '../../src/session/session.js';

export type Order = 'big' | 'little' | 'swapped';

interface Entry {
  classOop: number;
  words: number[];
  bytes: number[];
  isPointers: boolean;
}

export const NIL = 2;
const [POINTERS, WORDS, INDEXABLE] = [-16384, 8192, 4096];
export const small = (integer: number) => ((integer << 1) | 1) & 0xffff;

/** Each with its fixed pointer, if it has one, and its format. */
const CLASSES = {
  SmallInteger: [12, WORDS],
  String: [14, INDEXABLE],
  Array: [16, POINTERS + WORDS + INDEXABLE],
  Float: [20, WORDS + INDEXABLE],
  MethodContext: [22, POINTERS + WORDS + INDEXABLE + 6],
  BlockContext: [24, POINTERS + WORDS + INDEXABLE + 6],
  Point: [26, POINTERS + WORDS + 2],
  LargePositiveInteger: [28, INDEXABLE],
  DisplayBitmap: [30, WORDS + INDEXABLE],
  Message: [32, POINTERS + WORDS + 2],
  CompiledMethod: [34, INDEXABLE],
  Semaphore: [38, POINTERS + WORDS + 3],
  Character: [40, POINTERS + WORDS + 1],
  Object: [54, POINTERS + WORDS],
  Class: [56, POINTERS + WORDS + 7],
  Symbol: [58, INDEXABLE],
  Association: [60, POINTERS + WORDS + 2],
  Dictionary: [62, POINTERS + WORDS + INDEXABLE + 2],
  Process: [64, POINTERS + WORDS + 4],
  Form: [66, POINTERS + WORDS + 4],
  BitBlt: [68, POINTERS + WORDS + 17],
} as const;
type ClassName = keyof typeof CLASSES;

const SPECIAL_SELECTORS =
  '+ - < > <= >= = ~= * / \\\\ @ bitShift: // bitAnd: bitOr: at: at:put: size next nextPut: atEnd == class blockCopy: value value: do: new new: x y';

export class TinyImage {
  private readonly entries = new Map<number, Entry>();
  private readonly symbols = new Map<string, number>();
  private readonly methods: [selector: number, method: number][] = [];
  private readonly globals: number[] = [];
  private nextOop = 70;

  constructor() {
    for (const oop of [2, 4, 6]) this.pointers('Object', [], oop);
    this.symbol('doesNotUnderstand:', 42);
    this.symbol('cannotReturn:', 44);
    this.symbol('mustBeBoolean', 52);
    const arity = (name: string) => (/^\w/.test(name) ? name.split(':').length - 1 : 1);
    const selectors = SPECIAL_SELECTORS.split(' ').flatMap((name) => [this.symbol(name), small(arity(name))]);
    this.pointers('Array', selectors, 48);
    const characters = Array.from({ length: 256 }, (_, code) => this.pointers('Character', [small(code)]));
    this.pointers('Array', characters, 50);
  }

  private add(name: ClassName, words: number[], bytes: number[], isPointers: boolean, oop = (this.nextOop += 2)) {
    this.entries.set(oop, { classOop: CLASSES[name][0], words, bytes, isPointers });
    return oop;
  }

  pointers(name: ClassName, fields: number[], oop?: number) {
    return this.add(name, fields, [], true, oop);
  }

  words(name: ClassName, words: number[]) {
    return this.add(name, words, [], false);
  }

  text(name: ClassName, text: string, oop?: number) {
    return this.add(name, [], [...Buffer.from(text, 'latin1')], false, oop);
  }

  symbol(name: string, oop?: number) {
    if (!this.symbols.has(name)) this.symbols.set(name, this.text('Symbol', name, oop));
    return this.symbols.get(name)!;
  }

  global(name: string, value: number) {
    this.globals.push(this.pointers('Association', [this.symbol(name), value]));
    return this.globals.at(-1)!;
  }

  method(flag: number, temporaries: number, literals: number[], bytes: number[]) {
    const header = (flag << 13) | (temporaries << 8) | (literals.length << 1) | 1;
    return this.add('CompiledMethod', [header, ...literals], bytes, false);
  }

  /** In Object, from which all inherit. */
  define(selector: string, method: number) {
    this.methods.push([this.symbol(selector), method]);
  }

  /** Its method answers nil if it fails. */
  primitive(selector: string, index: number, argumentCount: number) {
    this.define(selector, this.method(7, argumentCount, [small((argumentCount << 8) | index), NIL], [123]));
  }

  /** The file of an image that is about to run a method with two temporaries. */
  file(literals: number[] = [], bytes = [163, 254], order: Order = 'big'): Uint8Array {
    const dictionary = (pairs: [number, number][]) =>
      this.pointers('Dictionary', [
        small(0),
        this.pointers(
          'Array',
          pairs.map(([, value]) => value),
        ),
        ...pairs.map(([key]) => key),
      ]);
    for (const [name, [oop, format]] of Object.entries(CLASSES)) {
      const [superclass, methods] = name === 'Object' ? [NIL, this.methods] : [CLASSES.Object[0], []];
      this.pointers('Class', [superclass, dictionary(methods), small(format), NIL, NIL, NIL, this.symbol(name)], oop);
      this.global(name, oop);
    }
    const smalltalk = this.pointers('Dictionary', [small(0), NIL, ...this.globals]);
    this.pointers('Association', [this.symbol('Smalltalk'), smalltalk], 18);
    const start = [NIL, small(literals.length * 2 + 3), small(2), this.method(0, 2, literals, bytes), NIL, NIL];
    const context = this.pointers('MethodContext', [...start, ...Array(12).fill(NIL)]);
    const lists = Array.from({ length: 8 }, () => this.pointers('Association', [NIL, NIL]));
    const process = this.pointers('Process', [NIL, context, small(4), NIL]);
    this.pointers('Association', [NIL, this.pointers('Association', [this.pointers('Array', lists), process])], 8);
    return this.layOut(order);
  }

  private layOut(order: Order): Uint8Array {
    const word = (value: number) => (order === 'little' ? [value & 255, value >> 8] : [value >> 8, value & 255]);
    const long = (high: number, low: number) => (order === 'little' ? [low, high] : [high, low]).flatMap(word);
    const space: number[] = [];
    const table: number[] = [];
    for (let oop = 0; oop <= this.nextOop; oop += 2) {
      const entry = this.entries.get(oop);
      if (entry === undefined) {
        table.push(...[0x20, 0].flatMap(word));
        continue;
      }
      const { classOop, words, bytes, isPointers } = entry;
      const odd = bytes.length & 1;
      table.push(...[0x8000 | (odd << 7) | (isPointers ? 0x40 : 0), space.length / 2].flatMap(word));
      space.push(...[2 + words.length + (bytes.length + odd) / 2, classOop].flatMap(word));
      space.push(...(classOop === CLASSES.Float[0] ? long(words[0], words[1]) : words.flatMap(word)));
      space.push(...bytes, ...Array(odd).fill(0));
    }
    const padded = (part: number[]) => [...part, ...Array(-part.length & 511).fill(0)];
    const file = Buffer.from([
      ...padded([...long(0, space.length / 2), ...long(0, table.length / 2)]),
      ...padded(space),
      ...table,
    ]);
    return order === 'swapped' ? file.swap16() : file;
  }
}

/** A machine on a file, with a clock that moves only when it is told to. */
export function open(file = new TinyImage().file(), services = {}, jit = {}) {
  const clock = { now: Date.UTC(2001, 0, 1) };
  const session = new Session(readImage(file), { now: () => clock.now, ...services }, { jit });
  const { machine: vm, mirror } = session;
  const { memory } = vm;
  return {
    vm,
    memory,
    clock,
    global: (name: string) => mirror.global(name),
    /** Calls a primitive as the base frame would. Undefined if it fails. */
    call(index: number, receiver: Value, ...args: Value[]) {
      const result = primitiveFor(vm.methods.primitives.numbered(index), args.length)!(vm, receiver, ...args);
      if (!vm.stack.isUnwinding) return result;
      const context = (vm.stack.base = vm.activeContext);
      const height = context.f2 as number;
      vm.stack.settle();
      const answer = context.f2 === height ? undefined : context.slots[height];
      context.f2 = height;
      return answer;
    },
    make(name: ClassName, fields: Value[] = [], size = 0): StObject {
      const object = memory.instantiate(memory.instanceShape(mirror.global(name)!)!, size);
      fields.forEach((value, index) => object.put(index, value));
      return object;
    },
  };
}
