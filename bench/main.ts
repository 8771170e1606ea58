/**
 * `dorado bench`. A suite is a list of rows and a way to run them on each VM (suites/). A trial runs one suite on one
 * VM in a process of its own, and checks each result (trial.ts). What the trials find is plain data (results.ts), and
 * the text, the page and the chart are all made from that (report/).
 */
import { readFileSync } from 'node:fs';
import { constants, cpus, loadavg, type, arch } from 'node:os';
import { resolve } from 'node:path';
import manifest from '../package.json';
import { Status, UsageError, withFile } from '../src/cli/failure.js';
import { print, printError, statusLine } from '../src/cli/output.js';
import { checkWritable } from '../src/cli/save.js';
import { replaceFile } from '../src/node/files.js';
import { Places } from './places.js';
import { summaryChart } from './report/charts.js';
import { htmlReport } from './report/html.js';
import { suiteText, summaryText } from './report/text.js';
import { parseReport, problemsOf, REPORT_VERSION, type Report } from './results.js';
import { measure, plan, type Choice, type Progress } from './run.js';
import { comparisonsOf, goalsOf } from './statistics.js';

export interface BenchFlags extends Choice {
  runs: number;
  /** In milliseconds. */
  timeout?: number;
  jitThreshold?: number;
  from?: string;
  json?: string;
  html: string;
  svg?: string;
}

const DEFAULT_JSON = 'dorado-bench.json';
/** Shells report the end of a program by a signal as this plus the signal's number. */
const SIGNALLED = 128;

const PROGRESS: Progress = {
  started: (label) => (process.stderr.isTTY ? statusLine.show(label) : printError(`Running ${label}`)),
  advanced: (text) => statusLine.show(text),
};

function describeMachine(): string {
  const processors = cpus();
  const hardware = `${processors[0]?.model.trim() ?? arch()}, ${processors.length} cores, load ${loadavg()[0].toFixed(1)}`;
  return `${hardware}; ${type()} ${arch()}; Node ${process.versions.node}; Dorado ${manifest.version}`;
}

function commandLine(): string {
  const quote = (word: string): string => (/^[\w./:,=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return ['dorado', ...process.argv.slice(2).map(quote)].join(' ');
}

function jsonReport(report: Report): string {
  const suites = report.suites.map((suite) => ({ ...suite, comparisons: comparisonsOf(suite) }));
  return `${JSON.stringify({ ...report, suites, goals: goalsOf(report) }, null, 2)}\n`;
}

/** `onSuite` is called as each suite ends. */
async function runAll(
  subjects: string[],
  flags: BenchFlags,
  isBlueBook: boolean,
  onSuite: (report: Report) => void,
): Promise<Report> {
  const places = new Places(flags);
  const { plans, notes } = plan(subjects, flags, places, isBlueBook);
  const { runs, timeout, jitThreshold } = flags;
  const date = new Date().toISOString();
  const report: Report = {
    version: REPORT_VERSION,
    date,
    command: commandLine(),
    machine: describeMachine(),
    runs,
    suites: [],
    notes,
  };
  // An exit, unlike a signal's default, removes the scratch folder and its process.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(SIGNALLED + constants.signals[signal]));
  }
  for (const each of plans) {
    const suite = await measure(each, { places, runs, timeout, jitThreshold }, PROGRESS);
    report.suites.push(suite);
    onSuite(report);
    print(suiteText(suite));
  }
  return report;
}

/** Answers the exit status. */
export async function bench(subjects: string[], flags: BenchFlags, isBlueBook: boolean): Promise<number> {
  const { from, json = from === undefined ? DEFAULT_JSON : undefined, html, svg } = flags;
  const formats = [
    [json, jsonReport],
    [html, htmlReport],
    [svg, summaryChart],
  ] as const;
  const outputs = formats.flatMap(([file, format]) => (file === undefined ? [] : [{ file, format }]));
  for (const { file } of outputs) checkWritable(file);
  const write = (report: Report): void => {
    for (const { file, format } of outputs)
      withFile('write', file, () => replaceFile(resolve(file), Buffer.from(format(report))));
  };

  let report: Report;
  // A long run that is interrupted keeps the suites that it finished.
  if (from === undefined) report = await runAll(subjects, flags, isBlueBook, write);
  else {
    if (subjects.length > 0) throw new UsageError('--from measures nothing, so it takes no expression');
    report = withFile('read', from, () => parseReport(readFileSync(from, 'utf8')));
    write(report);
    for (const suite of report.suites) print(suiteText(suite));
  }
  print(`${summaryText(report)}Wrote ${outputs.map(({ file }) => file).join(', ')}`);
  const problems = problemsOf(report);
  for (const problem of problems) printError(`dorado: ${problem}`);
  return problems.length === 0 ? Status.Success : Status.Failure;
}
