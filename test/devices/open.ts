import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundleForNode } from '../../scripts/steps/cli.js';
import { scratchFolder } from '../support/scratch.js';
import type * as Bundle from './desktop.js';

let bundle: Promise<typeof Bundle> | undefined;

async function load() {
  const folder = scratchFolder();
  await bundleForNode('test/devices/desktop.ts', folder, 'desktop.cjs');
  return createRequire(import.meta.url)(join(folder, 'desktop.cjs'));
}

/** The image has not run yet. */
export async function openDesktop(imagePath: string, args: string[] = []) {
  const { Desktop } = await (bundle ??= load());
  return new Desktop(imagePath, args);
}
