/** How commands end. */
import { VmError } from '../memory/errors.js';
import { QuitError, SmalltalkError } from '../session/errors.js';
import { printError } from './output.js';

export const enum Status {
  Success = 0,
  /** The Smalltalk code failed. */
  Failure = 1,
  /** The command line, an image or a file is wrong. */
  Usage = 2,
}

/** Ends a command with one line on standard error. */
export class UsageError extends Error {
  override name = 'UsageError';
}

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** Does something with a file, and names the file if that fails. */
export function withFile<Result>(verb: string, path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot ${verb} ${path}: ${REASONS[code] ?? message}`);
  }
}

/** Tells the user of an error, and answers the exit status for it. A fault of Dorado's own is thrown on. */
export function report(error: unknown): number {
  if (error instanceof QuitError) return error.status;
  if (error instanceof SmalltalkError) {
    printError(error.report);
    return Status.Failure;
  }
  // A lazily loaded part of the command has its own copy of each class.
  const isWrongUse = error instanceof Error && ['UsageError', 'ImageError'].includes(error.name);
  if (!isWrongUse && !(error instanceof VmError)) throw error;
  printError(`dorado: ${error.message}`);
  return isWrongUse ? Status.Usage : Status.Failure;
}

/** Makes a command's action of a function that answers the exit status. */
export function exitWith<Args extends unknown[]>(
  action: (...args: Args) => number | Promise<number>,
): (...args: Args) => Promise<never> {
  return async (...args) => process.exit(await (async () => action(...args))().catch(report));
}
