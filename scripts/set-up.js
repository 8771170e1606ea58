/** `node scripts/set-up.js [--build]` makes a clone ready for use: it installs, and builds, whatever is missing or stale. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './root.js';

const SOURCES = ['src', 'interpreter', 'jit', 'images', 'bench', 'scripts'];
const BUILD_STAMP = 'dist/.built';

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
const timeOf = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? -1;

/** Its output goes to standard error, which leaves standard output to the command that follows. */
function run(command, args, options = {}) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      timeOf(`${folder}/package.json`) >= 0 && readJson(`${folder}/package.json`).version === packages[folder]?.version
    );
  });
}

function isBuilt() {
  const within = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));
  const inputs = ['package.json', 'package-lock.json', ...SOURCES, ...SOURCES.flatMap(within)];
  const built = timeOf(BUILD_STAMP);
  return inputs.every((path) => timeOf(path) <= built);
}

if (!isInstalled()) {
  console.error('Installing the dependencies...');
  // The npm that runs this passes its own flags on.
  run('npm ci --include=dev --no-global --no-dry-run --ignore-scripts --no-audit --no-fund', [], { shell: true });
}
if (process.argv.includes('--build') && !isBuilt()) {
  console.error('Building...');
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  run(process.execPath, ['scripts/build.js']);
  writeFileSync(join(ROOT, BUILD_STAMP), '');
}
