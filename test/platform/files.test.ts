/** FilePlugin behaves alike on the disk, in a sandbox, in the browser's memory and through `dorado open`. */
import { chmodSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { replaceFile } from '../../src/node/files.js';
import { createNodeHost } from '../../src/node/host.js';
import { ServedFolder } from '../../src/node/server-files.js';
import type { FileSystem } from '../../src/runtime/host/files.js';
import type { Host } from '../../src/runtime/host/host.js';
import { HOME } from '../../src/web/files/folder.js';
import { MemoryFiles } from '../../src/web/files/memory-files.js';
import { RemoteFiles } from '../../src/web/files/remote-files.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';
import { FAILS, machineOn } from './machine.js';

function hostIn(workingDirectory: string, files?: FileSystem): Host {
  const host = createNodeHost({ imagePath: join(workingDirectory, 'a.image') });
  return { ...host, files: files ?? host.files, system: { ...host.system, workingDirectory } };
}

function remoteFiles(): RemoteFiles {
  const folder = new ServedFolder(scratchFolder());
  return new RemoteFiles((method, address, body = new Uint8Array()) => {
    const query = new URL(address, 'http://localhost').searchParams;
    const answer = method === 'GET' ? folder.get(query) : folder.post(query, body);
    return answer instanceof Uint8Array ? answer.slice() : new TextEncoder().encode(JSON.stringify(answer));
  });
}

const HOSTS: Record<string, () => Host> = {
  disk: () => hostIn(scratchFolder()),
  sandbox: () => createNodeHost({ imagePath: 'a.image', sandbox: scratchFolder() }),
  browser: () => hostIn(HOME, new MemoryFiles(expect.unreachable as never, () => {})),
  server: () => hostIn(HOME, remoteFiles()),
};

describe.each(Object.keys(HOSTS))('files: %s', (kind) => {
  function withFile(text: string, formatNumber?: number) {
    const machine = machineOn(HOSTS[kind](), formatNumber);
    const file = machine.call('FileOpen', 'a.txt', true);
    machine.write(file, text);
    machine.call('FileSetPosition', file, 0);
    return { ...machine, file };
  }

  test('what is written can be read, up to the end', () => {
    const { ask, call, read, file } = withFile('hello');
    expect(ask('FileClose', file)).toBe('self');
    const again = call('FileOpen', 'a.txt', false);
    expect([read(again, 2), ask('FileGetPosition', again), ask('FileAtEnd', again)]).toEqual(['he', 2, false]);
    expect([read(again, 9), ask('FileSize', again), ask('FileAtEnd', again)]).toEqual(['llo', 5, true]);
    expect(read(again, 1)).toBe('');
  });

  test('reads of any size agree across the edges of the buffer', () => {
    const text = Array.from({ length: 6000 }, (_, index) => `${index},`).join('');
    const { call, read, file } = withFile(text);
    for (const size of [1, 63, 65, 4096, 4097, 9000]) {
      call('FileSetPosition', file, 0);
      let all = '';
      for (let part; (part = read(file, size));) all += part;
      expect(all).toBe(text);
    }
  });

  test('a reader sees what another handle writes or cuts off', () => {
    const { call, read, write, file } = withFile('abcdef');
    const reader = call('FileOpen', 'a.txt', false);
    expect(read(reader, 1)).toBe('a');
    write(file, 'XYZ');
    expect(read(reader, 1)).toBe('Y');
    call('FileTruncate', file, 4);
    expect(read(reader, 9)).toBe('Zd');
  });

  test('writing beyond the end leaves zeros', () => {
    const { call, read, write, file } = withFile('abcd');
    call('FileTruncate', file, 1);
    call('FileSetPosition', file, 3);
    write(file, 'z');
    call('FileSetPosition', file, 0);
    expect(read(file, 9)).toBe('a\0\0z');
  });

  test('words are counted as words', () => {
    const { ask, call, make, classes, file } = withFile('');
    const [source, target] = [make(classes.Bitmap, 3), make(classes.Bitmap, 4)];
    source.words.set([1, -2, 3]);
    expect(ask('FileWrite', file, source, 2, 2)).toBe(2);
    call('FileSetPosition', file, 0);
    expect(ask('FileRead', file, target, 2, 3)).toBe(2);
    expect([...target.words]).toEqual([0, -2, 3, 0]);
  });

  test('bad handles, spans and positions fail and change nothing', () => {
    const { ask, call, array, read, write, file } = withFile('abc');
    const readOnly = call('FileOpen', 'a.txt', false);
    const closed = call('FileOpen', 'a.txt', true);
    call('FileClose', closed);
    const foreign = withFile('').file;
    const outcomes = [
      ...[closed, foreign, null, 3, array()].map((handle) => write(handle, 'x')),
      ask('FileClose', closed),
      write(readOnly, 'x'),
      ask('FileTruncate', readOnly, 0),
      ask('FileWrite', file, 'xy', 0, 1),
      ask('FileWrite', file, 'xy', 2, 2),
      ask('FileWrite', file, 'xy', 1, -1),
      ask('FileWrite', file, array(1), 1, 1),
      ask('FileRead', file, 'xy', 1, 3),
      ask('FileSetPosition', file, -1),
      ask('FileTruncate', file, -1),
    ];
    expect(new Set(outcomes)).toEqual(new Set([FAILS]));
    expect(read(file, 9)).toBe('abc');
  });

  test('only what can be opened is opened', () => {
    const { ask, call } = withFile('abc');
    call('DirectoryCreate', 'folder');
    for (const name of ['missing', 'folder', 'a.txt\0', 7]) expect(ask('FileOpen', name, false)).toBe(FAILS);
    for (const name of ['missing/b', 'folder', 'a.txt/b']) expect(ask('FileOpen', name, true)).toBe(FAILS);
    expect(ask('FileOpenNew', 'a.txt')).toBe(FAILS);
    expect(ask('FileSize', call('FileOpenNew', 'b.txt'))).toBe(0);
  });

  test('directories are made, listed in order and removed', () => {
    const { ask, call } = withFile('abc');
    const listing = (path: string) =>
      [1, 2, 3].map((index) => ask('DirectoryLookup', path, index)).map((each) => each && [each[0], ...each.slice(3)]);
    expect([ask('DirectoryCreate', 'été'), ask('DirectoryCreate', 'été')]).toEqual(['self', FAILS]);
    expect(listing('')).toEqual([['a.txt', false, 3], ['été', true, 0], null]);
    call('FileRename', 'a.txt', 'été/b.txt');
    expect(listing('été')).toEqual([['b.txt', false, 3], null, null]);
    expect(ask('DirectoryEntry', 'été', 'b.txt')[4]).toBe(3);
    expect([ask('DirectoryEntry', 'été', 'c'), ask('DirectoryEntry', 'hiver', 'c')]).toEqual([null, FAILS]);
    expect([ask('DirectoryDelete', 'été'), ask('FileDelete', 'été')]).toEqual([FAILS, FAILS]);
    expect([ask('FileDelete', 'été/b.txt'), ask('DirectoryDelete', 'été')]).toEqual(['self', 'self']);
    expect([ask('DirectoryLookup', '', 1), ask('DirectoryLookup', 'été', 1)]).toEqual([null, FAILS]);
  });

  test('an open file follows its rename', () => {
    const { call, read, write, file } = withFile('abc');
    call('FileRename', 'a.txt', 'b.txt');
    write(file, 'X');
    expect(read(call('FileOpen', 'b.txt', false), 9)).toBe('Xbc');
    expect(call('FileOpen', 'a.txt', false)).toBe(FAILS);
  });

  test('early images use numbers', () => {
    const { ask, call } = withFile('abc', 6502);
    const file = call(153, 'a.txt', false);
    expect([ask(157, file), ask(155, file, 3), ask(150, file), ask(161)]).toEqual([3, 'self', true, 47]);
  });
});

test('an image that knows only the Macintosh gets its paths', () => {
  const folder = scratchFolder();
  scratchFile('in/a.txt', 'abc', folder);
  const { ask, call, read } = machineOn(hostIn(folder), 6502, ['MacFileDirectory']);
  const macFolder = `Root${folder.replaceAll('/', ':')}`;
  expect([ask(161), ask(121), ask(142)]).toEqual([58, `${macFolder}:a.image`, `${macFolder}:`]);
  for (const name of [`${macFolder}:in:a.txt`, ':in:a.txt']) expect(read(call(153, name, false), 9)).toBe('abc');
});

test('standard streams reach the host', () => {
  const heard: string[] = [];
  const input = [[104, 105], []];
  const stdio = {
    read: (into: Uint8Array) => (into.set(input[0]), input.shift()!.length),
    writeOutput: (bytes: Uint8Array) => void heard.push(`out ${Buffer.from(bytes)}`),
    writeError: (bytes: Uint8Array) => void heard.push(`err ${Buffer.from(bytes)}`),
  };
  const { ask, call, read, write } = machineOn({ now: () => 0, stdio });
  const [stdin, stdout, stderr] = call('FileStdioHandles').slots;
  expect([write(stdout, 'a'), write(stderr, 'bc'), write(stdin, 'd'), read(stdout, 1)]).toEqual([1, 2, FAILS, FAILS]);
  expect(heard).toEqual(['out a', 'err bc']);
  expect([read(stdin, 9), ask('FileAtEnd', stdin), read(stdin, 9), ask('FileAtEnd', stdin)]).toEqual([
    'hi',
    false,
    '',
    true,
  ]);
});

test('a host without files or streams fails their primitives', () => {
  const { ask } = machineOn({ now: () => 0 });
  expect([ask('FileOpen', 'a', true), ask('FileStdioHandles'), ask('HasFileAccess')]).toEqual([FAILS, FAILS, false]);
});

test('a replaced file keeps its permissions and its links, and leaves nothing behind', () => {
  const folder = scratchFolder();
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  writeFileSync(file, 'old');
  chmodSync(file, 0o640);
  symlinkSync('file', link);
  replaceFile(link, Buffer.from('new'));
  expect(() => replaceFile(file, 7 as never)).toThrow();
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777, readlinkSync(link)]).toEqual(['new', 0o640, 'file']);
  expect(readdirSync(folder).sort()).toEqual(['file', 'link']);
});
