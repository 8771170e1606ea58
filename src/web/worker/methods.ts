/** The answers for the page's panel of hot methods. */
import { hotMethodNamed, hotMethods, listMethod } from '../../../jit/inspect.js';
import type { Jit } from '../../../jit/jit.js';
import { patternFor } from '../../../jit/switches.js';
import type { Questions } from '../protocol.js';

/** The rest are found by searching. */
const MOST_LISTED = 200;

export function methodQuestions(jit: Jit): Omit<Questions, 'evaluate'> {
  return {
    hotMethods(search) {
      const words = search.toLowerCase().split(/[\s#]+/);
      const found = hotMethods(jit).filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
      return found.slice(0, MOST_LISTED);
    },
    listing(name) {
      const code = hotMethodNamed(jit, name);
      return code === undefined ? null : listMethod(jit, code);
    },
    allowMethod: (name, allowed) => void jit.switchMethod(patternFor(name), allowed),
  };
}
