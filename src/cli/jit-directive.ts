/** The REPL's `.jit`. */
import { hotMethods } from '../../jit/inspect.js';
import type { Jit } from '../../jit/jit.js';
import { matcherFor } from '../../jit/switches.js';
import { UsageError } from './failure.js';
import { DEFAULT_ROWS } from './jit-profile.js';
import { printHotMethods, printMethods, warnOfPatterns } from './jit-text.js';

export const JIT_USAGE = '.jit [off|on|show [PATTERN]]';

/** Without a pattern, `off` and `on` are for the whole JIT. */
export function obeyJitDirective(jit: Jit, argument: string): void {
  if (argument === '') return printHotMethods(hotMethods(jit), DEFAULT_ROWS);
  const [, verb, pattern] = /^(off|on|show(?=\s))(?:\s+(.+))?$/.exec(argument) ?? [];
  if (verb === undefined) throw new UsageError(`the form is ${JIT_USAGE}`);
  if (pattern === undefined) return jit.configure({ enabled: verb === 'on' });
  try {
    matcherFor(pattern);
  } catch (error) {
    throw new UsageError((error as RangeError).message);
  }
  if (verb === 'show') return printMethods(jit, pattern);
  jit.switchMethod(pattern, verb === 'on');
  warnOfPatterns({ only: [pattern] }, jit.vm.memory, jit);
}
