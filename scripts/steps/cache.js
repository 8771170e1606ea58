/** Writes V8's code cache for the command: see src/cli/load-main.ts. It needs the steps `cli` and `image` before it. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode } from './cli.js';

export async function build(out) {
  const name = 'write-code-cache.cjs';
  await bundleForNode('src/cli/write-code-cache.ts', out, name);
  try {
    execFileSync(process.execPath, [join(out, name), out]);
  } finally {
    rmSync(join(out, name));
  }
}
