/**
 * Files, synchronously. Paths are absolute, with `/` between their parts, whatever the image or the machine uses.
 * Every operation throws if it cannot be done.
 */

export type OpenMode =
  | 'read'
  /** Reading and writing; the file is made if it is missing. */
  | 'update'
  /** Reading and writing a file that must not exist yet. */
  | 'create';

export interface OpenFile {
  /** Answers how many bytes were read, which is less than asked only at the end of the file. */
  read(into: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number): void;
  size(): number;
  /** Changes whenever anyone writes the file. A file that has it may be cached. */
  version?(): number;
  truncate(size: number): void;
  /** Returns when what was written will outlast a crash of the machine. */
  sync(): void;
  close(): void;
}

export interface FileStatus {
  isDirectory: boolean;
  size: number;
  /** In milliseconds since 1970 UTC. */
  created: number;
  modified: number;
}

export interface FileSystem {
  open(path: string, mode: OpenMode): OpenFile;
  /** Undefined if there is nothing at the path. */
  status(path: string): FileStatus | undefined;
  /** The names in a directory, in no particular order. */
  list(path: string): string[];
  remove(path: string): void;
  rename(from: string, to: string): void;
  createDirectory(path: string): void;
  /** The directory must be empty. */
  removeDirectory(path: string): void;
  /** Gives a file new contents in one step: whatever goes wrong, it holds either all the old or all the new. */
  replace(path: string, bytes: Uint8Array): void;
}

export interface StandardStreams {
  /** Waits for input. Answers how many bytes were read: 0 at the end. */
  read(into: Uint8Array): number;
  /** The bytes are only lent: copy what is to be kept. */
  writeOutput(bytes: Uint8Array): void;
  writeError(bytes: Uint8Array): void;
}
