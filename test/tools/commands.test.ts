import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dorado, startDorado } from '../support/cli.js';
import { hasImage, type ImageName } from '../support/corpus.js';
import { scratchFile, scratchFolder, scratchImage } from '../support/scratch.js';

const FIB = 'Integer>>benchFib';

const lacks = (name: ImageName | 'bundled') => name !== 'bundled' && !hasImage(name);
const imageFlag = (name: ImageName | 'bundled') => (name === 'bundled' ? [] : ['--image', scratchImage(name)]);

/** `greet` has a send that meets eight classes, and `mix:` is surprised by a Fraction. */
const methods = () =>
  scratchFile(
    'methods.st',
    `!Object methodsFor: 'test'!
    greet ^ self isString!
    mix: number ^ number + 1!
    exercise
      1 to: 2000 do: [:each | #(1 $a 'a' #a 1.5 nil true #()) do: [:item | item greet]. self mix: each].
      1 to: 7 do: [:each | self mix: 1/2].
      ^ 42! !`,
  );

describe.each(['bundled', 'cuis5'] as const)('the flags in %s', (name) => {
  const compilations = (log: string) =>
    [...log.matchAll(/^compiled (.*?)(?: from pc \d+)?: /gm)].map((each) => each[1]);

  test.skipIf(lacks(name))('--jit-skip leaves a method to the interpreter', async () => {
    const flags = [...imageFlag(name), '--jit-skip', FIB, '--jit-log'];
    const { stdout, stderr } = await dorado(['eval', ...flags, '1 to: 50000 do: [:each | each even]. 22 benchFib']);
    expect(stdout).toBe('57313\n');
    expect(compilations(stderr)).toContain('UndefinedObject>>DoIt');
    expect(stderr).not.toMatch(/benchFib|warning/);
  });

  test.skipIf(lacks(name))('--jit-only compiles nothing else', async () => {
    const flags = [...imageFlag(name), '--jit-only', FIB, '--jit-log'];
    const { stdout, stderr } = await dorado(['eval', ...flags, '1 to: 50000 do: [:each | each even]. 22 benchFib']);
    expect(stdout).toBe('57313\n');
    expect(new Set(compilations(stderr))).toEqual(new Set([FIB]));
  });
});

describe('patterns', () => {
  test('one that matches nothing gets a warning, and the run goes on', async () => {
    const flags = ['--jit-skip', 'SmallInteger>>benchFib', '--jit-skip', FIB, '--jit-only', 'Nobody>>*'];
    expect(await dorado(['eval', ...flags, '3 + 4'])).toEqual({
      status: 0,
      stdout: '7\n',
      stderr:
        'dorado: warning: no method matches SmallInteger>>benchFib; there is Integer>>benchFib\n' +
        'dorado: warning: no method matches Nobody>>*\n',
    });
  });

  test('one that matches what a script defines gets none', async () => {
    expect(await dorado(['st', '--jit-skip', 'Object>>greet', methods()])).toMatchObject({ status: 0, stderr: '' });
  });

  test('a command that has no end in sight warns at once', async () => {
    const { child, finished, waitFor } = startDorado(['repl', '--jit-skip', 'Nobody>>*']);
    await waitFor(/warning: no method matches Nobody>>\*/);
    child.stdin.end();
    expect((await finished).status).toBe(0);
  });

  test.each([
    ['eval', '--jit-skip', 'benchFib', '1'],
    ['open', '--jit-only', 'Integer>>'],
    ['jit', 'show', 'Integer'],
  ])('a malformed one is wrong use of %s', async (...args) => {
    const { status, stderr } = await dorado(args);
    expect(stderr).toMatch(/^dorado: .* It must be Class>>selector or Class class>>selector.*\n$/);
    expect(status).toBe(2);
  });
});

