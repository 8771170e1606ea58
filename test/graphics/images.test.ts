import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { dorado } from '../support/cli.js';
import { hasImage } from '../support/corpus.js';
import { scratchFolder, scratchImage } from '../support/scratch.js';
import { imageCopy } from '../support/session.js';

const read = (name: string) => readFileSync(new URL(name, import.meta.url), 'latin1');

test.skipIf(!hasImage('cuis5'))("checksums.st prints Cog's checksums in Cuis", async () => {
  const script = read('checksums.st').replace('(Smalltalk at: #ScriptArgument)', "''");
  const { stdout } = await dorado(['eval', '--image', scratchImage('cuis5'), script]);
  const expected = read('checksums.expected').trim().split('\n');
  expect(stdout.replaceAll("'", '').split('\n')).toEqual(expect.arrayContaining(expected));
});

describe('run --screenshot', () => {
  async function shoot(image: string, ...rest: string[]) {
    const file = join(scratchFolder(), 'screen.png');
    const outcome = await dorado(['run', image, '--screenshot', file, ...rest]);
    return { ...outcome, picture: existsSync(file) ? decode(readFileSync(file)) : undefined };
  }

  test('writes what an image drew before it quit', async () => {
    const drawing = 'Display fill: (1@0 extent: 1@1) fillColor: Color red. Smalltalk exit: 3';
    const { status, picture } = await shoot(imageCopy('bundled'), '--after', '9999', '--', '--eval', drawing);
    expect([status, ...picture.data.slice(4, 8)]).toEqual([3, 255, 0, 0, 255]);
  });

  test.skipIf(!hasImage('mini'))('ends an image that would run for ever', async () => {
    const { status, picture } = await shoot(scratchImage('mini'), '--after', '0.2');
    expect([status, picture.channels]).toEqual([0, 4]);
  });

  test('says so if there is no display', async () => {
    const outcome = await shoot(imageCopy('bundled'), '--after', '9999', '--', '--eval', '1');
    expect(outcome).toMatchObject({ status: 2, stderr: 'dorado: this image has no display\n', picture: undefined });
  });

  test.each([
    [['--after', '1'], /--after needs --screenshot/],
    [['--screenshot', 'a.png', '--after', 'soon'], /number of seconds/],
    [['--screenshot', 'missing/a.png'], /cannot write missing.a\.png/],
  ])('refuses %j', async (flags, message) => {
    const { status, stderr } = await dorado(['run', imageCopy('bundled'), ...flags], { cwd: scratchFolder() });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
