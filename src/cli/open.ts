import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { startServer, type PageServer, type ServerOptions } from '../node/server.js';
import { exitWith, Status, UsageError } from './failure.js';
import { openImage } from './images.js';
import { warnOfPatterns } from './jit-text.js';
import { addJitFlags, jitOptionsOf, type JitFlags } from './options.js';
import { print, printError } from './output.js';

const PAGE = fileURLToPath(new URL('page', import.meta.url));
/** A browser keeps files for each port apart, so the page should come from the same one every time. */
const DEFAULT_PORT = 8980;
const ANY_PORT = 0;
const LAST_PORT = 65535;

const REASONS: Record<string, string> = { EADDRINUSE: 'it is in use', EACCES: 'permission denied' };

export function openCommand(): Command {
  const command = new Command('open')
    .description('serve a page that shows an image, and print its address')
    .argument('[image]', 'an image, or the zip that it came in (default: the bundled image)')
    .option('--port <n>', `the port to listen on; 0 is any (default: ${DEFAULT_PORT} if it is free)`, parsePort);
  return addJitFlags(command).action(exitWith(open));
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${LAST_PORT}.`);
}

async function serve(options: Omit<ServerOptions, 'port'>, port: number | undefined): Promise<PageServer> {
  try {
    return await startServer({ ...options, port: port ?? DEFAULT_PORT });
  } catch (error) {
    const { syscall, code = '', message } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen') throw new UsageError(`cannot serve the page: ${message}`);
    if (port !== undefined) throw new UsageError(`cannot listen on port ${port}: ${REASONS[code] ?? message}`);
    if (options.image === undefined)
      printError(`Port ${DEFAULT_PORT} is in use. Files kept in the browser there will not show here.`);
    return serve(options, ANY_PORT);
  }
}

/** Serves the page until the process is told to stop. */
async function open(file: string | undefined, flags: JitFlags & { port?: number }): Promise<number> {
  // Reading the image here refuses a bad one at once, and unpacks a zip.
  const { image: read, path, close } = await openImage(file);
  try {
    const { log, ...jit } = jitOptionsOf(flags);
    warnOfPatterns(jit, read.memory);
    const image = file === undefined ? undefined : realpathSync(path);
    const server = await serve({ page: PAGE, image, settings: { jit, jitLog: log !== null } }, flags.port);
    const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
    print(server.address);
    printError('Open this address in a browser. Ctrl+C stops the server.');
    await stopped;
    server.close();
    return Status.Success;
  } finally {
    close();
  }
}
