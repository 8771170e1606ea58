/** The suites that need no peer: the bundled programs, start-up, and benchFib in three dialects. */
import { readSource, type SourceFile } from '../../src/cli/sources.js';
import { built, OUTPUT_FILE, RESULTS_FILE } from '../launch.js';
import { PROGRAM_FILES, PROGRAMS } from '../programs/table.js';
import type { Suite, Trial } from '../trial.js';
import type { Job } from '../worker/job.js';

export async function runWorker(
  trial: Trial,
  rows: Job['rows'],
  definitions: SourceFile[] = [],
  image?: string,
): Promise<void> {
  const { runs, jitThreshold } = trial.settings;
  await trial.launch((scratch) => {
    const job: Job = { results: scratch.path(RESULTS_FILE), runs, rows };
    if (trial.vm !== 'javascript') {
      job.smalltalk = { image: image && scratch.copyImage(image), jit: trial.vm === 'jit', jitThreshold, definitions };
    }
    const args = [built('bench-worker.cjs'), scratch.write('job.json', JSON.stringify(job))];
    return { args, directory: process.cwd(), follow: RESULTS_FILE, onLine: trial.readRun };
  });
}

const rowOf = (name: string, text: string): Job['rows'][number] => ({ name, source: { name, text } });

export const programs: Suite = {
  name: 'programs',
  title: 'Programs in the bundled image',
  vms: ['jit', 'interpreter', 'javascript'],
  benchmarks: Object.entries(PROGRAMS).map(([name, { answer }]) => ({ name, expected: String(answer) })),
  run(trial) {
    const definitions = PROGRAM_FILES.map((name) => readSource(built(`bench/programs/${name}.st`)));
    return runWorker(
      trial,
      trial.names.map((name) => rowOf(name, PROGRAMS[name].smalltalk)),
      definitions,
    );
  },
};

export const startUp: Suite = {
  name: 'start-up',
  title: 'Start-up of the bundled image, whole process',
  vms: ['jit', 'interpreter', 'javascript'],
  benchmarks: [{ name: 'eval', expected: '7' }],
  run(trial) {
    const args =
      trial.vm === 'javascript' ? ['--print', '3 + 4'] : [built('dorado.cjs'), 'eval', '3 + 4', ...trial.doradoFlags];
    return trial.timeProcesses(() => ({ args, follow: OUTPUT_FILE }));
  },
};

const OLDER_IMAGES: Record<string, string> = { mini: 'mini/mini.image', 'squeak2.2': 'squeak2.2/squeak22.image' };

export const dialects: Suite = {
  name: 'dialects',
  title: '34 benchFib, with closures and with block contexts',
  vms: ['jit'],
  benchmarks: ['cuis5', ...Object.keys(OLDER_IMAGES)].map((name) => ({ name, expected: '18454929' })),
  locate(places) {
    places.cuisImage(64);
    for (const path of Object.values(OLDER_IMAGES)) places.inCorpus(path);
  },
  async run(trial) {
    const { places } = trial.settings;
    for (const name of trial.names) {
      const image = name === 'cuis5' ? places.cuisImage(64) : places.inCorpus(OLDER_IMAGES[name]);
      await runWorker(trial, [rowOf(name, '34 benchFib')], [], image);
    }
  },
};
