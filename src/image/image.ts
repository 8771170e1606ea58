import type { Dialect } from '../memory/dialect.js';
import type { Memory } from '../memory/memory.js';

/** What an image file says besides its objects. */
export interface ImageHeader {
  /** The number that opens the file, such as 6502 or 68021. */
  formatNumber: number;
  littleEndian: boolean;
  windowWidth: number;
  windowHeight: number;
  /** See `HeaderFlag`. */
  flags: number;
  /** Whether a preempted process goes behind the others of its priority. It overrides `flags` when writing. */
  preemptionYields: boolean;
  /** Sizes that the image asks of native VMs. They mean nothing here, and are written back as they were. */
  tuning: Tuning;
}

export interface Tuning {
  extraMemory: number;
  stackPages: number;
  codeKilobytes: number;
  edenBytes: number;
  externalSemaphores: number;
}

export const enum HeaderFlag {
  FullScreen = 1,
  LittleEndianFloats = 2,
  PreemptionDoesNotYield = 16,
  /** Weak objects are finalized through ephemerons and a queue, not by a signal for each cleared slot. */
  NewFinalization = 64,
}

export interface Image {
  memory: Memory;
  header: ImageHeader;
}

/** One family of image files. */
export interface ImageFormat {
  /** For people to read. */
  name: string;
  family: Dialect['family'];
  /** Undefined if the bytes are not of this family. Throws an ImageError if they are, but cannot be loaded. */
  read(bytes: Uint8Array): Image | undefined;
  write(image: Image): Uint8Array;
}

/** The header for a heap that did not come from a file. */
export function newHeader(formatNumber: number): ImageHeader {
  return {
    formatNumber,
    littleEndian: true,
    windowWidth: 800,
    windowHeight: 600,
    flags: 0,
    preemptionYields: true,
    tuning: { extraMemory: 0, stackPages: 0, codeKilobytes: 0, edenBytes: 0, externalSemaphores: 0 },
  };
}
