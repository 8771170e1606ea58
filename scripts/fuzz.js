/** `npm run fuzz`: bundles test/differential/fuzz.ts, which explains the arguments, and runs it. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './root.js';
import { bundleForNode } from './steps/cli.js';

const folder = mkdtempSync(join(tmpdir(), 'dorado-fuzzer-'));
try {
  await bundleForNode('test/differential/fuzz.ts', folder, 'fuzz.cjs');
  const { main } = createRequire(import.meta.url)(join(folder, 'fuzz.cjs'));
  const built = [join(ROOT, 'dist/dorado.image')].filter(existsSync);
  process.exitCode = await main(process.argv.slice(2), join(ROOT, 'test/differential'), built);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
