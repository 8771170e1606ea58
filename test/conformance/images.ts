/** Evaluating a script in a copy of an image, with the built command. */
import { copyFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dorado, MODES } from '../support/cli.js';
import { IMAGES, type ImageName } from '../support/corpus.js';
import { scratchImage } from '../support/scratch.js';
import { START } from './cases.js';

export const ALL_MODES = {
  ...MODES,
  stress: ['--jit-threshold', '20', '--jit-stress', process.env.DORADO_SEED ?? '1'],
};

export type Mode = keyof typeof ALL_MODES;

/** `DORADO_CONFORMANCE=all` runs every image in every mode, which takes many minutes. */
export const IS_EXHAUSTIVE = process.env.DORADO_CONFORMANCE === 'all';

export const modesOr = (...usual: Mode[]) => (IS_EXHAUSTIVE ? (Object.keys(ALL_MODES) as Mode[]) : usual);

/** Cuis looks for packages beside the image. */
function copyWithPackages(image: ImageName): string {
  const copy = scratchImage(image);
  const from = dirname(IMAGES[image]);
  for (const file of readdirSync(from).filter((name) => name.endsWith('.pck.st'))) {
    copyFileSync(join(from, file), join(dirname(copy), file));
  }
  return copy;
}

/** The lines of the String that a script answers, which must begin with `START`. */
export async function linesFrom(image: ImageName, mode: Mode, script: string): Promise<string[]> {
  const copy = copyWithPackages(image);
  // Some of an image's tests leave files in the working directory.
  const options = { input: script, cwd: dirname(copy) };
  const { status, stdout, stderr } = await dorado(['eval', '--image', copy, ...ALL_MODES[mode], '-'], options);
  if (status !== 0) throw new Error(`${image} ended with status ${status}:\n${stderr}`);
  const printed = stdout.slice(stdout.lastIndexOf(START) + START.length, stdout.lastIndexOf("'"));
  return printed.replaceAll("''", "'").trim().split('\n');
}
