/** The process's standard streams, used synchronously so that nothing is lost or reordered when an image quits. */
import { readSync, writeSync } from 'node:fs';
import type { StandardStreams } from '../runtime/host/files.js';

const RETRY_MILLISECONDS = 2;

/** Whoever shares a descriptor may have made it non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(descriptor, bytes, done));
}

export const PROCESS_STREAMS: StandardStreams = {
  read: (into) => patiently(() => readSync(0, into)),
  writeOutput: (bytes) => writeAll(1, bytes),
  writeError: (bytes) => writeAll(2, bytes),
};
