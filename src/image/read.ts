import { ImageError } from '../memory/errors.js';
import { FORMATS } from './formats.js';
import type { Image } from './image.js';
import { findFormatNumber } from './squeak-header.js';

export type { Image, ImageHeader } from './image.js';

/** The 64-bit images from before Spur, and a Spur format that never left development. */
const UNSUPPORTED_FORMATS = [68000, 68002, 68003, 68004, 68019];

/** Loads an image of any known format, or throws an ImageError. It neither changes nor keeps `bytes`. */
export function readImage(bytes: Uint8Array): Image {
  for (const format of FORMATS) {
    const image = format.read(bytes);
    if (image !== undefined) return image;
  }
  throw new ImageError(whyUnknown(bytes));
}

function whyUnknown(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'not a Smalltalk image: the file is empty';
  const unsupported = findFormatNumber(bytes, UNSUPPORTED_FORMATS);
  if (unsupported !== undefined) return `image format ${unsupported.formatNumber} is not supported`;
  const start = bytes.subarray(0, 1024);
  if (start[0] === 0x50 && start[1] === 0x4b && start[2] === 3) return 'not a Smalltalk image: it is a zip archive';
  if (start[0] === 0x1f && start[1] === 0x8b) return 'not a Smalltalk image: it is compressed with gzip';
  if (start.every((byte) => byte >= 32 || (byte >= 9 && byte <= 13))) return 'not a Smalltalk image: it is a text file';
  return 'not a Smalltalk image: its format is unknown';
}
