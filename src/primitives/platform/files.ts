/** FilePlugin, and the numbers that its primitives had before there were plugins. */
import { naturalOf, safeIntegerOf } from '../../memory/integers.js';
import { hasFormat } from '../../memory/memory.js';
import { StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { newSlots } from '../../memory/slots.js';
import type { OpenFile, OpenMode } from '../../runtime/host/files.js';
import type { Machine } from '../../runtime/machine.js';
import { PrimitiveError, type NumberedPrimitives, type Plugin, type Primitive } from '../../runtime/primitive.js';
import { Channel, Channels } from './channels.js';
import { DIRECTORY_PRIMITIVES, withPath } from './directories.js';

function open(vm: Machine, name: Value, mode: OpenMode): Value | undefined {
  return withPath(vm, name, (files, path) =>
    vm.state(Channels).add(new Channel(files.open(path, mode), path, mode !== 'read')),
  );
}

function openNew(vm: Machine, _receiver: Value, name: Value): Value | undefined {
  const exists = withPath(vm, name, (files, path) => files.status(path) !== undefined);
  return exists ? vm.fail(PrimitiveError.Inappropriate) : open(vm, name, 'create');
}

type ChannelAction = (vm: Machine, channel: Channel, ...args: Value[]) => Value | undefined;

/** A primitive whose first argument is a handle. It fails if the host refuses, and answers its receiver for nil. */
function onChannel(action: ChannelAction): Primitive {
  return (vm, receiver, handle, first = null, second = null, third = null) => {
    const channel = vm.state(Channels).find(handle);
    if (channel === undefined) return undefined;
    try {
      const result = action(vm, channel, first, second, third);
      return result === null ? receiver : result;
    } catch {
      return undefined;
    }
  };
}

/** The bytes of `count` elements from the one-based `start`. Undefined if the object has no such elements. */
function spanOf(object: Value, start: Value, count: Value): Uint8Array | undefined {
  if (!(object instanceof StObject) || typeof start !== 'number' || typeof count !== 'number') return undefined;
  const { format } = object.shape;
  if (format !== Format.Bytes && (format < Format.Shorts || format > Format.Longs)) return undefined;
  const elements = format === Format.Bytes ? object.bytes : object.words;
  if (start < 1 || count < 0 || start - 1 + count > elements.length) return undefined;
  const size = elements.BYTES_PER_ELEMENT;
  return new Uint8Array(elements.buffer, elements.byteOffset + (start - 1) * size, count * size);
}

function read(vm: Machine, channel: Channel, target: Value, start: Value, count: Value): Value | undefined {
  if (!(target instanceof StObject) || typeof start !== 'number' || typeof count !== 'number') {
    return vm.fail(PrimitiveError.BadArgument);
  }
  if (target.shape.readOnly) return vm.fail(PrimitiveError.NoModification);
  if (hasFormat(target, Format.Bytes) && start >= 1 && count >= 0 && start - 1 + count <= target.byteCount) {
    return channel.read(target.byteStore, target.byteOffset + start - 1, count);
  }
  const span = spanOf(target, start, count);
  if (span === undefined) return vm.fail(PrimitiveError.BadIndex);
  return count === 0 ? 0 : (channel.read(span, 0, span.length) / (span.length / count)) | 0;
}

function write(vm: Machine, channel: Channel, source: Value, start: Value, count: Value): Value | undefined {
  const span = spanOf(source, start, count);
  if (span === undefined) return vm.fail(PrimitiveError.BadIndex);
  if (!channel.writable) return undefined;
  vm.state(Channels).changed(channel.path);
  channel.file.write(span, channel.position);
  channel.position += span.length;
  return count;
}

function setPosition(vm: Machine, channel: Channel, value: Value): Value | undefined {
  const position = safeIntegerOf(vm.memory, value);
  if (position === undefined || position < 0) return undefined;
  channel.position = position;
  return null;
}

function truncate(vm: Machine, channel: Channel, value: Value): Value | undefined {
  const size = safeIntegerOf(vm.memory, value);
  if (size === undefined || size < 0 || !channel.writable) return undefined;
  vm.state(Channels).changed(channel.path);
  channel.file.truncate(size);
  return null;
}

function close(vm: Machine, receiver: Value, handle: Value): Value | undefined {
  return onChannel(() => (vm.state(Channels).close(handle), null))(vm, receiver, handle);
}

/** A standard stream as a file. Input has no end until a read finds it. */
function streamFile(transfer: Partial<OpenFile>): OpenFile {
  const refuse = (): never => {
    throw new Error('a standard stream cannot do that');
  };
  return { read: refuse, write: refuse, truncate: refuse, size: () => 0, sync() {}, close() {}, ...transfer };
}

class StandardChannel extends Channel {
  private ended = false;

  override get atEnd(): boolean {
    return this.ended;
  }

  override read(into: Uint8Array, offset: number, count: number): number {
    const read = super.read(into, offset, count);
    this.ended = read === 0 && count > 0;
    return read;
  }
}

function standardHandles(vm: Machine): Value | undefined {
  const { stdio } = vm.host;
  if (stdio === undefined) return vm.fail(PrimitiveError.Unsupported);
  const handles = newSlots(3);
  const transfers: Partial<OpenFile>[] = [
    { read: (into) => stdio.read(into) },
    { write: (bytes) => stdio.writeOutput(bytes) },
    { write: (bytes) => stdio.writeError(bytes) },
  ];
  transfers.forEach((transfer, index) => {
    handles[index] = vm.state(Channels).add(new StandardChannel(streamFile(transfer), null, index > 0));
  });
  return vm.memory.newArray(handles);
}

const enum DescriptorType {
  Unavailable = -1,
  Pipe = 2,
}

/** Only the three standard streams have numbers, and none of them has a position. */
function descriptorType(vm: Machine, _receiver: Value, descriptor: Value): Value | undefined {
  if (typeof descriptor !== 'number') return vm.fail(PrimitiveError.BadArgument);
  const isOpen = vm.host.stdio !== undefined && descriptor >= 0 && descriptor <= 2;
  return isOpen ? DescriptorType.Pipe : DescriptorType.Unavailable;
}

export const FILE_PLUGIN = {
  ...DIRECTORY_PRIMITIVES,
  primitiveFileOpen: (vm, _receiver, name, writable) =>
    typeof writable === 'boolean' ? open(vm, name, writable ? 'update' : 'read') : undefined,
  primitiveFileOpenNew: openNew,
  primitiveFileClose: close,
  primitiveFileRead: onChannel(read),
  primitiveFileWrite: onChannel(write),
  primitiveFileAtEnd: onChannel((_vm, channel) => channel.atEnd),
  primitiveFileSize: onChannel((vm, channel) => naturalOf(vm.memory, channel.size)),
  primitiveFileGetPosition: onChannel((vm, channel) => naturalOf(vm.memory, channel.position)),
  primitiveFileSetPosition: onChannel(setPosition),
  primitiveFileTruncate: onChannel(truncate),
  // Nothing waits to be written, but an image also flushes in order to see what others have written.
  primitiveFileFlush: onChannel((_vm, channel) => (channel.dropPages(), null)),
  primitiveFileSync: onChannel((_vm, channel) => (channel.file.sync(), null)),
  primitiveFileStdioHandles: standardHandles,
  primitiveFileDescriptorType: descriptorType,
  primitiveHasFileAccess: (vm) => vm.host.files !== undefined,
} satisfies Plugin;

export const NUMBERED_FILE_PRIMITIVES: NumberedPrimitives = {
  150: { 1: FILE_PLUGIN.primitiveFileAtEnd },
  151: { 1: FILE_PLUGIN.primitiveFileClose },
  152: { 1: FILE_PLUGIN.primitiveFileGetPosition },
  153: { 2: FILE_PLUGIN.primitiveFileOpen },
  154: { 4: FILE_PLUGIN.primitiveFileRead },
  155: { 2: FILE_PLUGIN.primitiveFileSetPosition },
  156: { 1: FILE_PLUGIN.primitiveFileDelete },
  157: { 1: FILE_PLUGIN.primitiveFileSize },
  158: { 4: FILE_PLUGIN.primitiveFileWrite },
  159: { 2: FILE_PLUGIN.primitiveFileRename },
  160: { 1: FILE_PLUGIN.primitiveDirectoryCreate },
  161: { 0: FILE_PLUGIN.primitiveDirectoryDelimitor },
  162: { 2: FILE_PLUGIN.primitiveDirectoryLookup },
  163: { 1: FILE_PLUGIN.primitiveDirectoryDelete },
  169: { 3: FILE_PLUGIN.primitiveDirectorySetMacTypeAndCreator },
};
