import { byId, element } from './dom.js';

/** Older text is dropped, so that endless output cannot fill the memory. */
const MOST_CHARACTERS = 100_000;

/** What an image writes to its standard streams. */
export class Transcript {
  private readonly log = byId('output');
  private characters = 0;

  constructor() {
    byId('clear').onclick = () => this.clear();
  }

  write(text: string, className = ''): void {
    const { log } = this;
    const kept = text.slice(-MOST_CHARACTERS);
    log.append(element('span', { className }, kept));
    for (this.characters += kept.length; this.characters > MOST_CHARACTERS; log.firstChild?.remove()) {
      this.characters -= log.firstChild?.textContent?.length ?? 0;
    }
    log.scrollTop = log.scrollHeight;
  }

  clear(): void {
    this.log.replaceChildren();
    this.characters = 0;
  }
}
