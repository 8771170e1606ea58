/** One suite on one VM: starts its processes, and gathers what they report. */
import { Scratch, type Ending, type Launch } from './launch.js';
import type { Places } from './places.js';
import type { Measurement, Timing, Vm } from './results.js';

export interface Benchmark {
  name: string;
  /** The printString that every run must answer. */
  expected?: string;
  group?: string;
  megapixels?: number;
  /** The VMs that have it, if not all of the suite's. */
  vms?: Vm[];
}

export interface Suite {
  name: string;
  title: string;
  vms: Vm[];
  benchmarks: Benchmark[];
  /** Whether a result is right if the VMs agree on it, run by run. */
  mustAgree?: boolean;
  /** Throws a UsageError if a file is missing. */
  locate?(places: Places, vm: Vm): void;
  run(trial: Trial): Promise<void>;
}

export interface Settings {
  places: Places;
  runs: number;
  /** For each process, in milliseconds. */
  timeout?: number;
  jitThreshold?: number;
}

export class Trial {
  peakBytes: number | undefined;
  /** For each row, those of its runs in order. */
  readonly results = new Map<string, string[]>();
  private readonly timings = new Map<string, Timing>();
  private readonly problems = new Map<string, string>();
  /** Why rows may be missing. */
  private problem: string | undefined;

  constructor(
    readonly vm: Vm,
    readonly benchmarks: readonly Benchmark[],
    readonly settings: Settings,
    private readonly onProgress: (row: string, run: number) => void,
  ) {}

  get names(): string[] {
    return this.benchmarks.map(({ name }) => name);
  }

  /** The flags that make the `dorado` command this VM. */
  get doradoFlags(): string[] {
    const { jitThreshold } = this.settings;
    if (this.vm === 'interpreter') return ['--no-jit'];
    return jitThreshold === undefined ? [] : ['--jit-threshold', String(jitThreshold)];
  }

  /** `prepare` fills a new scratch folder, and says what to run in it. */
  async launch(prepare: (scratch: Scratch) => Launch): Promise<Ending> {
    const scratch = new Scratch(this.settings.timeout);
    try {
      const ending = await scratch.launch(prepare(scratch));
      this.problem ??= ending.problem;
      if (ending.peakBytes !== undefined) this.peakBytes = Math.max(this.peakBytes ?? 0, ending.peakBytes);
      return ending;
    } finally {
      scratch.remove();
    }
  }

  /** Times whole processes, for a suite of one row. The last line that each writes is its result. */
  async timeProcesses(prepare: (scratch: Scratch) => Omit<Launch, 'onLine'>): Promise<void> {
    for (let run = 0; run < this.settings.runs; run++) {
      let result = '';
      const ending = await this.launch((scratch) => ({ ...prepare(scratch), onLine: (line) => (result = line) }));
      if (ending.problem !== undefined) return;
      this.addRun(this.names[0], ending.milliseconds, result);
    }
  }

  /** Takes a row's name, milliseconds and a result, with tabs between; or the name, `error` and a description. */
  readonly readRun = (line: string): void => {
    const [name, time, ...rest] = line.split('\t');
    if (time === 'error' && name === '') this.problem ??= rest.join(' ');
    else if (time === 'error') this.problems.set(name, rest.join(' '));
    else if (rest.length > 0) this.addRun(name, Number(time), rest.join(' '));
  };

  /** Takes `name first best result` from a script that repeats its rows itself. */
  readonly readSummary = (line: string): void => {
    const [, name, first, best, result = ''] = /^(\w+) (\d+) ([\d.e-]+)(?: (.*))?$/.exec(line) ?? [];
    if (name === undefined) return this.readRun(line);
    this.timings.set(name, { first: Number(first), best: Number(best), samples: [], result });
    this.results.set(name, [result]);
    this.onProgress(name, this.settings.runs);
  };

  measurementOf({ name, expected }: Benchmark): Measurement {
    const wrong = this.results.get(name)?.find((result) => result !== (expected ?? result));
    const problem = wrong === undefined ? this.problems.get(name) : `it answered ${wrong} instead of ${expected}`;
    const timing = this.timings.get(name);
    const isWhole = timing !== undefined && [0, this.settings.runs].includes(timing.samples.length);
    return problem === undefined && isWhole ? timing : { problem: problem ?? this.problem ?? 'it gave no answer' };
  }

  private addRun(name: string, milliseconds: number, result: string): void {
    const samples = [...(this.timings.get(name)?.samples ?? []), Number(milliseconds.toFixed(4))];
    this.timings.set(name, { first: samples[0], best: samples.reduce((a, b) => Math.min(a, b)), samples, result });
    this.results.set(name, [...(this.results.get(name) ?? []), result]);
    this.onProgress(name, samples.length);
  }
}
