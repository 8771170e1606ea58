/**
 * Files confined to one directory. Every path is resolved, links included, before it is judged, and the operation then
 * uses the resolved path. An image cannot make links, so only another program could swap one in between the two.
 */
import fs from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import type { FileStatus } from '../runtime/host/files.js';
import { nativePath, NodeFiles, portablePath } from './files.js';

function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(directory.endsWith(sep) ? directory : directory + sep);
}

export class SandboxedFiles extends NodeFiles {
  /** The directory's real path. */
  readonly root: string;
  /** The directory as it was named, which may be through links. */
  private readonly alias: string;

  constructor(directory: string) {
    super();
    if (!fs.statSync(directory, { throwIfNoEntry: false })?.isDirectory())
      throw new Error(`${directory} is not a directory`);
    this.root = fs.realpathSync.native(directory);
    this.alias = nativePath(portablePath(directory));
  }

  // Images check that a directory exists by listing its parents. Those show nothing but the way down.

  override status(path: string): FileStatus | undefined {
    if (this.waysDown(path).length === 0) return super.status(path);
    return { isDirectory: true, size: 0, created: 0, modified: 0 };
  }

  override list(path: string): string[] {
    const names = this.waysDown(path);
    return names.length > 0 ? names : super.list(path);
  }

  protected override target(path: string): string {
    const native = nativePath(path);
    // A link that leads nowhere has no real path, and is refused: writing to it would make a file who knows where.
    const exists = fs.lstatSync(native, { throwIfNoEntry: false }) !== undefined;
    return exists ? this.confined(fs.realpathSync.native(native)) : this.entry(path);
  }

  protected override entry(path: string): string {
    const native = nativePath(portablePath(nativePath(path)));
    return join(this.confined(fs.realpathSync.native(dirname(native))), basename(native));
  }

  private confined(realPath: string): string {
    if (!isWithin(this.root, realPath)) throw new Error('it is outside the sandbox');
    return realPath;
  }

  private waysDown(path: string): string[] {
    const native = nativePath(path);
    if (isWithin(this.root, native)) return [];
    const below = [this.root, this.alias].filter((each) => each !== native && isWithin(native, each));
    return [...new Set(below.map((each) => relative(native, each).split(sep)[0]))];
  }
}
