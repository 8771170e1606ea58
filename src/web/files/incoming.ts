/** Files that the user drops or picks, with zip archives unpacked. */
import { unzipSync } from 'fflate';
import { nameOf, resolvePath } from '../../runtime/host/paths.js';
import { parentOf } from './folder.js';

const MOST_UNPACKED_BYTES = 2 ** 31;
const CLUTTER = /(^|\/)(__MACOSX\/|\.DS_Store$)|\/$/;

export function isImageName(name: string): boolean {
  return /\.(image|im)$|(^|\/)VirtualImage$/i.test(name);
}

/** Reads a stream whole, and tells how many bytes have come. */
export async function gather(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  progress: (bytes: number) => void,
): Promise<Blob> {
  const reader = stream.getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let count = 0; ;) {
    const { value } = await reader.read();
    if (value === undefined) return new Blob(parts);
    parts.push(value);
    progress((count += value.length));
  }
}

/** An archive that holds an image is unpacked from the image's directory down, with its sources wherever they lay. */
export function unpack(archive: Uint8Array): Map<string, Blob> {
  let total = 0;
  const entries = unzipSync(archive, {
    filter({ name, originalSize }) {
      if ((total += originalSize) > MOST_UNPACKED_BYTES) throw new Error('it holds more than 2 GB');
      return !CLUTTER.test(name);
    },
  });
  const files = Object.entries(entries).map(([name, bytes]) => ({
    name: resolvePath('/', name.replaceAll('\\', '/')).slice(1),
    bytes,
  }));
  const directory = parentOf(files.find(({ name }) => isImageName(name))?.name ?? '');
  const prefix = directory === '' ? '' : `${directory}/`;
  const unpacked = new Map<string, Blob>();
  for (const { name, bytes } of files) {
    const placed = name.startsWith(prefix) ? name.slice(prefix.length) : name.endsWith('.sources') ? nameOf(name) : '';
    if (placed !== '') unpacked.set(placed, new Blob([bytes as Uint8Array<ArrayBuffer>]));
  }
  return unpacked;
}

/** Copies the files, since a `File` stops being readable when the one on disk changes. */
export async function receive(
  files: File[],
  progress: (name: string, fraction: number) => void,
): Promise<Map<string, Blob>> {
  const total = files.reduce((sum, { size }) => sum + size, 0) || 1;
  const received = new Map<string, Blob>();
  let done = 0;
  for (const file of files) {
    try {
      const blob = await gather(file.stream(), (bytes) => progress(file.name, (done + bytes) / total));
      if (!/\.zip$/i.test(file.name)) received.set(file.name, blob);
      else
        for (const [name, contents] of unpack(new Uint8Array(await blob.arrayBuffer()))) received.set(name, contents);
    } catch (error) {
      throw new Error(`${file.name} cannot be read (${(error as Error).message})`);
    }
    done += file.size;
  }
  return received;
}
