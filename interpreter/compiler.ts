import type { Code } from '../src/runtime/code.js';
import type { Step } from '../src/runtime/step.js';

/** All that the interpreter knows of the JIT. */
export interface Compiler {
  /** The number of resumptions beyond which a step is offered. */
  readonly stepThreshold: number;
  /** The code's heat has passed its `compileAt`. The compiler gives it a new body, or moves that mark. */
  offer(code: Code): void;
  /** A frame is about to be interpreted from this step. The compiler may give the step a continuation. */
  offerStep(step: Step): void;
}
