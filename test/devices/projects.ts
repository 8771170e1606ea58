/** The projects of Debian's Scratch. Tests try a few, or with DORADO_SCRATCH=all every one. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { IMAGES } from '../support/corpus.js';

export const PROJECTS = join(dirname(IMAGES.scratch), 'Projects');

/** Between them they use graphic effects, notes and the microphone. */
const SAMPLE = /WHEEE|SoundGraph|TwinkleTwinkle/;

/** As paths within `PROJECTS`. */
export function projectsToTry(): string[] {
  const all = existsSync(PROJECTS) ? readdirSync(PROJECTS, { recursive: true, encoding: 'utf8' }) : [];
  return all
    .filter((name) => name.endsWith('.sb') && (process.env.DORADO_SCRATCH === 'all' || SAMPLE.test(name)))
    .sort();
}
