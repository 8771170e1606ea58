/** Copies what an image with windows shows in its Transcript to the host. The Transcript still gets all of it. */
import { hasFields } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { fieldsOf, type Mirror } from './mirror.js';
import { withLineFeeds, type ImageText } from './text.js';

const enum Stream {
  collection = 'f0',
  position = 'f1',
}

export class TranscriptCopier {
  constructor(
    private readonly mirror: Mirror,
    private readonly text: ImageText,
    private readonly write: (text: string) => void,
  ) {}

  install(): void {
    const { mirror, text } = this;
    // Squeak and Smalltalk-80 gather an entry in a stream.
    for (const className of ['TranscriptStream', 'TextCollector']) {
      mirror.intercept(className, /^endEntry$/, (_vm, transcript) => this.copy(this.entryOf(transcript)));
    }
    // In later Cuis the Transcript is a class, which shows each piece at once.
    mirror.intercept('Transcript class', /^nextPut(All)?:$/, (_vm, _transcript, piece) => this.copy(text.read(piece)));
    mirror.intercept('Transcript class', /^finishEntry$/, () => this.copy('\n'));
  }

  /** The Transcript, if it holds text that it has not shown yet. */
  get unfinished(): Value | undefined {
    const transcript = this.mirror.global('Transcript') ?? null;
    const isCopied = ['TranscriptStream', 'TextCollector'].some((name) => this.mirror.isKindOf(transcript, name));
    return isCopied && this.entryOf(transcript) ? transcript : undefined;
  }

  private entryOf(transcript: Value): string | undefined {
    const candidates = [transcript, ...fieldsOf(transcript as StObject)];
    const stream = candidates.find((each) => this.mirror.isKindOf(each, 'WriteStream'));
    if (!hasFields(stream, 2) || typeof stream[Stream.position] !== 'number') return undefined;
    return this.text.read(stream[Stream.collection], stream[Stream.position]);
  }

  private copy(piece: string | undefined): undefined {
    if (piece) this.write(withLineFeeds(piece));
    return undefined;
  }
}
