/**
 * The folder kept in IndexedDB.
 *
 * This is a stored format, which every later release must open. Version 1: the database `dorado` has one store, `files`,
 * of `StoredFile`s keyed by `name`. A later format takes the next version, and converts in `upgrade`.
 */
import { nameOf } from '../../runtime/host/paths.js';
import { ancestorsOf, parentOf, type Changes, type Entry, type Folder, type StoredFile } from './folder.js';

const DATABASE = 'dorado';
const VERSION = 1;
const STORE = 'files';

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function upgrade(database: IDBDatabase, oldVersion: number): void {
  if (oldVersion < 1) database.createObjectStore(STORE, { keyPath: 'name' });
}

export class BrowserFolder implements Folder {
  readonly place = 'in this browser';
  /** Hears of what the page adds and removes. */
  onChange: (changes: Changes) => void = () => {};

  private files = new Map<string, StoredFile>();
  private database: IDBDatabase | null = null;
  private readonly unstored: Changes = new Map();
  private storing: Promise<void> = Promise.resolve();

  /** Until this succeeds, files last only as long as the page. */
  async connect(): Promise<void> {
    const request = indexedDB.open(DATABASE, VERSION);
    request.onupgradeneeded = ({ oldVersion }) => upgrade(request.result, oldVersion);
    const database = await resultOf(request).catch((error: Error) => {
      throw error.name === 'VersionError' ? new Error('its files were stored by a newer Dorado') : error;
    });
    database.onversionchange = () => database.close();
    this.database = database;
    await this.contents();
  }

  /** Whether closing the page now would lose something. */
  get isBehind(): boolean {
    return this.unstored.size > 0;
  }

  /** Everything, as it is now: another tab may have changed it. */
  async contents(): Promise<Changes> {
    await this.storing;
    if (this.database !== null) {
      const stored = await resultOf<StoredFile[]>(this.database.transaction(STORE).objectStore(STORE).getAll());
      this.files = new Map(stored.map((file) => [file.name, file]));
      this.remember(this.unstored);
    }
    return this.files;
  }

  /** Stores changes all together or not at all. Those that fail can still be downloaded, and are tried with the next. */
  apply(changes: Changes): Promise<void> {
    this.remember(changes);
    for (const [name, file] of changes) this.unstored.set(name, file);
    const stored = this.storing.then(() => this.storeAll());
    this.storing = stored.catch(() => {});
    return stored;
  }

  async list(directory: string): Promise<Entry[]> {
    await this.contents();
    return [...this.files.values()]
      .filter(({ name }) => parentOf(name) === directory)
      .map(({ name, contents, created, modified }) => {
        return { name: nameOf(name), isDirectory: contents === null, size: contents?.size ?? 0, created, modified };
      });
  }

  async read(name: string): Promise<Blob> {
    const contents = (await this.contents()).get(name)?.contents;
    if (!contents) throw new Error('there is no such file');
    return contents;
  }

  add(files: Map<string, Blob>): Promise<void> {
    const changes: Changes = new Map();
    const now = Date.now();
    for (const [name, contents] of files) {
      for (const directory of ancestorsOf(name)) {
        if (this.files.get(directory)?.contents) throw new Error(`${directory} is a file, not a folder`);
        changes.set(directory, { name: directory, contents: null, created: now, modified: now });
      }
      if (this.files.get(name)?.contents === null) throw new Error(`${name} is a folder`);
      changes.set(name, { name, contents, created: now, modified: now });
    }
    this.onChange(changes);
    return this.apply(changes);
  }

  remove(name: string): Promise<void> {
    const names = [...this.files.keys()].filter((each) => `${each}/`.startsWith(`${name}/`));
    const changes: Changes = new Map(names.map((each) => [each, null]));
    this.onChange(changes);
    return this.apply(changes);
  }

  private remember(changes: Changes): void {
    for (const [name, file] of changes) {
      if (file === null) this.files.delete(name);
      else this.files.set(name, file);
    }
  }

  private async storeAll(): Promise<void> {
    const batch = [...this.unstored];
    if (batch.length === 0) return;
    if (this.database === null) throw new Error('its storage is not available');
    const transaction = this.database.transaction(STORE, 'readwrite', { durability: 'strict' });
    const store = transaction.objectStore(STORE);
    for (const [name, file] of batch) {
      if (file === null) store.delete(name);
      else store.put(file);
    }
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () =>
        reject(transaction.error?.name === 'QuotaExceededError' ? new Error('its storage is full') : transaction.error);
    });
    for (const [name, file] of batch) if (this.unstored.get(name) === file) this.unstored.delete(name);
  }
}
