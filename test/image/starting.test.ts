/** Images without a compiler, which can only be started. docs/images.md says how far each gets. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readImage } from '../../src/image/read.js';
import { textOf } from '../../src/memory/text.js';
import { createNodeHost } from '../../src/node/host.js';
import type { Primitives } from '../../src/primitives/table.js';
import { Session } from '../../src/session/session.js';
import { MODES, dorado } from '../support/cli.js';
import { IMAGES, hasImage } from '../support/corpus.js';
import { scratchFolder, scratchImage } from '../support/scratch.js';

describe.each(Object.entries(MODES))('%s', (_, flags) => {
  test.skipIf(!hasImage('pharo'))(
    "Pharo's kernel finishes its bootstrap, saves itself, and then handles its command line",
    async () => {
      const args = ['run', ...flags, scratchImage('pharo'), '--', 'printVersion'];
      expect(await dorado(args, { cwd: scratchFolder() })).toEqual({ status: 0, stdout: '', stderr: '' });
      const { status, stdout } = await dorado(args, { cwd: scratchFolder() });
      expect([status, stdout]).toEqual([0, expect.stringMatching(/^\[version\] 'Pharo8/)]);
    },
  );
});

test.skipIf(!hasImage('headless'))('the tiny headless image writes to its console plugin and quits', async () => {
  const imagePath = IMAGES.headless;
  const session = new Session(readImage(readFileSync(imagePath)), createNodeHost({ imagePath }));
  const lines: unknown[] = [];
  (session.machine.methods.primitives as Primitives).define('ConsolePlugin', {
    'primitiveLog:level:': (_vm, receiver, text) => (lines.push(textOf(text)), receiver),
  });
  expect([await session.run(), lines]).toEqual([0, [expect.any(String), expect.any(String), '3 + 4 = 7']]);
});

test.skipIf(!hasImage('client-environment'))("the tiny client image cannot do without its host's plugin", async () => {
  const { status, stderr } = await dorado(['run', '--memory', '16', scratchImage('client-environment')]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/out of memory/)]);
});
