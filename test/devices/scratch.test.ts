import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { openDesktop } from './open.js';
import { PROJECTS, projectsToTry } from './projects.js';

const GREEN_FLAG = [965, 53];
const UNDER_THE_BALL = [835, 380];

async function startScratch(project?: string) {
  const desktop = await openDesktop(scratchImage('scratch'), project === undefined ? [] : [join(PROJECTS, project)]);
  const watched = [
    desktop.watch('Debugger class', /^open/),
    desktop.watch('DialogBoxMorph class', /^(inform|warn)/),
    desktop.watch('ScratchProcess', /^errorFlag:$/),
  ];
  const installed = desktop.watch('ScratchFrameMorph', /^initializeWatcherPositions$/);
  const troubles = () => [...watched.flat(), ...Array(desktop.beeps).fill('beep')];
  await desktop.until(() => installed.length > 0 || troubles().length > 0);
  await desktop.wait(500);
  return { desktop, troubles };
}

describe.skipIf(!hasImage('scratch'))('Scratch', () => {
  test('starts with no error', async () => {
    const { desktop, troubles } = await startScratch();
    await desktop.settle();
    expect(troubles()).toEqual([]);
  });

  test('asks which project to open', async () => {
    const { desktop, troubles } = await startScratch();
    const dialogs = desktop.watch('DialogBoxMorph', /^getUserResponse$/);
    const choosers = desktop.watch('ScratchFileChooserDialog', /^getUserResponse/);
    await desktop.command('o');
    await desktop.until(() => dialogs.length + choosers.length + troubles().length > 0);
    expect(troubles()).toEqual([]);
  });

  test('plays Pong, with sound', async () => {
    const { desktop, troubles } = await startScratch('Games/4 Pong.sb');
    const isAudible = () => desktop.sounds.some((samples) => samples.some((sample) => Math.abs(sample) > 1000));
    expect(isAudible()).toBe(false);
    await desktop.click(...GREEN_FLAG);
    await desktop.mouse(...UNDER_THE_BALL);
    await desktop.until(isAudible);
    expect(troubles()).toEqual([]);
  });

  test.each(projectsToTry())('opens and runs %s', async (project) => {
    const { desktop, troubles } = await startScratch(project);
    const starts = desktop.watch('ScratchFrameMorph', /^shoutGo$/);
    await desktop.click(...GREEN_FLAG);
    await desktop.until(() => starts.length > 0 || troubles().length > 0);
    await desktop.wait(1000);
    expect(troubles()).toEqual([]);
  });
});
