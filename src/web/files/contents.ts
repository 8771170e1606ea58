import type { OpenFile, OpenMode } from '../../runtime/host/files.js';

/** A file's bytes in memory, shared by all who have it open. */
export class Contents {
  size: number;

  constructor(private store: Uint8Array<ArrayBuffer>) {
    this.size = store.length;
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.store.subarray(0, this.size);
  }

  read(into: Uint8Array, position: number): number {
    const part = this.bytes.subarray(position, position + into.length);
    into.set(part);
    return part.length;
  }

  write(bytes: Uint8Array, position: number): void {
    if (position + bytes.length > this.size) this.resize(position + bytes.length);
    this.store.set(bytes, position);
  }

  resize(size: number): void {
    if (size > this.store.length) {
      const larger = new Uint8Array(Math.max(size, 2 * this.store.length));
      larger.set(this.bytes);
      this.store = larger;
    }
    this.store.fill(0, size, this.size);
    this.size = size;
  }

  /** The owner hears of each change before it is made, and may refuse by throwing. */
  open(mode: OpenMode, owner: Pick<OpenFile, 'write' | 'truncate' | 'sync'>): OpenFile {
    const checkWritable = (): void => {
      if (mode === 'read') throw new Error('the file is open only for reading');
    };
    return {
      read: (into, position) => this.read(into, position),
      write: (bytes, position) => {
        checkWritable();
        owner.write(bytes, position);
        this.write(bytes, position);
      },
      truncate: (size) => {
        checkWritable();
        owner.truncate(size);
        this.resize(size);
      },
      size: () => this.size,
      sync: owner.sync,
      close: () => (mode === 'read' ? undefined : owner.sync()),
    };
  }
}
