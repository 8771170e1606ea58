/** The page as a VM's host. */
import { hostClock, localUtcOffset } from '../../runtime/host/clock.js';
import type { Host } from '../../runtime/host/host.js';
import { HOME, requireName, type Changes } from '../files/folder.js';
import { MemoryFiles } from '../files/memory-files.js';
import { RemoteFiles } from '../files/remote-files.js';
import { reasonOf, type Send, type Start, type ToPage } from '../protocol.js';
import { PageDisplay } from './display.js';
import { CanvasType } from './type.js';

/** Only workers have it, so the DOM's types lack it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const HTTP_OK = 200;
/** Output is sent in pieces of at most about this many characters, and the page keeps no more. */
const MOST_UNSENT_OUTPUT = 100_000;

function request(method: string, address: string, body?: Uint8Array): Uint8Array<ArrayBuffer> {
  const exchange = new XMLHttpRequest();
  exchange.open(method, address, false);
  exchange.responseType = 'arraybuffer';
  try {
    // Browsers pass a blob on much faster than an array.
    exchange.send(body && new Blob([body as Uint8Array<ArrayBuffer>]));
  } catch {
    throw new Error('dorado open is no longer running');
  }
  const bytes = new Uint8Array(exchange.response as ArrayBuffer);
  if (exchange.status !== HTTP_OK) throw new Error(new TextDecoder().decode(bytes));
  return bytes;
}

export class PageHost implements Host {
  readonly now = hostClock();
  readonly display: PageDisplay;
  readonly type = new CanvasType();
  readonly files: MemoryFiles | RemoteFiles;
  readonly system: NonNullable<Host['system']>;
  clipboardText = '';

  readonly clipboard: Host['clipboard'] = {
    read: () => this.clipboardText,
    write: (text) => this.send('clipboard', (this.clipboardText = text)),
  };

  readonly sound: Host['sound'] = {
    play: (samples, framesPerSecond) => this.send('sound', { samples, framesPerSecond }, [samples.buffer]),
    beep: () => this.send('beep', null),
  };

  readonly stdio: Host['stdio'] = {
    read: () => 0,
    writeOutput: (bytes) => this.print(bytes),
    writeError: (bytes) => this.print(bytes),
  };

  private readonly decoder = new TextDecoder();
  private output = '';
  private filesAreFailing = false;

  constructor(
    private readonly send: Send<ToPage>,
    { image, room, stored }: Start,
  ) {
    this.display = new PageDisplay(send, room);
    const load = (blob: Blob): Uint8Array<ArrayBuffer> => new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
    this.files =
      stored === null ? new RemoteFiles(request) : new MemoryFiles(load, (changes) => send('store', changes));
    this.folderChanged(stored);
    this.system = {
      imagePath: `${HOME}/${image}`,
      workingDirectory: HOME,
      arguments: [],
      operatingSystem: 'browser',
      processor: 'unknown',
      locale: navigator.language,
      environment: {},
      utcOffset: localUtcOffset,
    };
  }

  folderChanged(changes: Changes | null): void {
    if (this.files instanceof RemoteFiles) this.files.refresh();
    else if (changes !== null) this.files.adopt(changes);
  }

  /** Writes a snapshot, and tells the user how that went: not every image does. */
  saveImage(bytes: Uint8Array): boolean {
    const { imagePath } = this.system;
    try {
      this.files.replace(imagePath, bytes);
    } catch (error) {
      this.send('trouble', `The image was not saved: ${reasonOf(error)}.`);
      throw error;
    }
    this.send('saved', requireName(imagePath));
    return true;
  }

  flushOutput(): void {
    if (this.output !== '') this.send('output', this.output);
    this.output = '';
  }

  flushFiles(): void {
    try {
      this.files.flush();
      this.filesAreFailing = false;
    } catch (error) {
      if (!this.filesAreFailing) this.send('trouble', `Files cannot be written: ${reasonOf(error)}.`);
      this.filesAreFailing = true;
    }
  }

  private print(bytes: Uint8Array): void {
    this.output += this.decoder.decode(bytes, { stream: true });
    if (this.output.length > 2 * MOST_UNSENT_OUTPUT) this.output = this.output.slice(-MOST_UNSENT_OUTPUT);
  }
}
