/** Unpacks a downloaded image, with the files that it needs, into a folder that lasts for one command. */
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { imagesIn, isImageName, unpackArchive } from '../image/archive.js';
import { printError } from './output.js';

export function unpackImage(zip: Uint8Array, scratch = tmpdir()): { path: string; close(): void } {
  const images = imagesIn(zip);
  if (images.length === 0) throw new Error('the zip archive holds no image');
  if (images.length > 1) throw new Error(`the zip archive holds several images (${images.join(', ')}); unpack it`);
  const files = unpackArchive(zip, images[0]);
  const folder = mkdtempSync(join(resolve(scratch), 'dorado-'));
  const path = join(folder, [...files.keys()].find(isImageName) ?? '');
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    for (const [name, bytes] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), bytes);
    }
    // An image that is saved here later is then told by its date.
    utimesSync(path, 0, 0);
  } catch (error) {
    remove();
    throw error;
  }
  const close = (): void => {
    const saved = readdirSync(folder).find((name) => isImageName(name) && statSync(join(folder, name)).mtimeMs > 0);
    if (saved === undefined) remove();
    else printError(`dorado: the image saved itself outside its zip archive, as ${join(folder, saved)}`);
  };
  return { path, close };
}
