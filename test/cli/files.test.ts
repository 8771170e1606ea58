import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LendingSandbox } from '../../src/cli/companions.js';
import { decodeSource } from '../../src/cli/sources.js';
import { dorado } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';
import { BUNDLED_IMAGE } from '../support/session.js';

const GREETER = readFileSync(new URL('greeter.st', import.meta.url), 'utf8');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('source files', () => {
  test.each([
    ['UTF-8', Buffer.from(GREETER)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${GREETER}`)],
    ['Latin-1', Buffer.from(GREETER, 'latin1')],
    ['UTF-16, little-endian', utf16(`\ufeff${GREETER}`)],
    ['UTF-16, big-endian', utf16(`\ufeff${GREETER}`).swap16()],
    ['UTF-16, little-endian without a mark', utf16(GREETER)],
    ['UTF-16, big-endian without a mark', utf16(GREETER).swap16()],
    ['with the end-of-file mark of DOS', Buffer.from(`${GREETER}\x1a`)],
  ])('%s', (_, bytes) => expect(decodeSource(bytes)).toBe(GREETER));

  test("Windows's letters are taken for what they are", () => {
    expect(decodeSource(Buffer.from([0x93, 0x80, 0xe9, 0x94]))).toBe('“€é”');
  });

  test('what is not text is refused', () => {
    expect(() => decodeSource(readFileSync(BUNDLED_IMAGE))).toThrow(/text/);
    expect(() => decodeSource(utf16('\ufeff3 + 4').subarray(0, 9))).toThrow(/UTF-16/);
  });

  test('st takes scripts, chunks and Tonel in order, however their lines end', async () => {
    const files = [
      scratchFile('mes données/a b.st', utf16(`\ufeff${GREETER.replaceAll('\n', '\r\n')}`)),
      scratchFile('b.st', Buffer.from(GREETER.replaceAll('\n', '\r'), 'latin1')),
      scratchFile('c.st', 'Class { #name : #Two, #superclass : #Object }\n\nTwo >> value [\n\t^ 2\n]\n'),
      scratchFile('d.st', "#!/usr/bin/env -S dorado st\n[Transcript show: Two new value printString, '!'] fork"),
    ];
    expect(await dorado(['st', ...files])).toEqual({ status: 0, stdout: 'Héllo, Zoë!Héllo, Zoë!2!', stderr: '' });
  });

  test('a syntax error names its file and stops the rest', async () => {
    const broken = scratchFile('broken.st', GREETER.replace('^ text!', '^ text)!'));
    const { status, stdout, stderr } = await dorado(['st', broken, scratchFile('b.st', "Transcript show: 'ran'")]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain(`${broken}:16:8: `);
  });
});

describe('--save', () => {
  test('writes an image that has what was done, but not after a failure', async () => {
    const cwd = scratchFolder();
    await dorado(['eval', '--save', 'a.image', 'Smalltalk at: #Kept put: 42'], { cwd });
    const failed = await dorado(['eval', '--image', 'a.image', '--save', 'a.image', 'Kept := 0. 1/0'], { cwd });
    expect(failed.status).toBe(1);
    await dorado(['st', '--image', 'a.image', '--save', 'a.image', '-'], { cwd, input: GREETER });
    const { stdout } = await dorado(['eval', '--image', 'a.image', 'Greeter name, Kept printString'], { cwd });
    expect(stdout).toBe("'Greeter42'\n");
    expect(readdirSync(cwd)).toEqual(['a.image']);
  });

  test('the bundled image saves itself in the working folder', async () => {
    const cwd = scratchFolder();
    const before = readFileSync(BUNDLED_IMAGE);
    await dorado(['eval', 'Smalltalk snapshot: true andQuit: true'], { cwd });
    expect(readdirSync(cwd)).toEqual(['dorado.image']);
    expect(readFileSync(BUNDLED_IMAGE).equals(before)).toBe(true);
  });
});

describe('a zip', () => {
  const image = readFileSync(BUNDLED_IMAGE);
  const zip = (files) => scratchFile('download.zip', zipSync(files, { level: 1 }));
  const inside = async (args: string[]) => {
    const folder = scratchFolder();
    const outcome = await dorado(args, { env: { ...process.env, TMPDIR: folder } });
    return { ...outcome, left: readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) };
  };

  test('is unpacked for the one command, and nothing escapes its folder', async () => {
    const files = { 'App/a.image': image, '__MACOSX/App/._a.image': Uint8Array.of(1), 'App/../up': Uint8Array.of(1) };
    expect(await inside(['eval', '--image', zip(files), '3 + 4'])).toEqual({
      status: 0,
      stdout: '7\n',
      stderr: '',
      left: [],
    });
  });

  test('whose image saves itself is not cleared away', async () => {
    const args = ['eval', '--image', zip({ 'a.image': image }), 'Smalltalk snapshot: true andQuit: true'];
    const { stderr, left } = await inside(args);
    expect(left.at(-1)).toMatch(/a\.image$/);
    expect(stderr).toContain(left.at(-1));
  });

  test.each([
    ['holds no image', () => zip({ 'readme.txt': Uint8Array.of(1) })],
    ['several images (a.image, b.image)', () => zip({ 'a.image': Uint8Array.of(1), 'b.image': Uint8Array.of(1) })],
    ['not a Smalltalk image', () => zip({ 'a.image': Uint8Array.of(1) })],
    ['cannot be unpacked', () => scratchFile('cut.zip', zipSync({ 'a.image': image }, { level: 0 }).subarray(0, 999))],
  ])('is refused if it %s', async (reason, make) => {
    expect(await inside(['info', make()])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(reason),
      left: [],
    });
  });
});

describe('--sandbox', () => {
  test('keeps an image from outside from saving over itself', async () => {
    const sandbox = scratchFolder();
    const bytes = readFileSync(BUNDLED_IMAGE);
    const image = scratchFile('a.image', bytes);
    await dorado(['eval', '--image', image, '--sandbox', sandbox, 'Smalltalk snapshot: true andQuit: true']);
    expect(readFileSync(image).equals(bytes)).toBe(true);
    expect(readdirSync(sandbox)).toEqual(['a.image']);
  });

  test("lends copies of the image's sources and changes, and of nothing else", () => {
    const [home, sandbox] = [scratchFolder(), scratchFolder()];
    for (const name of ['a.changes', 'b.changes', 'V1.sources']) scratchFile(name, 'old', home);
    const files = new LendingSandbox(sandbox, join(home, 'a.image'));
    expect(files.list(sandbox).sort()).toEqual(['V1.sources', 'a.changes']);
    files.open(join(sandbox, 'a.changes'), 'update').write(Buffer.from('new'), 3);
    expect(existsSync(join(sandbox, 'a.changes'))).toBe(false);
    files.replace(files.imagePath, Uint8Array.of(1));
    expect(readFileSync(join(sandbox, 'a.changes'), 'utf8')).toBe('oldnew');
    expect(readFileSync(join(home, 'a.changes'), 'utf8')).toBe('old');
  });
});
