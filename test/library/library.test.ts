/** The built library, in Node processes of its own and through a bundler. */
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { expect, test } from 'vitest';
import { execute } from '../support/cli.js';
import { hasImage, IMAGES } from '../support/corpus.js';
import { DIST, scratchFile, scratchFolder } from '../support/scratch.js';

/** A project that has this run's build installed. */
const project = scratchFolder();
const installed = join(project, 'node_modules/dorado-vm');
cpSync(DIST, join(installed, 'dist'), { recursive: true });
cpSync('package.json', join(installed, 'package.json'));
const fileInProject = (name: string, text: string) => scratchFile(name, text, project);

const library = await import(pathToFileURL(join(installed, 'dist/index.mjs')).href);
const { Vm, SmalltalkObject, ImageError, QuitError } = library;

for (const page of ['README.md', 'docs/library.md'].filter(existsSync)) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
  blocks
    .filter((code) => code.includes("from 'dorado-vm'"))
    .forEach((code, index) =>
      test(`example ${index + 1} of ${page} prints what its comments say`, async () => {
        const expected = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
        const outcome = await execute(process.execPath, [fileInProject('example.mjs', code)]);
        expect(outcome).toMatchObject({ status: 0, stderr: '' });
        if (expected.length > 0) expect(outcome.stdout).toBe(expected.join(''));
      }),
    );
}

test('exports what its source does', async () => {
  const source = readFileSync('src/index.ts', 'utf8').replace(/export type .*|type \w+|\/\*\*.*/g, '');
  expect(Object.keys(library).sort()).toEqual(source.match(/\b[A-Z]\w+/g)?.sort());
});

test('bundles for a browser, image included', async () => {
  const code = "import { Vm } from 'dorado-vm'; console.log(await (await Vm.load()).print('3 / 4'));";
  const outfile = join(scratchFolder(), 'bundle.mjs');
  const entryPoints = [fileInProject('main.js', code)];
  await esbuild.build({ entryPoints, outfile, bundle: true, minify: true, format: 'esm', platform: 'browser' });
  expect((await execute(process.execPath, [outfile])).stdout).toMatch(/^\(?3\/4\)?\n$/);
});

test('converts plain values both ways', async () => {
  const vm = await Vm.load();
  const values = [
    null,
    true,
    -3,
    2 ** 53 - 1,
    2n ** 55n,
    -(2n ** 80n),
    0.5,
    -0,
    NaN,
    'é\r\n',
    '→😀',
    Uint8Array.of(1),
    [[]],
  ];
  expect(await vm.send(values, 'copy')).toEqual(values);
  expect(await vm.evaluate('{#a. $b. 2.0. 2 raisedTo: 53}')).toEqual(['a', 'b', 2, 2n ** 53n]);
  expect(await vm.send(5n, '+', [1])).toBe(6);
  const circle = await vm.evaluate('| a | a := Array new: 1. a at: 1 put: a. a');
  expect(circle[0]).toBe(circle);
  expect(await vm.send(await vm.evaluate('[:a | a first == a]'), 'value:', [circle])).toBe(true);
  await expect(vm.send({}, 'copy')).rejects.toThrow(TypeError);
  await expect(vm.send(1, '+')).rejects.toThrow(TypeError);
});

test('hands out other objects by handle, for their own Vm only', async () => {
  const [vm, other] = [await Vm.load(), await Vm.load()];
  const point = await vm.evaluate('p := 3 @ 4');
  expect(point).toBeInstanceOf(SmalltalkObject);
  expect(point.className).toBe('Point');
  expect(await vm.evaluate('p')).toBe(point);
  await vm.evaluate('p becomeForward: 5 @ 6');
  expect(await vm.send(point, 'x')).toBe(5);
  await expect(other.send(point, 'x')).rejects.toThrow('another Vm');
  await expect(other.evaluate('p')).rejects.toMatchObject({ kind: 'syntax' });
});

test('a primitive may come after its method has run, and may fail', async () => {
  const vm = await Vm.load(undefined, { jit: { threshold: 0 } });
  await vm.evaluate("Integer compile: 'half <primitive: ''half'' module: ''Test''> ^ #failed'");
  expect(await vm.send(8, 'half')).toBe('failed');
  vm.definePrimitive('Test', 'half', (receiver) => {
    if (receiver === 0) throw new Error('zero');
    return receiver % 2 === 0 ? receiver / 2 : undefined;
  });
  expect(await vm.evaluate('#(8 7 0) collect: [:each | each half]')).toEqual([4, 'failed', 'failed']);
});

test('takes JIT options, and counts', async () => {
  const vm = await Vm.load(undefined, { jit: { enabled: false } });
  await vm.evaluate('20 benchFib');
  expect(vm.statistics.compiled).toBe(0);
  vm.configureJit({ enabled: true });
  await vm.evaluate('20 benchFib');
  expect(vm.statistics.compiled).toBeGreaterThan(0);
});

test('can be interrupted and stopped from its own output', async () => {
  const vm = await Vm.load(undefined, { onOutput: (text) => (text === 'stop' ? vm.stop() : vm.interrupt()) });
  await expect(vm.evaluate("Transcript show: 'a'. [] repeat")).rejects.toMatchObject({ kind: 'interrupted' });
  await expect(vm.evaluate("Transcript show: 'stop'. [] repeat")).rejects.toThrow(QuitError);
  await expect(vm.evaluate('1')).rejects.toThrow(QuitError);
});

test('refuses what is not an image', async () => {
  await expect(Vm.load(new ArrayBuffer(100))).rejects.toThrow(ImageError);
  await expect(Vm.load('my.image')).rejects.toThrow(TypeError);
});

test.skipIf(!hasImage('cuis5'))('runs, saves and reloads an image from its bytes alone', async () => {
  const options = { onErrorOutput() {} };
  const vm = await Vm.load(readFileSync(IMAGES.cuis5), options);
  await vm.evaluate('Smalltalk at: #Kept put: (2 raisedTo: 70)');
  const copy = await Vm.load(await vm.save(), options);
  expect(await copy.evaluate('Kept')).toBe(2n ** 70n);
  expect(await vm.evaluate("'é' size")).toBe(1);
});
