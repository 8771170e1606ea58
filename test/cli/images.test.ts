/** The commands on images that others made, each through its own compiler. */
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { dorado, MODES } from '../support/cli.js';
import { hasImage, type ImageName } from '../support/corpus.js';
import { scratchFile, scratchFolder, scratchImage } from '../support/scratch.js';

const WITH_COMPILERS: ImageName[] = ['cuis5', 'cuis5-32', 'cuis3', 'squeak2.2', 'mini', 'squeak1.1', 'scratch'];
const GREETER = fileURLToPath(new URL('greeter.st', import.meta.url));

/** Each input of one REPL session, with what it prints or how it fails. */
const DIALOGUE: [string, string | RegExp][] = [
  ['100 factorial printString size', '158'],
  ['x := 6', '6'],
  ['nil zork', /zork\n( {2}.*\n)* {2}UndefinedObject>>DoIt\n/],
  ['x + )', /^input:1:5: Argument expected\nx \+ \)\n {4}\^\n/m],
  ['y', /^input:1:1: y is not declared\n/m],
  ['self halt', /^Halt.*\n/m],
  ["self confirm: 'Sure?'", /^nobody can answer the image's question: Sure\?\n/m],
  ['Sensor waitButton', /^the image waits for the mouse/m],
  ['Semaphore new wait', /^deadlock/m],
  ["[self error: 'elsewhere'] fork. Semaphore new wait", /elsewhere\n( {2}.*\n)* {2}\[\] in /],
  ['Array new: 1000000000000', /^out of memory/m],
  ["Transcript show: 'é'; nextPut: $a. 'é→'", "éa\n'é→'"],
  ["'é' size * x * 7", '42'],
];

for (const name of WITH_COMPILERS) {
  describe.skipIf(!hasImage(name))(name, () => {
    test('answers, and survives errors and dialogs', async () => {
      const input = DIALOGUE.map(([line]) => line).join('\n');
      const { status, stdout, stderr } = await dorado(['repl', '--image', scratchImage(name)], { input });
      const outcomes = DIALOGUE.map(([, outcome]) => outcome);
      expect(stdout).toBe(`${outcomes.filter((each) => typeof each === 'string').join('\n')}\n`);
      for (const failure of outcomes.filter((each) => each instanceof RegExp)) expect(stderr).toMatch(failure);
      expect(status).toBe(0);
    });

    test('files in, saves elsewhere, and reopens', async () => {
      const saved = join(scratchFolder(), 'saved.image');
      const filedIn = await dorado([
        'st',
        '--image',
        scratchImage(name),
        ...MODES.interpreter,
        '--save',
        saved,
        GREETER,
      ]);
      expect(filedIn).toEqual({ status: 0, stdout: 'Héllo, Zoë!', stderr: '' });
      const reopened = await dorado([
        'eval',
        '--image',
        saved,
        ...MODES['all compiled'],
        "(Greeter named: 'x') greeting",
      ]);
      expect(reopened).toEqual({ status: 0, stdout: "'Héllo, x!'\n", stderr: '' });
    });
  });
}

test.skipIf(!hasImage('squeak2.2'))('a sandboxed image finds its sources, and a bad method is located', async () => {
  const script = "Transcript show: (Object sourceCodeAt: #yourself) asString!\n!Object methodsFor: 'a'!\nb\n^ )! !";
  const file = scratchFile('bad.st', script);
  const outcome = await dorado(['st', '--image', scratchImage('squeak2.2'), '--sandbox', scratchFolder(), file]);
  expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining('"Answer self."') });
  expect(outcome.stderr).toMatch(/^.*bad\.st:4:3: /);
});

test.skipIf(!hasImage('cuis5'))('a Cuis package is installed with those that it requires', async () => {
  const image = scratchImage('cuis5');
  const packageOf = (name: string, rest: string) =>
    scratchFile(
      `${name}.pck.st`,
      `'From Cuis'!\n'Description '!\n!provides: '${name}' 1 0!\n${rest}\n`,
      dirname(image),
    );
  packageOf('Inner', "!Object methodsFor: '*Inner' stamp: ''!\ninner ^ 42! !");
  const outer = packageOf('Outer', "!requires: 'Inner' 1 0 nil!");
  const { status, stdout } = await dorado(['st', '--image', image, outer, '-'], { input: 'Transcript show: 0 inner' });
  expect(status).toBe(0);
  expect(stdout).toMatch(/42$/);
});

test.skipIf(!hasImage('pharo'))('an image without a compiler is refused by eval', async () => {
  const outcome = await dorado(['eval', '--image', scratchImage('pharo'), '1']);
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: 'dorado: this image has no compiler\n' });
});
