/** Finds and reads the image that a command names. */
import { readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readImage, type Image } from '../image/read.js';
import { UsageError, withFile } from './failure.js';

export const BUNDLED_IMAGE = fileURLToPath(new URL('dorado.image', import.meta.url));
/** The same with the class library's own tests. */
export const BUNDLED_TESTS = fileURLToPath(new URL('tests.image', import.meta.url));

export interface OpenImage {
  image: Image;
  /** Where the image believes that it is, and so where it saves itself. */
  path: string;
  /** Removes whatever was unpacked for it. */
  close(): void;
}

/** A device would be read for ever. */
function readRegularFile(path: string): Buffer {
  const status = statSync(path);
  if (status.isCharacterDevice() || status.isBlockDevice()) throw new Error('it is a device');
  return readFileSync(path);
}

/** `scratch` is the folder in which a zip may be unpacked, if not the system's. */
export async function openImage(file: string | undefined, scratch?: string): Promise<OpenImage> {
  const source = file ?? BUNDLED_IMAGE;
  const bytes = withFile('read', source, () => readRegularFile(source));
  if (bytes.toString('latin1', 0, 2) !== 'PK') {
    // The installed copy is never overwritten.
    const path =
      file === undefined || file === BUNDLED_TESTS ? resolve(scratch ?? '.', basename(source)) : resolve(file);
    return { image: withFile('read', source, () => readImage(bytes)), path, close: () => {} };
  }
  const { unpackImage } = await import('./zip.js');
  const { path, close } = withFile('read', source, () => unpackImage(bytes, scratch));
  try {
    return { image: readImage(readFileSync(path)), path, close };
  } catch (error) {
    close();
    throw new UsageError(`cannot read ${source}: ${(error as Error).message}`);
  }
}
