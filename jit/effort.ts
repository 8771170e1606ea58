/** How hard the translator tries. Sizes are in steps that have run. */
export interface Effort {
  /** A continuation's first iteration is translated apart from its loop, which then knows the types that it starts with. */
  readonly isThorough: boolean;
  /** The largest method that is inlined. */
  readonly smallMethod: number;
  /** The largest that is inlined because it is given a literal block, which then need not be made; 0 for none. */
  readonly methodWithBlock: number;
  /** For all the methods inlined into one function. */
  readonly budget: number;
  readonly levels: number;
}

/** For code without a profile, and for code that the others fail on. */
export const PLAIN: Effort = { isThorough: false, smallMethod: 0, methodWithBlock: 0, budget: 0, levels: 0 };

/** For code that is hot. There is much of that, and V8 has to compile it all, so it pays to be short. */
export const COMPACT: Effort = { isThorough: false, smallMethod: 25, methodWithBlock: 60, budget: 100, levels: 4 };

/** For the few functions in which a program spends its time. */
export const THOROUGH: Effort = { isThorough: true, smallMethod: 40, methodWithBlock: 120, budget: 500, levels: 10 };
