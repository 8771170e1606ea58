import { describe, expect, test } from 'vitest';
import { hasImage } from '../support/corpus.js';
import { FOLDERS, casesFor, parseCases, scriptFor, type Subject } from './cases.js';
import { linesFrom, modesOr, type Mode } from './images.js';

/** Between them these reach each kind of block and each mode, in the time that the usual run has. */
const USUAL_MODES: Record<Subject, Mode[]> = {
  cuis5: ['default'],
  'cuis5-32': [],
  cuis3: ['interpreter'],
  scratch: [],
  'squeak2.2': ['default'],
  mini: ['all compiled'],
  'squeak1.1': ['interpreter'],
};

for (const image of Object.keys(FOLDERS) as Subject[]) {
  for (const mode of modesOr(...USUAL_MODES[image])) {
    test.skipIf(!hasImage(image))(`${image} gives the cases' answers: ${mode}`, async () => {
      const cases = casesFor(image);
      const answers = await linesFrom(image, mode, scriptFor(image, cases));
      const labelled = (texts: string[]) => cases.map(({ file, line }, index) => `${file}:${line} ${texts[index]}`);
      expect(labelled(answers)).toEqual(labelled(cases.map((each) => each.answer)));
    });
  }
}

describe('files of cases', () => {
  test('have the answer on the line of its code, or on the next', () => {
    expect(parseCases('a.st', '"Why."\n3 + 4 >>> 7\n\n| a |\na\n>>> nil\n')).toEqual([
      { file: 'a.st', line: 2, source: '"Why."\n3 + 4', answer: '7' },
      { file: 'a.st', line: 6, source: '| a |\na', answer: 'nil' },
    ]);
    expect(() => parseCases('a.st', '3 + 4')).toThrow('without an answer');
  });

  test.each(Object.keys(FOLDERS) as Subject[])('leave no answer blank for %s', (image) => {
    expect(casesFor(image).filter((each) => each.answer === '')).toEqual([]);
  });
});
