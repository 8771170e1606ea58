/** Unpacks a downloaded image, with the files that it needs, into a folder that lasts for one command. */
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { printError } from './output.js';

const MOST_BYTES = 2 ** 31;
/** Deflate cannot do better, so a greater claim is damage. */
const MOST_COMPRESSION = 1100;
const IMAGE_NAME = /(\.image|\.im|(^|\/)VirtualImage)$/i;
const MACINTOSH_DEBRIS = /(^|\/)(__MACOSX\/|\._)/;

/** The files whose names `isWanted` accepts. */
function unzip(zip: Uint8Array, isWanted: (name: string) => boolean): Record<string, Uint8Array> {
  let total = 0;
  try {
    return unzipSync(zip, {
      filter({ name, originalSize }) {
        if (name.endsWith('/') || MACINTOSH_DEBRIS.test(name) || !isWanted(name)) return false;
        total += originalSize;
        if (total > Math.min(MOST_BYTES, zip.length * MOST_COMPRESSION)) throw new Error('its contents are too large');
        return true;
      },
    });
  } catch (error) {
    throw new Error(`the zip archive cannot be unpacked (${(error as Error).message})`);
  }
}

function findImage(zip: Uint8Array): string {
  const images: string[] = [];
  unzip(zip, (name) => {
    if (IMAGE_NAME.test(name)) images.push(name);
    return false;
  });
  if (images.length === 0) throw new Error('the zip archive holds no image');
  if (images.length > 1) throw new Error(`the zip archive holds several images (${images.join(', ')}); unpack it`);
  return images[0];
}

export function unpackImage(zip: Uint8Array, scratch = tmpdir()): { path: string; close(): void } {
  const imageName = findImage(zip);
  const home = imageName.slice(0, imageName.lastIndexOf('/') + 1);
  const files = unzip(zip, (name) => name.startsWith(home) || name.endsWith('.sources'));
  const folder = mkdtempSync(join(resolve(scratch), 'dorado-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const placeOf = (name: string): string => {
    const within = name.startsWith(home) ? name.slice(home.length) : posix.basename(name);
    return join(folder, posix.resolve('/', within.replaceAll('\\', '/')));
  };
  try {
    for (const [name, bytes] of Object.entries(files)) {
      mkdirSync(dirname(placeOf(name)), { recursive: true });
      writeFileSync(placeOf(name), bytes);
    }
    // An image that is saved here later is then told by its date.
    utimesSync(placeOf(imageName), 0, 0);
  } catch (error) {
    remove();
    throw error;
  }
  const close = (): void => {
    const saved = readdirSync(folder).find((name) => IMAGE_NAME.test(name) && statSync(join(folder, name)).mtimeMs > 0);
    if (saved === undefined) remove();
    else printError(`dorado: the image saved itself outside its zip archive, as ${join(folder, saved)}`);
  };
  return { path: placeOf(imageName), close };
}
