/**
 * Serves the page, and an image's folder to that page alone.
 *
 * It listens on loopback. Other users of the machine lack the token, which is the first part of every path; other sites
 * in the user's browser are also stopped by their Origin, or by their Host if they point their own name at this machine.
 */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, extname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Settings } from '../web/protocol.js';
import { Refusal, ServedFolder } from './server-files.js';

const LOOPBACK = '127.0.0.1';
const SETTINGS_MARK = '<meta name="dorado-settings" content=""';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
};

const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // The JIT evaluates the code that it generates.
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'unsafe-eval'; img-src 'self' data:; frame-ancestors 'none'",
};

export interface ServerOptions {
  /** The directory of the built page. */
  page: string;
  /** Without one, no folder is served. */
  image?: string;
  /** For the page, which also learns the image's name. */
  settings?: Settings;
  /** Zero for any that is free. */
  port: number;
}

export interface PageServer {
  /** With the token. */
  address: string;
  close(): void;
}

/** The page's files by name. The page reads its settings from a tag in its head. */
function loadPage({ page, image, settings }: ServerOptions): Map<string, Uint8Array | string> {
  const files = new Map<string, Uint8Array | string>();
  for (const name of readdirSync(page)) files.set(name, readFileSync(join(page, name)));
  const content = encodeURIComponent(JSON.stringify({ ...settings, image: image && basename(image) }));
  const mark = SETTINGS_MARK.replace('""', `"${content}"`);
  return files.set('index.html', String(files.get('index.html')).replace(SETTINGS_MARK, mark));
}

function send(response: ServerResponse, status: number, extension: string, body: Uint8Array | string): void {
  const type = TYPES[extension] ?? 'application/octet-stream';
  response.writeHead(status, { ...HEADERS, 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) }).end(body);
}

/** Answers what follows the token in the address of a request that may be served. */
function admit(request: IncomingMessage, token: string): { name: string; query: URLSearchParams } {
  const { host = '', origin = `http://${host}` } = request.headers;
  const port = request.socket.localPort;
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  if (!hosts.includes(host) || origin !== `http://${host}`)
    throw new Refusal(403, 'the request comes from another site');
  const { pathname, searchParams } = new URL(request.url ?? '/', origin);
  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(pathname).subarray(0, expected.length);
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    throw new Refusal(403, 'use the address that dorado open printed: it changes with every run');
  }
  return { name: pathname.slice(expected.length) || 'index.html', query: searchParams };
}

/** Node's messages name the paths, which the page has no need to know. */
function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  return new Refusal(code === 'ENOENT' ? 404 : 409, /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message);
}

export async function startServer(options: ServerOptions): Promise<PageServer> {
  const page = loadPage(options);
  const folder = options.image === undefined ? undefined : new ServedFolder(dirname(options.image));
  const token = randomBytes(16).toString('hex');

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { name, query } = admit(request, token);
    const { method } = request;
    if (name === 'files' && folder !== undefined && (method === 'GET' || method === 'POST')) {
      // A body that is cut short throws, before anything is written.
      const answer = method === 'GET' ? folder.get(query) : folder.post(query, await buffer(request));
      if (answer instanceof Uint8Array) return send(response, 200, '', answer);
      return send(response, 200, '.json', JSON.stringify(answer));
    }
    const file = page.get(name);
    if (file === undefined) throw new Refusal(404, 'there is no such page');
    if (method !== 'GET' && method !== 'HEAD') throw new Refusal(405, 'that method is not allowed');
    send(response, 200, extname(name), file);
  }

  // A browser may send on a connection just as the server times it out, so they are left open.
  const server = createServer({ keepAliveTimeout: 0, noDelay: true }, (request, response) => {
    respond(request, response).catch((error) => {
      const { status, message } = refusalFor(error);
      send(response, status, '.txt', message);
    });
  });
  await once(server.listen(options.port, LOOPBACK), 'listening');
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections(),
  };
}
