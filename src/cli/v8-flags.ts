import { readdirSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Each flag with the first major version of V8 that is not known to have it: V8 complains of unknown flags. */
const FLAGS: readonly (readonly [flag: string, until: number])[] = [
  // All objects come from a few allocation sites, so one site's survivors say nothing about its next object.
  ['--no-allocation-site-pretenuring', 15],
  // Loading an image makes nothing but survivors, so the young generation should reach its full size at once.
  ['--semi-space-growth-factor=16', 15],
  // Generated functions are hot from their first call.
  ['--no-lazy-feedback-allocation', 15],
  ['--interrupt-budget=30000', 12],
  // The JIT has inlined what pays, and the optimizer's time is better spent on more functions.
  ['--max-inlined-bytecode-size=120', 15],
];

const HELPER_NICENESS = 6;

/**
 * V8 optimizes on four threads however few cores there are, and they can leave the VM's own thread less than half of one.
 * Linux lists a process's threads, and gives each a priority of its own.
 */
function favourMainThread(): void {
  if (process.platform !== 'linux') return;
  try {
    const niceness = Math.min(getPriority() + HELPER_NICENESS, constants.priority.PRIORITY_LOW);
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(thread, niceness);
  } catch {
    // Only speed depends on it.
  }
}

export function tuneV8(): void {
  favourMainThread();
  const version = parseInt(process.versions.v8);
  for (const [flag, until] of FLAGS) if (version < until) setFlagsFromString(flag);
}
