/** Node fixes the size of its heap as it starts, so a `--memory` that does not fit takes another Node. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { nodeMemoryGauge } from '../node/memory-gauge.js';
import { capacityFor } from '../primitives/heap/space.js';

const MEGABYTE = 2 ** 20;
const SIZE_FLAG = '--max-old-space-size';
/** Shells report the end of a program by a signal as this plus the signal's number. */
const SIGNALLED = 128;

/** Returns if this process can hold so many bytes of objects. Otherwise it runs the command again, and ends with that. */
export async function ensureHeapFor(bytes: number | undefined): Promise<void> {
  if (bytes === undefined || capacityFor(bytes) <= nodeMemoryGauge().capacity) return;
  const flag = `${SIZE_FLAG}=${Math.ceil(capacityFor(bytes) / MEGABYTE)}`;
  if (process.execArgv.includes(flag)) return;
  const child = spawn(process.execPath, [...process.execArgv, flag, ...process.argv.slice(1)], { stdio: 'inherit' });
  // A terminal sends this one to both.
  process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
  for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  process.exit(status ?? SIGNALLED + constants.signals[signal]);
}
