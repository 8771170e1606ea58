/**
 * The VM's side of a method or of a block's body.
 *
 * There is one calling convention, whether the callee is interpreted, compiled or a primitive:
 *
 *     result = code.entry(depth, receiver, ...arguments)
 *
 * A block takes its closure or BlockContext in place of a receiver. `depth` estimates how much of the JavaScript stack is
 * in use. A result of `undefined` means that the stack is unwinding: see stack.ts.
 */
import type { StObject, Value } from '../memory/object.js';
import type { Selector } from './dispatch.js';
import type { Machine } from './machine.js';
import type { Primitive } from './primitive.js';
import type { Step } from './step.js';

export type Entry = (this: Code, depth: number, receiver: Value, ...args: Value[]) => Value | undefined;

const MOST_FIELDS = 0xffff;

export const enum CodeKind {
  Method,
  /** The body of a closure, within its method's bytecodes. */
  EmbeddedBlock,
  /** A CompiledBlock. */
  FullBlock,
  BlockContext,
  /** Stands where a lookup found no method to run, and has only an entry. */
  Redirection,
}

export class Code {
  entry: Entry;
  /** Runs the bytecodes. After a failed primitive it takes the error as one more argument, if `takesError`. */
  body: Entry;
  primitive: Primitive | null = null;
  primitiveIndex = 0;
  argumentCount = 0;
  /** The values that a closure brings, which follow the arguments; -1 until a full block's first closure tells. */
  copiedCount = 0;
  /** The slots in use at the first step. */
  temporaryCount = 0;
  /** The slots that a dead context keeps. */
  keptSlots = 0;
  /** The offsets of its bytecodes. */
  start = 0;
  end = 0;
  /** What a block's closures or BlockContexts hold to say where it starts: a pc, or its CompiledBlock. */
  origin: Value = null;

  // Known once it is linked.
  first: Step | null = null;
  stepCount = 0;
  frameSize = 0;
  /** One more than the highest field of the receiver that it uses. */
  fieldCount = 0;
  takesError = false;
  /** It makes BlockContexts, so its temporaries must live in its context. */
  sharesTemporaries = false;

  // On the code of a method object only.
  /** By offset, the steps of the method and of the blocks within it. */
  steps: (Step | undefined)[] | null = null;
  blocks: Code[] | null = null;
  /** The fewest plain fields of any receiver that it has been found for. Compiled code relies on those. */
  assuredFields = MOST_FIELDS;
  /** The selectors whose tables hold it. */
  foundBy: Selector[] | null = null;
  /** Where a lookup first found it. */
  selectorSymbol: Value = null;
  holder: StObject | null = null;

  /** Interpreted activations and loop iterations. */
  heat = 0;
  /** The heat at which the interpreter next offers it to the compiler. */
  compileAt = 0;

  /** The code of the method object that holds its bytecodes. */
  readonly owner: Code;
  /** The code in which this block is written, once that is known. */
  outer: Code | null = null;

  constructor(
    readonly vm: Machine,
    public kind: CodeKind,
    public method: StObject,
    owner: Code | null,
  ) {
    this.owner = owner ?? this;
    this.entry = this.body = vm.engine.interpreted;
  }

  /** Installs a compiled body, or the interpreter again. */
  setBody(body: Entry): void {
    if (this.entry === this.body) this.entry = body;
    this.body = body;
  }

  /** What follows when the primitive has answered `undefined`. */
  afterPrimitive(depth: number, receiver: Value, ...args: Value[]): Value | undefined {
    const { vm } = this;
    if (vm.stack.isUnwinding) return vm.stack.fallBackOn(this, receiver, args);
    const error = vm.takeError();
    return this.body(depth, receiver, ...args, error);
  }

  /** The code of the method in which this is written, however deep in blocks. */
  get home(): Code {
    return this.outer === null ? this : this.outer.home;
  }
}
