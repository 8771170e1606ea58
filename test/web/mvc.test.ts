/**
 * Images from before Morphic, which poll the mouse. Their interface is one process that is always running, so a test
 * reads what it is doing from its objects, and holds each button until those show the effect.
 */
import { expect, test } from 'vitest';
import { hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { eventually, hasChromium, openPage, type Tab } from './page.js';

const EMPTY_SPOT = [800, 300] as const;

/** Runs in the worker, when the image rests. It runs no Smalltalk. */
async function observe({ machine, mirror, pump, text }) {
  await pump.until(({ state }) => state === 'idle' || undefined);
  const namesOf = (holder): string[] => {
    if (holder === null) return [];
    const own = [holder.f3, holder.f4, holder.f5].find((each) => each?.slots?.length > 0 && text.read(each.slots[0]));
    return [...namesOf(holder.f0), ...(own?.slots.map((each) => text.read(each)) ?? [])];
  };
  /** Follows instance variables by name. */
  const get = (object, path: string) =>
    path.split('.').reduce((value, name) => {
      const index = value?.shape ? namesOf(value.shape.classObject).indexOf(name) : -1;
      return index < 0 ? null : value.at(index);
    }, object);
  const box = (rectangle) => ['origin.x', 'origin.y', 'corner.x', 'corner.y'].map((path) => get(rectangle, path));

  const receivers = [];
  for (let context = machine.activeContext; context !== null; context = context.f0) receivers.push(context.f5);
  const menu = receivers.find((each) => get(each, 'labelString') !== null && get(each, 'marker') !== null);
  const editor = receivers.find((each) => get(each, 'paragraph') !== null);
  const workspace = get(mirror.global('ScheduledControllers'), 'scheduledControllers.array').slots.find(
    (each) => text.read(get(each, 'view.labelText.text.string')) === 'Workspace',
  );
  return {
    menu: menu && {
      labels: text.read(get(menu, 'labelString')).split('\r') as string[],
      frame: box(get(menu, 'frame')),
      marker: box(get(menu, 'marker')),
      selection: get(menu, 'selection'),
    },
    workspace: workspace && box(get(workspace, 'view.viewport')),
    text: editor && text.read(get(editor, 'paragraph.text.string')),
  };
}

/** Waits for a menu, presses the button unless it is down, drags to an item and lets go. */
async function choose(tab: Tab, label: RegExp, isDown: boolean): Promise<void> {
  const { labels, frame, marker } = await eventually(`a menu with ${label}`, async () => {
    const { menu } = await tab.inWorker(observe);
    return menu?.labels.some((each) => label.test(each)) && menu;
  });
  const index = labels.findIndex((each) => label.test(each));
  if (!isDown) await tab.page.mouse.down();
  await tab.move(frame[0] + 10, frame[1] + (index + 0.5) * (marker[3] - marker[1]));
  await eventually(
    `${label} under the marker`,
    async () => (await tab.inWorker(observe)).menu?.selection === index + 1,
  );
  await tab.release();
}

for (const name of ['squeak2.2', 'mini', 'squeak1.1'] as const) {
  test.skipIf(!hasChromium || !hasImage(name))(`${name} prints 3 + 4 in a workspace from its menu`, async () => {
    const tab = await openPage(scratchImage(name));
    await tab.idle();
    await tab.press(...EMPTY_SPOT);
    await choose(tab, /open\.\.\./, true);
    await choose(tab, /workspace/, false);
    const [left, top, right, bottom] = await eventually(
      'a workspace',
      async () => (await tab.inWorker(observe)).workspace,
    );
    await tab.move((left + right) / 2, (top + bottom) / 2);
    // Undefined at the moments when the editor is not in control.
    const text = async () => (await tab.inWorker(observe)).text;
    await eventually('an editor', async () => (await text()) === '');
    await tab.type('3 + 4');
    await eventually('the typing', async () => (await text()) === '3 + 4');
    await tab.key('Control+p');
    const printed = await eventually('more text', async () => (await text())?.match(/^.{6,}$/s));
    expect(printed[0]).toMatch(/^3 \+ 4 7 ?$/);
  });
}
