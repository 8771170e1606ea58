import type { Figures } from '../protocol.js';
import { byId, setText } from './dom.js';

export interface ToolbarListener {
  setJit(enabled: boolean): void;
  interrupt(): void;
  showKeyboard(): void;
  panelOpened(): void;
  /** A control has been used, and the keyboard can go back to the image. */
  done(): void;
}

export class Toolbar {
  readonly jit = byId<HTMLInputElement>('jit');
  private readonly panelButtons = [...byId('toolbar').querySelectorAll<HTMLElement>('[aria-controls]')];

  constructor(private readonly listener: ToolbarListener) {
    this.jit.onchange = () => listener.setJit(this.jit.checked);
    byId('interrupt').onclick = () => listener.interrupt();
    byId('keyboard').onclick = () => listener.showKeyboard();
    byId('full-screen').hidden = !document.fullscreenEnabled;
    byId('full-screen').onclick = () =>
      this.setFullScreen(document.fullscreenElement === null, document.documentElement);
    for (const button of this.panelButtons) {
      button.onclick = () =>
        this.showPanel(button.ariaExpanded === 'true' ? null : button.getAttribute('aria-controls'));
    }
    byId('zoom').addEventListener('change', () => listener.done());
    // A click made with the keyboard has no count, and leaves the focus in the toolbar.
    byId('toolbar').onclick = ({ detail, target }) => {
      if (detail > 0 && (target as Element).closest('select') === null) listener.done();
    };
  }

  /** At most one is open. */
  showPanel(id: string | null): void {
    for (const button of this.panelButtons) {
      const panel = byId(button.getAttribute('aria-controls') as string);
      panel.hidden = panel.id !== id;
      button.ariaExpanded = String(!panel.hidden);
    }
    this.listener.panelOpened();
  }

  /** A browser refuses unless the user has just done something, and the image then has the window instead. */
  setFullScreen(on: boolean, target = byId('stage')): void {
    if (on === (document.fullscreenElement !== null) || !document.fullscreenEnabled) return;
    (on ? target.requestFullscreen() : document.exitFullscreen()).catch(() => {});
  }

  showName(name: string): void {
    setText(byId('image-name'), name);
    document.title = name === '' ? 'Dorado' : `${name} · Dorado`;
  }

  showFigures(figures: Figures | null): void {
    byId('figures').hidden = figures === null;
    if (figures === null) return;
    setText(byId('load'), `${Math.round(100 * figures.load)}%`);
    setText(byId('frames'), String(Math.round(figures.framesPerSecond)));
    setText(byId('compiled'), figures.compiled.toLocaleString());
  }
}
