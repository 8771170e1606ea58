/** The folder that `dorado open` serves, for the page. */
import { addressOf, ancestorsOf, type Entry, type Folder } from './folder.js';

export async function fetchOrExplain(address: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(address, options).catch(() => Promise.reject(new Error('the server does not answer')));
  if (!response.ok) throw new Error(response.status === 404 ? 'there is no such file' : await response.text());
  return response;
}

export class DiskFolder implements Folder {
  readonly place = 'on disk';

  async list(directory: string): Promise<Entry[]> {
    return (await (await fetchOrExplain(addressOf(directory, { action: 'list' }))).json()) as Entry[];
  }

  async read(name: string): Promise<Blob> {
    return (await fetchOrExplain(addressOf(name))).blob();
  }

  async add(files: Map<string, Blob>): Promise<void> {
    // One that exists already is refused; any other trouble shows when the file is sent.
    for (const directory of new Set([...files.keys()].flatMap(ancestorsOf))) {
      await fetch(addressOf(directory, { action: 'createDirectory' }), { method: 'POST' });
    }
    for (const [name, body] of files)
      await fetchOrExplain(addressOf(name, { action: 'replace' }), { method: 'POST', body });
  }
}
