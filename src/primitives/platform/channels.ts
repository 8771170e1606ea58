/**
 * What an image's file handles stand for.
 *
 * Images read their sources a few bytes at a time and all over the file, so reads are cached. Writes are not: what an image has logged to
 * its changes file is there even if the VM is killed.
 */
import { hasFormat } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import { Special } from '../../memory/special-objects.js';
import type { OpenFile } from '../../runtime/host/files.js';
import type { Machine } from '../../runtime/machine.js';

const PAGE_BYTES = 8192;
const MOST_PAGES = 1024;
const NO_BYTES: Uint8Array = new Uint8Array(0);
/** A handle holds the number of the run that made it, which voids those saved in a snapshot, and then its own. */
const HANDLE_BYTES = 8;

export class Channel {
  position = 0;
  /** The page that was read last, and where in the file it starts. */
  private page = NO_BYTES;
  private pageStart = 0;
  /** Whole pages by their start, as they were at one version of the file. */
  private readonly pages = new Map<number, Uint8Array>();
  private version = NaN;
  // What was found out a moment ago: see `doubt`.
  private isVersionKnown = false;
  private knownSize = -1;

  constructor(
    readonly file: OpenFile,
    /** Null for a standard stream. */
    public path: string | null,
    readonly writable: boolean,
  ) {}

  get atEnd(): boolean {
    return !this.isInPage && this.position >= this.size;
  }

  get size(): number {
    if (this.knownSize < 0) this.knownSize = this.file.size();
    return this.knownSize;
  }

  private get isInPage(): boolean {
    return this.position >= this.pageStart && this.position < this.pageStart + this.page.length;
  }

  /** Answers how many bytes were read. */
  read(into: Uint8Array, offset: number, count: number): number {
    if (count > PAGE_BYTES / 2 || this.path === null) {
      const read = this.file.read(into.subarray(offset, offset + count), this.position);
      this.position += read;
      return read;
    }
    let done = 0;
    while (done < count && (this.isInPage || this.turnPage())) {
      const { page } = this;
      const from = this.position - this.pageStart;
      const length = Math.min(count - done, page.length - from);
      if (length > 64) into.set(page.subarray(from, from + length), offset + done);
      else for (let index = 0; index < length; index++) into[offset + done + index] = page[from + index];
      this.position += length;
      done += length;
    }
    return done;
  }

  /** To be called every few milliseconds, because other programs may write the file too. */
  doubt(): void {
    this.knownSize = -1;
    this.isVersionKnown = false;
  }

  dropPages(): void {
    this.page = NO_BYTES;
    this.pages.clear();
  }

  /** Answers false at the end of the file. */
  private turnPage(): boolean {
    const { pages, file } = this;
    if (!this.isVersionKnown || pages.size >= MOST_PAGES) {
      const version = file.version?.() ?? NaN;
      if (version !== this.version || pages.size >= MOST_PAGES) pages.clear();
      this.version = version;
      this.isVersionKnown = true;
    }
    // A pipe has no version, and no positions to go back to.
    const start = (this.pageStart = this.position - (Number.isNaN(this.version) ? 0 : this.position % PAGE_BYTES));
    let page = pages.get(start);
    if (page === undefined) {
      page = new Uint8Array(PAGE_BYTES);
      page = page.subarray(0, file.read(page, start));
      if (page.length === PAGE_BYTES && !Number.isNaN(this.version)) pages.set(start, page);
    }
    this.page = page;
    return this.isInPage;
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
    vm.watchers.add(() => this.open.forEach((channel) => channel.doubt()));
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
      if (channel.path === path) channel.dropPages();
      channel.doubt();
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
