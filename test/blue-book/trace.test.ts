/** `--trace`, on each kind of image. */
import { describe, expect, test } from 'vitest';
import { dorado } from '../support/cli.js';
import { hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';

const EXPRESSION = '#(3 4) detect: [:each | (each max: 0) > 3]';
const imageFlags = (name) => (name === 'bundled' ? [] : ['--image', scratchImage(name)]);

for (const name of ['bundled', 'st80', 'mini', 'cuis5'] as const) {
  describe.skipIf(name !== 'bundled' && !hasImage(name))(name, () => {
    test('a trace has the sends and the bytecodes of the expression, and nothing else', async () => {
      const { stdout, stderr } = await dorado(['eval', ...imageFlags(name), '--trace', 'bytecodes', EXPRESSION]);
      expect(stdout).toBe('4\n');
      const lines = stderr.trimEnd().split('\n');
      const cycles = lines.filter((line) => / <[\d ]+> /.test(line)).map((line) => parseInt(line));
      expect(cycles).toEqual(cycles.map((_, index) => index + 1));
      expect(lines[0]).toMatch(/^ +1 {2}\d+ <\d+> push an Array$/);
      expect(stderr).toMatch(/\d {2}an Array detect: a \w+ {2}\(Collection>>detect:\)/);
      expect(stderr.match(/\d max: 0/g)).toEqual(['3 max: 0', '4 max: 0']);
      expect(stderr).toMatch(/\^ 4 {2}\(non-local\)/);
      expect(lines.at(-1)).toMatch(/\d {2}\^ 4$/);
    });
  });
}

test('a trace of sends leaves the bytecodes out', async () => {
  const { stderr } = await dorado(['eval', '--trace', 'sends', '(Array new: 2) size']);
  expect(stderr).toMatch(/an Array size .*\n.*\^ 2 {2}\(primitive 62\)/);
  expect(stderr).not.toMatch(/push/);
});

test('there are only two kinds', async () => {
  expect(await dorado(['eval', '--trace', 'all', '1'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('sends, bytecodes'),
  });
});
