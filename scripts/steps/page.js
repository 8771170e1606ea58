/**
 * Builds the page into static files, in one flat folder that can be hosted at any address.
 *
 * The worker is bundled by esbuild alone. Vite translates each file by itself, which would turn the VM's `const enum`s
 * into objects that are searched at every use.
 */
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { ROOT } from '../root.js';

export async function build(out) {
  const outDir = join(out, 'page');
  await vite.build({
    configFile: false,
    root: join(ROOT, 'src/web'),
    base: './',
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true, assetsDir: '', target: 'es2022', modulePreload: false },
  });
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ['src/web/worker/main.ts'],
    outfile: join(outDir, 'worker.js'),
    bundle: true,
    target: 'es2022',
    format: 'iife',
    banner: { js: `'use strict';` },
    logLevel: 'warning',
  });
  // The step before this one makes it.
  if (existsSync(join(out, 'dorado.image'))) copyFileSync(join(out, 'dorado.image'), join(outDir, 'dorado.image'));
}
