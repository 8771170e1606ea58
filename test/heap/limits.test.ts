/** The limits in docs/limits.md that concern memory, depth and time. Damaged files are in test/image. */
import { describe, expect, test } from 'vitest';
import { CLI, MODES, dorado, execute } from '../support/cli.js';
import { hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { openSession } from '../support/session.js';

const MEGABYTE = 2 ** 20;
const RECURSION = '| down | down := [:n | n = 0 ifTrue: [0] ifFalse: [1 + (down value: n - 1)]]. down value: ';

describe.each(Object.entries(MODES))('%s', (_, flags) => {
  test('recursion a million deep works, and an exception unwinds it', async () => {
    const { stdout } = await dorado([
      'eval',
      ...flags,
      `Integer compile: 'down: last ^self = 0 ifTrue: [last value] ifFalse: [(self - 1 down: last) + 1]'.
      {1000000 down: [0]. [1000000 down: [1 / 0]] on: ZeroDivide do: [:error | -1]} printString`,
    ]);
    expect(stdout).toMatch(/\(1000000 -1\)/);
  });

  test('runaway recursion ends with a Smalltalk error and a short stack', async () => {
    const { status, stderr } = await dorado(['eval', '--memory', '32', ...flags, `${RECURSION}-1`]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^out of memory: the limit is 32 MB\n(.*\n){5,35} {2}\.\.\. \d{5,} more\n(.*\n){1,15}$/);
  });
});

test.each([
  ['small objects', '| all | [all := {all}] repeat'],
  ['arrays of a middle size', '| all | [all := {all. Array new: 500. Array new: 4000}] repeat'],
  ['bytes', '| all | [all := {all. ByteArray new: 100000}] repeat'],
  ['words', '| all | [all := {all. Bitmap new: 3}] repeat'],
  ['floats', '| all | all := OrderedCollection new. [all add: all size * 1.5] repeat'],
  ['large integers', '| all large | large := 1 << 100000. [all := {all. large + 1}] repeat'],
  [
    'selectors',
    `| all | Point compile: 'doesNotUnderstand: message ^message selector'.
    1 to: 1e9 do: [:i | all := {all. 0 @ 0 perform: ('s', i printString) asSymbol}]`,
  ],
  ['one growing string', "| text | text := 'x'. [text := text, text] repeat"],
])('Node outlives an image that fills a small heap with %s', async (_, expression) => {
  const { status, stderr } = await execute(process.execPath, ['--max-old-space-size=256', CLI, 'eval', expression]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^out ?of ?memory/i)]);
});

test("--memory may be more than Node's heap would hold", async () => {
  const expression = '(Array new: 25000000) size';
  const run = (...flags: string[]) =>
    execute(process.execPath, ['--max-old-space-size=256', CLI, 'eval', ...flags, expression]);
  expect(await run()).toMatchObject({ status: 1, stdout: '' });
  expect(await run('--memory', '300')).toMatchObject({ status: 0, stdout: '25000000\n' });
});

test('garbage does not count against the limit, and the image goes on after reaching it', async () => {
  const session = await openSession('bundled', { memoryLimit: 24 * MEGABYTE });
  const churn = '1 to: 200 do: [:i | Array new: 100000]. 7';
  expect(await session.print(churn)).toBe('7');
  await expect(session.print('| all | [all := {all. Array new: 100}] repeat')).rejects.toThrow(/out of memory/);
  expect(await session.print(churn)).toBe('7');
});

test('an object that cannot fit fails as a primitive', async () => {
  const session = await openSession('bundled', { memoryLimit: 24 * MEGABYTE });
  await session.evaluate("Behavior compile: 'try: size <primitive: 71> ^#failed'");
  for (const request of ['Array try: 1e12', 'ByteArray try: 1e12', 'Array try: 4000000', 'Bitmap try: 1 << 59']) {
    expect(await session.print(request)).toBe('#failed');
  }
  expect(await session.print('(ByteArray try: 4000000) size')).toBe('4000000');
});

test('an image that runs by itself has its low-space semaphore signalled', async () => {
  const script = `| all |
    [[all := {all. Array new: 100}] repeat] on: OutOfMemory do: [:error | all := nil. Smalltalk exit: 42]`;
  const session = await openSession('bundled');
  const { status } = await dorado(['run', '--memory', '24', session.imagePath, '--', '--eval', script]);
  expect(status).toBe(42);
});

test('one that takes no notice is ended by the VM', async () => {
  const script = `| all | Object compile: 'neverWarn: bytes <primitive: 125> ^nil'. nil neverWarn: 0. [all := {all}] repeat`;
  const session = await openSession('bundled');
  const { status, stderr } = await dorado(['run', '--memory', '24', session.imagePath, '--', '--eval', script]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*out of memory: the image needs more than 24 MB\n/)]);
});

test.each([
  ['a loop without sends', '[true] whileTrue'],
  [
    'recursion without loops',
    '| twice | twice := [:n | n = 0 or: [(twice value: n - 1) & (twice value: n - 1)]]. twice value: 99',
  ],
])('the time limit ends %s with its stack', async (_, expression) => {
  const session = await openSession('bundled', { jit: { threshold: 0 } });
  const block = await session.evaluate(`[${expression}]`);
  // On a busy machine the time may be up before the block has started.
  for (let timeout = 100; ; timeout *= 2) {
    const error = await session.send(block, 'value', [], { timeout }).catch((reason) => reason);
    expect(error.kind).toBe('timeout');
    if (error.smalltalkStack.some((line) => line.startsWith('[] in'))) break;
    expect(timeout).toBeLessThan(60_000);
  }
  expect(await session.print('3 + 4')).toBe('7');
});

for (const name of ['cuis5', 'squeak2.2'] as const) {
  test.skipIf(!hasImage(name))(`${name} meets the limits with an error, not a dialog`, async () => {
    const image = scratchImage(name);
    for (const expression of [
      'Array new: 1000000000000',
      "Integer compile: 'down ^self down + 1' classified: 'x'. 1 down",
    ]) {
      const { status, stderr } = await dorado(['eval', '--image', image, '--memory', '48', expression]);
      expect([status, stderr]).toEqual([1, expect.stringMatching(/^out of memory/)]);
    }
  });
}
