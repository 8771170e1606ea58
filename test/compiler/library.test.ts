/** The class library's own SUnit tests: on Dorado in every mode, and on Cog, which vouches for the image's format. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { librarySources } from '../../scripts/steps/image.js';
import { MODES, dorado, execute } from '../support/cli.js';
import { CORPUS } from '../support/corpus.js';
import { DIST, scratchFolder } from '../support/scratch.js';

const IMAGE = join(DIST, 'tests.image');
const COG = join(CORPUS, 'peers/sqcogspur64linuxht/lib/squeak');

const tests = librarySources({ withTests: true })
  .filter(({ name }) => name.startsWith('images/Tests/'))
  .map(({ text }) => text);
const count = (texts: string[], pattern: RegExp) => texts.join('\n').match(pattern)?.length ?? 0;
const TEST_METHOD = /^\w+ >> test\w+ \[$/gm;
const ALL = count(tests, TEST_METHOD);

const summary = (passed: number) =>
  `${passed} run, ${passed} passed, ${ALL - passed} skipped, 0 expected failures, 0 failures, 0 errors\n`;
const withScratch = () => ({ env: { ...process.env, TMPDIR: scratchFolder() }, cwd: scratchFolder() });

describe("the library's tests pass", () => {
  test.each(Object.entries(MODES))('%s', async (_mode, flags) => {
    const outcome = await dorado(['run', ...flags, IMAGE, '--', '--test'], withScratch());
    expect(outcome).toEqual({ status: 0, stdout: summary(ALL), stderr: '' });
  });

  test.skipIf(!existsSync(COG))('on Cog, but for those that need the compiler', async () => {
    const home = join(COG, readdirSync(COG)[0]);
    const flags = ['-plugins', home, '-vm-display-null', '-vm-sound-null'];
    const { status, stdout } = await execute(join(home, 'squeak'), [...flags, IMAGE, '--test'], withScratch());
    const wholeClasses = tests.filter((text) => /setUp \[\s+self needsDorado/.test(text));
    const needDorado = count(wholeClasses, TEST_METHOD) + count(tests, /self needsDorado\./g);
    expect({ status, stdout }).toEqual({ status: 0, stdout: summary(ALL - needDorado) });
  });
});
