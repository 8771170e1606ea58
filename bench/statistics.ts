/** What is worked out from the measurements: steady times, ratios, and how far Dorado is from its goals. */
import { timingOf, type Report, type Row, type SuiteResult, type Timing, type Vm } from './results.js';

/** Another VM's times divided by the JIT's, so that above 1 the JIT is faster. */
export interface Comparison {
  vm: Vm;
  group?: string;
  /** How many rows both ran. */
  rows: number;
  geometricMean: number;
  /** Where the JIT does worst. */
  least: { row: string; ratio: number };
}

export interface Goal {
  measure: string;
  value: number;
  bound: 'at most' | 'at least';
  limit: number;
  isMet: boolean;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, each) => sum + Math.log(each), 0) / values.length);
}

/** The median of the runs after the first, and their standard deviation as a fraction of their mean. */
export function steadyOf({ samples }: Timing): { median: number; spread: number } | undefined {
  const later = samples.slice(1).sort((a, b) => a - b);
  if (later.length < 2) return undefined;
  const middle = (later.length - 1) / 2;
  const mean = later.reduce((sum, each) => sum + each) / later.length;
  const variance = later.reduce((sum, each) => sum + (each - mean) ** 2, 0) / (later.length - 1);
  return {
    median: (later[Math.floor(middle)] + later[Math.ceil(middle)]) / 2,
    spread: mean === 0 ? 0 : Math.sqrt(variance) / mean,
  };
}

/** A time too short for the clock has no ratio. */
export function ratioOf(row: Row, vm: Vm, run: 'first' | 'best' = 'best'): number | undefined {
  const [own, other] = [timingOf(row, 'jit')?.[run], timingOf(row, vm)?.[run]];
  return own && other ? other / own : undefined;
}

function compare(rows: readonly Row[], vm: Vm, run?: 'first'): Comparison | undefined {
  const ratios = rows.flatMap((row) => {
    const ratio = ratioOf(row, vm, run);
    return ratio === undefined ? [] : [{ row: row.name, ratio }];
  });
  if (ratios.length === 0) return undefined;
  const least = ratios.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  return { vm, rows: ratios.length, geometricMean: geometricMean(ratios.map(({ ratio }) => ratio)), least };
}

/** For the whole suite, and then for each of its groups. */
export function comparisonsOf({ rows, vms }: SuiteResult): Comparison[] {
  const groups = [...new Set([undefined, ...rows.map(({ group }) => group)])];
  return groups.flatMap((group) => {
    const members = rows.filter((row) => group === undefined || row.group === group);
    const found = vms.map((vm) => (vm === 'jit' ? undefined : compare(members, vm)));
    return found.flatMap((each) => (each === undefined ? [] : [{ ...each, group }]));
  });
}

/** Those goals for which the report has measurements. */
export function goalsOf({ suites }: Report): Goal[] {
  const goals: Goal[] = [];
  const add = (measure: string, value: number | undefined, bound: Goal['bound'], limit: number): void => {
    if (value === undefined || !Number.isFinite(value)) return;
    goals.push({ measure, value, bound, limit, isMet: bound === 'at most' ? value <= limit : value >= limit });
  };
  const suite = (name: string): SuiteResult | undefined => suites.find((each) => each.name === name);
  const rowsOf = (name: string): Row[] => suite(name)?.rows ?? [];
  const over = (found?: Comparison): string => (found?.rows === 1 ? 'one row' : `mean of ${found?.rows} rows`);

  const time = (name: string, vm: Vm, of: string, mean: number | null, worst?: number, run?: 'first'): void => {
    const found = compare(rowsOf(name), vm, run);
    if (found === undefined) return;
    if (mean !== null) add(`${name}: time over ${of}, ${over(found)}`, 1 / found.geometricMean, 'at most', mean);
    const what = run === undefined ? 'time' : 'first run';
    if (worst)
      add(`${name}: ${what} over ${of}, worst row (${found.least.row})`, 1 / found.least.ratio, 'at most', worst);
  };
  const speed = (name: string, vm: Vm, of: string, mean: number, worst?: number): void => {
    const found = compare(rowsOf(name), vm);
    add(`${name}: speed over ${of}, ${over(found)}`, found?.geometricMean, 'at least', mean);
    if (worst) add(`${name}: speed over ${of}, worst row (${found?.least.row})`, found?.least.ratio, 'at least', worst);
  };

  time('awfy', 'cog', "Cog's", 0.8);
  time('workloads', 'cog', "Cog's", 1.5, 4);
  for (const name of ['awfy', 'workloads']) {
    speed(name, 'squeakjs', "SqueakJS's", 25, 5);
    speed(name, 'interpreter', "the interpreter's", 10);
    time(name, 'interpreter', "the interpreter's", null, 1.1, 'first');
  }
  time('sunit', 'cog', "Cog's", 3);
  time('start-up', 'interpreter', "the interpreter's", 1.1);
  time('cuis-start-up', 'interpreter', "the interpreter's", 1.1);
  time('cuis-start-up', 'squeakjs', "SqueakJS's", 1 / 3);
  const { jit = NaN, squeakjs = NaN } = suite('cuis-start-up')?.peakBytes ?? {};
  add("cuis-start-up: peak memory over SqueakJS's", jit / squeakjs, 'at most', 1);
  const fibonacci = new Map(rowsOf('dialects').map((row) => [row.name, timingOf(row, 'jit')?.best ?? NaN]));
  for (const [name, best] of fibonacci) {
    if (name !== 'cuis5')
      add(`dialects: time in ${name} over that in cuis5`, best / (fibonacci.get('cuis5') ?? NaN), 'at most', 1.5);
  }
  const macroTests = rowsOf('smalltalk-80').filter(({ group }) => group === 'macro tests');
  if (macroTests.length > 0) {
    const found = compare(macroTests, 'interpreter');
    add(
      `smalltalk-80: speed over the interpreter's in the macro tests, ${over(found)}`,
      found?.geometricMean,
      'at least',
      3,
    );
  }
  return goals;
}
