/** Chooses the suites, rows and VMs that the flags ask for, and measures them one process after another. */
import { resolve } from 'node:path';
import { UsageError } from '../src/cli/failure.js';
import type { PlaceFlags, Places } from './places.js';
import { VM_LABELS, VMS, type Row, type SuiteResult, type Vm } from './results.js';
import { awfy, bitblt, cuisStartUp, sunit, workloads } from './suites/cuis.js';
import { dialects, programs, startUp } from './suites/dorado.js';
import { ownSuite } from './suites/own.js';
import { smalltalk80 } from './suites/smalltalk-80.js';
import { Trial, type Benchmark, type Settings, type Suite } from './trial.js';

export interface Choice extends PlaceFlags {
  all?: boolean;
  suite?: string[];
  vm?: string[];
  only?: string[];
  /** Each is ROW or VM:ROW. */
  skip?: string[];
  image?: string;
  load?: string[];
  check: boolean;
}

export interface Plan {
  suite: Suite;
  /** What each VM runs of it. */
  shares: Map<Vm, Benchmark[]>;
}

export interface Progress {
  started(label: string): void;
  advanced(text: string): void;
}

const SUITES = [programs, startUp, workloads, awfy, cuisStartUp, sunit, bitblt, dialects, smalltalk80()];
/** The two parts of tinyBenchmarks, which every Squeak has. */
const FOR_ANY_IMAGE = ['200 benchmark', '30 benchFib'];

function checkNames(what: string, given: readonly string[] = [], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`there is no ${what} ${unknown}; choose from ${[...new Set(known)].join(', ')}`);
}

function chooseSuites(subjects: string[], choice: Choice, isBlueBook: boolean): Suite[] {
  const { image, suite, all, cog, squeakjs } = choice;
  if (subjects.length > 0 || image !== undefined) {
    if (suite || all || cog || squeakjs) {
      throw new UsageError(
        '--suite, --all, --cog and --squeakjs do not go with --image or with expressions of your own',
      );
    }
    if (subjects.length === 0 && image !== undefined && isBlueBook) return [smalltalk80(resolve(image))];
    return [ownSuite(subjects.length > 0 ? subjects : FOR_ANY_IMAGE, choice)];
  }
  if (choice.load !== undefined) throw new UsageError('--load needs an expression or a file to time');
  checkNames(
    'suite',
    suite,
    SUITES.map(({ name }) => name),
  );
  if (suite !== undefined) return SUITES.filter(({ name }) => suite.includes(name));
  if (all) return SUITES;
  const hasPeer = cog || squeakjs || choice.vm?.some((vm) => vm === 'cog' || vm === 'squeakjs');
  return hasPeer ? [workloads, awfy, cuisStartUp] : [programs, startUp];
}

/** With `--all`, what is not installed is left out and noted. Otherwise it is an error. */
export function plan(
  subjects: string[],
  choice: Choice,
  places: Places,
  isBlueBook: boolean,
): { plans: Plan[]; notes: string[] } {
  const suites = chooseSuites(subjects, choice, isBlueBook);
  const { only, skip = [] } = choice;
  const rows = suites.flatMap(({ benchmarks }) => benchmarks.map(({ name }) => name));
  const vmPrefix = new RegExp(`^(${VMS.join('|')}):`);
  checkNames('VM', choice.vm, VMS);
  checkNames('row', [...(only ?? []), ...skip.map((each) => each.replace(vmPrefix, ''))], rows);

  const isChosen = (vm: Vm): boolean => {
    const isPeer = vm === 'cog' || vm === 'squeakjs';
    if (isPeer && choice[vm] !== undefined) return true;
    return choice.vm?.includes(vm) ?? (!isPeer || choice.all === true);
  };
  const notes = new Set<string>();
  const shareOf = (suite: Suite, vm: Vm): Benchmark[] => {
    const share = suite.benchmarks.filter(
      ({ name, vms = suite.vms }) =>
        vms.includes(vm) && (only?.includes(name) ?? true) && !skip.includes(name) && !skip.includes(`${vm}:${name}`),
    );
    try {
      if (share.length > 0) suite.locate?.(places, vm);
      return share;
    } catch (error) {
      if (!choice.all || !(error instanceof UsageError)) throw error;
      notes.add(`Left out of ${suite.name}: ${error.message}.`);
      return [];
    }
  };
  const plans = suites
    .map((suite) => {
      const shares = suite.vms.filter(isChosen).map((vm) => [vm, shareOf(suite, vm)] as const);
      return { suite, shares: new Map(shares.filter(([, share]) => share.length > 0)) };
    })
    .filter(({ shares }) => shares.size > 0);
  if (plans.length === 0) throw new UsageError('none of the chosen VMs runs any of the chosen rows');
  return { plans, notes: [...notes] };
}

/** The interpreter's answers are taken to be the right ones. */
function checkAgreement(row: Row, trials: readonly Trial[]): void {
  const resultsOf = (vm: Vm): string[] => trials.find((trial) => trial.vm === vm)?.results.get(row.name) ?? [];
  const [found, expected] = [resultsOf('jit'), resultsOf('interpreter')];
  const run = found.findIndex((result, index) => result !== (expected[index] ?? result));
  if (run < 0) return;
  const answers = `run ${run + 1} answered ${found[run]} where the interpreter's answered ${expected[run]}`;
  row.measurements.jit = { problem: `${answers} (--no-check allows results that vary)` };
}

export async function measure({ suite, shares }: Plan, settings: Settings, progress: Progress): Promise<SuiteResult> {
  const trials: Trial[] = [];
  for (const [vm, share] of shares) {
    const label = `${suite.name} on ${VM_LABELS[vm]}`;
    const trial: Trial = new Trial(vm, share, settings, (row, run) => {
      progress.advanced(
        `${label}: row ${trial.names.indexOf(row) + 1} of ${share.length}, run ${run} of ${settings.runs}: ${row}`,
      );
    });
    progress.started(label);
    await suite.run(trial);
    trials.push(trial);
  }
  const rows = suite.benchmarks.flatMap((benchmark) => {
    const { name, group, megapixels } = benchmark;
    const runners = trials.filter((trial) => trial.benchmarks.includes(benchmark));
    const measurements = Object.fromEntries(runners.map((trial) => [trial.vm, trial.measurementOf(benchmark)]));
    return runners.length === 0 ? [] : [{ name, group, megapixels, measurements }];
  });
  if (suite.mustAgree) rows.forEach((row) => checkAgreement(row, trials));
  const peakBytes = Object.fromEntries(trials.flatMap(({ vm, peakBytes }) => (peakBytes ? [[vm, peakBytes]] : [])));
  return { name: suite.name, title: suite.title, vms: [...shares.keys()], rows, peakBytes };
}
