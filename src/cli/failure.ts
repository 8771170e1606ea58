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
