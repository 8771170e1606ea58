/** The folder kept in the browser, as the image sees it. Files are read when first opened; changes go out in batches. */
import type { FileStatus, FileSystem, OpenFile, OpenMode } from '../../runtime/host/files.js';
import { nameOf } from '../../runtime/host/paths.js';
import { Contents } from './contents.js';
import { DIRECTORY, HOME, nameInFolder, parentOf, requireName, type Changes, type StoredFile } from './folder.js';

interface Node extends Omit<StoredFile, 'contents'> {
  contents: Contents | Blob | null;
}

export class MemoryFiles implements FileSystem {
  private readonly nodes = new Map<string, Node>();
  private readonly changed = new Set<string>();

  constructor(
    private readonly load: (blob: Blob) => Uint8Array<ArrayBuffer>,
    private readonly store: (changes: Changes) => void,
  ) {}

  /** Takes in what is stored already. */
  adopt(changes: Changes): void {
    for (const [name, file] of changes) {
      if (file === null) this.nodes.delete(name);
      else this.nodes.set(name, { ...file });
    }
  }

  /** Hands over all that has changed, together, so that an image is never stored without the changes that it logged. */
  flush(): void {
    if (this.changed.size === 0) return;
    const changes: Changes = new Map();
    for (const name of this.changed) {
      const node = this.nodes.get(name);
      const contents = node?.contents instanceof Contents ? new Blob([node.contents.bytes]) : node?.contents;
      changes.set(name, node === undefined ? null : { ...node, contents: contents ?? null });
    }
    this.changed.clear();
    this.store(changes);
  }

  open(path: string, mode: OpenMode): OpenFile {
    const known = this.nodes.get(requireName(path));
    if (known === undefined ? mode === 'read' : mode === 'create') throw new Error(`cannot open ${path}`);
    const node = known ?? this.put(path, new Contents(new Uint8Array(0)));
    if (node.contents === null) throw new Error(`${path} is a directory`);
    if (node.contents instanceof Blob) node.contents = new Contents(this.load(node.contents));
    const touch = (): void => {
      node.modified = Date.now();
      this.changed.add(node.name);
    };
    return node.contents.open(mode, { write: touch, truncate: touch, sync() {} });
  }

  status(path: string): FileStatus | undefined {
    if (path === '/' || nameInFolder(path) === '') return DIRECTORY;
    const node = this.nodes.get(nameInFolder(path) ?? '');
    if (node === undefined) return undefined;
    const { contents, created, modified } = node;
    return { isDirectory: contents === null, size: contents?.size ?? 0, created, modified };
  }

  list(path: string): string[] {
    if (path === '/') return [nameOf(HOME)];
    if (!this.status(path)?.isDirectory) throw new Error(`${path} is not a directory`);
    const directory = nameInFolder(path);
    return [...this.nodes.keys()].filter((name) => parentOf(name) === directory).map(nameOf);
  }

  remove(path: string): void {
    if (this.status(path)?.isDirectory !== false) throw new Error(`${path} is not a file`);
    this.drop(requireName(path));
  }

  rename(from: string, to: string): void {
    const [oldName, newName] = [requireName(from), requireName(to)];
    const [source, target] = [this.status(from), this.status(to)];
    if (source === undefined || newName.startsWith(`${oldName}/`)) throw new Error(`cannot rename ${from}`);
    if (from === to) return;
    if (target !== undefined && (source.isDirectory || target.isDirectory)) throw new Error(`${to} exists`);
    this.checkParent(newName);
    for (const node of [...this.nodes.values()].filter(({ name }) => `${name}/`.startsWith(`${oldName}/`))) {
      this.drop(node.name);
      node.name = newName + node.name.slice(oldName.length);
      this.nodes.set(node.name, node);
      this.changed.add(node.name);
    }
  }

  createDirectory(path: string): void {
    if (this.status(path) !== undefined) throw new Error(`${path} exists`);
    this.put(path, null);
  }

  removeDirectory(path: string): void {
    if (this.list(path).length > 0) throw new Error(`${path} is not empty`);
    this.drop(requireName(path));
  }

  replace(path: string, bytes: Uint8Array): void {
    if (this.status(path)?.isDirectory) throw new Error(`${path} is a directory`);
    this.put(path, new Blob([bytes as Uint8Array<ArrayBuffer>]));
    this.flush();
  }

  private checkParent(name: string): void {
    const parent = parentOf(name);
    if (parent !== '' && this.nodes.get(parent)?.contents !== null) throw new Error(`${parent} is not a directory`);
  }

  private put(path: string, contents: Node['contents']): Node {
    const name = requireName(path);
    this.checkParent(name);
    const now = Date.now();
    const node = { name, contents, created: this.nodes.get(name)?.created ?? now, modified: now };
    this.nodes.set(name, node);
    this.changed.add(name);
    return node;
  }

  private drop(name: string): void {
    this.nodes.delete(name);
    this.changed.add(name);
  }
}
