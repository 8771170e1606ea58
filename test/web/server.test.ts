/** `dorado open`, without a browser. Every request goes to a server that the test has started. */
import { copyFileSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { dorado } from '../support/cli.js';
import { DIST, scratchFile, scratchFolder } from '../support/scratch.js';
import { serve } from './page.js';

async function served(name = 'a.image') {
  const top = scratchFolder();
  const folder = join(top, 'served');
  scratchFile('served/notes.txt', 'notes', top);
  scratchFile('private.txt', 'private', top);
  symlinkSync('../private.txt', join(folder, 'link.txt'));
  symlinkSync('..', join(folder, 'up'));
  copyFileSync(join(DIST, 'dorado.image'), join(folder, name));
  const server = await serve([join(folder, name)]);
  const url = new URL(server.address);

  /** The path is sent as it is written. */
  const ask = (path: string, { headers = {}, body = undefined as string | undefined } = {}) =>
    new Promise<[number, string]>((resolve, reject) => {
      const method = body === undefined ? 'GET' : 'POST';
      const target = path.startsWith('/') ? path : url.pathname + path;
      request({ host: url.hostname, port: url.port, path: target, method, headers, agent: false }, async (response) =>
        resolve([response.statusCode!, await text(response)]),
      )
        .on('error', reject)
        .end(body);
    });
  return { ...server, top, folder, url, ask };
}

test('it serves the page and the folder on loopback, and stops when told', async () => {
  const { url, ask, folder, stop } = await served();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await ask('')).toEqual([200, expect.stringContaining('<title>Dorado</title>')]);
  expect(await ask('files?name=notes.txt')).toEqual([200, 'notes']);
  expect((await ask('files?name=notes.txt&action=replace', { body: 'new' }))[0]).toBe(200);
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('new');
  expect((await ask('files?name=notes.txt&action=write&position=-1', { body: 'x' }))[0]).toBe(400);
  expect((await ask('files?name=missing'))[0]).toBe(404);
  expect((await stop()).status).toBe(0);
});

test('it wants its own token, Host and Origin', async () => {
  const [{ url, ask, folder }, other] = [await served(), new URL((await serve()).address)];
  const write = 'files?name=notes.txt&action=replace';
  const refused = [
    await ask('/'),
    await ask(`/${write}`, { body: 'x' }),
    await ask(other.pathname + write, { body: 'x' }),
    await ask(write, { body: 'x', headers: { host: `example.invalid:${url.port}` } }),
    await ask(write, { body: 'x', headers: { origin: 'http://example.invalid' } }),
    await ask(write, { body: 'x', headers: { origin: other.origin } }),
    await ask(write, { body: 'x', headers: { origin: 'null' } }),
  ];
  expect(refused.map(([status]) => status)).toEqual(refused.map(() => 403));
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('notes');
  expect((await ask(write, { body: 'x', headers: { origin: url.origin } }))[0]).toBe(200);
});

test('it reaches nothing outside the folder', async () => {
  const { ask, top } = await served();
  for (const name of ['../private.txt', '..\\private.txt', 'link.txt', 'up/private.txt', join(top, 'private.txt')]) {
    const query = encodeURIComponent(name);
    const answers = [
      await ask(`files?name=${query}`),
      await ask(`files?name=${query}&action=replace`, { body: 'x' }),
      await ask(`files?name=${query}&action=truncate&size=0`, { body: '' }),
    ];
    for (const [status] of answers) expect(status, name).toBeGreaterThanOrEqual(400);
  }
  expect((await ask('files?name=notes.txt&action=rename&to=up/out.txt', { body: '' }))[0]).toBe(409);
  expect((await ask('files?name=up&action=list'))[0]).toBe(409);
  expect((await ask('..%2fmain.cjs'))[0]).toBe(404);
  expect(readdirSync(top).sort()).toEqual(['private.txt', 'served']);
  expect(readFileSync(join(top, 'private.txt'), 'utf8')).toBe('private');
});

test('without an image it serves no folder', async () => {
  const { address } = await serve();
  expect((await fetch(`${address}files?name=&action=list`)).status).toBe(404);
});

test("an image's name stays text in the page", async () => {
  const name = `"><b>$&'.image`;
  const [, html] = await (await served(name)).ask('');
  const [, settings] = html.match(/name="dorado-settings" content="([^"]*)"/)!;
  expect(JSON.parse(decodeURIComponent(settings)).image).toBe(name);
});

test('a bad image or port is refused in one line', async () => {
  const { port } = new URL((await serve()).address);
  const cases: [string[], RegExp][] = [
    [[scratchFile('a.image', 'text')], /it is a text file/],
    [['--port', '65536'], /from 0 to 65535/],
    [['--port', port], /it is in use/],
  ];
  for (const [args, reason] of cases) {
    const { status, stderr } = await dorado(['open', ...args]);
    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(reason)]]);
  }
});
