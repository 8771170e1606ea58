/**
 * Bundles the command as CommonJS, which starts sooner than a module and runs faster: V8 takes the variables of a
 * function that are set only once for constants, but not those at the top of a module.
 *
 * For the same reason, what lies behind an `import()` is not wrapped in a lazy initializer. It becomes a bundle of its
 * own, with its own copy of all that it imports, so only plain data should pass between the two.
 */
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import * as esbuild from 'esbuild';
import { ROOT } from '../root.js';

/** Bundles a module for Node, and beside it whatever that loads lazily. `import.meta.url` is the bundle's. */
export async function bundleForNode(entry, out, name, started = new Set()) {
  const lazyImports = {
    name: 'lazy-imports',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, async ({ kind, path, resolveDir }) => {
        if (kind !== 'dynamic-import' || isBuiltin(path)) return undefined;
        const found = await bundler.resolve(path, { kind: 'import-statement', resolveDir });
        if (found.errors.length > 0) return found;
        const stem = path.startsWith('.') ? relative(ROOT, found.path).replace(/^src.|\.ts$/g, '') : path;
        const chunk = `${stem.replace(/\W+/g, '-')}.cjs`;
        if (!started.has(chunk)) await bundleForNode(found.path, out, chunk, started.add(chunk));
        return { path: `./${chunk}`, external: true };
      });
    },
  };
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile: join(out, name),
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    mainFields: ['module', 'main'],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
    plugins: [lazyImports],
    logLevel: 'warning',
  });
}

/** esbuild leaves such characters in comments and patterns, and one makes V8 hold the source at twice the size. */
function escapeBeyondAscii(path) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escape));
}

export async function build(out) {
  // V8 would take an old cache for any source of the same length.
  rmSync(join(out, 'main.cache'), { force: true });
  await Promise.all([
    bundleForNode('src/cli/launch.ts', out, 'dorado.cjs'),
    bundleForNode('src/cli/main.ts', out, 'main.cjs'),
  ]);
  escapeBeyondAscii(join(out, 'main.cjs'));
  chmodSync(join(out, 'dorado.cjs'), 0o755);
}
