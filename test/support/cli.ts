/** Runs the built command. Always asynchronously: a test that blocks for a minute makes Vitest lose its worker. */
import { spawn, type SpawnOptions } from 'node:child_process';
import { join } from 'node:path';
import { DIST } from './scratch.js';

export const CLI = join(DIST, 'dorado.cjs');

/** The three ways to run Smalltalk, which must give the same answers. */
export const MODES = { default: [], interpreter: ['--no-jit'], 'all compiled': ['--jit-threshold', '0'] };

const LIMIT_MILLISECONDS = 10 * 60 * 1000;

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions extends SpawnOptions {
  input?: string | Uint8Array;
}

/** Starts a program whose standard input stays open. */
export function start(program: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(program, args, { timeout: LIMIT_MILLISECONDS, killSignal: 'SIGKILL', ...options, stdio: 'pipe' });
  const outcome: Outcome = { status: null, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      outcome[stream] += text;
      child.emit('output');
    });
  }
  // The program may end without reading its input.
  child.stdin.on('error', () => {});
  const finished = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ ...outcome, status }));
  });
  /** Waits until standard output or standard error matches. */
  const waitFor = (pattern: RegExp) =>
    new Promise<RegExpMatchArray>((resolve, reject) => {
      const check = () => {
        const match = outcome.stdout.match(pattern) ?? outcome.stderr.match(pattern);
        if (match !== null) resolve(match);
        else child.once('output', check);
      };
      check();
      finished.then(() => reject(new Error(`ended without ${pattern}:\n${outcome.stdout}${outcome.stderr}`)), reject);
    });
  return { child, finished, waitFor };
}

export function execute(program: string, args: string[], { input, ...options }: RunOptions = {}): Promise<Outcome> {
  const { child, finished } = start(program, args, options);
  child.stdin.end(input);
  return finished;
}

export function startDorado(args: string[], options: SpawnOptions = {}) {
  return start(process.execPath, [CLI, ...args], options);
}

export function dorado(args: string[], options: RunOptions = {}): Promise<Outcome> {
  return execute(process.execPath, [CLI, ...args], options);
}
