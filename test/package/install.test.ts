/** The ways in which people get Dorado, from a fresh repository that holds the working tree. They need the registry. */
import { cpSync, existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { execute } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

const TYPESCRIPT = resolve('node_modules/typescript/bin/tsc');
const CLIENT = `import { SmalltalkError, Vm, type SmalltalkValue } from 'dorado-vm';
const vm = await Vm.load(undefined, { jit: { threshold: 0 } });
const value: SmalltalkValue = await vm.evaluate('3 + 4');
const compiled: number = vm.statistics.compiled;
// @ts-expect-error: the types are not \`any\`.
vm.statistics.nonsense;
console.log(value, compiled > 0, SmalltalkError.name);
`;

/** Without what the npm that runs these tests has put there about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|GIT_|INIT_CWD|VITEST|DORADO_BUILD)/.test(name),
  ),
);

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await execute(program, args, { cwd, env });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const repository = scratchFolder();

async function clone(): Promise<string> {
  const folder = scratchFolder();
  await run(folder, 'git', 'clone', '--quiet', repository, '.');
  return folder;
}

async function checkInstallationOf(specifier: string): Promise<void> {
  const project = scratchFolder();
  scratchFile('package.json', '{ "type": "module" }', project);
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier);
  expect(await run(project, 'node_modules/.bin/dorado', 'eval', '100 factorial printString size')).toBe('158\n');
  expect(existsSync(join(project, 'node_modules/dorado-vm/dist/page/index.html'))).toBe(true);
  scratchFile('client.ts', CLIENT, project);
  await run(
    project,
    process.execPath,
    TYPESCRIPT,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'client.ts',
  );
  expect(await run(project, process.execPath, 'client.js')).toBe('7 true SmalltalkError\n');
}

beforeAll(async () => {
  const filter = (path: string) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync('.', repository, { recursive: true, filter });
  await run(repository, 'git', 'init', '--quiet');
  await run(repository, 'git', 'add', '.');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(repository, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--quiet', '-m', 'Test');
});

test('in a fresh clone npm start sets itself up, and npm pack makes a package that installs', async () => {
  const folder = await clone();
  expect(await run(folder, 'npm', 'start')).toMatch(/JIT:( +\d+ ms){3}\ninterpreter:( +\d+ ms){3}\n/);
  expect(await run(folder, 'npm', 'start', '--silent', '--', 'eval', '3 + 4')).toBe('7\n');
  const tarball = (await run(folder, 'npm', 'pack', '--silent')).trim();
  await checkInstallationOf(join(folder, tarball));
});

test('in a fresh clone npm test sets itself up', async () => {
  expect(await run(await clone(), 'npm', 'test', '--', 'test/session')).toMatch(/\d+ passed/);
});

test('it installs from a git address', () => checkInstallationOf(`git+${pathToFileURL(repository)}`));
