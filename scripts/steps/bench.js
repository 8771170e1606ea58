/** What `dorado bench` starts in other processes: its worker, and the scripts for images and peers. */
import { cpSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../root.js';
import { bundleForNode } from './cli.js';

export async function build(out) {
  const [source, target] = [join(ROOT, 'bench'), join(out, 'bench')];
  const folders = [source, join(source, 'programs')];
  const filter = (path) => (statSync(path).isDirectory() ? folders.includes(path) : /\.(st|cjs)$/.test(path));
  rmSync(target, { recursive: true, force: true });
  cpSync(source, target, { recursive: true, filter });
  await bundleForNode('bench/worker/main.ts', out, 'bench-worker.cjs');
}
