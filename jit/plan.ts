/**
 * The translator hopes for the best: that no closure escapes, and that a loop leaves its types as it found them. Where
 * a hope fails it notes that here and starts again. There is one plan for each place at which code is inlined.
 */
import type { Code } from '../src/runtime/code.js';
import type { Step } from '../src/runtime/step.js';
import type { Type } from './operand.js';

export interface LoopPlan {
  /** The first iteration is translated by itself, so that the loop proper starts with the types that it ends with. */
  isPeeled: boolean;
  /** By index, the operands that change in the loop. */
  readonly types: Map<number, Type>;
}

export class Plan {
  mayInline = true;
  /** The steps whose closure or vector escapes. */
  readonly escapes = new Set<Step>();
  private readonly loops = new Map<Step, LoopPlan>();
  private readonly callees: { call: Step; code: Code; plan: Plan }[] = [];

  loop(head: Step): LoopPlan {
    let loop = this.loops.get(head);
    if (loop === undefined) this.loops.set(head, (loop = { isPeeled: false, types: new Map() }));
    return loop;
  }

  callee(call: Step, code: Code): Plan {
    let callee = this.callees.find((each) => each.call === call && each.code === code);
    if (callee === undefined) this.callees.push((callee = { call, code, plan: new Plan() }));
    return callee.plan;
  }
}
