import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readImage, type Image } from '../image/read.js';
import { withFile } from './failure.js';

export function openImage(path: string): { image: Image; path: string } {
  return withFile('read', path, () => ({ image: readImage(readFileSync(path)), path: resolve(path) }));
}
