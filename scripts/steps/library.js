/** Bundles the library as one module for Node and bundlers alike, with its types and the bundled image beside it. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import ts from 'typescript';
import { ROOT } from '../root.js';

const ENTRY = 'src/index.ts';
const EXPORTS = 'ImageError, QuitError, SmalltalkError, SmalltalkObject, Vm, VmError';

/** Writes a module's declarations, and those of the modules that they mention. */
function declare(path, out, done = new Set()) {
  if (done.has(path)) return;
  done.add(path);
  const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(join(ROOT, path), 'utf8'), {
    fileName: path,
    compilerOptions: { stripInternal: true, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0)
    throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText)}`);
  mkdirSync(join(out, dirname(path)), { recursive: true });
  writeFileSync(join(out, path.replace(/\.ts$/, '.d.ts')), outputText);
  for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
    declare(join(dirname(path), fileName.replace(/\.js$/, '.ts')), out, done);
  }
}

/** It needs the step `image` before it. */
export async function build(out) {
  const packed = deflateRawSync(readFileSync(join(out, 'dorado.image'))).toString('base64');
  writeFileSync(join(out, 'image.mjs'), `export default '${packed}';\n`);
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [ENTRY],
    outfile: join(out, 'index.mjs'),
    bundle: true,
    target: 'es2022',
    // Inside a function the VM runs faster than at the top of a module: see cli.js.
    format: 'iife',
    globalName: 'dorado',
    footer: { js: `export const { ${EXPORTS} } = dorado;` },
    plugins: [
      {
        name: 'bundled-image',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^dorado:image$/ }, () => ({ path: './image.mjs', external: true })),
      },
    ],
    logLevel: 'warning',
  });
  declare(ENTRY, join(out, 'types'));
}
