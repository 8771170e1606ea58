/** What a run of the benchmarks finds. This is also the JSON report, from which every other report is made. */
export const REPORT_VERSION = 1;

/** In the order of the reports' columns. */
export const VM_LABELS = {
  jit: 'Dorado JIT',
  interpreter: 'Dorado interpreter',
  cog: 'Cog',
  squeakjs: 'SqueakJS',
  javascript: 'JavaScript',
};

export type Vm = keyof typeof VM_LABELS;
export const VMS = Object.keys(VM_LABELS) as Vm[];
export type ByVm<Item> = Partial<Record<Vm, Item>>;

/** All times are in milliseconds. */
export interface Timing {
  first: number;
  best: number;
  /** Every run in order, or none if the benchmark reports only its first and best. */
  samples: number[];
  /** The printString of the last run's value. */
  result: string;
}

/** An error or a wrong result leaves no times. */
export type Measurement = Timing | { problem: string };

export interface Row {
  name: string;
  /** A part of the suite that has its own geometric mean. */
  group?: string;
  /** Those that one run covers. */
  megapixels?: number;
  measurements: ByVm<Measurement>;
}

export interface SuiteResult {
  name: string;
  title: string;
  vms: Vm[];
  rows: Row[];
  /** The resident size of each VM's largest process. */
  peakBytes: ByVm<number>;
}

export interface Report {
  version: typeof REPORT_VERSION;
  date: string;
  command: string;
  machine: string;
  runs: number;
  suites: SuiteResult[];
  /** What was left out, and why. */
  notes: string[];
}

export function timingOf(row: Row, vm: Vm): Timing | undefined {
  const measurement = row.measurements[vm];
  return measurement !== undefined && 'best' in measurement ? measurement : undefined;
}

export function problemsOf({ suites }: Report): string[] {
  return suites.flatMap(({ name, rows, vms }) =>
    rows.flatMap((row) =>
      vms.flatMap((vm) => {
        const found = row.measurements[vm];
        return found && 'problem' in found ? [`${name}, ${row.name}, ${VM_LABELS[vm]}: ${found.problem}`] : [];
      }),
    ),
  );
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0;

function isMeasurement(found: Measurement): boolean {
  return 'best' in found ? [found.first, found.best, ...found.samples].every(isAmount) : isText(found.problem);
}

function isSuite({ name, title, vms, rows, peakBytes }: SuiteResult): boolean {
  const isRow = ({ name, group = '', megapixels = 0, measurements }: Row): boolean =>
    isText(name) && isText(group) && isAmount(megapixels) && Object.values(measurements).every(isMeasurement);
  const hasKnownVms = vms.every((vm) => VMS.includes(vm));
  return isText(name) && isText(title) && hasKnownVms && rows.every(isRow) && Object.values(peakBytes).every(isAmount);
}

/** Throws if the text is not a report. */
export function parseReport(text: string): Report {
  try {
    const { version, date, command, machine, runs, suites, notes } = JSON.parse(text) as Report;
    const isWhole = [date, command, machine, ...notes].every(isText) && isAmount(runs) && suites.every(isSuite);
    if (version === REPORT_VERSION && isWhole) return { version, date, command, machine, runs, suites, notes };
  } catch {
    // Whatever part is missing, the answer is the same.
  }
  throw new Error('it is not a JSON report of dorado bench');
}
