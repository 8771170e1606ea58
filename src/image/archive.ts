/** Images are often downloaded as zip archives, with their changes, their sources and much else. */
import { unzipSync } from 'fflate';

const MOST_BYTES = 2 ** 31;
/** Deflate cannot do better, so a greater claim is damage. */
const MOST_COMPRESSION = 1100;
const MACINTOSH_DEBRIS = /(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

export function isImageName(name: string): boolean {
  return /(\.image|\.im|(^|\/)VirtualImage)$/i.test(name);
}

/** The files whose names `isWanted` accepts. */
function unzip(zip: Uint8Array, isWanted: (name: string) => boolean): Record<string, Uint8Array> {
  let total = 0;
  try {
    return unzipSync(zip, {
      filter({ name, originalSize }) {
        if (name.endsWith('/') || MACINTOSH_DEBRIS.test(name) || !isWanted(name)) return false;
        total += originalSize;
        if (total > Math.min(MOST_BYTES, zip.length * MOST_COMPRESSION)) throw new Error('its contents are too large');
        return true;
      },
    });
  } catch (error) {
    throw new Error(`the zip archive cannot be unpacked (${(error as Error).message})`);
  }
}

export function imagesIn(zip: Uint8Array): string[] {
  const images: string[] = [];
  unzip(zip, (name) => {
    if (isImageName(name)) images.push(name);
    return false;
  });
  return images;
}

/**
 * Answers the files from an image's directory down, and beside the image the sources, wherever they lay; or without an
 * image, every file. Their names are relative, and none leads upwards.
 */
export function unpackArchive(zip: Uint8Array, image = ''): Map<string, Uint8Array> {
  const home = image.slice(0, image.lastIndexOf('/') + 1);
  const unpacked = new Map<string, Uint8Array>();
  for (const [name, bytes] of Object.entries(
    unzip(zip, (each) => each.startsWith(home) || each.endsWith('.sources')),
  )) {
    const within = name.slice(name.startsWith(home) ? home.length : name.lastIndexOf('/') + 1);
    const parts = within.split(/[/\\]/).filter((part) => !['', '.', '..'].includes(part));
    if (parts.length > 0) unpacked.set(parts.join('/'), bytes);
  }
  return unpacked;
}
