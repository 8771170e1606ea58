/** Files that the user brings, by dropping or picking them. */
import { nameOf } from '../../runtime/host/paths.js';
import { parentOf, type Folder } from '../files/folder.js';
import { byId } from './dom.js';
import type { Notices } from './notices.js';

const MOST_NAMED = 4;

export function onIncomingFiles(take: (files: File[]) => void): void {
  const picker = byId<HTMLInputElement>('picker');
  const hint = byId('drop');
  byId('open').onclick = byId('add-files').onclick = () => picker.click();
  picker.onchange = () => {
    take([...(picker.files ?? [])]);
    picker.value = '';
  };
  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
  document.ondragover = (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    hint.hidden = false;
  };
  document.ondragleave = () => (hint.hidden = true);
  document.ondrop = (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    hint.hidden = true;
    take([...(event.dataTransfer?.files ?? [])]);
  };
}

/** Asks before anything is overwritten, and takes out of `files` what is to be left alone. Answers false to cancel. */
export async function settleClashes(files: Map<string, Blob>, folder: Folder, notices: Notices): Promise<boolean> {
  const clashes: string[] = [];
  for (const directory of new Set([...files.keys()].map(parentOf))) {
    const present = new Set((await folder.list(directory).catch(() => [])).map(({ name }) => name));
    clashes.push(...[...files.keys()].filter((name) => parentOf(name) === directory && present.has(nameOf(name))));
  }
  if (clashes.length === 0) return true;
  const named =
    clashes.length > MOST_NAMED
      ? [...clashes.slice(0, MOST_NAMED - 1), `${clashes.length - MOST_NAMED + 1} more`]
      : clashes;
  const detail = `${new Intl.ListFormat('en').format(named)} ${clashes.length === 1 ? 'is' : 'are'} ${folder.place} already, perhaps with work that you saved.`;
  const choice = await notices.ask('Replace files?', detail, ['Keep the old', 'Replace', 'Cancel']);
  if (choice === 'Keep the old') for (const name of clashes) files.delete(name);
  return choice === 'Keep the old' || choice === 'Replace';
}
