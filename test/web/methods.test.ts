import { expect, test } from 'vitest';
import { enter, eventually, hasChromium, openPage, shows } from './page.js';

/** It notes its rounds in a global, goes on until a button is down, and answers whether its sum was right throughout. */
const SPIN = `spin | rounds sum | rounds := sum := 0.
  [1 to: 1000 do: [:each | sum := sum + each]. Rounds := rounds := rounds + 1. Sensor anyButtonPressed] whileFalse.
  ^ sum = (rounds * 500500)`;

test.skipIf(!hasChromium)('a click switches a method off and on in the middle of its own loop', async () => {
  const tab = await openPage();
  const { page } = tab;
  await page.locator('#screen').waitFor();
  await tab.print('Smalltalk at: #Rounds put: 0');
  await tab.print(`Integer compile: '${SPIN}'`);
  await enter(tab, '0 spin');
  await page.getByRole('button', { name: 'Methods' }).click();
  await page.getByLabel('Search the methods').fill('integer SPIN');
  await eventually(
    'one row',
    async () => (await page.locator('#methods-list button').allTextContents()).join() === 'Integer>>spin',
  );
  await page.getByTitle('Integer>>spin').click();

  const rounds = () => tab.inWorker(({ mirror }) => mirror.global('Rounds') as number);
  async function goesOn(tier: RegExp, javascript: RegExp) {
    await shows(tab, '#methods-list td', tier);
    await shows(tab, '#javascript', javascript);
    const before = await rounds();
    await eventually('more rounds', async () => (await rounds()) > before);
  }
  await goesOn(/compiled|optimized/, /function/);
  await shows(tab, '#bytecodes', 'anyButtonPressed');
  await page.getByLabel('Compile Integer>>spin').click();
  await goesOn(/interpreted/, /runs in the interpreter/);
  await page.getByLabel('Compile Integer>>spin').click();
  await goesOn(/compiled|optimized/, /function/);

  await tab.press(5, 5);
  expect(await eventually('the answer', async () => (await page.inputValue('#source')).slice(7))).toBe('true');
  expect(tab.errors).toEqual([]);
});
