/**
 * Loads the command's main bundle as `require` would, but sooner: with the bytecode that V8 made of it at build time,
 * and without those of Node's modules that are slow to load and seldom used. V8 ignores a cache from another version.
 */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { tuneV8 } from './v8-flags.js';

export const CODE_CACHE = 'main.cache';
const LOADED_ON_FIRST_USE = ['node:child_process', 'node:crypto', 'node:http'];

/** V8 is tuned first, because its flags affect what it compiles. */
export function loadMain(folder: string): typeof import('./main.js') & { script: Script } {
  // Node's own modules load more slowly once V8's flags have changed, and every host needs this one.
  void performance.timeOrigin;
  tuneV8();
  const filename = join(folder, 'main.cjs');
  const cache = join(folder, CODE_CACHE);
  const source = `(function (module, exports, require, __filename) {${readFileSync(filename, 'latin1')}\n})`;
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  const load = createRequire(filename);
  const loadLate = (name: string): unknown =>
    LOADED_ON_FIRST_USE.includes(name) ? new Proxy({}, { get: (_, key) => load(name)[key] }) : load(name);
  const module = { exports: {} as typeof import('./main.js') };
  script.runInThisContext()(module, module.exports, loadLate, filename);
  return { ...module.exports, script };
}
