/** The flags that commands share. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_JIT_OPTIONS, type JitOptions } from '../../jit/options.js';
import { matcherFor } from '../../jit/switches.js';
import { TRACE_KINDS, type TraceKind } from '../session/trace-lines.js';
import { printError } from './output.js';

const UNITS: Record<string, number> = { k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };
const LEAST_MEMORY = UNITS.m;

export interface JitFlags {
  jit: boolean;
  jitThreshold?: number;
  jitSkip?: string[];
  jitOnly?: string[];
  jitLog?: boolean;
  jitStress?: number;
}

export interface SessionFlags extends JitFlags {
  image?: string;
  jitStats?: boolean;
  /** In milliseconds. */
  timeout?: number;
  /** In bytes. */
  memory?: number;
  sandbox?: string;
  trace?: TraceKind;
}

export function parseCount(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 0 to 999999999.');
  return Number(text);
}

/** Answers milliseconds. */
export function parseSeconds(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)s?$/.test(text) || parseFloat(text) === 0) {
    throw new InvalidArgumentError('It must be a number of seconds above 0.');
  }
  return parseFloat(text) * 1000;
}

/** Answers bytes. */
function parseSize(text: string): number {
  const [, amount, unit = 'm'] = /^(\d+(?:\.\d+)?)\s*(?:([kmg])i?b?)?$/.exec(text.toLowerCase()) ?? [];
  const bytes = Math.floor(Number(amount) * UNITS[unit]);
  if (!(bytes >= LEAST_MEMORY)) throw new InvalidArgumentError('It must be a size of 1 MB or more, such as 512 or 2G.');
  return bytes;
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function parsePattern(text: string): string {
  try {
    matcherFor(text);
  } catch {
    throw new InvalidArgumentError('It must be Class>>selector or Class class>>selector, in quotes for the shell.');
  }
  return text;
}

function collectPattern(text: string, earlier?: string[]): string[] {
  return collect(parsePattern(text), earlier);
}

export function addImageFlag(command: Command): Command {
  return command.option('--image <file>', 'an image, or the zip that it came in (default: the bundled image)');
}

export function addJitFlags(command: Command): Command {
  const { threshold } = DEFAULT_JIT_OPTIONS;
  return command
    .option('--no-jit', 'use the interpreter alone')
    .option('--jit-threshold <n>', `compile a method after n calls or loops (default: ${threshold})`, parseCount)
    .option('--jit-skip <pattern>', 'never compile these methods, as Class>>selector; repeatable', collectPattern)
    .option('--jit-only <pattern>', 'compile only these methods; repeatable', collectPattern)
    .option('--jit-log', 'report each compilation, exit and invalidation on standard error')
    .option('--jit-stress <seed>', 'leave compiled code at random points, to test the JIT', parseCount);
}

/** For every command that runs an image in this process: see `withSession`. */
export function addSessionFlags(command: Command, timeout = 'end the run after so many seconds'): Command {
  command
    .option('--timeout <seconds>', timeout, parseSeconds)
    .option('--memory <size>', "limit the image's objects, in MB or as 2G (default: 1G)", parseSize)
    .option('--sandbox <dir>', 'confine the image to the files in this folder')
    .addOption(new Option('--trace <what>', 'list each on standard error; implies --no-jit').choices(TRACE_KINDS));
  return addJitFlags(command).option('--jit-stats', "print the JIT's statistics on standard error at the end");
}

export function jitOptionsOf(flags: JitFlags): JitOptions {
  return {
    ...DEFAULT_JIT_OPTIONS,
    enabled: flags.jit,
    threshold: flags.jitThreshold ?? DEFAULT_JIT_OPTIONS.threshold,
    skip: flags.jitSkip ?? [],
    only: flags.jitOnly ?? [],
    log: flags.jitLog ? printError : null,
    stress: flags.jitStress ?? null,
  };
}
