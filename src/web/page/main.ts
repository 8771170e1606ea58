import { BrowserFolder } from '../files/browser-folder.js';
import { DiskFolder } from '../files/disk-folder.js';
import type { Folder } from '../files/folder.js';
import { reasonOf, type Settings } from '../protocol.js';
import { App } from './app.js';
import { IS_APPLE } from './modifiers.js';
import { Notices } from './notices.js';

function readSettings(): Settings {
  const tag = document.querySelector<HTMLMetaElement>('meta[name="dorado-settings"]');
  return JSON.parse(decodeURIComponent(tag?.content ?? '') || '{}') as Settings;
}

async function browserFolder(notices: Notices): Promise<Folder> {
  const folder = new BrowserFolder();
  await folder.connect().catch((error) => notices.warn(`This browser cannot keep files: ${reasonOf(error)}.`));
  return folder;
}

document.body.classList.toggle('apple', IS_APPLE);
const settings = readSettings();
const notices = new Notices();
new App(settings.image === undefined ? await browserFolder(notices) : new DiskFolder(), notices, settings);
