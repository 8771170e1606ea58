/** The browser's input as it reaches the VM, and the VM's pixels, cursor and sound as they reach the browser. */
import { describe, expect, test } from 'vitest';
import { Button, Key, Modifier } from '../../src/runtime/host/devices.js';
import { eventually, hasChromium, openPage, type Tab } from './page.js';

/** Answers a function that does something, and then answers the input that the worker got meanwhile. */
async function overhear(tab: Tab) {
  await tab.inWorker(() => {
    self.heard = [];
    addEventListener('message', ({ data: [kind, content] }) => kind === 'input' && self.heard.push(content));
  });
  const inputOf = async (action: () => Promise<unknown>) => {
    await action();
    // Input arrives in order, so all of it has when a last key has.
    await tab.key('Insert');
    const hasEnded = () => self.heard.some(({ type, code }) => type === 'up' && code === 5) && self.heard.splice(0);
    return (await eventually('the last key', () => tab.inWorker(hasEnded))).filter(({ code }) => code !== Key.Insert);
  };
  await inputOf(() => tab.click(5, 5));
  return inputOf;
}

const pressesIn = (events) => events.filter(({ buttons }) => buttons > 0).map(({ x, y, buttons }) => [x, y, buttons]);
const charactersIn = (events) =>
  events.filter(({ type }) => type === 'character').map(({ code, modifiers }) => [code, modifiers]);
const codeOf = (character: string) => character.codePointAt(0);

describe.skipIf(!hasChromium)('devices', () => {
  test('keys, with modifiers and composed', async () => {
    const tab = await openPage();
    const inputOf = await overhear(tab);
    expect((await inputOf(() => tab.key('a'))).map(({ type }) => type)).toEqual(['down', 'character', 'up']);
    const cases = {
      'Shift+A': [codeOf('A'), Modifier.Shift],
      'Control+p': [codeOf('p'), Modifier.Command],
      'Alt+p': [codeOf('p'), Modifier.Command],
      'Control+Alt+t': [20, Modifier.Control],
      'Control+ArrowLeft': [Key.Left, Modifier.Control],
      'Control+v': [codeOf('v'), Modifier.Command],
      Tab: [Key.Tab, 0],
    };
    for (const [key, stroke] of Object.entries(cases))
      expect(charactersIn(await inputOf(() => tab.key(key))), key).toEqual([stroke]);
    const protocol = await tab.page.context().newCDPSession(tab.page);
    const composed = await inputOf(async () => {
      await protocol.send('Input.imeSetComposition', { text: '´', selectionStart: 1, selectionEnd: 1 });
      await protocol.send('Input.insertText', { text: 'é' });
    });
    expect(charactersIn(composed)).toEqual([[codeOf('é'), 0]]);
  });

  test('three buttons, the wheel and a finger, on a dense screen', async () => {
    const tab = await openPage(undefined, { deviceScaleFactor: 2, hasTouch: true });
    const inputOf = await overhear(tab);
    const buttons = { left: Button.Red, right: Button.Yellow, middle: Button.Blue };
    for (const [name, button] of Object.entries(buttons)) {
      expect(pressesIn(await inputOf(() => tab.click(30, 40, name as 'left')))).toEqual([[30, 40, button]]);
    }
    await tab.page.mouse.wheel(0, 120);
    await eventually('the wheel', () => tab.inWorker(() => self.heard.some(({ direction }) => direction === 'down')));

    const { x, y } = (await tab.page.locator('#screen').boundingBox())!;
    // The page's timers stand still, so that a tap cannot become a long press.
    await tab.page.evaluate(() => (window.setTimeout = () => 0));
    await tab.page.touchscreen.tap(x + 10.5, y + 20.5);
    await eventually('the tap', () => tab.inWorker(() => self.heard.some(({ buttons }) => buttons > 0)));
    expect(pressesIn(await tab.inWorker(() => self.heard))).toEqual([[10, 20, Button.Red]]);

    const width = () => tab.inWorker(({ machine }) => machine.host.display.size().width);
    const before = await width();
    await tab.page.selectOption('#zoom', '50%');
    await eventually('twice the room', async () => (await width()) >> 1 === before);
  });

  test('pixels, the cursor and sound', async () => {
    const tab = await openPage();
    await tab.page.locator('#screen').waitFor();
    // The animation's one frame may still come after a fill.
    await eventually('the fill', async () => {
      await tab.print('Display fill: (10@10 extent: 5@5) rule: Form over fillColor: (Bitmap with: 16rFF336699)');
      return String(await tab.pixel(14, 14)) === '51,102,153';
    });
    expect(await tab.pixel(15, 14)).not.toEqual([51, 102, 153]);

    await tab.page.evaluate(() => {
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (time) {
        window.played = [this.buffer.sampleRate, ...[0, 1].map((side) => [...this.buffer.getChannelData(side)])];
        start.call(this, time);
      };
    });
    await tab.inWorker(({ machine: { host } }) => {
      host.display.setCursor({ width: 2, height: 2, pixels: new Uint8ClampedArray(16).fill(255), hotX: 1, hotY: 0 });
      host.sound.play(new Int16Array([16384, -32768, 0, 8192]), 22050);
    });
    expect(await eventually('sound', () => tab.page.evaluate(() => window.played))).toEqual([
      22050,
      [0.5, 0],
      [-1, 0.25],
    ]);
    expect(await tab.page.locator('#screen').evaluate(({ style }) => style.cursor)).toMatch(
      /data:image\/png.* 1 0, default/,
    );
  });
});
