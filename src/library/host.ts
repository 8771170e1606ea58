/** The library's host, which is the same everywhere: files live in memory, and output goes to functions. */
import { hostClock, localUtcOffset } from '../runtime/host/clock.js';
import type { Host } from '../runtime/host/host.js';
import { HOME } from '../web/files/folder.js';
import { MemoryFiles } from '../web/files/memory-files.js';
import type { VmOptions } from './vm.js';

/** Nothing is stored anywhere else, so no file is ever a Blob. */
class PrivateFiles extends MemoryFiles {
  constructor() {
    super(
      () => new Uint8Array(0),
      () => {},
    );
  }

  override replace(path: string, bytes: Uint8Array): void {
    const file = this.open(path, 'update');
    file.truncate(0);
    file.write(bytes, 0);
  }
}

/** The console takes whole lines. */
class ConsoleLines {
  private unfinished = '';

  constructor(private readonly show: (line: string) => void) {}

  readonly write = (text: string): void => {
    const lines = (this.unfinished + text).split('\n');
    this.unfinished = lines.pop() as string;
    for (const line of lines) this.show(line);
  };

  flush(): void {
    if (this.unfinished !== '') this.write('\n');
  }
}

function decodingTo(write: (text: string) => void): (bytes: Uint8Array) => void {
  const decoder = new TextDecoder();
  return (bytes) => write(decoder.decode(bytes, { stream: true }));
}

/** `flush` ends the console's unfinished lines. */
export function createLibraryHost(options: VmOptions): Host & { flush(): void } {
  const files = new PrivateFiles();
  for (const [name, bytes] of Object.entries(options.files ?? {})) files.replace(`${HOME}/${name}`, bytes);
  const lines = [new ConsoleLines((line) => console.log(line)), new ConsoleLines((line) => console.error(line))];
  return {
    now: hostClock(),
    files,
    stdio: {
      read: () => 0,
      writeOutput: decodingTo(options.onOutput ?? lines[0].write),
      writeError: decodingTo(options.onErrorOutput ?? lines[1].write),
    },
    system: {
      imagePath: `${HOME}/${options.name ?? 'dorado.image'}`,
      workingDirectory: HOME,
      arguments: [],
      operatingSystem: 'javascript',
      processor: 'javascript',
      locale: 'en',
      environment: {},
      utcOffset: localUtcOffset,
    },
    flush: () => lines.forEach((each) => each.flush()),
  };
}
