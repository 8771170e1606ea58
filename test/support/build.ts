/** Vitest's global set-up: builds the package once, into a folder of this run's own that also holds its scratch files. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BUILD_SCRIPT = fileURLToPath(new URL('../../scripts/build.js', import.meta.url));

export default function setUp({ provide }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dorado-test-')));
  const tearDown = () => rmSync(folder, { recursive: true, force: true });
  // DORADO_BUILD names the only steps to build, or is empty for tests that need none.
  const steps = process.env.DORADO_BUILD?.split(' ').filter(Boolean);
  try {
    if (steps?.length !== 0)
      execFileSync(process.execPath, [BUILD_SCRIPT, '--out', join(folder, 'dist'), ...(steps ?? [])]);
  } catch (error) {
    tearDown();
    throw error;
  }
  provide('folder', folder);
  return tearDown;
}
