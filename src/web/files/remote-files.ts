/**
 * The folder on disk, as the image sees it. A worker may wait for a request, so the image learns whether a save worked.
 *
 * Requests are too slow for every read and write. So files are fetched whole and kept while their size and date hold,
 * listings are trusted for a moment, and writes gather until the file is closed, something else is asked, or `flush`.
 */
import type { FileStatus, FileSystem, OpenFile, OpenMode } from '../../runtime/host/files.js';
import { directoryOf, nameOf } from '../../runtime/host/paths.js';
import { Contents } from './contents.js';
import { addressOf, DIRECTORY, HOME, nameInFolder, requireName, type Entry } from './folder.js';

const LISTING_MILLISECONDS = 1000;

/** Answers the body of the response, and throws unless that reports success. */
export type Request = (method: string, address: string, body?: Uint8Array) => Uint8Array<ArrayBuffer>;

interface CachedFile {
  /** Null once it has been removed or replaced: whoever still has it open writes to no file. */
  name: string | null;
  contents: Contents;
  /** As the server last reported it. */
  status: FileStatus;
  /** The span that the server has yet to get. */
  unsent: { start: number; end: number } | null;
}

export class RemoteFiles implements FileSystem {
  private readonly listings = new Map<string, { until: number; entries: Map<string, Entry> }>();
  private readonly cache = new Map<string, CachedFile>();

  constructor(private readonly request: Request) {}

  /** What fails to go stays unsent, for the next try. */
  flush(): void {
    for (const file of this.cache.values()) this.send(file);
  }

  /** For when the page has changed the folder. */
  refresh(): void {
    this.listings.clear();
  }

  open(path: string, mode: OpenMode): OpenFile {
    const name = requireName(path);
    const status = mode === 'read' ? this.status(path) : this.change(name, { action: mode });
    if (status === undefined || status.isDirectory) throw new Error(`cannot open ${path}`);
    const file = this.fetch(name, status);
    return file.contents.open(mode, {
      write: ({ length }, position) => {
        const { start = Infinity, end = 0 } = file.unsent ?? {};
        file.unsent = { start: Math.min(start, position), end: Math.max(end, position + length) };
      },
      truncate: (size) => {
        if (file.name !== null) file.status = this.change(file.name, { action: 'truncate', size: String(size) });
      },
      sync: () => this.send(file),
    });
  }

  status(path: string): FileStatus | undefined {
    if (path === '/' || nameInFolder(path) === '') return DIRECTORY;
    try {
      return this.entriesOf(directoryOf(path)).get(nameOf(path));
    } catch {
      return undefined;
    }
  }

  list(path: string): string[] {
    return path === '/' ? [nameOf(HOME)] : [...this.entriesOf(path).keys()];
  }

  remove(path: string): void {
    this.change(requireName(path), { action: 'remove' });
    this.forget(requireName(path));
  }

  rename(from: string, to: string): void {
    const [oldName, newName] = [requireName(from), requireName(to)];
    this.change(oldName, { action: 'rename', to: newName });
    if (oldName !== newName) this.forget(newName);
    for (const [name, file] of [...this.cache].filter(([name]) => `${name}/`.startsWith(`${oldName}/`))) {
      this.cache.delete(name);
      this.cache.set((file.name = newName + name.slice(oldName.length)), file);
    }
  }

  createDirectory(path: string): void {
    this.change(requireName(path), { action: 'createDirectory' });
  }

  removeDirectory(path: string): void {
    this.change(requireName(path), { action: 'removeDirectory' });
  }

  replace(path: string, bytes: Uint8Array): void {
    this.change(requireName(path), { action: 'replace' }, bytes);
    this.forget(requireName(path));
  }

  /** Whoever has the file open keeps sharing its contents, also when they are fetched anew. */
  private fetch(name: string, status: FileStatus): CachedFile {
    let file = this.cache.get(name);
    if (file?.status.size === status.size && file.status.modified === status.modified) return file;
    const bytes = this.request('GET', addressOf(name));
    if (file === undefined)
      this.cache.set(name, (file = { name, contents: new Contents(bytes), status, unsent: null }));
    else {
      file.contents.resize(0);
      file.contents.write(bytes, 0);
      file.status = status;
    }
    return file;
  }

  private forget(name: string): void {
    const file = this.cache.get(name);
    if (file !== undefined) file.name = null;
    this.cache.delete(name);
  }

  private entriesOf(path: string): Map<string, Entry> {
    const name = nameInFolder(path);
    if (name === undefined) throw new Error(`${path} is outside ${HOME}`);
    this.flush();
    let listing = this.listings.get(name);
    if (listing === undefined || listing.until < performance.now()) {
      const entries = this.ask<Entry[]>('GET', addressOf(name, { action: 'list' }));
      listing = {
        until: performance.now() + LISTING_MILLISECONDS,
        entries: new Map(entries.map((each) => [each.name, each])),
      };
      this.listings.set(name, listing);
    }
    return listing.entries;
  }

  private send(file: CachedFile): void {
    if (file.unsent === null || file.name === null) return;
    const { start, end } = file.unsent;
    const address = addressOf(file.name, { action: 'write', position: String(start) });
    file.status = this.ask('POST', address, file.contents.bytes.subarray(start, end));
    file.unsent = null;
    this.refresh();
  }

  /** Answers the status afterwards. */
  private change(name: string, query: Record<string, string>, body?: Uint8Array): FileStatus {
    this.flush();
    this.refresh();
    return this.ask('POST', addressOf(name, query), body);
  }

  private ask<Answer>(method: string, address: string, body?: Uint8Array): Answer {
    return JSON.parse(new TextDecoder().decode(this.request(method, address, body))) as Answer;
  }
}
