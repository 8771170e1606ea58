import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { portablePath, replaceFile } from '../node/files.js';
import type { FileSystem } from '../runtime/host/files.js';
import { directoryOf, resolvePath } from '../runtime/host/paths.js';
import type { Session } from '../session/session.js';
import { changesOf, isSources, LendingSandbox } from './companions.js';
import { withFile } from './failure.js';

/** Fails before any work is done that would then be lost. */
export function checkWritable(file: string): void {
  withFile('write', file, () => {
    const status = statSync(file, { throwIfNoEntry: false });
    if (status?.isDirectory()) throw new Error('it is a folder');
    if (status !== undefined) accessSync(file, constants.W_OK);
    accessSync(dirname(resolve(file)), constants.W_OK);
  });
}

function copy(files: FileSystem, from: string, to: string): void {
  withFile('write', to, () => {
    const file = files.open(from, 'read');
    const bytes = new Uint8Array(file.size());
    file.read(bytes, 0);
    file.close();
    replaceFile(to, bytes);
  });
}

/** Writes a snapshot, and beside it the image's companions. */
export async function save(session: Session, file: string): Promise<void> {
  const bytes = await session.snapshot();
  // The image goes first: if that fails, the old one still has its own changes.
  withFile('write', file, () => replaceFile(resolve(file), bytes));
  const { files, system } = session.machine.host;
  if (files === undefined || system === undefined || session.mirror.global('SourceFiles') === undefined) return;
  const home = directoryOf(system.imagePath);
  for (const name of files.list(home).filter(isSources)) {
    if (!existsSync(join(dirname(file), name))) copy(files, resolvePath(home, name), join(dirname(file), name));
  }
  const changes = changesOf(system.imagePath);
  const isInPlace = changes === portablePath(changesOf(file)) && !(files instanceof LendingSandbox);
  if (!isInPlace && files.status(changes) !== undefined) copy(files, changes, changesOf(file));
}
