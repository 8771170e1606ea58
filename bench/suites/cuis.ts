/** The suites that run in Cuis 5, where driver.st gives every VM the same script in the same way. */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { built, OUTPUT_FILE, RESULTS_FILE, type Launch, type Scratch } from '../launch.js';
import type { Places } from '../places.js';
import { FORM_COPIES, FORM_PIXELS } from '../programs/table.js';
import type { Vm } from '../results.js';
import type { Benchmark, Suite, Trial } from '../trial.js';
import { runWorker } from './dorado.js';

const SMALLTALKS: Vm[] = ['jit', 'interpreter', 'cog', 'squeakjs'];

const scriptOf = (name: string): Buffer => readFileSync(built(`bench/${name}.st`));
const imageFor = (places: Places, vm: Vm): string => places.cuisImage(vm === 'squeakjs' ? 32 : 64);
const expecting = (results: Record<string, string | number>): Benchmark[] =>
  Object.entries(results).map(([name, result]) => ({ name, expected: String(result) }));

function locate(places: Places, vm: Vm, ...files: string[]): void {
  if (vm === 'javascript') return;
  imageFor(places, vm);
  for (const name of files) places.cuisFile(name);
  if (vm === 'cog' || vm === 'squeakjs') places[vm]();
}

function prepare(trial: Trial, scratch: Scratch, script: string | Buffer): Omit<Launch, 'onLine'> {
  const { places, runs } = trial.settings;
  const image = scratch.copyImage(imageFor(places, trial.vm), (name) => name.endsWith('.st'));
  scratch.write('script.st', script);
  scratch.write('rows.txt', trial.names.join(' '));
  scratch.write('runs.txt', String(runs));
  const args = ['-s', scratch.write('driver.st', scriptOf('driver'))];
  const follow = RESULTS_FILE;
  switch (trial.vm) {
    case 'cog': {
      const program = places.cog();
      return {
        program,
        args: ['-plugins', dirname(program), '-vm-display-null', '-vm-sound-null', image, ...args],
        follow,
      };
    }
    case 'squeakjs':
      return { args: [built('bench/squeakjs.cjs'), places.squeakjs(), image, ...args], follow };
    default:
      return { args: [built('dorado.cjs'), 'run', ...trial.doradoFlags, image, '--', ...args], follow };
  }
}

async function runScript(trial: Trial, name: string, onLine = trial.readRun): Promise<void> {
  await trial.launch((scratch) => ({ ...prepare(trial, scratch, scriptOf(name)), onLine }));
}

/** The results here and below are Cog's. */
export const workloads: Suite = {
  name: 'workloads',
  title: 'Everyday work in Cuis 5',
  vms: SMALLTALKS,
  benchmarks: expecting({
    benchFib: 18454929,
    sieve: 1028,
    dictionary: 35000,
    sort: 32770,
    detect: 2999993,
    exceptions: 50000,
    processes: 500000,
    fractions: 656,
    compiler: 969,
    decompiler: 146919,
    morphic: '1024@768',
  }),
  locate,
  run: (trial) => runScript(trial, 'workloads'),
};

export const awfy: Suite = {
  name: 'awfy',
  title: 'Are We Fast Yet in Cuis 5',
  vms: SMALLTALKS,
  benchmarks: 'DeltaBlue Richards Json CD Havlak Bounce List Mandelbrot NBody Permute Queens Sieve Storage Towers'
    .split(' ')
    .map((name) => ({ name, expected: 'true' })),
  locate: (places, vm) => locate(places, vm, 'Awfy.st'),
  run: (trial) => runScript(trial, 'awfy'),
};

/** Dorado is timed as its users would run it. The peers have no such command, and are given a script. */
export const cuisStartUp: Suite = {
  name: 'cuis-start-up',
  title: 'Start-up of Cuis 5, whole process',
  vms: SMALLTALKS,
  benchmarks: expecting({ eval: 7 }),
  locate,
  run: (trial) =>
    trial.timeProcesses((scratch) => {
      if (trial.vm === 'cog' || trial.vm === 'squeakjs') return prepare(trial, scratch, '(3 + 4) printString');
      const image = scratch.copyImage(imageFor(trial.settings.places, trial.vm));
      return {
        args: [built('dorado.cjs'), 'eval', '3 + 4', '--image', image, ...trial.doradoFlags],
        follow: OUTPUT_FILE,
      };
    }),
};

export const sunit: Suite = {
  name: 'sunit',
  title: "Cuis 5's own tests, whole process",
  vms: ['jit', 'cog'],
  benchmarks: expecting({ tests: '642 run, unexpected failures: #()' }),
  locate: (places, vm) => locate(places, vm, 'Tests.pck.st'),
  run: (trial) => trial.timeProcesses((scratch) => prepare(trial, scratch, scriptOf('sunit'))),
};

const KERNEL_CHECKSUMS = {
  fill: 37513,
  copyAligned: 646364,
  copySkewed: 652925,
  reverse: 379587,
  paint: 376724,
  glyphs: 912901,
  map8to32: 94585,
  map16to32: 289636,
  map32to16: 18325,
  map32to8: 578768,
  blend: 334852,
  blendFill: 641553,
  blendScaled: 208963,
  multiply: 122703,
  add: 51588,
  blendConstant: 4194,
  blendComponents: 194709,
  warp: 424999,
  warpSmooth: 427498,
  smallFills: 37513,
  smallBlends: 154951,
  text: 551394,
};
const FORM_MEGAPIXELS = FORM_PIXELS / 1e6;

/** The small cases cover their form once. How much of it text covers depends on the font. */
function megapixelsOf(name: string): number | undefined {
  return name === 'text' ? undefined : FORM_MEGAPIXELS * (name.startsWith('small') ? 1 : FORM_COPIES);
}

export const bitblt: Suite = {
  name: 'bitblt',
  title: "BitBlt's kernels in Cuis 5",
  vms: ['jit', 'cog', 'javascript'],
  benchmarks: [
    { name: 'typedArrayCopy', expected: String(FORM_PIXELS - 1), vms: ['javascript' as const] },
    ...expecting(KERNEL_CHECKSUMS).map((kernel): Benchmark => ({ ...kernel, vms: ['jit', 'cog'] })),
  ].map((row) => ({ ...row, megapixels: megapixelsOf(row.name) })),
  locate,
  run: (trial) =>
    trial.vm === 'javascript'
      ? runWorker(trial, [{ name: 'typedArrayCopy' }])
      : runScript(trial, 'bitblt', trial.readSummary),
};