describe('dorado jit show', () => {
  test('prints the bytecodes, the JavaScript and the classes at each send', async () => {
    const { status, stdout } = await dorado([
      'jit',
      'show',
      '--load',
      methods(),
      '--warm',
      'nil exercise',
      '--jit-threshold',
      '1000',
      'Object>>greet',
    ]);
    expect(stdout).toMatch(/^Object>>greet \((compiled|optimized)\)\n/);
    expect(stdout).toMatch(/Bytecodes\n +\d+ <76> +push self\n +\d+ <128> +send #isString\n +\d+ <92> +return\n/);
    expect(stdout).toMatch(/JavaScript\n {2}\/\/ Object>>greet .*\n {2}function \(depth, self\)/);
    expect(stdout).toMatch(
      /Inline caches\n +\d+ +#isString +megamorphic +SmallInteger, Character, ByteString, .* and more\n$/,
    );
    expect(status).toBe(0);
  });

  test.for(['bundled', 'cuis5', 'squeak1.1', 'st80'] as const)(
    'lists cold methods and their blocks in %s',
    async (name, { skip }) => {
      skip(lacks(name));
      const { stdout } = await dorado(['jit', 'show', ...imageFlag(name), 'Collection>>inject:into:']);
      expect(stdout).toMatch(/^Collection>>inject:into: \(interpreted\)\n/);
      const column = (text: string) =>
        stdout
          .split('\n')
          .find((line) => line.includes(text))!
          .indexOf(text);
      expect(column('send #value:value:')).toBe(column('send #do:') + 2);
      expect(stdout).toContain('is not compiled. With every path it would be:\n  function (depth, self, a1, a2)');
    },
  );

  test('has no JavaScript for a method that is switched off', async () => {
    const { stdout } = await dorado(['jit', 'show', '--jit-skip', FIB, '--warm', '18 benchFib', FIB]);
    expect(stdout).toContain('Integer>>benchFib (switched off)');
    expect(stdout).toMatch(/JavaScript\n {2}none: it is switched off\n[^]*#benchFib +monomorphic +SmallInteger\n/);
  });

  test('fails if nothing matches', async () => {
    expect(await dorado(['jit', 'show', 'Nobody>>*'])).toEqual({
      status: 2,
      stdout: '',
      stderr: 'dorado: no method matches Nobody>>*\n',
    });
  });
});

describe('dorado jit profile', () => {
  test('lists tiers, exits and megamorphic sites', async () => {
    // With `exercise` interpreted, nothing inlines the methods that it calls.
    const flags = ['--load', methods(), '--jit-skip', FIB, '--jit-skip', 'Object>>exercise', '--jit-threshold', '1000'];
    const { stdout } = await dorado(['jit', 'profile', ...flags, '24 benchFib. nil exercise']);
    expect(stdout).toMatch(
      /^42\n\nshare +count +tier +exits +megamorphic +method\n[\d.]+% +150049 +switched off +0 +0 +Integer>>benchFib\n/,
    );
    expect(stdout).toMatch(/ (compiled|optimized) +7 +0 +Object>>mix:\n/);
    expect(stdout).toMatch(
      / 1 +Object>>greet\n[^]*Megamorphic sites\n {2}Object>>greet at pc \d+ +#isString +SmallInteger, /,
    );
  });

  test('writes a .cpuprofile in which functions have their Smalltalk names', async () => {
    const file = join(scratchFolder(), 'fib.cpuprofile');
    expect((await dorado(['jit', 'profile', '--cpuprofile', file, '38 benchFib'])).status).toBe(0);
    const frames = JSON.parse(readFileSync(file, 'utf8')).nodes.map(({ callFrame }) => callFrame);
    const url = expect.stringMatching(/^dorado:\/\/jit\/\d+\/Integer\/benchFib$/);
    expect(frames).toContainEqual(expect.objectContaining({ functionName: FIB, url }));
  });

  test('still lists the methods of an expression that fails', async () => {
    const { status, stdout, stderr } = await dorado(['jit', 'profile', '--top', '1', '20 benchFib / 0']);
    expect(stdout).toContain(FIB);
    expect(stderr).toContain('ZeroDivide');
    expect(status).toBe(1);
  });

  test('refuses a file that it could not write before it starts', async () => {
    const file = join(scratchFolder(), 'missing', 'x.cpuprofile');
    expect(await dorado(['jit', 'profile', '--cpuprofile', file, '1'])).toMatchObject({ status: 2, stdout: '' });
  });
});

test('the REPL switches methods and shows them', async () => {
  const ask = '18 benchFib. (Integer >> #benchFib) isJitted';
  const lines = [ask, `.jit off ${FIB}`, ask, '.jit', '.jit on *>>bench*', ask, '.jit off', ask, '.jit on', ask];
  const mistakes = ['.jit off Nobody>>*', '.jit off nonsense', '.jit show'];
  const { status, stdout, stderr } = await dorado(['repl'], {
    input: [...lines, ...mistakes, `.jit show ${FIB}`].join('\n'),
  });
  expect(stdout.match(/^(true|false)$/gm)).toEqual(['true', 'false', 'true', 'false', 'true']);
  expect(stdout).toMatch(/switched off +0 +0 +Integer>>benchFib\n/);
  expect(stdout).toContain('send #benchFib');
  expect(stderr.trimEnd().split('\n')).toEqual([
    'dorado: warning: no method matches Nobody>>*',
    'dorado: "nonsense" is not a pattern like Class>>selector or Class class>>selector',
    'dorado: the form is .jit [off|on|show [PATTERN]]',
  ]);
  expect(status).toBe(0);
});
