import { expect, test } from 'vitest';
import { hasImage } from '../support/corpus.js';
import { START } from './cases.js';
import { IS_EXHAUSTIVE, linesFrom, modesOr } from './images.js';
import { SLOW, SUITES, UNSTEADY, matches, suiteScript } from './suites.js';

const omitted = IS_EXHAUSTIVE ? UNSTEADY : [...UNSTEADY, ...SLOW];

for (const image of Object.keys(SUITES) as (keyof typeof SUITES)[]) {
  for (const mode of image === 'cuis5' ? modesOr('default') : modesOr()) {
    test.skipIf(!hasImage(image))(`${image} passes its own tests, but for the known failures: ${mode}`, async () => {
      const suite = SUITES[image];
      const outcomes = await linesFrom(image, mode, suiteScript(suite, omitted, START));
      const failed = outcomes.filter((line) => !line.startsWith('pass ')).map((line) => line.split(' ')[1]);
      const known = suite.knownFailures.flatMap(({ tests }) => tests).filter((name) => !matches(name, omitted));
      expect(failed.sort()).toEqual(known.sort());
      expect(outcomes).toHaveLength(IS_EXHAUSTIVE ? suite.count.exhaustive : suite.count.usual);
    });
  }
}
