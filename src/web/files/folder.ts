/**
 * The one folder that an image in the page can reach. It is kept in the browser, or on disk behind `dorado open`.
 * The page uses it asynchronously, as a `Folder`; the worker gives it to the image as a `FileSystem`, at `HOME`.
 * Names are relative to the folder, with `/` between their parts.
 */
import type { FileStatus } from '../../runtime/host/files.js';

export const HOME = '/files';
/** An application that was packaged for Unix, as Scratch is, looks here for the files that lie beside its image. */
const INSTALLED_HOME = /^\/usr\/share\/[^/]+/;

export interface Entry extends FileStatus {
  name: string;
}

/** A file or a directory as IndexedDB holds it. This is a stored format: see browser-folder.ts. */
export interface StoredFile {
  name: string;
  /** Null for a directory. */
  contents: Blob | null;
  created: number;
  modified: number;
}

/** Null for what has been removed. */
export type Changes = Map<string, StoredFile | null>;

export interface Folder {
  /** Where it is, in words that follow "Saved". */
  readonly place: string;
  list(directory: string): Promise<Entry[]>;
  read(name: string): Promise<Blob>;
  /** Makes the directories that the files need. */
  add(files: Map<string, Blob>): Promise<void>;
  remove?(name: string): Promise<void>;
}

/** Undefined for a path outside the folder, and empty for the folder itself. */
export function nameInFolder(path: string): string | undefined {
  const home = INSTALLED_HOME.exec(path)?.[0] ?? HOME;
  return path === home || path.startsWith(`${home}/`) ? path.slice(home.length + 1) : undefined;
}

/** The same, for a path that must lie inside the folder. */
export function requireName(path: string): string {
  const name = nameInFolder(path);
  if (!name) throw new Error(`${path} is outside ${HOME}`);
  return name;
}

/** Empty for what lies directly in the folder. */
export function parentOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('/'), 0));
}

/** The directories that lead to a name, outermost first. */
export function ancestorsOf(name: string): string[] {
  const parent = parentOf(name);
  return parent === '' ? [] : [...ancestorsOf(parent), parent];
}

export const DIRECTORY: FileStatus = { isDirectory: true, size: 0, created: 0, modified: 0 };

/** The address, relative to the page, at which `dorado open` serves a name. */
export function addressOf(name: string, query: Record<string, string> = {}): string {
  return `files?${new URLSearchParams({ name, ...query })}`;
}
