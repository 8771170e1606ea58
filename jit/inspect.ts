/**
 * What the JIT has done, as plain data for the commands, the page and the library.
 *
 * People think of methods, so all that belongs to one is put together: its blocks, and the functions that take its
 * frames up in the middle. Looking costs compiled code nothing. It does not count its calls, so those are estimated from
 * the polls that fell in it.
 */
import { Op } from '../src/bytecode/instruction.js';
import { textOf } from '../src/memory/text.js';
import type { Code } from '../src/runtime/code.js';
import { isQuick, listBytecodes, printable, stepsOf } from '../src/runtime/listing.js';
import { FUEL } from '../src/runtime/machine.js';
import { nameOfClass, nameOfCode, nameOfMethod } from '../src/runtime/names.js';
import { Seen, type Step } from '../src/runtime/step.js';
import { PLAIN } from './effort.js';
import type { History, Jit } from './jit.js';
import { print } from './print.js';
import { matcherFor } from './switches.js';
import { Refusal, translate } from './translation.js';
import type { Unit } from './unit.js';

/** The best that any part of a method has. `compiled` is the compact translation, `optimized` the thorough one. */
export type Tier = 'interpreted' | 'compiled' | 'optimized';

export interface HotMethod {
  /** `Class>>selector`. */
  name: string;
  tier: Tier;
  /** Activations and loop iterations. Inlined code adds its loops to its host, and its activations to nobody. */
  count: number;
  /** False if the JIT is switched off for it. */
  allowed: boolean;
  /** How often a failed assumption has made it leave for the interpreter. */
  exits: number;
  /** Its sends that have seen too many classes to test for each. */
  megamorphicSites: InlineCache[];
}

export interface InlineCache {
  /** Where the send is written: the method, one of its blocks, or code that was inlined. */
  owner: string;
  pc: number;
  selector: string;
  /** Of the receivers so far; only the first few if it is megamorphic. */
  classes: string[];
  isMegamorphic: boolean;
}

export interface MethodListing {
  name: string;
  tier: Tier;
  allowed: boolean;
  bytecodes: string;
  /** Null if no part of it is compiled. */
  javascript: string | null;
  caches: InlineCache[];
}

/** The histories of all that has been hot, by the name of the method. Several methods may have had one name. */
function historiesByName(jit: Jit): Map<string, History[]> {
  const groups = new Map<string, History[]>();
  for (const history of jit.histories.values()) {
    const name = nameOfMethod(history.code);
    groups.set(name, [...(groups.get(name) ?? []), history]);
  }
  return groups;
}

/** The method that has been hot under a name; the latest, if there were several. */
export function hotMethodNamed(jit: Jit, name: string): Code | undefined {
  return historiesByName(jit).get(name)?.at(-1)?.code.home;
}

/** Every method that has reached the threshold, compiled or not, the hottest first. */
export function hotMethods(jit: Jit): HotMethod[] {
  const methods = Array.from(historiesByName(jit), ([name, histories]): HotMethod => {
    const { home } = histories[histories.length - 1].code;
    const units = histories.flatMap(({ code, unit }) => (code.home === home ? (unit ?? []) : []));
    const sum = (measure: (history: History) => number): number =>
      histories.reduce((total, history) => total + measure(history), 0);
    const heat = [...new Set(histories.map(({ code }) => code))].reduce((total, code) => total + code.heat, 0);
    const megamorphic = sendsOf(home, []).filter((step) => step.seen & Seen.Megamorphic);
    return {
      name,
      tier: tierOf(units),
      count: heat + FUEL * sum(({ samples }) => samples),
      allowed: jit.allows(home),
      exits: sum(({ exits }) => exits),
      megamorphicSites: megamorphic.map(cacheAt),
    };
  });
  return methods.sort((one, other) => other.count - one.count);
}

