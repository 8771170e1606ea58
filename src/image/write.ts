import { formatOf } from './formats.js';
import type { Image } from './image.js';

/**
 * The file for whatever the special objects lead to, in the image's own format. Throws an ImageError if the heap does
 * not fit that. The same heap always gives the same bytes.
 */
export function writeImage(image: Image): Uint8Array {
  return formatOf(image).write(image);
}
