import type { ImageFormat } from './image.js';
import { readSpur } from './spur-reader.js';
import { readV3 } from './v3-reader.js';

/** In the order in which they are offered a file. */
export const FORMATS: readonly ImageFormat[] = [{ read: readSpur }, { read: readV3 }];
