/**
 * Finds the methods whose compilation changes what a program does.
 *
 * The program is run many times, each in a fresh image and with only some methods allowed. The JIT decides by counts and
 * not by the clock, so the same set gives the same outcome again.
 */
import { installedMethods } from '../../jit/catalogue.js';
import type { JitOptions } from '../../jit/options.js';
import { matcherFor, patternFor } from '../../jit/switches.js';
import { nameOfMethod } from '../runtime/names.js';
import type { Session } from './session.js';

/** After so many separate faults the search gives up. */
const MOST_FAULTS = 8;

/** One run of the program. */
export interface Trial {
  /** All that it answered and wrote, or how it failed. */
  outcome: string;
  /** The names of the methods that may have been compiled or inlined, and of the likely ones among them. */
  suspects: { all: string[]; likely: string[] };
}

export type Runner = (changes: Partial<JitOptions>) => Promise<Trial>;

export interface Findings {
  /** Each is enough to change the outcome, and none of its methods can be spared. */
  faults: string[][];
  /** Patterns to skip. */
  remedy: string[];
  /** Whether skipping those was seen to give the interpreter's outcome. */
  isCured: boolean;
}

/** To be called when the program has ended. Code that has been retired does not tell what it had inlined. */
export function suspectsIn({ jit, machine }: Session): Trial['suspects'] {
  const codes = [
    ...Array.from(jit.histories.values(), ({ code }) => code),
    ...[...jit.units].flatMap((unit) => [...unit.codes]),
  ];
  const likely = [...new Set(codes.map((code) => nameOfMethod(code)))];
  const used = installedMethods(machine.memory).filter(({ method }) => machine.methods.knownCodeOf(method) !== null);
  return { likely, all: [...new Set([...likely, ...used.map(({ name }) => name)])] };
}

/** `wrong` is a run with `options` whose outcome was not the `expected` one. */
export async function bisect(run: Runner, options: JitOptions, expected: string, wrong: Trial): Promise<Findings> {
  const findings: Findings = { faults: [], remedy: [], isCured: false };
  const skipping = (patterns: string[]): string[] => [...options.skip, ...findings.remedy, ...patterns];
  const only = options.only.map(matcherFor);
  const isAllowed = (name: string): boolean => only.length === 0 || only.some((matches) => matches(name));
  const fails = async (names: string[]): Promise<boolean> =>
    names.length > 0 && (await run({ skip: skipping([]), only: names.map(patternFor) })).outcome !== expected;

  for (let trial = wrong; !findings.isCured && findings.faults.length < MOST_FAULTS;) {
    let suspects = trial.suspects.likely.filter(isAllowed);
    if (!(await fails(suspects))) {
      suspects = trial.suspects.all.filter(isAllowed);
      if (!(await fails(suspects))) break;
    }
    const fault = (await narrow(fails, [], suspects)).sort();
    findings.faults.push(fault);
    // One of several methods is often enough to skip.
    const choices = fault.length === 1 ? [fault] : [...fault.map((name) => [name]), fault];
    for (const choice of choices) {
      trial = await run({ skip: skipping(choice.map(patternFor)) });
      findings.isCured = trial.outcome === expected;
      if (!findings.isCured && choice !== fault) continue;
      findings.remedy.push(...choice.map(patternFor));
      break;
    }
  }
  return findings;
}

/** The suspects that are needed beside `kept`, given that it fails with all of them and not with none. */
async function narrow(
  fails: (names: string[]) => Promise<boolean>,
  kept: string[],
  suspects: string[],
): Promise<string[]> {
  if (suspects.length === 1) return suspects;
  const middle = suspects.length >> 1;
  const [left, right] = [suspects.slice(0, middle), suspects.slice(middle)];
  if (await fails([...kept, ...left])) return narrow(fails, kept, left);
  const fromRight = await narrow(fails, [...kept, ...left], right);
  if (await fails([...kept, ...fromRight])) return fromRight;
  return [...(await narrow(fails, [...kept, ...fromRight], left)), ...fromRight];
}
