/**
 * A frame as the translator sees it: the one being compiled, or one inlined into it. The operands of all frames lie in
 * one array, oldest first, and each frame's part is laid out like this:
 *
 *     receiver | closure | context | cells of virtual objects ... | arguments, temporaries and stack ...
 */
import { CodeKind, type Code } from '../src/runtime/code.js';
import type { Step } from '../src/runtime/step.js';
import type { Path } from './graph.js';
import { NIL, type Operand } from './operand.js';
import type { Plan } from './plan.js';

export const enum Part {
  Receiver,
  Closure,
  /** Nil until the frame needs one. */
  Context,
  Cells,
}

export class Activation {
  /** The paths on which an inlined frame has returned, with its result pushed. */
  readonly returns: Path[] = [];
  readonly level: number;
  /** The index of its first slot among the operands. */
  readonly slots: number;
  /** The frame that `^` returns from, or null if that is not compiled along with this one. */
  home: Activation | null;

  constructor(
    readonly code: Code,
    readonly plan: Plan,
    readonly base: number,
    cellCount: number,
    readonly caller: Activation | null,
    /** The caller's send. */
    readonly call: Step | null,
  ) {
    this.level = caller === null ? 0 : caller.level + 1;
    this.slots = base + Part.Cells + cellCount;
    this.home = code.kind === CodeKind.Method ? this : null;
  }
}

/** Fills up a new frame's slots with nil. */
export function withTemporaries(slots: Operand[], code: Code): Operand[] {
  while (slots.length < code.temporaryCount) slots.push(NIL);
  return slots;
}
