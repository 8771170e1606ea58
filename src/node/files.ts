/** The machine's own files. */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { FileStatus, FileSystem, OpenFile, OpenMode } from '../runtime/host/files.js';

const { O_RDONLY, O_RDWR, O_CREAT, O_EXCL } = fs.constants;
const FLAGS: Record<OpenMode, number> = { read: O_RDONLY, update: O_RDWR | O_CREAT, create: O_RDWR | O_CREAT | O_EXCL };

/** A path of this machine as a `FileSystem` spells it. On Windows, `C:\a` is `/C:/a`. */
export function portablePath(path: string): string {
  return sep === '/' ? resolve(path) : `/${resolve(path).replaceAll(sep, '/')}`;
}

export function nativePath(path: string): string {
  return sep === '/' ? path : resolve(`${path.slice(1)}/`);
}

class NodeFile implements OpenFile {
  /** Pipes and terminals have no positions. */
  private readonly seekable: boolean;

  constructor(private readonly descriptor: number) {
    const status = fs.fstatSync(descriptor);
    this.seekable = status.isFile() || status.isBlockDevice();
    if (!status.isDirectory()) return;
    this.close();
    throw new Error('it is a directory');
  }

  read(into: Uint8Array, position: number): number {
    return fs.readSync(this.descriptor, into, 0, into.length, this.seekable ? position : null);
  }

  write(bytes: Uint8Array, position: number): void {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(this.descriptor, bytes, done, bytes.length - done, this.seekable ? position + done : null);
    }
  }

  size(): number {
    return fs.fstatSync(this.descriptor).size;
  }

  version(): number {
    return this.seekable ? fs.fstatSync(this.descriptor).ctimeMs : NaN;
  }

  truncate(size: number): void {
    fs.ftruncateSync(this.descriptor, size);
  }

  sync(): void {
    fs.fsyncSync(this.descriptor);
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }
}

/** Writes beside the file and renames over it. The file keeps its permissions, and a link to it stays a link. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old !== undefined) {
    if (!old.isFile()) throw new Error(`${path} is not a regular file`);
    fs.accessSync(path, fs.constants.W_OK);
  }
  const target = old === undefined ? path : fs.realpathSync(path);
  const temporary = join(dirname(target), `.dorado-${randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', old === undefined ? 0o666 : 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (old !== undefined) fs.fchmodSync(descriptor, old.mode & 0o777);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

export class NodeFiles implements FileSystem {
  open(path: string, mode: OpenMode): OpenFile {
    return new NodeFile(fs.openSync(this.target(path), FLAGS[mode]));
  }

  status(path: string): FileStatus | undefined {
    try {
      const status = fs.statSync(this.target(path), { throwIfNoEntry: false });
      if (status === undefined) return undefined;
      const { size, birthtimeMs, mtimeMs } = status;
      return { isDirectory: status.isDirectory(), size, created: birthtimeMs || mtimeMs, modified: mtimeMs };
    } catch {
      return undefined;
    }
  }

  list(path: string): string[] {
    return fs.readdirSync(this.target(path));
  }

  remove(path: string): void {
    fs.unlinkSync(this.entry(path));
  }

  rename(from: string, to: string): void {
    fs.renameSync(this.entry(from), this.entry(to));
  }

  createDirectory(path: string): void {
    fs.mkdirSync(this.entry(path));
  }

  removeDirectory(path: string): void {
    fs.rmdirSync(this.entry(path));
  }

  replace(path: string, bytes: Uint8Array): void {
    replaceFile(this.target(path), bytes);
  }

  /** The native path for an operation that follows a link at its end. */
  protected target(path: string): string {
    return nativePath(path);
  }

  /** The native path for an operation on the directory entry itself. */
  protected entry(path: string): string {
    return nativePath(path);
  }
}
