/** The methods that a pattern means. They are found in the heap, so this works alike in every image. */
import { hasFields, hasFormat, type Memory } from '../src/memory/memory.js';
import type { StObject } from '../src/memory/object.js';
import { Format } from '../src/memory/shape.js';
import { textOf } from '../src/memory/text.js';
import { reachableObjects } from '../src/memory/walk.js';
import type { Code } from '../src/runtime/code.js';
import { methodsOf, nameOfClass, nameOfMethod, soleInstanceOf } from '../src/runtime/names.js';
import type { Jit } from './jit.js';
import type { JitOptions } from './options.js';
import { matcherFor } from './switches.js';

/** Every script goes by this name, though no class keeps it. */
const SCRIPT = 'UndefinedObject>>DoIt';
const MOST_SUGGESTIONS = 3;

export type Patterns = Partial<Pick<JitOptions, 'skip' | 'only'>>;

export interface InstalledMethod {
  name: string;
  holder: StObject;
  selector: StObject;
  method: StObject;
}

export function installedMethods(memory: Memory): InstalledMethod[] {
  const classes = reachableObjects(memory).filter(
    (each): each is StObject => hasFields(each, 3) && soleInstanceOf(each.shape.classObject) === each,
  );
  return classes
    .flatMap((each) => [each, each.shape.classObject])
    .flatMap((holder) => {
      const className = nameOfClass(holder);
      return methodsOf(holder).flatMap(([selector, method]) =>
        hasFormat(selector, Format.Bytes) && hasFormat(method, Format.Method)
          ? { name: `${className}>>${textOf(selector)}`, holder, selector, method }
          : [],
      );
    });
}

/** By name: the installed methods that match, and hot ones that no class has, such as scripts. */
export function methodsMatching(jit: Jit, pattern: string): Map<string, Code> {
  const matches = matcherFor(pattern);
  const found = new Map<string, Code>();
  for (const { code } of jit.histories.values()) {
    const name = nameOfMethod(code);
    if (matches(name)) found.set(name, code.home);
  }
  for (const { name, holder, selector, method } of installedMethods(jit.vm.memory)) {
    if (!matches(name)) continue;
    const code = jit.vm.methods.codeOf(method);
    // In early images a method does not know its class, and one that has never run would have no name.
    if (code.holder === null) Object.assign(code, { holder, selectorSymbol: selector });
    found.set(name, code);
  }
  return new Map([...found].sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** A sentence for each pattern that matches nothing. With a JIT, methods that were hot and are gone count too. */
export function complaintsAbout({ skip = [], only = [] }: Patterns, memory: Memory, jit?: Jit): string[] {
  const patterns = [...new Set([...skip, ...only])];
  if (patterns.length === 0) return [];
  const hot = Array.from(jit?.histories.values() ?? [], ({ code }) => nameOfMethod(code));
  const names = [...new Set([SCRIPT, ...hot, ...installedMethods(memory).map(({ name }) => name)])];
  const unmatched = patterns.filter((pattern) => !names.some(matcherFor(pattern)));
  return unmatched.map((pattern) => {
    // The usual mistakes are to name a class that only inherits the method, or the wrong side.
    const others = names.filter(matcherFor(`*${pattern.slice(pattern.indexOf('>>'))}`));
    const isHelpful = others.length > 0 && others.length <= MOST_SUGGESTIONS;
    return `no method matches ${pattern}${isHelpful ? `; there is ${others.sort().join(', ')}` : ''}`;
  });
}
