/** Bootstraps the bundled image from the class library in images/. A second image has the library's tests too. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../root.js';
import { bundleForNode } from './cli.js';

const LIBRARY = join(ROOT, 'images');

const TEST_PACKAGE = 'Tests';

export function librarySources({ withTests }) {
  const packages = readdirSync(LIBRARY, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return packages
    .filter(({ name }) => withTests || name !== TEST_PACKAGE)
    .flatMap(({ name }) => readdirSync(join(LIBRARY, name)).map((file) => `${name}/${file}`))
    .filter((path) => path.endsWith('.st'))
    .map((path) => ({ name: `images/${path}`, text: readFileSync(join(LIBRARY, path), 'utf8') }));
}

export async function build(out) {
  const folder = mkdtempSync(join(tmpdir(), 'dorado-bootstrap-'));
  try {
    await bundleForNode('src/compiler/bootstrap/build.ts', folder, 'bootstrap.cjs');
    const { buildImage } = createRequire(import.meta.url)(join(folder, 'bootstrap.cjs'));
    writeFileSync(join(out, 'dorado.image'), buildImage(librarySources({ withTests: false })));
    writeFileSync(join(out, 'tests.image'), buildImage(librarySources({ withTests: true })));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
