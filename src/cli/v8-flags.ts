import { setFlagsFromString } from 'node:v8';

/** Each flag with the first major version of V8 that is not known to have it: V8 complains of unknown flags. */
const FLAGS: readonly (readonly [flag: string, until: number])[] = [
  // All objects come from a few allocation sites, so one site's survivors say nothing about its next object.
  ['--no-allocation-site-pretenuring', 15],
  // Generated functions are hot from their first call.
  ['--no-lazy-feedback-allocation', 15],
  ['--interrupt-budget=30000', 12],
];

export function tuneV8(): void {
  const version = parseInt(process.versions.v8);
  for (const [flag, until] of FLAGS) if (version < until) setFlagsFromString(flag);
}
