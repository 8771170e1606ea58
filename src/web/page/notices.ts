/** What the page says in words: a curtain over the screen while no image runs, passing notes, and questions. */
import { byId, element, icon } from './dom.js';

const NOTE_MILLISECONDS = 4000;

export type Actions = Record<string, () => void>;

function buttonsFor(actions: Actions): HTMLButtonElement[] {
  return Object.entries(actions).map(([label, onclick], index) =>
    element('button', { className: index === 0 ? 'button primary' : 'button', onclick }, label),
  );
}

/** The VM words its reasons to follow a colon. */
function asSentence(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/^.*\w$/, '$&.');
}

export class Notices {
  private readonly curtain = byId('curtain');
  private readonly bar = byId<HTMLProgressElement>('progress');
  private readonly notes = byId('notes');
  private shown: [title: string, detail: string, actions: Actions] | null = null;

  /** Without a fraction, the bar only shows that something is going on. */
  progress(title: string, fraction?: number): void {
    const { shown } = this;
    this.draw(title, '', {});
    this.shown = shown;
    this.bar.hidden = false;
    if (fraction === undefined) this.bar.removeAttribute('value');
    else this.bar.value = fraction;
  }

  draw(title: string, detail: string, actions: Actions): void {
    this.shown = [title, detail, actions];
    byId('curtain-title').textContent = title;
    byId('curtain-detail').textContent = asSentence(detail);
    byId('curtain-actions').replaceChildren(...buttonsFor(actions));
    this.bar.hidden = true;
    this.curtain.hidden = false;
  }

  lift(): void {
    this.shown = null;
    this.curtain.hidden = true;
  }

  /** Takes the progress bar away, and shows again what it covered. */
  finish(): void {
    if (this.shown === null) this.lift();
    else this.draw(...this.shown);
  }

  note(text: string): void {
    const note = this.notes.appendChild(element('p', { className: 'note' }, icon('check'), text));
    setTimeout(() => note.remove(), NOTE_MILLISECONDS);
  }

  /** Stays until it is dismissed, and is said once however often it happens meanwhile. */
  warn(text: string): void {
    if ([...this.notes.children].some((each) => each.textContent === text)) return;
    const dismiss = element(
      'button',
      { className: 'tool', title: 'Dismiss', onclick: () => note.remove() },
      icon('close'),
    );
    const note = this.notes.appendChild(element('p', { className: 'note warning', role: 'alert' }, text, dismiss));
  }

  /** Answers the choice that was made, or an empty string for none. The first choice is the default. */
  ask(title: string, detail: string, choices: string[]): Promise<string> {
    const actions = Object.fromEntries(choices.map((choice) => [choice, () => dialog.close(choice)]));
    const buttons = element('div', { className: 'actions' }, ...buttonsFor(actions));
    const dialog = element(
      'dialog',
      { className: 'card' },
      element('h2', {}, title),
      element('p', {}, detail),
      buttons,
    );
    document.body.appendChild(dialog).showModal();
    return new Promise((resolve) => {
      dialog.onclose = () => {
        dialog.remove();
        resolve(dialog.returnValue);
      };
    });
  }
}
