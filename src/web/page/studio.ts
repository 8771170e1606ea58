/** The windows that the page lends the bundled image: a workspace, and the controls of its animation. */
import type { Figures } from '../protocol.js';
import { showColoured, SMALLTALK } from './colouring.js';
import { byId, setText } from './dom.js';
import EXAMPLES from './examples.st?raw';
import type { Run } from './run.js';
import type { Transcript } from './transcript.js';

/** The workspace's text lasts as long as the tab, across reloads. */
const TEXT_KEY = 'dorado-workspace';

/** A browser may forbid storage, or have no room. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export class Studio {
  private readonly source = byId<HTMLTextAreaElement>('source');
  private readonly coloured = byId('coloured');
  private run: Run | null = null;
  private animating = !matchMedia('(prefers-reduced-motion: reduce)').matches;

  constructor(private readonly transcript: Transcript) {
    const { source, coloured } = this;
    source.value = withStorage((storage) => storage.getItem(TEXT_KEY)) || EXAMPLES;
    addEventListener('pagehide', () => withStorage((storage) => storage.setItem(TEXT_KEY, source.value)));
    source.setSelectionRange(...this.lineAt(source.value.indexOf('3 + 4')));
    source.oninput = () => this.colour();
    source.onscroll = () => (coloured.scrollTop = source.scrollTop);
    source.onkeydown = (event) => this.shortcut(event);
    this.colour();
    byId('do-it').onclick = () => void this.evaluate(false);
    byId('print-it').onclick = () => void this.evaluate(true);
    byId('animate').onclick = () => {
      this.animating = !this.animating;
      this.animate();
    };
    document.addEventListener('visibilitychange', () => this.animate());
  }

  /** Null while another image runs, or none. */
  attach(run: Run | null): void {
    this.run = run;
    setText(byId('timing'), '');
    this.animate();
    if (run !== null && !matchMedia('(pointer: coarse)').matches) this.source.focus();
  }

  show({ framesPerSecond }: Figures): void {
    setText(byId('frame-rate'), this.animating ? `${Math.round(framesPerSecond)} frames a second` : '');
  }

  private animate(): void {
    setText(byId('animate'), this.animating ? 'Pause' : 'Play');
    this.run?.send('animate', this.animating && !document.hidden);
  }

  private shortcut(event: KeyboardEvent): void {
    // On Apple's keyboards Alt types characters, and then the key is not one of these.
    if (!(event.ctrlKey || event.metaKey || event.altKey)) return;
    if (event.key === '.') this.run?.send('interrupt', null);
    else if (event.key === 'd' || event.key === 'p') void this.evaluate(event.key === 'p');
    else return;
    event.preventDefault();
  }

  /** Evaluates the selection, or else the line. A printed answer follows it, selected, so that one key deletes it. */
  private async evaluate(print: boolean): Promise<void> {
    const { source, run } = this;
    if (run === null) return;
    source.focus();
    if (source.selectionStart === source.selectionEnd) source.setSelectionRange(...this.lineAt(source.selectionStart));
    const { value, selectionStart, selectionEnd } = source;
    const code = value.slice(selectionStart, selectionEnd).trimEnd();
    setText(byId('timing'), 'Running…');
    const { text, failed, milliseconds } = await run.ask('evaluate', code);
    setText(byId('timing'), failed ? 'Failed' : `${Math.round(milliseconds).toLocaleString()} ms`);
    if (failed) this.transcript.write(`${text}\n`, 'error');
    else if (print && source.value === value) this.insert(selectionStart + code.length, ` ${text}`);
    else if (print) this.transcript.write(`${text}\n`);
  }

  private insert(position: number, text: string): void {
    const { source } = this;
    source.focus();
    source.setSelectionRange(position, position);
    // This is deprecated, but nothing else can be undone.
    if (!document.execCommand('insertText', false, text)) source.setRangeText(text);
    source.setSelectionRange(position, position + text.length);
    this.colour();
  }

  private lineAt(position: number): [number, number] {
    const { value } = this.source;
    return [value.slice(0, Math.max(position, 0)).lastIndexOf('\n') + 1, `${value}\n`.indexOf('\n', position)];
  }

  private colour(): void {
    // A field shows an empty last line, and a `pre` does not.
    showColoured(this.coloured, `${this.source.value}\n`, SMALLTALK);
    this.coloured.scrollTop = this.source.scrollTop;
  }
}
