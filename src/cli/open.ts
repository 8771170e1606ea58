import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startServer, type PageServer, type ServerOptions } from '../node/server.js';
import type { Settings } from '../web/protocol.js';
import { Status, UsageError } from './failure.js';
import { openImage } from './images.js';

/** A browser keeps files for each port apart, so the page should come from the same one every time. */
export const DEFAULT_PORT = 8980;
const ANY_PORT = 0;

const REASONS: Record<string, string> = { EADDRINUSE: 'it is in use', EACCES: 'permission denied' };

async function serve(options: Omit<ServerOptions, 'port'>, port: number | undefined): Promise<PageServer> {
  try {
    return await startServer({ ...options, port: port ?? DEFAULT_PORT });
  } catch (error) {
    const { syscall, code = '', message } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen') throw new UsageError(`cannot serve the page: ${message}`);
    if (port !== undefined) throw new UsageError(`cannot listen on port ${port}: ${REASONS[code] ?? message}`);
    if (options.image === undefined)
      console.error(`Port ${DEFAULT_PORT} is in use. Files kept in the browser there will not show here.`);
    return serve(options, ANY_PORT);
  }
}

/** Serves the page until the process is told to stop. */
export async function open(file: string | undefined, port: number | undefined, settings: Settings): Promise<number> {
  // Reading the image here refuses a bad one at once.
  const image = file === undefined ? undefined : realpathSync(openImage(file).path);
  const server = await serve({ page: fileURLToPath(new URL('page', import.meta.url)), image, settings }, port);
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  console.log(server.address);
  console.error('Open this address in a browser. Ctrl+C stops the server.');
  await stopped;
  server.close();
  return Status.Success;
}
