import { readBlueBook } from './blue-book-reader.js';
import { writeBlueBook } from './blue-book-writer.js';
import type { Image, ImageFormat } from './image.js';
import { readSpur } from './spur-reader.js';
import { writeSpur } from './spur-writer.js';
import { readV3 } from './v3-reader.js';
import { writeV3 } from './v3-writer.js';

/** In the order in which they are offered a file. */
export const FORMATS: readonly ImageFormat[] = [
  { name: 'Spur', family: 'spur', read: readSpur, write: writeSpur },
  { name: 'V3', family: 'v3', read: readV3, write: writeV3 },
  { name: 'Blue Book', family: 'blue-book', read: readBlueBook, write: writeBlueBook },
];

export function formatOf({ memory }: Image): ImageFormat {
  return FORMATS.find(({ family }) => family === memory.dialect.family) as ImageFormat;
}
