/** Facts about a method or block that follow from its steps alone. */
import { Op, Returned } from '../src/bytecode/instruction.js';
import type { Code } from '../src/runtime/code.js';
import { link } from '../src/runtime/linker.js';
import { Seen, type Step } from '../src/runtime/step.js';

export interface Survey {
  readonly steps: readonly Step[];
  /** For each step that makes a closure or a vector, the first of the cells that stand in for it. */
  readonly cells: ReadonlyMap<Step, number>;
  readonly cellCount: number;
  readonly usesReceiver: boolean;
}

const surveys = new WeakMap<Step, Survey>();

/** The steps that can be reached, or only those that have been. */
function stepsOf(code: Code, onlySeen: boolean): Step[] {
  const found = new Set([link(code)]);
  for (const step of found) {
    const isBranch = onlySeen && (step.op === Op.JumpIfTrue || step.op === Op.JumpIfFalse);
    if (!isBranch || step.seen & Seen.NotTaken) found.add(step.next);
    if (!isBranch || step.seen & Seen.Taken) found.add(step.target);
  }
  return [...found];
}

export function makesClosure({ op }: Step): boolean {
  return op === Op.MakeClosure || op === Op.MakeFullClosure;
}

function usesReceiver(step: Step): boolean {
  switch (step.op) {
    case Op.PushSelf:
    case Op.PushField:
    case Op.StoreField:
      return true;
    case Op.Return:
    case Op.ReturnFromHome:
      return step.a === Returned.Self;
    default:
      return makesClosure(step);
  }
}

export function survey(code: Code): Survey {
  const first = link(code);
  let known = surveys.get(first);
  if (known === undefined) {
    const steps = stepsOf(code, false);
    const cells = new Map<Step, number>();
    let cellCount = 0;
    for (const step of steps) {
      if (!makesClosure(step) && !(step.op === Op.MakeArray && step.b === 0)) continue;
      cells.set(step, cellCount);
      cellCount += step.op === Op.MakeArray ? step.a : step.b;
    }
    surveys.set(first, (known = { steps, cells, cellCount, usesReceiver: steps.some(usesReceiver) }));
  }
  return known;
}

/** Whether a block, or one within it, has a `^`. */
export function returnsFromHome(block: Code): boolean {
  const blocks = new Set([block]);
  for (const each of blocks) {
    for (const step of survey(each).steps) {
      if (step.op === Op.ReturnFromHome) return true;
      if (step.block !== null) blocks.add(step.block);
    }
  }
  return false;
}

/** The number of steps that have run, as a measure of what inlining would add. Infinite if one wants thisContext. */
export function weightOf(code: Code): number {
  const steps = stepsOf(code, true);
  return steps.some((step) => step.op === Op.PushContext) ? Infinity : steps.length;
}
