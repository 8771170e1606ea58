/** `node scripts/build.js [--out DIR] [STEP...]` builds the package into dist/: every step, or those named. */
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './root.js';

/** In order. Each module exports `build(out)`. */
const STEPS = {
  cli: './steps/cli.js',
  image: './steps/image.js',
  cache: './steps/cache.js',
  library: './steps/library.js',
  bench: './steps/bench.js',
  page: './steps/page.js',
};

const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(STEPS, name));
if (unknown !== undefined) {
  console.error(`There is no step "${unknown}". The steps are: ${Object.keys(STEPS).join(', ')}.`);
  process.exit(2);
}
const out = resolve(values.out ?? join(ROOT, 'dist'));
mkdirSync(out, { recursive: true });
for (const [name, module] of Object.entries(STEPS)) {
  if (positionals.length === 0 || positionals.includes(name)) await (await import(module)).build(out);
}
