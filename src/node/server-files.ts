/** What the page may do with the image's folder. Its other end is in src/web/files. */
import type { OpenFile, OpenMode } from '../runtime/host/files.js';
import { resolvePath } from '../runtime/host/paths.js';
import { portablePath } from './files.js';
import { SandboxedFiles } from './sandbox.js';

/** An answer other than success. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function countIn(query: URLSearchParams, key: string): number {
  const text = query.get(key) ?? '';
  if (!/^\d{1,15}$/.test(text)) throw new Refusal(400, `${key} is not a count`);
  return Number(text);
}

export class ServedFolder {
  private readonly files: SandboxedFiles;
  private readonly root: string;

  constructor(directory: string) {
    this.files = new SandboxedFiles(directory);
    this.root = portablePath(this.files.root);
  }

  /** Answers a file's bytes, or a directory's entries. */
  get(query: URLSearchParams): Uint8Array | object {
    const path = this.pathIn(query, 'name');
    if (query.get('action') === 'list') {
      return this.files.list(path).flatMap((name) => {
        const status = this.files.status(resolvePath(path, name));
        return status === undefined ? [] : [{ name, ...status }];
      });
    }
    return this.withFile(path, 'read', (file) => {
      const bytes = new Uint8Array(file.size());
      return bytes.subarray(0, file.read(bytes, 0));
    });
  }

  /** Answers the file's status afterwards. */
  post(query: URLSearchParams, body: Uint8Array): object {
    const { files } = this;
    const path = this.pathIn(query, 'name');
    const action = query.get('action');
    switch (action) {
      case 'update':
      case 'create':
        files.open(path, action).close();
        break;
      case 'write': {
        const position = countIn(query, 'position');
        this.withFile(path, 'update', (file) => file.write(body, position));
        break;
      }
      case 'truncate': {
        const size = countIn(query, 'size');
        this.withFile(path, 'update', (file) => file.truncate(size));
        break;
      }
      case 'replace':
        files.replace(path, body);
        break;
      case 'rename':
        files.rename(path, this.pathIn(query, 'to'));
        break;
      case 'remove':
      case 'createDirectory':
      case 'removeDirectory':
        files[action](path);
        break;
      default:
        throw new Refusal(400, 'there is no such action');
    }
    return files.status(path) ?? {};
  }

  private pathIn(query: URLSearchParams, key: string): string {
    const name = query.get(key);
    if (name === null) throw new Refusal(400, `${key} is missing`);
    if (name.split(/[/\\]/).includes('..')) throw new Refusal(403, 'it is outside the folder');
    return resolvePath(this.root, `./${name}`);
  }

  private withFile<Result>(path: string, mode: OpenMode, use: (file: OpenFile) => Result): Result {
    const file = this.files.open(path, mode);
    try {
      return use(file);
    } finally {
      file.close();
    }
  }
}
