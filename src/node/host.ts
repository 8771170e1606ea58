import { machine } from 'node:os';
import { hostClock, localUtcOffset } from '../runtime/host/clock.js';
import type { FileSystem, StandardStreams } from '../runtime/host/files.js';
import type { Host } from '../runtime/host/host.js';
import type { SystemFacts } from '../runtime/host/system.js';
import { NodeFiles, portablePath } from './files.js';
import { nodeMemoryGauge } from './memory-gauge.js';
import { SandboxedFiles } from './sandbox.js';
import { PROCESS_STREAMS } from './stdio.js';

export interface NodeHostOptions {
  /** Where the image was read from, and so where it saves itself. */
  imagePath: string;
  arguments?: readonly string[];
  /** The only directory that the image may reach. It also becomes its working directory, and hides the environment. */
  sandbox?: string;
  /** In place of the process's own. */
  stdio?: Partial<StandardStreams>;
}

/** Throws if the sandbox is not a directory. */
export function createNodeHost(options: NodeHostOptions): Host & { files: FileSystem; system: SystemFacts } {
  const { sandbox } = options;
  return {
    now: hostClock(),
    files: sandbox === undefined ? new NodeFiles() : new SandboxedFiles(sandbox),
    stdio: { ...PROCESS_STREAMS, ...options.stdio },
    memory: nodeMemoryGauge(),
    system: {
      imagePath: portablePath(options.imagePath),
      workingDirectory: portablePath(sandbox ?? '.'),
      arguments: options.arguments ?? [],
      operatingSystem: process.platform,
      processor: machine(),
      // Loading Intl's data is slow, and few images ask.
      get locale() {
        return new Intl.DateTimeFormat().resolvedOptions().locale;
      },
      environment: sandbox === undefined ? process.env : {},
      utcOffset: localUtcOffset,
    },
  };
}
