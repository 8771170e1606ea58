/** Opens images, and connects the one that runs to the parts of the page. */
import { isImageName } from '../../image/archive.js';
import type { InputEvent } from '../../runtime/host/devices.js';
import { BrowserFolder } from '../files/browser-folder.js';
import { fetchOrExplain } from '../files/disk-folder.js';
import type { Changes, Folder } from '../files/folder.js';
import { receive } from '../files/incoming.js';
import { BUNDLED_IMAGE, reasonOf, RESTING_LOAD, type Settings } from '../protocol.js';
import { byId } from './dom.js';
import { FilesPanel } from './files-panel.js';
import { onIncomingFiles, settleClashes } from './intake.js';
import { Keyboard } from './keyboard.js';
import { MethodsPanel } from './methods-panel.js';
import type { Notices } from './notices.js';
import { Pointer } from './pointer.js';
import { Run, type RunListener } from './run.js';
import { Screen } from './screen.js';
import { Speaker } from './speaker.js';
import { Studio } from './studio.js';
import { Toolbar } from './toolbar.js';
import { Transcript } from './transcript.js';

/** An image is `starting` until it draws, prints or rests. */
type Layout = 'starting' | 'screen' | 'transcript' | 'studio';

export class App {
  private readonly screen = new Screen((room) => this.run?.send('room', room));
  private readonly pointer = new Pointer(this.screen, (event) => this.post(event));
  private readonly keyboard = new Keyboard({
    post: (event) => this.post(event),
    setModifiers: (modifiers) => this.pointer.setModifiers(modifiers),
    setClipboard: (text) => this.run?.send('clipboard', text),
    interrupt: () => this.run?.send('interrupt', null),
  });
  private readonly toolbar = new Toolbar({
    setJit: (enabled) => this.run?.send('jit', enabled),
    interrupt: () => this.run?.send('interrupt', null),
    showKeyboard: () => this.keyboard.focus(true),
    panelOpened: () => void Promise.all([this.files.refresh(), this.methods.refresh()]),
    done: () => this.layout === 'screen' && this.keyboard.focus(),
  });
  private readonly speaker = new Speaker();
  private readonly transcript = new Transcript();
  private readonly studio = new Studio(this.transcript);
  private readonly methods = new MethodsPanel();
  private readonly files: FilesPanel;

  private run: Run | null = null;
  private name = '';
  /** Whether the user has typed in the image since it was saved. */
  private typed = false;
  /** Settles when the last changes to files have been stored, with whether they were. */
  private stored = Promise.resolve(true);
  /** Opening one image ends before the next begins. */
  private opening = Promise.resolve();

  constructor(
    private readonly folder: Folder,
    private readonly notices: Notices,
    private readonly settings: Settings,
  ) {
    this.files = new FilesPanel(folder, notices, (name) => this.choose(name));
    this.toolbar.jit.checked = settings.jit?.enabled ?? true;
    if (folder instanceof BrowserFolder) folder.onChange = (changes) => this.run?.send('files', changes);
    onIncomingFiles((files) => this.inTurn(() => this.take(files)));
    byId('open-bundled').onclick = () => this.choose(BUNDLED_IMAGE);
    byId('stage').onpointerdown = () => this.keyboard.focus();
    for (const type of ['pointerup', 'keydown']) addEventListener(type, () => this.speaker.wake(), { capture: true });
    onhashchange = () => this.choose(this.addressedName);
    onbeforeunload = (event) => {
      if (this.typed || (folder instanceof BrowserFolder && folder.isBehind)) event.preventDefault();
    };
    this.choose(this.addressedName);
  }

  /** The address names the image, so that a reload comes back to it. */
  private get addressedName(): string {
    return new URLSearchParams(location.hash.slice(1)).get('image') ?? this.settings.image ?? BUNDLED_IMAGE;
  }

  private get layout(): Layout {
    return byId('desk').dataset.layout as Layout;
  }

  private set layout(layout: Layout) {
    byId('desk').dataset.layout = layout;
  }

  private reveal(layout: Layout): void {
    this.layout = layout;
    this.notices.lift();
  }

  private setName(name: string): void {
    this.toolbar.showName((this.name = name));
    const isDefault = name === (this.settings.image ?? BUNDLED_IMAGE);
    history.replaceState(
      null,
      '',
      isDefault ? location.pathname + location.search : `#${new URLSearchParams({ image: name })}`,
    );
  }

  private inTurn(action: () => Promise<void>): void {
    this.opening = this.opening.then(action).catch((error) => this.notices.warn(`${reasonOf(error)}.`));
  }

  private choose(name: string): void {
    this.inTurn(async () => ((await this.mayLeave()) ? this.open(name) : this.setName(this.name)));
  }

  private async mayLeave(): Promise<boolean> {
    if (!this.typed) return true;
    const detail = 'What you have done since you last saved it will be lost.';
    return (await this.notices.ask(`Leave ${this.name}?`, detail, ['Stay', 'Leave'])) === 'Leave';
  }

