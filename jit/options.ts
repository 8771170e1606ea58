export interface JitOptions {
  /** False leaves everything to the interpreter. */
  enabled: boolean;
  /** The activations and loop iterations after which a method is compiled; 0 compiles it at its first call. */
  threshold: number;
  /** Methods that are never compiled or inlined, as `Class>>selector` patterns. */
  skip: readonly string[];
  /** If not empty, the only methods that are compiled. */
  only: readonly string[];
  /** Gets a line for each compilation, exit to the interpreter and invalidation. */
  log: ((line: string) => void) | null;
  /** If not null, compiled code leaves for the interpreter at random steps, chosen from this seed. */
  stress: number | null;
}

export const DEFAULT_JIT_OPTIONS: JitOptions = {
  enabled: true,
  threshold: 8000,
  skip: [],
  only: [],
  log: null,
  stress: null,
};

export interface JitStatistics {
  /** Functions made: methods, blocks and continuations. */
  compiled: number;
  refused: number;
  invalidated: number;
  compileMilliseconds: number;
  /** Send sites in the code that was compiled, by the state of their caches. */
  monomorphicSites: number;
  polymorphicSites: number;
  megamorphicSites: number;
  inlinedSends: number;
  /** Frames that left compiled code for the interpreter because an assumption failed. */
  exits: number;
  /** Frames that were written out as contexts. */
  contextsMade: number;
}

export function noStatistics(): JitStatistics {
  return {
    compiled: 0,
    refused: 0,
    invalidated: 0,
    compileMilliseconds: 0,
    monomorphicSites: 0,
    polymorphicSites: 0,
    megamorphicSites: 0,
    inlinedSends: 0,
    exits: 0,
    contextsMade: 0,
  };
}
