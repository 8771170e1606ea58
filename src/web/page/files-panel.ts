/** The panel that lists the folder, and opens, downloads and deletes what is in it. */
import { isImageName } from '../../image/archive.js';
import { nameOf } from '../../runtime/host/paths.js';
import { parentOf, type Entry, type Folder } from '../files/folder.js';
import { reasonOf } from '../protocol.js';
import { byId, element, icon } from './dom.js';
import type { Notices } from './notices.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
/** Long enough for any browser to have begun the download. */
const DOWNLOAD_MILLISECONDS = 60_000;

function describe({ isDirectory, size, modified }: Entry): string {
  if (isDirectory) return 'Folder';
  const power = Math.min(Math.floor(Math.log10(size || 1) / 3), UNITS.length - 1);
  const format = {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  } as const;
  const date = new Date(modified).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return `${(size / 1000 ** power).toLocaleString(undefined, format)} · ${date}`;
}

export class FilesPanel {
  private readonly panel = byId('files');
  private directory = '';
  private refreshes = 0;

  constructor(
    private readonly folder: Folder,
    private readonly notices: Notices,
    private readonly openImage: (name: string) => void,
  ) {
    byId('files-place').textContent = `Kept ${folder.place}`;
  }

  async refresh(): Promise<void> {
    if (this.panel.hidden) return;
    const turn = ++this.refreshes;
    const { directory } = this;
    await this.attempt('The files cannot be listed', async () => {
      const entries = await this.folder.list(directory);
      if (turn !== this.refreshes) return;
      entries.sort((a, b) => Number(b.isDirectory) - Number(a.isDirectory) || a.name.localeCompare(b.name));
      const rows = entries.map((entry) =>
        this.rowFor(entry, directory === '' ? entry.name : `${directory}/${entry.name}`),
      );
      if (directory !== '') rows.unshift(this.row('back', directory, 'Back', () => this.enter(parentOf(directory))));
      byId('files-list').replaceChildren(...rows);
      byId('files-empty').hidden = rows.length > 0;
    });
  }

  private rowFor(entry: Entry, name: string): HTMLElement {
    const download = (): void => void this.download(name);
    const tool = (symbol: string, verb: string, onclick: () => void): HTMLElement =>
      element('button', { className: 'tool', title: `${verb} ${entry.name}`, onclick }, icon(symbol));
    let row: HTMLElement;
    if (entry.isDirectory) row = this.row('folder', entry.name, describe(entry), () => this.enter(name));
    else if (isImageName(name)) row = this.row('play', entry.name, describe(entry), () => this.openImage(name));
    else row = this.row('file', entry.name, describe(entry), download);
    if (!entry.isDirectory) row.append(tool('download', 'Download', download));
    if (this.folder.remove !== undefined) row.append(tool('delete', 'Delete', () => void this.remove(name)));
    return row;
  }

  private row(symbol: string, title: string, detail: string, onclick: () => void): HTMLElement {
    const words = element('span', {}, element('strong', {}, title), element('small', {}, detail));
    return element('li', {}, element('button', { className: `entry ${symbol}`, onclick }, icon(symbol), words));
  }

  private enter(directory: string): void {
    this.directory = directory;
    void this.refresh();
  }

  private download(name: string): Promise<void> {
    return this.attempt(`${name} cannot be read`, async () => {
      // Without this type, a browser may add an extension to the name.
      const href = URL.createObjectURL(new Blob([await this.folder.read(name)], { type: 'application/octet-stream' }));
      element('a', { href, download: nameOf(name) }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
    });
  }

  private async remove(name: string): Promise<void> {
    if ((await this.notices.ask(`Delete ${name}?`, 'This cannot be undone.', ['Cancel', 'Delete'])) !== 'Delete')
      return;
    await this.attempt(`${name} cannot be deleted`, async () => this.folder.remove?.(name));
    await this.refresh();
  }

  private attempt(failure: string, action: () => Promise<void>): Promise<void> {
    return action().catch((error) => this.notices.warn(`${failure}: ${reasonOf(error)}.`));
  }
}
