import { Op } from '../bytecode/instruction.js';
import type { StObject, Value } from '../memory/object.js';
import type { Shape } from '../memory/shape.js';
import type { Code } from './code.js';
import type { Selector } from './dispatch.js';

/** What the interpreter has seen at a step. */
export const enum Seen {
  /** Arithmetic on integers that stayed within 32 bits, and within the SmallIntegers. */
  Narrow = 1,
  Wide = 2,
  FloatFloat = 4,
  IntegerFloat = 8,
  FloatInteger = 16,
  Numbers = 31,
  /** More receiver shapes than are kept. */
  Megamorphic = 32,
  Taken = 64,
  NotTaken = 128,
  /** A primitive that compiled code had inlined here kept failing. */
  Failures = 256,
}

const MOST_SHAPES = 6;

/** Compiled code that carries on with a running context from one step. */
export type Continuation = (depth: number, context: StObject) => Value | undefined;

/** An instruction that is linked for running, with its profile. Operands are as in instruction.ts. */
export class Step {
  /** The literal, constant or binding. */
  value: Value = null;
  next: Step = this;
  target: Step = this;
  selector: Selector | null = null;
  /** The body of the block that this step makes. */
  block: Code | null = null;
  /** How many slots the frame has in use before this step; the least, if paths differ. */
  height = -1;
  /** If a loop begins here, the pc of its last backward jump. */
  loopEnd = 0;

  seen = 0;
  /** The last receiver shape, and all of them. */
  shape: Shape | null = null;
  shapes: Shape[] | null = null;
  /** How often the interpreter has taken up a frame here. */
  resumptions = 0;
  continuation: Continuation | null = null;

  constructor(
    readonly code: Code,
    public op: Op,
    public a: number,
    public b: number,
    public c: number,
    /** As a context counts: the index, from 1, of the instruction's first byte in its method. */
    readonly pc: number,
    readonly nextPc: number,
  ) {}

  observe(shape: Shape): void {
    this.shape = shape;
    if (this.shapes === null) this.shapes = [shape];
    else if ((this.seen & Seen.Megamorphic) !== 0 || this.shapes.includes(shape)) return;
    else if (this.shapes.length < MOST_SHAPES) this.shapes.push(shape);
    else this.seen |= Seen.Megamorphic;
  }
}
