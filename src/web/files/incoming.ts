/** Files that the user drops or picks, with zip archives unpacked. */
import { imagesIn, unpackArchive } from '../../image/archive.js';

/** Copies a file, since a `File` stops being readable when the one on disk changes. Tells how many bytes have come. */
async function copy(file: File, progress: (bytes: number) => void): Promise<Blob> {
  const reader = file.stream().getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let count = 0; ;) {
    const { value } = await reader.read();
    if (value === undefined) return new Blob(parts);
    parts.push(value);
    progress((count += value.length));
  }
}

async function unpack(archive: Blob): Promise<[string, Blob][]> {
  const zip = new Uint8Array(await archive.arrayBuffer());
  return Array.from(unpackArchive(zip, imagesIn(zip)[0]), ([name, bytes]) => [
    name,
    new Blob([bytes as Uint8Array<ArrayBuffer>]),
  ]);
}

export async function receive(
  files: File[],
  progress: (name: string, fraction: number) => void,
): Promise<Map<string, Blob>> {
  const total = files.reduce((sum, { size }) => sum + size, 0) || 1;
  const received: [string, Blob][] = [];
  let done = 0;
  for (const file of files) {
    try {
      const blob = await copy(file, (bytes) => progress(file.name, (done + bytes) / total));
      if (/\.zip$/i.test(file.name)) received.push(...(await unpack(blob)));
      else received.push([file.name, blob]);
    } catch (error) {
      throw new Error(`${file.name} cannot be read: ${(error as Error).message}`);
    }
    done += file.size;
  }
  return new Map(received);
}
