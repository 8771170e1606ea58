/**
 * Runs one VM as a process of its own, in a scratch folder, and follows the lines that it writes to a file. A file is
 * the one channel that every VM and image has, and what is in it survives a process that has to be killed.
 */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  copyFileSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { changesOf, isSources } from '../src/cli/companions.js';

export const RESULTS_FILE = 'results.txt';
export const OUTPUT_FILE = 'output.txt';
const ERRORS_FILE = 'errors.txt';
const PEAK_FILE = 'peak.txt';
const FOLLOW_MILLISECONDS = 200;
const WATCH_MEMORY_MILLISECONDS = 10;
const LONGEST_TIMEOUT = 2 ** 31 - 1;
const KILOBYTE = 1024;

/** A file of the built package. */
export const built = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export interface Launch {
  /** Node, if left out. */
  program?: string;
  args: string[];
  /** The scratch folder, if left out. */
  directory?: string;
  /** The file to follow. Standard output goes to OUTPUT_FILE. */
  follow: string;
  onLine(line: string): void;
}

export interface Ending {
  milliseconds: number;
  peakBytes?: number;
  /** Set if the process did not end well. */
  problem?: string;
}

/** Only Linux tells of another process's memory. */
function peakKilobytesOf(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
  } catch {
    return 0;
  }
}

/** The folder and the process of one measurement. Neither outlives the command. */
export class Scratch {
  private readonly folder = mkdtempSync(join(tmpdir(), 'dorado-bench-'));
  private child: ChildProcess | null = null;

  /** `timeout` is in milliseconds. */
  constructor(private readonly timeout = LONGEST_TIMEOUT) {
    process.once('exit', this.remove);
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    this.child?.kill('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  };

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, contents: string | Uint8Array): string {
    writeFileSync(this.path(name), contents);
    return this.path(name);
  }

  /** Images write to their changes file, so each process has copies. Answers the copy of the image. */
  copyImage(image: string, isWanted: (name: string) => boolean = () => false): string {
    const changes = changesOf(basename(image));
    for (const name of readdirSync(dirname(image))) {
      if (name === changes || isSources(name) || isWanted(name))
        this.write(name, readFileSync(join(dirname(image), name)));
    }
    copyFileSync(image, this.path(basename(image)));
    return this.path(basename(image));
  }

  async launch({ program, args, directory = this.folder, follow, onLine }: Launch): Promise<Ending> {
    const files = [OUTPUT_FILE, ERRORS_FILE, PEAK_FILE].map((name) => openSync(this.path(name), 'w'));
    const probe = program === undefined ? ['--require', built('bench/peak-memory.cjs')] : [];
    let [seen, peak] = [0, 0];
    const readLines = (): void => {
      const lines = this.read(follow).split('\n').slice(0, -1);
      lines.slice(seen).forEach((line) => onLine(line.replace(/\r$/, '')));
      seen = lines.length;
    };
    const start = performance.now();
    const child = (this.child = spawn(program ?? process.execPath, [...probe, ...args], {
      cwd: directory,
      stdio: ['ignore', ...files],
    }));
    const timers = [
      setInterval(readLines, FOLLOW_MILLISECONDS),
      setTimeout(() => child.kill('SIGKILL'), Math.min(this.timeout, LONGEST_TIMEOUT)),
    ];
    if (program !== undefined) {
      timers.push(setInterval(() => (peak = Math.max(peak, peakKilobytesOf(child.pid))), WATCH_MEMORY_MILLISECONDS));
    }
    const problem = await once(child, 'exit').then(
      () => this.problemOf(child),
      (error: Error) => `it could not be started (${error.message})`,
    );
    const milliseconds = performance.now() - start;
    timers.forEach(clearTimeout);
    files.forEach((file) => closeSync(file));
    readLines();
    peak = Number(this.read(PEAK_FILE)) || peak;
    return { milliseconds, peakBytes: peak * KILOBYTE || undefined, problem };
  }

  private read(name: string): string {
    return existsSync(this.path(name)) ? readFileSync(this.path(name), 'utf8') : '';
  }

  private problemOf({ killed, exitCode, signalCode }: ChildProcess): string | undefined {
    if (killed) return `it did not finish in ${this.timeout / 1000} seconds`;
    if (exitCode === 0) return undefined;
    const [complaint] = this.read(ERRORS_FILE).trim().split('\n');
    return `it ended with ${signalCode ?? `status ${exitCode}`}${complaint === '' ? '' : `: ${complaint}`}`;
  }
}
