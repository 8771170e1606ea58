/** The control-flow graph that the translator builds. Its blocks already hold JavaScript statements. */
import type { Expression, Statement } from 'estree';
import type { Operand } from './operand.js';

export class Block {
  readonly statements: Statement[] = [];
  /** None if the statements end by returning, one for a jump, and two for a branch on `test`. */
  successors: Block[] = [];
  test: Expression | null = null;
  /** The blocks that jump back to this one, which makes it the head of a loop. */
  readonly latches: Block[] = [];
  /** The last block that lies on every path to this one. */
  readonly dominator: Block | null;

  constructor(
    /** Greater than that of each predecessor. */
    readonly order: number,
    /** Without the latches. */
    readonly predecessors: readonly Block[],
  ) {
    this.dominator = predecessors.length === 0 ? null : predecessors.reduce(commonDominator);
  }
}

function commonDominator(a: Block, b: Block): Block {
  while (a !== b) {
    if (a.order > b.order) a = a.dominator as Block;
    else b = b.dominator as Block;
  }
  return a;
}

/** A block that has no end yet, and the operands at that point. */
export interface Path {
  readonly block: Block;
  readonly operands: Operand[];
}
