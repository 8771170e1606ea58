/** Real images and peer VMs, which tests use where the machine has them. */
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const CORPUS = process.env.DORADO_CORPUS ?? join(homedir(), '.cache/dorado/corpus');

export const IMAGES = {
  cuis5: join(CORPUS, 'cuis5/Cuis5.0-3121-64.image'),
  'cuis5-32': join(CORPUS, 'cuis5/Cuis5.0-3121-32.image'),
  cuis3: join(CORPUS, 'cuis3/Cuis3.0.image'),
  'squeak2.2': join(CORPUS, 'squeak2.2/squeak22.image'),
  mini: join(CORPUS, 'mini/mini.image'),
  'squeak1.1': join(CORPUS, 'squeak1.1/Squeak1.1.image'),
  scratch: '/usr/share/scratch/Scratch.image',
  pharo: join(CORPUS, 'pharo-bootstrap/Pharo.image'),
  headless: join(CORPUS, 'tiny/headless.image'),
  'client-environment': join(CORPUS, 'tiny/client-environment.image'),
  st80: join(CORPUS, 'st80/VirtualImage'),
};

export type ImageName = keyof typeof IMAGES;

export const hasImage = (name: ImageName) => existsSync(IMAGES[name]);
