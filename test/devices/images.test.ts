import { beforeAll, describe, expect, test } from 'vitest';
import { hasImage } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { openDesktop } from './open.js';

/** Where to press for the desktop's menu, where "open" then is, and where "workspace" is after that. */
const WAYS_TO_A_WORKSPACE = {
  cuis5: { menu: [200, 620], open: [240, 519], workspace: [300, 565], holds: false },
  cuis3: { menu: [200, 300], open: [240, 328], workspace: [275, 370], holds: false },
  'squeak2.2': { menu: [800, 500], open: [810, 548], workspace: [875, 572], holds: true },
  mini: { menu: [800, 500], open: [810, 512], workspace: [855, 525], holds: true },
  'squeak1.1': { menu: [800, 500], open: [810, 415], workspace: [880, 404], holds: true },
};

for (const [name, way] of Object.entries(WAYS_TO_A_WORKSPACE)) {
  describe.skipIf(!hasImage(name))(name, () => {
    let desktop;

    /** Prints what the workspace holds, and reads the result by way of the clipboard. */
    async function printIt() {
      await desktop.command('a');
      await desktop.command('p');
      await desktop.settle();
      desktop.clipboard = '';
      await desktop.command('c');
      await desktop.until(() => desktop.clipboard !== '');
      return desktop.clipboard.trim();
    }

    async function enter(source) {
      await desktop.command('a');
      await desktop.type(source);
      await desktop.settle();
    }

    beforeAll(async () => {
      desktop = await openDesktop(scratchImage(name));
      await desktop.wait(1000);
      await desktop.settle();
      if (way.holds) await desktop.drag(way.menu, way.open);
      for (const point of way.holds ? [way.workspace] : [way.menu, way.open, way.workspace]) {
        await desktop.click(...point);
        await desktop.settle();
      }
      await desktop.click(400, 200);
      await desktop.settle();
    });

    test('prints what is typed into a workspace', async () => {
      await enter('3 + 4');
      expect(await printIt()).toBe('7');
    });

    test('fills the screen, and shows the host all that it draws', async () => {
      const bytesOf = ({ pixels }) => Buffer.from(pixels.buffer);
      await desktop.until(() => bytesOf(desktop.canvas).equals(bytesOf(desktop.picture())));
      expect([desktop.canvas.width, desktop.canvas.height]).toEqual([1024, 768]);
    });

    test('sets a cursor', () => {
      const { width, height, pixels } = desktop.cursors.at(-1);
      expect([width, height]).toEqual([16, 16]);
      expect(new Set(pixels.filter((_, index) => index % 4 === 3))).toEqual(new Set([0, 255]));
    });

    test('takes accented letters from the keyboard and the clipboard alike', async () => {
      await enter("'é' , ");
      desktop.clipboard = "'ü\n' , 'ö'";
      await desktop.command('v');
      expect(await printIt()).toBe("'éü\nö'");
    });

    test('sleeps while nothing happens', async () => {
      const before = desktop.slept;
      await desktop.wait(2000);
      expect(desktop.slept - before).toBeGreaterThan(1000);
    });

    test('opens a debugger on an endless loop at the interrupt key', async () => {
      const debuggers = desktop.watch(name === 'squeak1.1' ? 'DebuggerView class' : 'Debugger class', /^openInterrupt/);
      await enter('[true] whileTrue: []');
      await desktop.command('a');
      await desktop.command('d');
      expect(debuggers).toEqual([]);
      await desktop.command('.');
      await desktop.until(() => debuggers.length > 0);
      await desktop.settle();
    });
  });
}
