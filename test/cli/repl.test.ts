import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isIncomplete } from '../../src/cli/repl-input.js';
import { CLI, dorado, start, startDorado } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

test.each([
  '(1 + 2',
  '[:a |',
  "'it''s",
  '"note',
  '#(1 (2)',
  '3 +',
  'a at: 1 put:',
  'a :=',
  'a _',
  'a foo;',
  '3 + "why"',
])('waits for more after %s', (text) => expect(isIncomplete(text)).toBe(true));

test.each(['', '3', '3)', "'(' size", '$( value', "$'", '$+', '#+', '#at:put:', '#<=', '"[" 1', '| a b |', 'a b.'])(
  'evaluates %s at once',
  (text) => expect(isIncomplete(text)).toBe(false),
);

test('variables last, input may take several lines, and errors return to the prompt', async () => {
  const file = scratchFile('a b.st', 'loaded := 9');
  const lines = ['x := 6', '| y z | y := 7', 'nil zork', '3 + )', '.nonsense', '#(1) collect: [:each |', 'x * y]', 'z'];
  const input = [...lines, `.load ${file}`, 'loaded', '.exit', '0'].join('\n');
  const { status, stdout, stderr } = await dorado(['repl'], { input });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '6\n7\n#(42)\nnil\n9\n' });
  expect(stderr).toMatch(/zork[^]*\ninput:1:5: [^]*\ndorado: there is no \.nonsense/);
});

test('an interrupt ends a busy loop, and unwinds it', async () => {
  const { child, finished, waitFor } = startDorado(['repl']);
  child.stdin.write("x := 1. [Transcript show: 'looping'. [true] whileTrue] ensure: [x := 2]\n");
  await waitFor(/looping/);
  child.kill('SIGINT');
  child.stdin.end('x\n');
  expect(await finished).toMatchObject({
    status: 0,
    stdout: 'looping\n2\n',
    stderr: expect.stringMatching(/^interrupted\n/),
  });
});

const hasTerminals = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');

test.skipIf(!hasTerminals)('on a terminal there are prompts, Ctrl-C, and a history that lasts', async () => {
  const history = scratchFile('history', '6 * 7\n');
  const env = { ...process.env, DORADO_HISTORY: history, TERM: 'xterm', SHELL: '/bin/sh', NODE: process.execPath, CLI };
  const log = join(scratchFolder(), 'log');
  const { child, finished, waitFor } = start('script', ['-qec', 'exec "$NODE" "$CLI" repl', log], { env });
  const type = (keys: string, awaited: RegExp) => (child.stdin.write(keys), waitFor(awaited));
  await waitFor(/st> /);
  await type('\x1b[A\r', /42\r\n[^]*st> /);
  await type('[Transcript print: 100 + 23.\r', /\.\.\. /);
  await type('[] repeat] value\r', /123/);
  await type('\x03', /interrupted[^]*st> /);
  child.stdin.write('\x04');
  expect((await finished).status).toBe(0);
  expect(readFileSync(history, 'utf8')).toBe('6 * 7\n[Transcript print: 100 + 23.\n[] repeat] value\n');
});
