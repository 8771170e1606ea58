/** The tables that the text and the page both show. */
import { timingOf, VM_LABELS, type Report, type Row, type SuiteResult, type Timing, type Vm } from '../results.js';
import { comparisonsOf, goalsOf, ratioOf, steadyOf } from '../statistics.js';

export interface Table {
  /** Each heading spans its columns. The first column of every line is a name, and has none. */
  sections: { heading: string; columns: string[]; vm: Vm }[];
  body: string[][];
  foot: string[][];
}

const MEGABYTE = 2 ** 20;

/** Three digits, or all those of a larger whole number. */
export function figure(value: number): string {
  return value >= 99.95 || value === 0 ? String(Math.round(value)) : value.toPrecision(3);
}

export const times = (ratio: number | undefined): string => (ratio === undefined ? '' : `${figure(ratio)}×`);

type Column = [heading: string, cell: (row: Row, vm: Vm) => string | undefined];

const FIRST: Column = ['first', (row, vm) => mapTiming(row, vm, ({ first }) => figure(first))];
const BEST: Column = [
  'best',
  (row, vm) => mapTiming(row, vm, ({ best }) => figure(best)) ?? (vm in row.measurements ? 'FAILED' : ''),
];
const STEADY: Column = [
  'steady',
  (row, vm) =>
    mapTiming(row, vm, (timing) => {
      const steady = steadyOf(timing);
      return steady && `${figure(steady.median)} ±${Math.round(steady.spread * 100)}%`;
    }),
];
const RATE: Column = [
  'Mpixel/s',
  (row, vm) =>
    mapTiming(row, vm, ({ best }) => (row.megapixels && best > 0 ? figure((row.megapixels * 1000) / best) : '')),
];
const RATIO: Column = ['÷ JIT', (row, vm) => (vm === 'jit' ? '' : times(ratioOf(row, vm)))];

function mapTiming(row: Row, vm: Vm, show: (timing: Timing) => string | undefined): string | undefined {
  const timing = timingOf(row, vm);
  return timing && show(timing);
}

/** A column with nothing in it is left out. */
export function suiteTable(suite: SuiteResult): Table {
  const { rows, vms, peakBytes } = suite;
  const shown = vms.map((vm) => {
    const isUsed = (column: Column): boolean => column === BEST || rows.some((row) => column[1](row, vm));
    return { vm, columns: [FIRST, STEADY, BEST, RATE, RATIO].filter(isUsed) };
  });
  const line = (name: string, cell: (column: Column, vm: Vm) => string | undefined): string[] => [
    name,
    ...shown.flatMap(({ vm, columns }) => columns.map((column) => cell(column, vm) ?? '')),
  ];
  const comparisons = rows.length > 1 ? comparisonsOf(suite) : [];
  const means = [...new Set(comparisons.map(({ group }) => group))].map((group) =>
    line(group === undefined ? 'geometric mean' : `geometric mean, ${group}`, (column, vm) =>
      column === RATIO ? times(comparisons.find((each) => each.vm === vm && each.group === group)?.geometricMean) : '',
    ),
  );
  const memory = line('peak memory, MB', (column, vm) => {
    const bytes = peakBytes[vm];
    return column === BEST && bytes !== undefined ? figure(bytes / MEGABYTE) : '';
  });
  return {
    sections: shown.map(({ vm, columns }) => ({ vm, heading: VM_LABELS[vm], columns: columns.map(([name]) => name) })),
    body: rows.map((row) => line(row.name, ([, cell], vm) => cell(row, vm))),
    foot: [...means, memory],
  };
}

export function goalTable(report: Report): Table {
  const body = goalsOf(report).map(({ measure, value, bound, limit, isMet }) => [
    measure,
    figure(value),
    `${bound} ${Number(limit.toFixed(2))}`,
    isMet ? 'met' : 'missed',
  ]);
  return { sections: [{ heading: VM_LABELS.jit, columns: ['found', 'goal', ''], vm: 'jit' }], body, foot: [] };
}

export const LEGEND =
  'Times are in milliseconds. Steady is the median of the runs after the first, with their standard deviation.\n' +
  "÷ JIT is a best time over the JIT's: above 1, the JIT is faster.";
