/** What the bundled image does that its own tests cannot see. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dorado } from '../support/cli.js';
import { scratchFile } from '../support/scratch.js';
import { BUNDLED_IMAGE, imageCopy, openSession } from '../support/session.js';

const run = (args: string[], flags: string[] = [], image = BUNDLED_IMAGE) =>
  dorado(['run', ...flags, image, '--', ...args]);

describe('the bundled image', () => {
  test('obeys --load and --eval, and writes UTF-8 with line feeds', async () => {
    const script = scratchFile('déjà vu.st', "x := 6. Transcript show: 'λ'; cr");
    expect(await run(['--load', script, '--eval', 'x * 7'])).toEqual({ status: 0, stdout: 'λ\n42\n', stderr: '' });
  });

  test('reports an unhandled error, unwinds, and exits with 1', async () => {
    const { status, stdout, stderr } = await run(['--eval', "[nil foo] ensure: ['unwound' displayNl]"]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: 'unwound\n' });
    expect(stderr).toMatch(
      /^MessageNotUnderstood: nil does not understand #foo\n(.*\n)* {2}\[\] in UndefinedObject>>DoIt\n/,
    );
  });

  test('signals OutOfMemory for runaway recursion and allocation, each time', async () => {
    // The script measures the heap itself, so that nothing depends on when the VM would.
    const script = `| count tick recurse hoard |
      count := 0.
      tick := [(count := count + 1) % 8000 = 0 ifTrue: [Smalltalk garbageCollect]].
      recurse := [tick value. recurse value + 1].
      hoard := [| all | all := OrderedCollection new. [tick value. all add: (Array new: 20)] repeat].
      {recurse. hoard. recurse} collect: [:each | each on: OutOfMemory do: [:error | error class name]]`;
    const expected = { status: 0, stdout: '#(#OutOfMemory #OutOfMemory #OutOfMemory)\n', stderr: '' };
    expect(await run(['--eval', script], ['--memory', '16'])).toEqual(expected);
  });

  test('keeps classes, processes and delays through a snapshot', async () => {
    const image = imageCopy('bundled');
    const prepare = `Gate := Semaphore new. Answers := SharedQueue new. 1 milliseconds wait.
      Object subclass: #Kept. Kept compile: 'value ^ 42'.
      [Gate wait. 1 milliseconds wait. Answers nextPut: Kept new value] fork.
      Smalltalk snapshot: true andQuit: true`;
    expect((await run(['--eval', prepare], [], image)).status).toBe(0);
    expect(await run(['--eval', 'Gate signal. Answers next'], [], image)).toEqual({
      status: 0,
      stdout: '42\n',
      stderr: '',
    });
  });

  test('prints a float with the digits that JavaScript prints', async () => {
    const session = await openSession();
    const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
    const powers = [-1074, -1022, -44, -1, 53, 64, 1023].map((exponent) => 2 ** exponent);
    const everyday = fc.sample(fc.nat(), { seed: 1, numRuns: 100 }).map((each) => (each + 1) / 997);
    const floats = [...fc.sample(positive, { seed: 1, numRuns: 300 }), ...powers, ...everyday];
    const literals = floats.map((each) => each.toExponential(20).replace('+', ''));
    const printed = (await session.print(`#(${literals.join(' ')})`)).slice(2, -1).split(' ');
    const digitsOf = (text: string) => text.replace(/e.*|\./g, '').replace(/^0+|0+$/g, '');
    expect(printed.map(Number)).toEqual(floats);
    expect(printed.map(digitsOf)).toEqual(floats.map((each) => digitsOf(each.toExponential())));
  });

  test('compiles scripts that outgrow the short bytecodes', async () => {
    const session = await openSession();
    const numbers = Array.from({ length: 600 }, (_, index) => index);
    const names = numbers.slice(0, 100).map((index) => `t${index}`);
    const literals = numbers.map((index) => `sum := sum + ${index}.5 floor`).join('. ');
    expect(await session.print(`| sum | sum := 0. 1 to: 2 do: [:i | i > 0 ifTrue: [${literals}]]. sum`)).toBe('359400');
    const assignments = names.map((name, index) => `${name} := ${index}.`).join(' ');
    expect(await session.print(`| ${names.join(' ')} | ${assignments} [{${names.join('. ')}} sum] value`)).toBe('4950');
    expect(await session.print(`(${numbers.map(() => "'ab'").join(' , ')}) size`)).toBe('1200');
  });

  test('draws the Kaleidoscope with mirror symmetry', async () => {
    const session = await openSession();
    const script = `| row | Kaleidoscope new step; step.
      row := [:y | (0 to: Display width - 1) collect: [:x | Display pixelValueAt: x @ y]].
      {(row value: 40) = (row value: Display height - 41). (row value: 40) asSet size > 2}`;
    expect(await session.print(script)).toBe('#(true true)');
  });
});
