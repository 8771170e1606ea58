/** Files for one test. They are removed when the run ends. */
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inject } from 'vitest';
import { IMAGES, type ImageName } from './corpus.js';

/** What this run built. */
export const DIST = join(inject('folder'), 'dist');

export function scratchFolder(): string {
  return mkdtempSync(join(inject('folder'), 'scratch-'));
}

/** Writes a file into a new folder, or into the one given, and answers its path. */
export function scratchFile(name: string, contents: string | Uint8Array, folder = scratchFolder()): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}

/** Copies an image with its changes and sources, to which it may write, and answers the copy's path. */
export function scratchImage(name: ImageName): string {
  const from = dirname(IMAGES[name]);
  const image = basename(IMAGES[name]);
  const folder = scratchFolder();
  for (const file of readdirSync(from)) {
    const belongs = file === image || file === image.replace(/image$/, 'changes') || file.endsWith('.sources');
    if (belongs) copyFileSync(join(from, file), join(folder, file));
  }
  return join(folder, image);
}
