/** Runs an image in the test's own process. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readImage } from '../../src/image/read.js';
import { createNodeHost } from '../../src/node/host.js';
import { Session, type SessionOptions } from '../../src/session/session.js';
import type { ImageName } from './corpus.js';
import { DIST, scratchFile, scratchImage } from './scratch.js';

export const BUNDLED_IMAGE = join(DIST, 'dorado.image');

/** A copy of an image that may be written to. */
export function imageCopy(name: ImageName | 'bundled'): string {
  return name === 'bundled' ? scratchFile('dorado.image', readFileSync(BUNDLED_IMAGE)) : scratchImage(name);
}

/** Starts a copy of an image. What it writes to its standard streams gathers in `written`. */
export async function openSession(name: ImageName | 'bundled' = 'bundled', options: SessionOptions = {}) {
  const imagePath = imageCopy(name);
  const written = { output: '', errors: '' };
  const stdio = {
    read: () => 0,
    writeOutput: (bytes) => void (written.output += Buffer.from(bytes).toString()),
    writeError: (bytes) => void (written.errors += Buffer.from(bytes).toString()),
  };
  const session = new Session(readImage(readFileSync(imagePath)), createNodeHost({ imagePath, stdio }), options);
  await session.start();
  return Object.assign(session, { written, imagePath });
}