  private async take(incoming: File[]): Promise<void> {
    const { folder, notices } = this;
    const files = await receive(incoming, (name, fraction) => notices.progress(`Reading ${name}`, fraction)).finally(
      () => notices.finish(),
    );
    const image = [...files.keys()].find(isImageName);
    if (!(await settleClashes(files, folder, notices)) || (image !== undefined && !(await this.mayLeave()))) return;
    // The image that runs must not write to the files that replace its own.
    if (image !== undefined) this.stop();
    if (image !== undefined) notices.progress(`Storing ${image}`);
    const added = await this.store(async () => folder.add(files));
    if (!(folder instanceof BrowserFolder)) this.run?.send('files', null);
    if (image !== undefined) await this.open(image);
    else if (added)
      notices.note(`Added ${files.size === 1 ? [...files.keys()][0] : `${files.size} files`} ${folder.place}`);
  }

  private async open(name: string): Promise<void> {
    const { folder, notices, settings } = this;
    this.stop();
    this.setName(name);
    this.screen.clear();
    this.transcript.clear();
    this.layout = 'starting';
    notices.progress(`Opening ${name}`);
    try {
      const bytes = await (await this.read(name)).arrayBuffer();
      const stored: Changes | null = folder instanceof BrowserFolder ? await folder.contents() : null;
      const jit = { ...settings.jit, enabled: this.toolbar.jit.checked };
      this.run = new Run({ ...settings, image: name, bytes, stored, room: this.screen.room, jit }, this.listener());
      this.run.send('clipboard', this.keyboard.clipboardText);
    } catch (error) {
      this.refuse(reasonOf(error));
    }
  }

  /** The bundled image comes with the page, until it has been saved. */
  private async read(name: string): Promise<Blob> {
    const isShipped = name === BUNDLED_IMAGE && !(await this.folder.list('')).some((entry) => entry.name === name);
    return isShipped ? (await fetchOrExplain(name)).blob() : this.folder.read(name);
  }

  private stop(): void {
    this.run?.end();
    this.run = null;
    this.typed = false;
    this.speaker.stop();
    this.studio.attach(null);
    this.methods.attach(null);
    this.toolbar.showFigures(null);
  }

  private refuse(reason: string): void {
    this.stop();
    this.notices.draw(`${this.name} cannot be opened`, reason, {
      'Open another': () => byId('picker').click(),
      'Open the bundled image': () => this.choose(BUNDLED_IMAGE),
    });
  }

  private end(title: string, detail: string): void {
    this.stop();
    // What an image without a screen has printed stays in view.
    if (this.layout === 'transcript') return this.transcript.write(`\n${title}. ${detail}\n`, 'comment');
    this.notices.draw(title, detail, {
      'Start again': () => this.choose(this.name),
      'Show the files': () => this.toolbar.showPanel('files'),
    });
  }

  private post(event: InputEvent): void {
    if (event.type === 'character' && this.run !== null) this.typed = true;
    this.run?.send('input', event);
  }

  private async store(action: () => Promise<void>): Promise<boolean> {
    try {
      await action();
      return true;
    } catch (error) {
      const rescue = this.folder instanceof BrowserFolder ? ' Download them from Files before you leave.' : '';
      this.notices.warn(`Files could not be stored ${this.folder.place}: ${reasonOf(error)}.${rescue}`);
      return false;
    } finally {
      void this.files.refresh();
    }
  }

  private listener(): RunListener {
    const { folder, notices, screen, speaker, toolbar } = this;
    let started = false;
    return {
      started: ({ studio }) => {
        started = true;
        this.methods.attach(this.run);
        if (!studio) return this.keyboard.focus();
        this.reveal('studio');
        this.run?.send('room', screen.room);
        this.studio.attach(this.run);
      },
      paint: ({ patches, whole }) => {
        if (this.layout === 'starting' || this.layout === 'transcript') this.reveal('screen');
        screen.paint(patches, whole);
        this.run?.send('painted', null);
      },
      cursor: (cursor) => screen.setCursor(cursor),
      fullScreen: (on) => toolbar.setFullScreen(on),
      clipboard: (text) => void this.keyboard.copy(text),
      sound: ({ samples, framesPerSecond }) => speaker.play(samples, framesPerSecond),
      beep: () => speaker.beep(),
      output: (text) => {
        if (this.layout === 'starting') this.reveal('transcript');
        this.transcript.write(text);
      },
      store: (changes) => (this.stored = this.store(() => (folder as BrowserFolder).apply(changes))),
      saved: async (name) => {
        this.setName(name);
        this.typed = false;
        if (await this.stored) notices.note(`Saved ${name} ${folder.place}`);
        await this.files.refresh();
      },
      figures: (figures) => {
        toolbar.showFigures(figures);
        if (this.layout === 'starting' && figures.load < RESTING_LOAD) this.reveal('transcript');
        if (this.layout === 'studio') this.studio.show(figures);
        void this.methods.refresh();
      },
      trouble: (text) => notices.warn(text),
      quit: (status) => this.end(`${this.name} has quit`, status === 0 ? '' : `Its status was ${status}.`),
      failed: (reason) => (started ? this.end('The VM has stopped', reason) : this.refuse(reason)),
    };
  }
}
