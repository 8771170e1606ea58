/** The worker is the process that times expressions in an image, or their twins. It is handed a job as a JSON file. */
import type { SourceFile } from '../../src/cli/sources.js';

export interface Job {
  /** The file to which a line is added for each run: see `Trial.readRun`. */
  results: string;
  runs: number;
  /** A twin needs only its name. */
  rows: { name: string; source?: SourceFile }[];
  /** Left out for the twins. */
  smalltalk?: { image?: string; jit: boolean; jitThreshold?: number; definitions: SourceFile[] };
}
