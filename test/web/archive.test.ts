import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { receive } from '../../src/web/files/incoming.js';

async function namesFrom(...names: string[]): Promise<string[]> {
  const zip = zipSync(Object.fromEntries(names.map((name) => [name, strToU8(name)])));
  return [...(await receive([new File([zip], 'a.ZIP')], () => {})).keys()].sort();
}

test("a zip is unpacked from its image's directory, with the sources", async () => {
  const names = ['top/app/a.image', 'top/app/data/b', 'top/V3.sources', 'top/vm.exe', '__MACOSX/top/app/._a.image'];
  expect(await namesFrom(...names)).toEqual(['V3.sources', 'a.image', 'data/b']);
});

test('a zip without an image is unpacked whole, and no name leads out of the folder', async () => {
  expect(await namesFrom('a/b.st', '../c.st', '/d.st', '..\\e.st')).toEqual(['a/b.st', 'c.st', 'd.st', 'e.st']);
});
