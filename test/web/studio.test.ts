/** The bundled image in the page. */
import { describe, expect, test } from 'vitest';
import { enter, eventually, hasChromium, openPage, printIt, shows } from './page.js';

describe.skipIf(!hasChromium)('the studio', () => {
  test('prints typed code, keeps variables, and shows output and errors as text', async () => {
    const tab = await openPage();
    expect(await printIt(tab, '3 + 4')).toBe('7');
    expect(await printIt(tab, `word := 'é<b>'`)).toBe(`'é<b>'`);
    await enter(tab, 'Transcript show: word; cr', 'Control+d');
    await shows(tab, '#output', 'é<b>');
    await enter(tab, 'word frobnicate');
    await shows(tab, '#output .error', /frobnicate[^]*doesNotUnderstand:/);
    await enter(tab, '3 + + 4');
    await shows(tab, '#output .error', 'workspace:1:');
    expect(tab.errors).toEqual([]);
  });

  test('every example works', async () => {
    const tab = await openPage();
    const examples = await tab.page.inputValue('#source');
    const lines = examples
      .replace(/"[^"]*"/g, '')
      .split('\n')
      .filter(Boolean);
    const printed = [];
    for (const line of lines) printed.push(await tab.print(line));
    expect(printed).toEqual(expect.arrayContaining(['7', '(1/2)', '42']));
    await tab.noted('Saved dorado.image in this browser');
  });

  test('an endless loop can be interrupted, and quitting is said in words', async () => {
    const tab = await openPage();
    await enter(tab, `Transcript show: 'looping'. [] repeat`);
    await shows(tab, '#output', 'looping');
    await tab.page.click('#interrupt');
    await shows(tab, '#output .error', 'interrupted');
    await enter(tab, 'Smalltalk exit: 3');
    await shows(tab, '#curtain', /dorado.image has quit\s+Its status was 3/);
    await tab.running(() => tab.page.getByText('Start again').click());
    expect(await printIt(tab, '6 * 7')).toBe('42');
  });

  test('the animation draws, and the switch stops and starts the JIT', async () => {
    const tab = await openPage(undefined, {}, ['--no-jit']);
    const isEnabled = () => tab.inWorker(({ jit }) => jit.options.enabled);
    const picture = () =>
      tab.page.locator('#screen:visible').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    const first = await picture();
    await tab.page.click('#animate');
    await eventually('another picture', async () => (await picture()) !== first);
    await shows(tab, '#frame-rate', /\d+ frames a second/);
    expect(await tab.page.textContent('#compiled')).toBe('0');
    await tab.page.check('#jit');
    await shows(tab, '#compiled', /^[1-9]/);
    await tab.page.uncheck('#jit');
    await eventually('the JIT to stop', async () => !(await isEnabled()));
  });
});
