import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readImage } from '../../src/image/read.js';
import { CLI, MODES, dorado, execute } from '../support/cli.js';
import { hasImage } from '../support/corpus.js';
import { scratchFile } from '../support/scratch.js';
import { imageCopy } from '../support/session.js';
import { C_INTERPRETER, COG } from './peers.js';

const SAVE = 'Smalltalk snapshot: true andQuit: false';
const hasShell = process.platform !== 'win32';

function formatOf(path: string) {
  const { formatNumber, littleEndian } = readImage(readFileSync(path)).header;
  return { formatNumber, littleEndian };
}

async function print(image: string, expression: string, ...flags: string[]) {
  const { status, stdout, stderr } = await dorado(['eval', '--image', image, ...flags, expression]);
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

for (const name of ['bundled', 'cuis5', 'cuis5-32', 'cuis3', 'scratch', 'squeak2.2', 'mini', 'squeak1.1'] as const) {
  test.skipIf(name !== 'bundled' && !hasImage(name))(
    `${name} reopens, in its own format, with what was set`,
    async () => {
      const image = imageCopy(name);
      const saved = join(dirname(image), 'saved.image');
      await print(image, 'Smalltalk at: #Kept put: (Array with: 25 factorial with: 0.25). 0', '--save', saved);
      expect(formatOf(saved)).toEqual(formatOf(image));
      expect(await print(saved, '(Kept first / 24 factorial) / Kept last')).toBe('100.0');
    },
  );
}

test.each(Object.entries(MODES))('a snapshot amid hot frames resumes them: %s', async (_, flags) => {
  const image = imageCopy('bundled');
  const script = `| sum resumed |
    sum := 0.0.
    1 to: 300 do: [:i | (1 to: 100) do: [:j |
      sum := sum + (i * j) + (i = 299 & (j = 50) ifTrue: [resumed := ${SAVE}. 0.5] ifFalse: [0])]].
    Transcript show: resumed printString, ' ', sum printString. Smalltalk exit: 0`;
  expect((await dorado(['run', ...flags, image, '--', '--eval', script])).stdout).toBe('false 228007500.5');
  expect((await dorado(['run', ...flags, image])).stdout).toBe('true 228007500.5');
});

describe.skipIf(!hasShell)('the old image stays whole', () => {
  const TRY = `[${SAVE}] on: Error do: [:error | #refused]`;

  test('when the disk is full, and the image is told', async () => {
    const image = imageCopy('bundled');
    const before = readFileSync(image);
    const limited = (...args: string[]) =>
      execute('sh', [
        '-c',
        'ulimit -f 64 && exec "$@"',
        'sh',
        process.execPath,
        CLI,
        'eval',
        '--image',
        image,
        ...args,
      ]);
    expect(await limited(TRY)).toMatchObject({ status: 0, stdout: '#refused\n' });
    const { status, stderr } = await limited('--save', image, '0');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^.*cannot write.*\n$/)]);
    expect([readFileSync(image).equals(before), readdirSync(dirname(image))]).toEqual([true, [basename(image)]]);
  });

  test('when the process is killed halfway through writing', async () => {
    const image = imageCopy('bundled');
    const before = readFileSync(image);
    const killer = scratchFile(
      'killer.cjs',
      `const fs = require('node:fs');
      fs.writeFileSync = (descriptor, bytes) => {
        fs.writeSync(descriptor, bytes, 0, bytes.length >> 1);
        process.kill(process.pid, 'SIGKILL');
      };`,
    );
    const { status } = await execute(process.execPath, ['--require', killer, CLI, 'eval', '--image', image, SAVE]);
    expect([status, readFileSync(image).equals(before)]).toEqual([null, true]);
  });
});

test.skipIf(!hasShell)('saving keeps permissions, and goes through a link', async () => {
  const image = imageCopy('bundled');
  const link = join(dirname(image), 'link.image');
  chmodSync(image, 0o640);
  symlinkSync(image, link);
  await print(link, 'Smalltalk at: #Kept put: 7', '--save', link);
  expect([lstatSync(link).isSymbolicLink(), statSync(image).mode & 0o777]).toEqual([true, 0o640]);
  expect(await print(image, 'Kept')).toBe('7');
});

describe.each([
  {
    title: 'Cog',
    peer: COG,
    name: 'cuis5',
    enlist: 'Smalltalk addToStartUpList: class',
    quit: 'snapshot: true andQuit: true embedded: false clearAllClassState: false',
  },
  {
    title: 'the C interpreter',
    peer: C_INTERPRETER,
    name: 'scratch',
    // Scratch's start-up list is fixed. Its shut-down stops the sound, which fails where there is no driver.
    enlist: `SoundBuffer class compile: 'startUp Traveller startUp' classified: 'test'.
      SoundPlayer class compile: 'primSoundStop' classified: 'test'`,
    quit: 'snapshot: true andQuit: true',
  },
] as const)('$title', ({ peer, name, enlist, quit }) => {
  // On any VM but this one, the class computes something as the image starts, collects garbage, saves and quits.
  const TRAVELLER = `| class |
    Smalltalk at: #Kept put: 25 factorial.
    class := Object subclass: #Traveller instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: 'Test'.
    class class compile: 'startUp
      (Kept isInteger and: [(Smalltalk getSystemAttribute: 1004) ~= ''Dorado'']) ifFalse: [^self].
      Smalltalk at: #Kept put: (Array with: Kept // 24 factorial with: self new with: 100 factorial printString size).
      [Smalltalk garbageCollect. Smalltalk ${quit}] fork' classified: 'test'.
    ${enlist}. 0`;

  test.skipIf(!peer.isInstalled || !hasImage(name))(
    `runs ${name} as saved here, and saves what runs here`,
    async () => {
      const image = imageCopy(name);
      await print(image, TRAVELLER, '--save', image);
      expect((await peer.run(image)).status).toBe(0);
      expect(await print(image, 'Kept first + Kept last + (Kept at: 2) class name size')).toBe('192');
    },
  );
});
