import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dorado, MODES, startDorado } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';
import { imageCopy } from '../support/session.js';

const succeeds = (stdout: string) => ({ status: 0, stdout, stderr: '' });

describe('eval', () => {
  test.each(Object.entries(MODES))('prints the printString: %s', async (_, flags) => {
    expect(await dorado(['eval', ...flags, '100 factorial printString size'])).toEqual(succeeds('158\n'));
  });

  test('reads standard input, and puts the result on a line of its own', async () => {
    const input = "| a |\r\na := 'é→'.\r\nTranscript show: a.\r\na size";
    expect(await dorado(['eval', '-'], { input })).toEqual(succeeds('é→\n2\n'));
  });

  test('takes a negative number for an expression, not a flag', async () => {
    expect(await dorado(['eval', '-3 + 1'])).toEqual(succeeds('-2\n'));
  });

  test('reports an error with its stack', async () => {
    const { status, stdout, stderr } = await dorado(['eval', '#(1) do: [:each | each zork]']);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(/^MessageNotUnderstood: .*zork\n {2}SmallInteger\(\w+\)>>doesNotUnderstand:\n/);
    expect(stderr).toMatch(/\n {2}\[\] in UndefinedObject>>DoIt\n.*>>do:\n {2}UndefinedObject>>DoIt\n$/);
  });

  test('points at a syntax error', async () => {
    const { status, stderr } = await dorado(['eval', '1.\n3 + )']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^expression:2:5: .*\n3 \+ \)\n {4}\^\n/);
  });

  test('ends with the status with which the image quits', async () => {
    expect(await dorado(['eval', 'Smalltalk exit: 7'])).toEqual({ status: 7, stdout: '', stderr: '' });
  });

  test('prints statistics on standard error', async () => {
    const { stdout, stderr } = await dorado(['eval', '--jit-stats', '20 benchFib']);
    expect(stdout).toBe('21891\n');
    expect(stderr).toMatch(/^methods compiled: +[1-9]/);
    for (const name of [
      'methods refused',
      'compile time',
      'inline caches',
      'exits to the interpreter',
      'contexts made',
    ]) {
      expect(stderr).toMatch(new RegExp(`^${name}: +\\d`, 'm'));
    }
    expect((await dorado(['eval', '--jit-stats', '--no-jit', '20 benchFib'])).stderr).toMatch(
      /^methods compiled: +0\n/,
    );
  });

  test('ends quietly when its reader does', async () => {
    const { child, finished, waitFor } = startDorado(['eval', "[Transcript show: 'more'; cr] repeat"]);
    await waitFor(/more/);
    child.stdout.destroy();
    expect(await finished).toMatchObject({ status: 141, stderr: '' });
  });
});

describe('run', () => {
  test('hands the image its arguments, and ends with its status', async () => {
    const script = 'Transcript show: Smalltalk arguments first. Smalltalk exit: 3';
    const outcome = await dorado(['run', imageCopy('bundled'), '--', '--eval', script]);
    expect(outcome).toEqual({ status: 3, stdout: '--eval', stderr: '' });
  });

  test.each([
    ['run', () => ['run', '--timeout', '0.1', imageCopy('bundled'), '--', '--eval', '[] repeat']],
    ['eval', () => ['eval', '--timeout', '0.1', '(Delay forSeconds: 100000) wait']],
  ])('--timeout ends %s', async (_, args) => {
    expect(await dorado(args())).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^the time limit ran out\n/),
    });
  });
});

test('info describes an image', async () => {
  const { stdout } = await dorado(['info']);
  expect(stdout).toMatch(/^format: +Spur.*\nword size: +64 bits\nbytecode sets: +Sista\n/);
  expect(stdout).toMatch(/objects: +\d{4,}\nclasses: +\d{2,}\nmethods: +\d{4,}\n$/);
});

test('--version and --help', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await dorado(['--version'])).toEqual(succeeds(`${version}\n`));
  const { status, stdout } = await dorado(['--help']);
  expect(status).toBe(0);
  for (const command of ['eval', 'st', 'repl', 'test', 'run', 'info']) expect(stdout).toContain(`\n  ${command} `);
});

test.each([
  [/unknown command 'evl'.*eval/, () => ['evl']],
  [/unknown option '--fast'/, () => ['eval', '--fast', '1']],
  [/missing required argument/, () => ['eval']],
  [/--jit-threshold.*whole number/, () => ['eval', '--jit-threshold', '1.5', '1']],
  [/--timeout.*seconds/, () => ['eval', '--timeout', '0', '1']],
  [/--memory.*size/, () => ['eval', '--memory', 'lots', '1']],
  [/missing\.image: no such file/, () => ['run', 'missing.image']],
  [/it is a folder/, () => ['info', scratchFolder()]],
  [/it is a text file/, () => ['eval', '--image', scratchFile('a.image', 'hello'), '1']],
  [/sandbox: it is not a folder/, () => ['eval', '--sandbox', 'missing', '1']],
  [/cannot write missing\/a\.image/, () => ['eval', '--save', 'missing/a.image', "Transcript show: 'ran'"]],
  [/missing\.st: no such file/, () => ['st', scratchFile('a.st', "Transcript show: 'ran'"), 'missing.st']],
])('wrong use gets one line and exit 2: %s', async (reason, args) => {
  const { status, stdout, stderr } = await dorado(args());
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^dorado: .*\n$/);
  expect(stderr).toMatch(reason);
});
