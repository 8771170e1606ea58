/**
 * The host's files, for the classes that stand in for the Alto's disk. The Blue Book leaves these numbers to each
 * machine. Every primitive names its file and keeps nothing open, so a snapshot has no handles that could go stale.
 * Names are relative to the folder of the image that was started.
 */
import { ImageError } from '../../memory/errors.js';
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { slotsFrom } from '../../memory/slots.js';
import { newString, textOf } from '../../memory/text.js';
import type { FileSystem, OpenFile, OpenMode } from '../../runtime/host/files.js';
import { directoryOf, resolvePath } from '../../runtime/host/paths.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives, Primitive } from '../../runtime/primitive.js';
import { Snapshots } from '../heap/snapshot.js';

export const enum HostFilePrimitive {
  Size = 240,
  Read,
  Write,
  Truncate,
  List,
  Remove,
  Rename,
  BeSnapshot,
  SnapshotObstacle,
  LastFailure,
}

/** The image's fonts and its string comparisons know only these. */
const PRINTABLE = /^[ -~]+$/;

class Disk {
  private readonly folder: string;
  lastFailure = '';

  constructor(vm: Machine) {
    this.folder = directoryOf(vm.host.system?.imagePath ?? '/');
  }

  pathOf(name: Value): string {
    const text = textOf(name);
    if (text === undefined || !PRINTABLE.test(text)) throw new Error('bad file name');
    return resolvePath(this.folder, text);
  }
}

type Operation = (vm: Machine, files: FileSystem, path: string, ...args: Value[]) => Value | undefined;

/** The first argument names the file. */
function onFile(operation: Operation): Primitive {
  return (vm, _receiver, name, ...args) => {
    const disk = vm.state(Disk);
    disk.lastFailure = 'bad argument';
    try {
      if (vm.host.files === undefined) throw new Error('there are no files here');
      return operation(vm, vm.host.files, disk.pathOf(name), ...args);
    } catch (error) {
      disk.lastFailure = (error as Error).message;
      return undefined;
    }
  };
}

function using(files: FileSystem, path: string, mode: OpenMode, use: (file: OpenFile) => Value): Value {
  const file = files.open(path, mode);
  try {
    return use(file);
  } finally {
    file.close();
  }
}

function positionOf({ memory }: Machine, value: Value): number {
  const position = safeIntegerOf(memory, value) ?? -1;
  if (position < 0) throw new Error('bad position');
  return position;
}

/** Nil if there is no such file. */
const size: Operation = (vm, files, path) => {
  const status = files.status(path);
  return status === undefined || status.isDirectory ? null : naturalOf(vm.memory, status.size);
};

/** Answers how many bytes there were. A file is made only by writing to it, and until then is empty. */
const read: Operation = (vm, files, path, position, buffer) => {
  if (!hasFormat(buffer, Format.Bytes)) return undefined;
  if (files.status(path) === undefined) return 0;
  return using(files, path, 'read', (file) => naturalOf(vm.memory, file.read(buffer.bytes, positionOf(vm, position))));
};

/** A FileStream writes back each page that it leaves, changed or not. That must not disturb a file that is only read. */
function holds(files: FileSystem, path: string, position: number, bytes: Uint8Array): boolean {
  if ((files.status(path)?.size ?? 0) < position + bytes.length) return false;
  const present = new Uint8Array(bytes.length);
  using(files, path, 'read', (file) => file.read(present, position));
  return present.every((byte, index) => byte === bytes[index]);
}

const write: Operation = (vm, files, path, position, buffer, count) => {
  if (!hasFormat(buffer, Format.Bytes) || typeof count !== 'number' || count < 0 || count > buffer.byteCount) return;
  const bytes = buffer.bytes.subarray(0, count);
  const start = positionOf(vm, position);
  if (count === 0 || holds(files, path, start, bytes)) return count;
  return using(files, path, 'update', (file) => {
    file.write(bytes, start);
    return count;
  });
};

const truncate: Operation = (vm, files, path, length) =>
  using(files, path, 'update', (file) => {
    file.truncate(positionOf(vm, length));
    return length;
  });

const list: Operation = ({ memory }, files, path) => {
  const isFile = (name: string): boolean => files.status(resolvePath(path, name))?.isDirectory === false;
  const names = files.list(path).filter((name) => PRINTABLE.test(name) && isFile(name));
  return memory.newArray(slotsFrom(names.sort().map((name) => newString(memory, name))));
};

const remove: Operation = (_vm, files, path) => {
  files.remove(path);
  return null;
};

const rename: Operation = (vm, files, path, newName) => {
  const target = vm.state(Disk).pathOf(newName);
  if (files.status(target) !== undefined) throw new Error('the new name is taken');
  files.rename(path, target);
  return null;
};

const beSnapshot: Operation = ({ host }, _files, path) => {
  if (host.system === undefined) return undefined;
  host.system.imagePath = path;
  return null;
};

/** Why the image would not fit a file now, or nil. An image dismantles its display to save, so it does well to ask. */
function snapshotObstacle(vm: Machine): Value | undefined {
  return vm.onHeap((context) => {
    try {
      vm.state(Snapshots).capture(context);
      return null;
    } catch (error) {
      if (error instanceof ImageError) return newString(vm.memory, error.message);
      throw error;
    }
  });
}

export const HOST_FILE_PRIMITIVES: NumberedPrimitives = {
  [HostFilePrimitive.Size]: { 1: onFile(size) },
  [HostFilePrimitive.Read]: { 3: onFile(read) },
  [HostFilePrimitive.Write]: { 4: onFile(write) },
  [HostFilePrimitive.Truncate]: { 2: onFile(truncate) },
  [HostFilePrimitive.List]: { 1: onFile(list) },
  [HostFilePrimitive.Remove]: { 1: onFile(remove) },
  [HostFilePrimitive.Rename]: { 2: onFile(rename) },
  [HostFilePrimitive.BeSnapshot]: { 1: onFile(beSnapshot) },
  [HostFilePrimitive.SnapshotObstacle]: snapshotObstacle,
  [HostFilePrimitive.LastFailure]: (vm) => newString(vm.memory, vm.state(Disk).lastFailure.replace(/[^ -~]/g, '?')),
};
