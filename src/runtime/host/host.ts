import type { FileSystem, StandardStreams } from './files.js';
import type { SystemFacts } from './system.js';

/** What a VM needs from the place where it runs. A primitive whose service is missing fails. */
export interface Host {
  /** Milliseconds since 1970 UTC, with a fraction. Never runs backwards. */
  now(): number;
  files?: FileSystem;
  stdio?: StandardStreams;
  system?: SystemFacts;
}
