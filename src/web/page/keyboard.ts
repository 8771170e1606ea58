/**
 * The keyboard and the clipboard.
 *
 * The focus rests in a text field that cannot be seen. Most keys are taken as they go down; what only the system can
 * compose (dead keys, input methods, keyboards on screens) is left to arrive in the field, and taken from there.
 */
import { Key, Modifier, type InputEvent } from '../../runtime/host/devices.js';
import { byId } from './dom.js';
import { IS_APPLE, modifiersOf } from './modifiers.js';

const NAMED_KEYS = new Map([
  ['Home', Key.Home],
  ['End', Key.End],
  ['Insert', Key.Insert],
  ['Backspace', Key.Backspace],
  ['Tab', Key.Tab],
  ['PageUp', Key.PageUp],
  ['PageDown', Key.PageDown],
  ['Enter', Key.Return],
  ['Escape', Key.Escape],
  ['ArrowLeft', Key.Left],
  ['ArrowRight', Key.Right],
  ['ArrowUp', Key.Up],
  ['ArrowDown', Key.Down],
  ['Delete', Key.Delete],
]);

const CONTROL_CODE_MASK = 0x1f;
/** A keyboard on a screen reports a deletion only if there is something to delete. */
const FILLER = ' ';

interface Stroke {
  code: number;
  modifiers: number;
}

export interface KeyboardListener {
  post(event: InputEvent): void;
  setModifiers(modifiers: number): void;
  setClipboard(text: string): void;
  interrupt(): void;
}

/** Undefined for a key that neither types nor edits. */
function strokeOf(event: KeyboardEvent): Stroke | undefined {
  let modifiers = modifiersOf(event);
  const named = NAMED_KEYS.get(event.key);
  if (named !== undefined) return { code: named, modifiers };
  if ([...event.key].length !== 1) return undefined;
  // Away from Apple's keyboards, people expect Control to copy and paste. With Alt it is the image's own Control.
  if (!IS_APPLE && modifiers & Modifier.Control) {
    modifiers =
      modifiers & Modifier.Command ? modifiers & ~Modifier.Command : modifiers ^ (Modifier.Control | Modifier.Command);
  }
  const isShortcut = (modifiers & (Modifier.Command | Modifier.Control)) !== 0;
  if (!isShortcut) return { code: event.key.codePointAt(0) as number, modifiers: modifiers & ~Modifier.Option };
  // Shortcuts are Latin letters in any layout, and ignore Caps Lock.
  const key = event.key > '~' && event.code.startsWith('Key') ? event.code.slice(-1) : event.key;
  const code = (event.shiftKey ? key.toUpperCase() : key.toLowerCase()).codePointAt(0) as number;
  return { code: modifiers & Modifier.Control && /[a-z]/i.test(key) ? code & CONTROL_CODE_MASK : code, modifiers };
}

export class Keyboard {
  private readonly field = byId<HTMLTextAreaElement>('keys');
  /** By physical key, since Shift may be let go first. */
  private readonly held = new Map<string, number>();
  /** The key that pastes waits until the browser has handed over the clipboard. */
  private pasting: Stroke | null = null;
  /** What the system's clipboard was last known to hold. Text that is no news does not replace what the image copied. */
  private systemText = '';

  constructor(private readonly listener: KeyboardListener) {
    const { field } = this;
    field.value = FILLER;
    field.onkeydown = (event) => this.keyDown(event);
    field.onkeyup = (event) => this.keyUp(event);
    field.onpaste = (event) => {
      event.preventDefault();
      this.heard(event.clipboardData?.getData('text/plain') ?? '');
      this.pasting ??= { code: 'v'.charCodeAt(0), modifiers: Modifier.Command };
      this.finishPaste();
    };
    field.oninput = (event) => (event as globalThis.InputEvent).isComposing || this.takeText();
    field.addEventListener('compositionend', () => this.takeText());
    field.onblur = () => this.releaseAll();
    // An image's menus paste without a key. That needs leave to read the clipboard, for which the page does not ask.
    field.onfocus = () => void this.readIfAllowed().catch(() => {});
  }

  /** A keyboard on the screen appears only if it is asked for. */
  focus(onScreen = false): void {
    const mode = onScreen ? 'text' : 'none';
    if (onScreen) this.field.blur();
    if (document.activeElement === this.field) return;
    this.field.inputMode = matchMedia('(pointer: coarse)').matches ? mode : 'text';
    this.field.focus({ preventScroll: true });
    this.field.setSelectionRange(FILLER.length, FILLER.length);
  }

  async copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.systemText = text;
    } catch {
      // The image can still paste it.
    }
  }

  private keyDown(event: KeyboardEvent): void {
    this.finishPaste();
    if (event.isComposing) return;
    if (event.key === 'Pause' || event.key === 'Cancel') return this.listener.interrupt();
    const stroke = strokeOf(event);
    if (stroke === undefined) return this.listener.setModifiers(modifiersOf(event));
    if (!event.repeat) this.listener.post({ type: 'down', ...stroke });
    this.held.set(event.code, stroke.code);
    const pastes = stroke.code === 'v'.charCodeAt(0) && stroke.modifiers === Modifier.Command && !event.altKey;
    if (pastes) return void (this.pasting = stroke);
    event.preventDefault();
    this.listener.post({ type: 'character', ...stroke });
  }

  private keyUp(event: KeyboardEvent): void {
    this.finishPaste();
    // Apple's systems report no key going up while Command is down.
    if (event.key === 'Meta') this.releaseAll();
    // Alt alone would take the focus to the browser's menu.
    if (event.key === 'Alt') event.preventDefault();
    const code = this.held.get(event.code);
    this.held.delete(event.code);
    if (code === undefined) this.listener.setModifiers(modifiersOf(event));
    else this.listener.post({ type: 'up', code, modifiers: strokeOf(event)?.modifiers ?? 0 });
  }

  private releaseAll(): void {
    for (const code of this.held.values()) this.listener.post({ type: 'up', code, modifiers: 0 });
    this.held.clear();
    this.listener.setModifiers(0);
  }

  private takeText(): void {
    const { value } = this.field;
    this.field.value = FILLER;
    const text = value.startsWith(FILLER) ? value.slice(FILLER.length) : `\b${value}`;
    for (const character of text.replaceAll('\n', '\r').normalize()) {
      const code = character.codePointAt(0) as number;
      for (const type of ['down', 'character', 'up'] as const) this.listener.post({ type, code, modifiers: 0 });
    }
  }

  private finishPaste(): void {
    if (this.pasting !== null) this.listener.post({ type: 'character', ...this.pasting });
    this.pasting = null;
  }

  private heard(text: string): void {
    if (text !== this.systemText) this.listener.setClipboard((this.systemText = text));
  }

  private async readIfAllowed(): Promise<void> {
    const { state } = await navigator.permissions.query({ name: 'clipboard-read' as PermissionName });
    if (state === 'granted') this.heard(await navigator.clipboard.readText());
  }

  /** For an image that has just started. */
  get clipboardText(): string {
    return this.systemText;
  }
}
