import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROGRAMS } from '../../bench/programs/table.js';
import { dorado } from '../support/cli.js';
import { CORPUS, hasImage, IMAGES } from '../support/corpus.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

const hasCog = hasImage('cuis5') && existsSync(join(CORPUS, 'peers/sqcogspur64linuxht'));

async function bench(...args: string[]) {
  const [cwd, temporary] = [scratchFolder(), scratchFolder()];
  const outcome = await dorado(['bench', '--runs', '1', ...args], { cwd, env: { ...process.env, TMPDIR: temporary } });
  expect(readdirSync(temporary)).toEqual([]);
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  const suites = () => JSON.parse(read('dorado-bench.json')).suites;
  /** For each row, each VM's result or problem. */
  const results = (suite = 0) =>
    suites()[suite].rows.map(({ measurements }) =>
      Object.values(measurements).map((each) => each.problem ?? each.result),
    );
  return { ...outcome, cwd, read, suites, results };
}

test('each program and its twin give the same answer, with no corpus', async () => {
  const run = await bench('--vm', 'jit,javascript', '--corpus', scratchFolder(), '--svg', 'chart.svg');
  expect(run.status).toBe(0);
  expect(run.results()).toEqual(Object.values(PROGRAMS).map(({ answer }) => [`${answer}`, `${answer}`]));
  expect(run.results(1)).toEqual([['7', '7']]);
  expect(Object.keys(run.suites()[0].peakBytes)).toEqual(['jit', 'javascript']);
  expect(run.stdout).toMatch(/^geometric mean .*\d×$/m);
  expect(run.read('chart.svg')).toMatch(/^<svg xmlns=.*JavaScript.*<\/svg>\n$/);

  const again = await bench('--from', join(run.cwd, 'dorado-bench.json'));
  expect(again.read('dorado-bench.html')).toBe(run.read('dorado-bench.html'));
  expect(readdirSync(again.cwd)).toEqual(['dorado-bench.html']);
});

test("a user's expressions and files run on both VMs, and an error fails its row alone", async () => {
  const chunks = scratchFile(
    'twice.st',
    "!Integer methodsFor: 'a'!\ntwice ^ self * 2! !\n21 twice printString, '!!'!\n",
  );
  const counter = scratchFile('counter.st', 'Smalltalk at: #Count put: 0');
  const run = await bench(
    '--runs',
    '3',
    '--load',
    counter,
    "'<b>' size",
    '1/0',
    chunks,
    'Count := Count + 1',
    '-3 abs',
  );
  expect(run.results()).toEqual([
    ['3', '3'],
    [expect.stringContaining('ZeroDivide'), expect.stringContaining('ZeroDivide')],
    ["'42!'", "'42!'"],
    ['3', '3'],
    ['3', '3'],
  ]);
  expect(run.suites()[0].rows[0].measurements.interpreter.samples).toHaveLength(3);
  expect(run.read('dorado-bench.html')).not.toContain('<b>');
  expect(run.stderr).toContain('dorado: expressions, 1/0, Dorado JIT: ');
  expect(run.status).toBe(1);
});

test('results that differ between the VMs are a failure', async () => {
  // Both processes count in this file.
  const file = scratchFile('count.txt', '');
  const run = await bench(
    `| file | file := '${file}' asFileReference. file contents: file contents, 'x'. file contents size`,
  );
  expect(run.results()).toEqual([[expect.stringContaining("answered 1 where the interpreter's answered 2"), '2']]);
  expect(run.status).toBe(1);
});

test('a process that never ends is ended', async () => {
  const run = await bench('[true] whileTrue', '--vm', 'jit', '--timeout', '0.2');
  expect(run.results()).toEqual([['it did not finish in 0.2 seconds']]);
});

test.each([
  [['--suite', 'other'], 'there is no suite other'],
  [['--only', 'Richards'], 'there is no row Richards'],
  [['--runs', '0'], 'from 1 to 9999'],
  [['--cog', '--corpus', 'nowhere'], '--cuis says where to look'],
  [['missing.st'], 'cannot read missing.st'],
  [['--html', 'nowhere/report.html'], 'cannot write nowhere/report.html'],
])('%j is refused before anything runs', async (args, message) => {
  const run = await bench(...args);
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(readdirSync(run.cwd)).toEqual([]);
});

test.skipIf(!hasCog)('Cog and Dorado run the same row of Cuis 5', async () => {
  const run = await bench('--vm', 'jit,cog', '--only', 'fractions');
  expect(run.suites()).toMatchObject([{ name: 'workloads', vms: ['jit', 'cog'] }]);
  expect(run.results()).toEqual([['656', '656']]);
});

test.skipIf(!hasImage('st80'))('Smalltalk-80 runs its own Benchmark class', async () => {
  const run = await bench('--image', IMAGES.st80, '--only', 'testPrintDefinition');
  expect(run.status).toBe(0);
  expect(run.suites()[0].rows).toMatchObject([{ name: 'testPrintDefinition', group: 'macro tests' }]);
  expect(run.results()).toEqual([['', '']]);
});
