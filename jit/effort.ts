/** How hard the translator tries. Sizes are in steps that have run. */
export interface Effort {
  /** Each target of a send gets a branch and a call of its own, which V8 can inline; primitives are called directly. */
  readonly isThorough: boolean;
  /** The largest method that is inlined. */
  readonly smallMethod: number;
  /** The largest that is inlined because it is given a literal block, which then need not be made; 0 for none. */
  readonly methodWithBlock: number;
  /** For all the methods inlined into one function. */
  readonly budget: number;
  readonly levels: number;
}

/** For code that is hot. Most of that never reaches V8's optimizer, so it pays to be short. */
export const COMPACT: Effort = { isThorough: false, smallMethod: 0, methodWithBlock: 0, budget: 0, levels: 0 };

/** For the few functions in which a program spends its time. */
export const THOROUGH: Effort = { isThorough: true, smallMethod: 40, methodWithBlock: 120, budget: 500, levels: 10 };
