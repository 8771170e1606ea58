/**
 * The desktop of 1983 in Chromium. The VM holds each click until the image has seen it, so a whole gesture is sent at
 * once. The image is questioned only when it has taken all of that and sleeps, because evaluating moves its cursor.
 */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { IMAGES, hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { eventually, hasChromium, openPage, type Tab } from '../web/page.js';

const MENU_LINE = 13;
const TOP_VIEW = 'ScheduledControllers scheduledControllers first view';
const CODE_PANE = `(${TOP_VIEW} subViews detect: [:each | each controller isKindOf: ParagraphEditor]) controller`;

/** Opens the yellow button's menu, which puts its last choice under the pointer, and chooses the item so many lines below. */
async function choose(tab: Tab, x: number, y: number, lines: number): Promise<void> {
  await tab.press(x, y, 'right');
  await tab.move(x, y + lines * MENU_LINE);
  await tab.release('right');
}

/** Ends a gesture by moving to a place where the mouse has not been, which shows when all of it has arrived. */
async function finishAt(tab: Tab, x: number, y: number): Promise<void> {
  await tab.move(x, y);
  const hasArrived = ({ machine }, place) => {
    const input = [...machine.states.values()].find((state) => state.lastMouse);
    return input.pending.length === 0 && input.lastMouse.x === place.x && input.lastMouse.y === place.y;
  };
  await eventually('the end of the input', () => tab.inWorker(hasArrived, { x, y }));
  await tab.idle();
}

async function desktopOf(image: string): Promise<Tab> {
  const tab = await openPage(image);
  await tab.idle();
  await eventually('a grey desktop', async () => (await tab.pixel(10, 10))[0] + (await tab.pixel(11, 10))[0] === 255);
  return tab;
}

test.skipIf(!hasChromium || !hasImage('st80'))('Smalltalk-80 browses, prints, debugs, saves and reopens', async () => {
  const image = scratchImage('st80');
  const tab = await desktopOf(image);

  // The browser lies under two other windows.
  await tab.click(300, 420);
  await tab.click(150, 186);
  for (const x of [260, 390, 510]) await tab.click(x, 172);
  await finishAt(tab, 301, 421);
  expect(await tab.print(`${CODE_PANE} text asString`)).toMatch(/^'\* aNumber \n\t"Multiply the receiver by/);

  // Escape selects what was typed.
  await tab.click(400, 440);
  await tab.type('\n20 factorial printString size + 100');
  await tab.key('Escape');
  await choose(tab, 400, 300, 1);
  await finishAt(tab, 402, 422);
  expect(await tab.print(`${CODE_PANE} selection asString`)).toMatch(/^' ?119 ?'$/);

  await tab.type('\n1 / 0');
  await tab.key('Escape');
  await choose(tab, 400, 380, -1);
  await finishAt(tab, 343, 303);
  expect(await tab.print(`${TOP_VIEW} label`)).toBe("'division by 0'");
  await choose(tab, 340, 300, 0);
  await finishAt(tab, 61, 41);
  await tab.press(60, 40);
  await tab.move(560, 400);
  await tab.release();
  await finishAt(tab, 201, 76);
  await tab.click(200, 75);
  await finishAt(tab, 204, 200);
  expect(await tab.print(`${TOP_VIEW} model context`)).toBe('SmallInteger>>/');
  expect(await tab.print(`${CODE_PANE} selection asString`)).toBe("'error: ''division by 0'''");

  await choose(tab, 620, 200, -1);
  await finishAt(tab, 600, 190);
  await tab.type('saved\n');
  await finishAt(tab, 615, 305);
  expect(readFileSync(image).equals(readFileSync(IMAGES.st80))).toBe(true);
  const again = await desktopOf(join(dirname(image), 'saved.im'));
  expect(await again.print(`${TOP_VIEW} model context`)).toBe('SmallInteger>>/');
  expect(await again.print('(Point sourceCodeAt: #x) asString')).toContain('"Answer the x coordinate."');
  expect([...tab.errors, ...again.errors]).toEqual([]);
});
