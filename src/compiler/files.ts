import { hasChunks, readChunks } from './chunks.js';
import type { Definition } from './definitions.js';
import type { Source } from './source.js';
import { isTonel, readTonel } from './tonel.js';

/** Reads Tonel, chunks or a plain script, whichever the text is. A byte-order mark and a `#!` line are passed over. */
export function readDefinitions(file: Source): Definition[] {
  const source = { ...file, text: file.text.replace(/^\uFEFF?(?:#!.*)?/, '') };
  if (isTonel(source.text)) return readTonel(source);
  return hasChunks(source.text) ? readChunks(source) : [{ kind: 'script', source }];
}
