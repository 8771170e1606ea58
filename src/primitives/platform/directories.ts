/** The half of FilePlugin that works on paths. */
import { naturalOf } from '../../memory/integers.js';
import type { Value } from '../../memory/object.js';
import { newSlots } from '../../memory/slots.js';
import type { FileStatus, FileSystem } from '../../runtime/host/files.js';
import { resolvePath } from '../../runtime/host/paths.js';
import type { Machine } from '../../runtime/machine.js';
import type { Plugin } from '../../runtime/primitive.js';
import { Channels } from './channels.js';
import { localSeconds } from './clocks.js';
import { hostTextOf, newHostString, PathStyle } from './names.js';

/** Runs the body of a primitive, which fails if the host has no files or refuses. */
export function withPath(
  vm: Machine,
  name: Value,
  body: (files: FileSystem, path: string) => Value | undefined,
): Value | undefined {
  const { files } = vm.host;
  const path = vm.state(PathStyle).toHost(name);
  if (files === undefined || path === undefined) return undefined;
  try {
    return body(files, path);
  } catch {
    return undefined;
  }
}

/** An image lists a directory by asking for its entries one at a time, from the first. */
class Listing {
  path = '';
  names: string[] = [];
}

function newEntry(vm: Machine, name: string, status: FileStatus): Value {
  const fields = newSlots(5);
  fields[0] = newHostString(vm, name);
  fields[1] = localSeconds(vm, status.created);
  fields[2] = localSeconds(vm, status.modified);
  fields[3] = status.isDirectory;
  fields[4] = naturalOf(vm.memory, status.isDirectory ? 0 : status.size);
  return vm.memory.newArray(fields);
}

function lookUp(vm: Machine, _receiver: Value, directory: Value, index: Value): Value | undefined {
  if (typeof index !== 'number' || index < 1) return undefined;
  return withPath(vm, directory, (files, path) => {
    const listing = vm.state(Listing);
    if (index === 1 || listing.path !== path) {
      listing.names = files.list(path).sort();
      listing.path = path;
    }
    // What has vanished since, or is a link that leads nowhere, is left out.
    for (const { names } = listing; index <= names.length; names.splice(index - 1, 1)) {
      const status = files.status(resolvePath(path, names[index - 1]));
      if (status !== undefined) return newEntry(vm, names[index - 1], status);
    }
    return null;
  });
}

function entryNamed(vm: Machine, _receiver: Value, directory: Value, fileName: Value): Value | undefined {
  const name = hostTextOf(fileName);
  if (name === undefined) return undefined;
  return withPath(vm, directory, (files, path) => {
    const status = files.status(resolvePath(path, `./${name}`));
    if (status !== undefined) return newEntry(vm, name, status);
    return files.status(path)?.isDirectory ? null : undefined;
  });
}

function rename(vm: Machine, receiver: Value, oldName: Value, newName: Value): Value | undefined {
  return withPath(vm, oldName, (files, from) =>
    withPath(vm, newName, (_, to) => {
      files.rename(from, to);
      vm.state(Channels).renamed(from, to);
      return receiver;
    }),
  );
}

const changing =
  (operation: 'remove' | 'createDirectory' | 'removeDirectory') =>
  (vm: Machine, receiver: Value, name: Value): Value | undefined =>
    withPath(vm, name, (files, path) => {
      files[operation](path);
      return receiver;
    });

export const DIRECTORY_PRIMITIVES = {
  primitiveFileDelete: changing('remove'),
  primitiveFileRename: rename,
  primitiveDirectoryCreate: changing('createDirectory'),
  primitiveDirectoryDelete: changing('removeDirectory'),
  primitiveDirectoryLookup: lookUp,
  primitiveDirectoryEntry: entryNamed,
  primitiveDirectoryDelimitor: (vm) => vm.memory.character(vm.state(PathStyle).delimiter.charCodeAt(0)),
  // Only a Macintosh has types and creators. Everywhere else the contract is to succeed and change nothing.
  primitiveDirectorySetMacTypeAndCreator: (_vm, receiver) => receiver,
  primitiveDirectoryGetMacTypeAndCreator: (_vm, receiver) => receiver,
} satisfies Plugin;
