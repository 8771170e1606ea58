/** Images and files that come into the page, stay in it, and leave it. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { dorado } from '../support/cli.js';
import { DIST, scratchFile } from '../support/scratch.js';
import { enter, hasChromium, newTab, openPage, printIt, serve, shows, type Tab } from './page.js';

const bundled = () => readFileSync(join(DIST, 'dorado.image'));
const SAVE = 'Smalltalk at: #Kept put: 42. Smalltalk snapshot: true andQuit: false';

function pick(tab: Tab, name: string, bytes: Uint8Array | string): Promise<void> {
  return tab.page.setInputFiles('#picker', { name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
}

async function drop(tab: Tab, name: string, bytes: Uint8Array): Promise<void> {
  const dataTransfer = await tab.page.evaluateHandle(
    ([fileName, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], fileName));
      return transfer;
    },
    [name, Buffer.from(bytes).toString('base64')],
  );
  await tab.page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** What the running image would read. */
function fileText(tab: Tab, name: string): Promise<string> {
  return tab.inWorker(({ machine }, path) => {
    const file = machine.host.files.open(path, 'read');
    const bytes = new Uint8Array(file.size());
    file.read(bytes, 0);
    return new TextDecoder().decode(bytes);
  }, `/files/${name}`);
}

/** Makes the database as version 1 of the format has it, or as a later release might. */
async function tabWithDatabase(version: number, files: Record<string, string | null>): Promise<Tab> {
  const [{ address }, tab] = [await serve(), await newTab()];
  await tab.page.goto(`${address}nothing`);
  await tab.page.evaluate(
    ([number, entries]) =>
      new Promise((resolve) => {
        const request = indexedDB.open('dorado', number);
        request.onupgradeneeded = () => {
          const store = request.result.createObjectStore('files', { keyPath: 'name' });
          for (const [name, text] of entries)
            store.put({ name, contents: text && new Blob([text]), created: 1, modified: 2 });
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    [version, Object.entries(files)] as const,
  );
  await tab.running(() => tab.page.goto(address));
  return tab;
}

describe.skipIf(!hasChromium)('files', () => {
  test('a dropped zip opens, and its snapshot survives a reload and can be downloaded', async () => {
    const tab = await openPage();
    const zip = zipSync({
      'app/my work.image': bundled(),
      'app/data/<i>.txt': strToU8('data'),
      'Old.sources': strToU8('old'),
    });
    await tab.running(() => drop(tab, 'app.zip', zip));
    await printIt(tab, SAVE);
    await tab.noted('Saved my work.image in this browser');
    await tab.reload();
    expect(await tab.page.inputValue('#source')).toContain(SAVE);
    expect(await printIt(tab, 'Kept')).toBe('42');
    expect([await fileText(tab, 'data/<i>.txt'), await fileText(tab, 'Old.sources')]).toEqual(['data', 'old']);

    await tab.page.getByTitle('Files', { exact: true }).click();
    const [download] = await Promise.all([
      tab.page.waitForEvent('download'),
      tab.page.getByTitle('Download my work.image').click(),
    ]);
    expect(download.suggestedFilename()).toBe('my work.image');
    expect((await dorado(['eval', '--image', await download.path(), 'Kept'])).stdout).toBe('42\n');
    await tab.page.getByText('data', { exact: true }).click();
    await tab.page.getByTitle('Delete <i>.txt').click();
    await tab.page.getByRole('button', { name: 'Delete', exact: true }).click();
    await tab.page.getByTitle('Delete <i>.txt').waitFor({ state: 'detached' });

    await pick(tab, 'my work.image', bundled());
    await tab.running(() => tab.page.getByText('Keep the old').click());
    expect(await printIt(tab, 'Kept')).toBe('42');
    expect(tab.errors).toEqual([]);
  });

  test('what is not an image, or not a zip, is refused in words', async () => {
    const tab = await openPage();
    await pick(tab, 'broken.zip', 'no zip');
    await tab.noted('broken.zip cannot be read');
    expect(await printIt(tab, '3 + 4')).toBe('7');
    await pick(tab, 'notes.image', 'some text');
    await shows(tab, '#curtain', /notes.image cannot be opened\s+Not a Smalltalk image: it is a text file/);
  });

  test('version 1 of the stored format opens', async () => {
    const tab = await tabWithDatabase(1, { folder: null, 'folder/a.txt': 'kept' });
    expect(await fileText(tab, 'folder/a.txt')).toBe('kept');
  });

  test('a later version is left alone, and a save that is not stored says so', async () => {
    const tab = await tabWithDatabase(1000, {});
    await shows(tab, '#notes', 'stored by a newer Dorado');
    await enter(tab, SAVE);
    await tab.noted('Download them from Files before you leave');
    expect(tab.notes.join()).not.toContain('Saved');
  });

  test('under dorado open, saves go to the folder on disk, and a failure is told', async () => {
    const image = scratchFile('work.image', bundled());
    const [{ address, stop }, tab] = [await serve([image]), await newTab()];
    await tab.running(() => tab.page.goto(address));
    await printIt(tab, SAVE);
    await tab.noted('Saved work.image on disk');
    expect((await dorado(['eval', '--image', image, 'Kept'])).stdout).toBe('42\n');
    await pick(tab, 'a.txt', 'text');
    await tab.noted('Added a.txt on disk');
    expect([existsSync(join(image, '../a.txt')), await fileText(tab, 'a.txt')]).toEqual([true, 'text']);
    await stop();
    await enter(tab, SAVE);
    await tab.noted('The image was not saved: dorado open is no longer running');
  });
});
