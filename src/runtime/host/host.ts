import type { ClipboardService, DisplayService, SoundService, TypeService } from './devices.js';
import type { FileSystem, StandardStreams } from './files.js';
import type { MemoryGauge } from './memory.js';
import type { SystemFacts } from './system.js';

/** What a VM needs from the place where it runs. A primitive whose service is missing fails. */
export interface Host {
  /** Milliseconds since 1970 UTC, with a fraction. Never runs backwards. */
  now(): number;
  /** Without one, the image draws on an off-screen display. */
  display?: DisplayService;
  clipboard?: ClipboardService;
  sound?: SoundService;
  type?: TypeService;
  files?: FileSystem;
  stdio?: StandardStreams;
  system?: SystemFacts;
  /** Without one, the heap is measured more often. */
  memory?: MemoryGauge;
}
