/** The command's own output. It is written at once, as an image's is, so that the two stay in order. */
import { PROCESS_STREAMS } from '../node/stdio.js';

const LINE_FEED = 10;
/** What a shell reports for a program that SIGPIPE ended. */
const BROKEN_PIPE_STATUS = 141;
const ERASE_LINE = '\r\x1b[K';

/** Progress, on a terminal only. It gives way to any other output. */
class StatusLine {
  private isShown = false;

  show(text: string): void {
    const { isTTY, columns } = process.stderr;
    if (!isTTY) return;
    if (process.stdout.isTTY) standardOutput.finishLine();
    standardError.finishLine();
    const line = text.replace(/\p{Cc}/gu, ' ').slice(0, (columns || 80) - 1);
    PROCESS_STREAMS.writeError(Buffer.from(ERASE_LINE + line));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) PROCESS_STREAMS.writeError(Buffer.from(ERASE_LINE));
    this.isShown = false;
  }
}

/** Passes bytes on, and remembers whether they left a line unfinished. */
class Channel {
  private isMidLine = false;

  constructor(private readonly sink: (bytes: Uint8Array) => void) {}

  readonly writeBytes = (bytes: Uint8Array): void => {
    if (bytes.length > 0) this.isMidLine = bytes[bytes.length - 1] !== LINE_FEED;
    statusLine.clear();
    try {
      this.sink(bytes);
    } catch (error) {
      // The reader has seen enough, as `head` does.
      if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit(BROKEN_PIPE_STATUS);
      throw error;
    }
  };

  write(text: string): void {
    this.writeBytes(Buffer.from(text));
  }

  finishLine(): void {
    if (this.isMidLine) this.write('\n');
  }

  writeLine(text: string): void {
    this.finishLine();
    this.write(`${text}\n`);
  }
}

export const statusLine = new StatusLine();
export const standardOutput = new Channel(PROCESS_STREAMS.writeOutput);
export const standardError = new Channel(PROCESS_STREAMS.writeError);

/** On a line of its own. */
export function print(text: string): void {
  standardError.finishLine();
  standardOutput.writeLine(text);
}

export function printError(text: string): void {
  standardError.writeLine(text);
}

/** Names and values in two columns. */
export function formatRows(rows: readonly (readonly [string, string | number])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length)) + 2;
  return rows.map(([name, value]) => `${name}:`.padEnd(width) + value).join('\n');
}
