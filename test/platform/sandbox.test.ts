import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createNodeHost } from '../../src/node/host.js';
import { Snapshots } from '../../src/primitives/heap/snapshot.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';
import { FAILS, machineOn } from './machine.js';

/** The outside folder's name starts with the sandbox's, which would fool a comparison of prefixes. */
function layOut(formatNumber = 68021, globals: string[] = [], through = 'box') {
  const top = scratchFolder();
  const [box, outside] = [join(top, 'box'), join(top, 'box-outside')];
  scratchFile('inner/mine.txt', 'mine', box);
  scratchFile('private.txt', 'private', outside);
  const links = {
    'box/to-file': '../box-outside/private.txt',
    'box/to-folder': outside,
    'box/to-nothing': '../box-outside/new.txt',
    'box/to-link': 'to-file',
    'box/to-itself': 'to-itself',
    'box/to-inner': 'inner',
    alias: 'box',
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(top, link));
  const host = createNodeHost({ imagePath: join(outside, 'a.image'), sandbox: join(top, through) });
  const expectUntouched = () => {
    expect(readdirSync(outside)).toEqual(['private.txt']);
    expect(readFileSync(join(outside, 'private.txt'), 'utf8')).toBe('private');
  };
  return { ...machineOn(host, formatNumber, globals), top, box, outside, expectUntouched };
}

const STYLES = {
  Unix: { image: [68021, []], spell: (path: string) => path },
  Macintosh: {
    image: [6502, ['MacFileDirectory']],
    spell: (path: string) => (path.startsWith('/') ? 'Root' : ':') + path.replaceAll('/', ':'),
  },
} as Record<string, { image: [number, string[]]; spell(path: string): string }>;

describe.each(Object.keys(STYLES))('a sandbox, by %s paths', (style) => {
  const { image, spell } = STYLES[style];

  test('lets an image use what is inside, also through links that stay there', () => {
    const { box, call, read, write } = layOut(...image);
    for (const path of ['inner/mine.txt', 'to-inner/mine.txt', `${box}/inner/../inner/mine.txt`]) {
      expect(read(call('FileOpen', spell(path), false), 9)).toBe('mine');
    }
    write(call('FileOpen', spell('to-inner/new.txt'), true), 'new');
    expect(readFileSync(join(box, 'inner/new.txt'), 'utf8')).toBe('new');
  });

  test('refuses every way out', () => {
    const { ask, vm, outside, expectUntouched } = layOut(...image);
    const folders = [outside, '../box-outside', 'inner/../../box-outside', 'to-folder'];
    const beyond = folders.flatMap((folder) => [`${folder}/private.txt`, `${folder}/new.txt`]).map(spell);
    for (const path of [...beyond, ...['to-file', 'to-link', 'to-nothing', 'to-itself'].map(spell)]) {
      const outcomes = [ask('FileOpen', path, false), ask('FileOpen', path, true), ask('FileOpenNew', path)];
      expect(outcomes, path).toEqual([FAILS, FAILS, FAILS]);
      ask(121, path);
      expect(() => vm.state(Snapshots).store(new Uint8Array(1)), path).toThrow();
    }
    for (const path of beyond) {
      const outcomes = [
        ask('FileDelete', path),
        ask('DirectoryCreate', path),
        ask('FileRename', path, spell('taken')),
        ask('FileRename', spell('inner/mine.txt'), path),
      ];
      expect(outcomes, path).toEqual([FAILS, FAILS, FAILS, FAILS]);
    }
    for (const folder of folders.map(spell)) {
      expect([ask('DirectoryLookup', folder, 1), ask('DirectoryEntry', folder, 'private.txt')]).toEqual([FAILS, FAILS]);
    }
    expectUntouched();
  });

  test('shows nothing of its parents but the way down', () => {
    const { ask, top, box } = layOut(...image);
    expect([ask('DirectoryLookup', spell(top), 1)[0], ask('DirectoryLookup', spell(top), 2)]).toEqual(['box', null]);
    expect(ask('DirectoryEntry', spell(top), 'box-outside')).toBe(null);
    expect(ask('DirectoryEntry', spell(box), '../box-outside/private.txt')).toBe(null);
    expect(ask('FileRename', spell(box), spell(`${box}2`))).toBe(FAILS);
  });
});

test('removing or renaming a link leaves its target alone', () => {
  const { ask, expectUntouched } = layOut();
  expect([ask('FileDelete', 'to-file'), ask('FileRename', 'to-folder', 'inner/moved')]).toEqual(['self', 'self']);
  expect(ask('FileOpen', 'inner/moved/private.txt', false)).toBe(FAILS);
  expectUntouched();
});

test('a sandbox may be named through a link', () => {
  const { call, read, top } = layOut(68021, [], 'alias');
  for (const name of ['alias', 'box'])
    expect(read(call('FileOpen', `${top}/${name}/inner/mine.txt`, false), 9)).toBe('mine');
  expect(call('FileOpen', `${top}/alias/to-file`, false)).toBe(FAILS);
});

test('a sandbox hides the environment', () => {
  expect(layOut().ask('.primitiveGetenv', 'PATH')).toBe(null);
  expect(machineOn(createNodeHost({ imagePath: 'a' })).ask('.primitiveGetenv', 'PATH')).toBe(process.env.PATH);
});

test('a sandbox must be a directory', () => {
  const file = scratchFile('a.txt', '');
  expect(() => createNodeHost({ imagePath: 'a', sandbox: file })).toThrow(`${basename(file)} is not a directory`);
});
