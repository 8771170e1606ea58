/** The files that go with an image: its sources, and the changes file that holds the text of its later methods. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { portablePath } from '../node/files.js';
import { SandboxedFiles } from '../node/sandbox.js';
import type { FileStatus, OpenFile, OpenMode } from '../runtime/host/files.js';
import { directoryOf, nameOf } from '../runtime/host/paths.js';
import { Contents } from '../web/files/contents.js';

export const isSources = (name: string): boolean => name.endsWith('.sources');

export const changesOf = (image: string): string => `${image.replace(/\.im(age)?$/, '')}.changes`;

/**
 * A sandbox for an image that lies outside it. Images cannot start without their companions, so the image is told that
 * it lies in the sandbox, and finds copies of them there. The copies are in memory until the image saves itself.
 */
export class LendingSandbox extends SandboxedFiles {
  readonly imagePath: string;
  private readonly loans = new Map<string, Contents>();

  constructor(directory: string, image: string) {
    super(directory);
    this.imagePath = join(directory, basename(image));
    const isCompanion = (name: string): boolean => isSources(name) || name === changesOf(basename(image));
    for (const name of readdirSync(dirname(image)).filter(isCompanion)) {
      const contents = new Contents(new Uint8Array(readFileSync(join(dirname(image), name))));
      this.loans.set(portablePath(join(directory, name)), contents);
    }
  }

  override open(path: string, mode: OpenMode): OpenFile {
    return this.loans.get(path)?.open(mode, { write() {}, truncate() {}, sync() {} }) ?? super.open(path, mode);
  }

  override status(path: string): FileStatus | undefined {
    const size = this.loans.get(path)?.size;
    return size === undefined ? super.status(path) : { isDirectory: false, size, created: 0, modified: 0 };
  }

  override list(path: string): string[] {
    const lent = [...this.loans.keys()].filter((each) => directoryOf(each) === path).map(nameOf);
    return [...new Set([...super.list(path), ...lent])];
  }

  override replace(path: string, bytes: Uint8Array): void {
    super.replace(path, bytes);
    for (const [name, contents] of this.loans) {
      if (name === changesOf(path) || (isSources(name) && !super.status(name))) super.replace(name, contents.bytes);
    }
  }
}
