/**
 * What an image's file handles stand for.
 *
 * Images read their sources a few bytes at a time, so reads are buffered. Writes are not: what an image has logged to
 * its changes file is there even if the VM is killed.
 */
import { hasFormat } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { Special } from '../../memory/special-objects.js';
import type { OpenFile } from '../../runtime/host/files.js';
import type { Machine } from '../../runtime/machine.js';

const BUFFER_BYTES = 8192;
const NO_BYTES: Uint8Array = new Uint8Array(0);
/** A handle holds the number of the run that made it, which voids those saved in a snapshot, and then its own. */
const HANDLE_BYTES = 8;

export class Channel {
  position = 0;
  private buffer = NO_BYTES;
  private bufferStart = 0;
  private bufferEnd = 0;
  private knownSize = -1;

  constructor(
    readonly file: OpenFile,
    /** Null for a standard stream. */
    public path: string | null,
    readonly writable: boolean,
  ) {}

  get atEnd(): boolean {
    const { position } = this;
    return (position < this.bufferStart || position >= this.bufferEnd) && position >= this.size;
  }

  /** Images ask before each read of their sources, so it is remembered for a moment: see `forgetSize`. */
  get size(): number {
    if (this.knownSize < 0) this.knownSize = this.file.size();
    return this.knownSize;
  }

  forgetSize(): void {
    this.knownSize = -1;
  }

  /** Answers how many bytes were read. */
  read(into: Uint8Array, offset: number, count: number): number {
    if (this.position < this.bufferStart || this.position + count > this.bufferEnd) {
      if (count > BUFFER_BYTES / 2 || this.path === null) {
        const read = this.file.read(into.subarray(offset, offset + count), this.position);
        this.position += read;
        return read;
      }
      this.fillBuffer();
      count = Math.min(count, this.bufferEnd - this.position);
    }
    const { buffer } = this;
    const from = this.position - this.bufferStart;
    if (count > 64) into.set(buffer.subarray(from, from + count), offset);
    else for (let index = 0; index < count; index++) into[offset + index] = buffer[from + index];
    this.position += count;
    return count;
  }

  private fillBuffer(): void {
    if (this.buffer === NO_BYTES) this.buffer = new Uint8Array(BUFFER_BYTES);
    this.dropBuffer();
    this.bufferEnd = this.position + this.file.read(this.buffer, this.position);
    this.bufferStart = this.position;
  }

  dropBuffer(): void {
    this.bufferStart = this.bufferEnd = 0;
  }
}

function wordAt(bytes: Uint8Array, index: number): number {
  return bytes[index] | (bytes[index + 1] << 8) | (bytes[index + 2] << 16) | (bytes[index + 3] << 24);
}

/** One VM's open files. */
export class Channels {
  private readonly run = crypto.getRandomValues(new Int32Array(1))[0] | 1;
  private readonly open = new Map<number, Channel>();
  private lastNumber = 0;

  constructor(private readonly vm: Machine) {
    // Other programs may write the files too.
    vm.watchers.add(() => this.open.forEach((channel) => channel.forgetSize()));
  }

  /** Answers the channel's handle. */
  add(channel: Channel): StObject {
    const { memory } = this.vm;
    const handle = memory.newBytes(
      memory.instanceShape(memory.special(Special.ByteArray)) ?? memory.stringShape,
      HANDLE_BYTES,
    );
    const view = new DataView(handle.byteStore.buffer, handle.byteStore.byteOffset + handle.byteOffset);
    view.setInt32(0, this.run, true);
    view.setInt32(4, ++this.lastNumber, true);
    this.open.set(this.lastNumber, channel);
    return handle;
  }

  find(handle: Value): Channel | undefined {
    return this.open.get(this.numberOf(handle));
  }

  close(handle: Value): void {
    const channel = this.find(handle);
    this.open.delete(this.numberOf(handle));
    channel?.file.close();
  }

  closeAll(): void {
    for (const channel of this.open.values()) channel.file.close();
    this.open.clear();
  }

  /** Makes whoever reads the same file see a change to it. */
  changed(path: string | null): void {
    for (const channel of this.open.values()) {
      if (channel.path === path) channel.dropBuffer();
      channel.forgetSize();
    }
  }

  renamed(from: string, to: string): void {
    for (const channel of this.open.values()) if (channel.path === from) channel.path = to;
  }

  private numberOf(handle: Value): number {
    if (!hasFormat(handle, Format.Bytes) || handle.byteCount !== HANDLE_BYTES) return 0;
    const { byteStore, byteOffset } = handle;
    return wordAt(byteStore, byteOffset) === this.run ? wordAt(byteStore, byteOffset + 4) : 0;
  }
}
