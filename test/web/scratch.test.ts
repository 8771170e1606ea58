import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECTS, projectsToTry } from '../devices/projects.js';
import { hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { eventually, hasChromium, openPage, type Tab } from './page.js';

const FRAME = '(World findA: ScratchFrameMorph)';
const STAGE = `${FRAME} workPane`;

/** How many debuggers and dialogs are open. */
const DIALOGS =
  '(World submorphs select: [:each | (each isKindOf: SystemWindow) | (each isKindOf: DialogBoxMorph)]) size';

async function startScratch() {
  const image = scratchImage('scratch');
  cpSync(PROJECTS, join(dirname(image), 'Projects'), { recursive: true });
  const tab = await openPage(image);
  await tab.until(`(${STAGE} submorphs size > 0) | (${DIALOGS} > 0)`);
  expect(await tab.print(DIALOGS)).toBe('0');
  // Projects are opened by the user interface's own process, at the point where it looks for dropped files.
  await tab.print('Smalltalk at: #Wanted put: nil');
  await tab.print(`ScratchFrameMorph compile: 'processDroppedFiles
    Wanted ifNotNil: [self openScratchProjectNamed: Wanted. Wanted _ nil]'`);
  return tab;
}

async function open(tab: Tab, project: string) {
  await tab.print(
    `Wanted _ ScratchFileChooserDialog baseDirectory pathName, '/Projects/${project.replaceAll("'", "''")}'`,
  );
  await tab.until(`Wanted isNil | (${DIALOGS} > 0)`);
  const [name, dialogs] = [await tab.print(`${FRAME} instVarNamed: 'projectName'`), await tab.print(DIALOGS)];
  expect([project.endsWith(name.slice(1, -1).replaceAll("''", "'")), name.length > 2, dialogs], project).toEqual([
    true,
    true,
    '0',
  ]);
}

describe.skipIf(!hasChromium || !hasImage('scratch'))('Scratch', () => {
  test('starts with no dialog, opens projects, and plays Pong with sound', async () => {
    const tab = await startScratch();
    const cyrillic = '(UTF32 with: 1046) font: TextStyle defaultFont fgColor: Color red bgColor: Color white';
    expect(await tab.print(`(ScratchTranslator formFor: ${cyrillic}) bits asSet size`)).toBe('2');
    for (const project of projectsToTry()) await open(tab, project);

    await open(tab, 'Games/4 Pong.sb');
    await tab.page.evaluate(() => {
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (...args) {
        if (this.buffer.getChannelData(0).some((sample) => Math.abs(sample) > 0.03)) window.isAudible = true;
        return start.apply(this, args);
      };
    });
    // The paddle follows the mouse, and sounds when the ball meets it. The return key starts the game.
    await tab.move(...(await tab.point(`${STAGE} center + (65 @ 100)`)));
    await tab.key('Enter');
    await eventually('a sound', () => tab.page.evaluate(() => window.isAudible));
    expect([await tab.print(DIALOGS), tab.errors]).toEqual(['0', []]);
  });
});
