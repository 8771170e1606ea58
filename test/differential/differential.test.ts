/** A short run of the fuzzer, and every program that once showed a difference. `npm run fuzz` makes a long run. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { execute } from '../support/cli.js';
import { IMAGES, hasImage } from '../support/corpus.js';
import { BUNDLED_IMAGE } from '../support/session.js';

const FUZZER = fileURLToPath(new URL('../../scripts/fuzz.js', import.meta.url));
const REGRESSIONS = fileURLToPath(new URL('regressions', import.meta.url));

for (const [name, runs] of [
  ['bundled', 12],
  ['cuis5', 3],
  ['squeak2.2', 6],
] as const) {
  test.skipIf(name !== 'bundled' && !hasImage(name))(`all modes agree in ${name}`, async () => {
    // A regression's name ends in that of the image for which it was written.
    const kept = existsSync(REGRESSIONS) ? readdirSync(REGRESSIONS) : [];
    const regressions = kept.filter((file) => file.endsWith(`.${name}.st`));
    const replays = regressions.flatMap((file) => ['--replay', join(REGRESSIONS, file)]);
    const image = name === 'bundled' ? BUNDLED_IMAGE : IMAGES[name];
    const { stdout, stderr } = await execute(process.execPath, [
      FUZZER,
      '--runs',
      `${runs}`,
      '--seed',
      '1',
      ...replays,
      image,
    ]);
    expect(stdout + stderr).toMatch(/no difference/);
    const counts = JSON.parse(stdout.slice(stdout.indexOf('{')));
    expect(counts).toMatchObject({ played: runs + regressions.length, stopped: 0 });
    expect(counts.compiled).toBeGreaterThan(0);
  });
}