export function listMethod(jit: Jit, method: Code): MethodListing {
  const units = unitsOf(jit, method);
  return {
    name: nameOfMethod(method),
    tier: tierOf(units),
    allowed: jit.allows(method),
    bytecodes: listBytecodes(method),
    javascript: sourceOf(jit, method),
    caches: sendsOf(method, units).map(cacheAt),
  };
}

/** The method's own function first, then those of its blocks and loops in the order of their bytecodes. */
export function unitsOf(jit: Jit, { home }: Code): Unit[] {
  const positionOf = ({ request: { code, start } }: Unit): number =>
    start?.pc ?? (code === home ? 0 : (code.first?.pc ?? 0));
  const units = [...jit.units].filter(({ request }) => request.code.home === home);
  return units.sort((one, other) => positionOf(one) - positionOf(other));
}

/** All the functions of a method, each under a comment. Null if there is none. */
export function sourceOf(jit: Jit, method: Code): string | null {
  const functions = unitsOf(jit, method).map((unit) => {
    const others = [...unit.codes].filter((code) => code !== unit.request.code && code.primitive === null);
    const inlined = [...new Set(others.map((code) => `  inlines ${nameOfCode(code)}`))];
    return commented([`${unit.name} (${tierOf([unit])})`, ...inlined], unit.source);
  });
  return functions.length === 0 ? null : functions.join('\n\n');
}

/** The same for every compiled method that a pattern matches. */
export function sourceMatching(jit: Jit, pattern: string): string | null {
  const matches = matcherFor(pattern);
  const compiled = new Set(Array.from(jit.units, ({ request }) => request.code.home));
  const sources = [...compiled].filter((code) => matches(nameOfMethod(code))).map((code) => sourceOf(jit, code));
  return sources.length === 0 ? null : sources.join('\n\n');
}

/** What a method that is not hot would become, were it compiled now with every path. Nothing is installed. */
export function previewOf(jit: Jit, code: Code): string {
  if (isQuick(code)) return '// A quick method has no function: its callers answer in its place.';
  try {
    const mayInline = (other: Code): boolean => jit.allows(other);
    const translation = translate({ code, start: null, effort: PLAIN, isTotal: true, mayInline, wantsExit: null });
    return commented([`${nameOfCode(code)} is not compiled. With every path it would be:`], print(translation));
  } catch (error) {
    if (error instanceof Refusal) return `// It cannot be compiled: ${error.message}.`;
    throw error;
  }
}

function commented(remarks: string[], source: string): string {
  return [...remarks.map((remark) => `// ${printable(remark)}`), source].join('\n');
}

function tierOf(units: Unit[]): Tier {
  if (units.length === 0) return 'interpreted';
  return units.some(({ request }) => request.effort.isThorough) ? 'optimized' : 'compiled';
}

/** The sends that have run, in a method and in what its units have inlined. */
function sendsOf(method: Code, units: Unit[]): Step[] {
  const steps = new Set([...stepsOf(method), ...units.flatMap(({ sites }) => sites.map(({ step }) => step))]);
  return [...steps].filter((step) => step.selector !== null && classesAt(step).length > 0);
}

/** Arithmetic notes kinds of numbers instead of shapes. */
function classesAt({ op, seen, shapes, code }: Step): string[] {
  const { integerShape } = code.vm.memory;
  const kinds = op === Op.Arithmetic ? seen : 0;
  const names = kinds & (Seen.Narrow | Seen.Wide | Seen.IntegerFloat) ? [nameOfClass(integerShape.classObject)] : [];
  if (kinds & (Seen.FloatFloat | Seen.FloatInteger)) names.push('Float');
  return [...new Set([...names, ...(shapes ?? []).map(({ classObject }) => nameOfClass(classObject))])];
}

function cacheAt(step: Step): InlineCache {
  return {
    owner: nameOfCode(step.code),
    pc: step.pc,
    selector: textOf(step.value) ?? '?',
    classes: classesAt(step),
    isMegamorphic: (step.seen & Seen.Megamorphic) !== 0,
  };
}
