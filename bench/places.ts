/** Finds the peers and the images that some suites need. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { UsageError } from '../src/cli/failure.js';

export interface PlaceFlags {
  corpus?: string;
  cuis?: string;
  /** A path, or true for the one in the corpus. */
  cog?: string | true;
  squeakjs?: string | true;
}

const namesIn = (folder: string): string[] =>
  existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder).sort() : [];

/** Each method throws a UsageError that says what is missing. */
export class Places {
  private readonly corpus: string;

  constructor(private readonly flags: PlaceFlags) {
    this.corpus = resolve(flags.corpus ?? process.env.DORADO_CORPUS ?? join(homedir(), '.cache/dorado/corpus'));
  }

  inCorpus(path: string): string {
    return existing(join(this.corpus, path), 'the image', '--corpus');
  }

  cuisFile(name: string): string {
    return existing(join(this.cuisFolder, name), 'the file for Cuis 5', '--cuis');
  }

  cuisImage(bits: 32 | 64): string {
    const name = namesIn(this.cuisFolder).find((each) => each.endsWith(`-${bits}.image`));
    return this.cuisFile(name ?? `Cuis5.0-3121-${bits}.image`);
  }

  /** The program itself, which lies beside its plugins. The script at the top of a release only starts it. */
  cog(): string {
    const path = this.given(this.flags.cog, 'peers/sqcogspur64linuxht');
    const versions = join(path, 'lib/squeak');
    const newest = namesIn(versions).at(-1);
    if (newest !== undefined) return existing(join(versions, newest, 'squeak'), 'Cog', '--cog');
    return existing(namesIn(path).length > 0 ? join(path, 'squeak') : path, 'Cog', '--cog');
  }

  squeakjs(): string {
    const folder = this.given(this.flags.squeakjs, 'peers/squeakjs');
    existing(join(folder, 'squeak_node.js'), 'SqueakJS', '--squeakjs');
    return folder;
  }

  private get cuisFolder(): string {
    return this.given(this.flags.cuis, 'cuis5');
  }

  private given(flag: string | true | undefined, inCorpus: string): string {
    return typeof flag === 'string' ? resolve(flag) : join(this.corpus, inCorpus);
  }
}

function existing(path: string, what: string, flag: string): string {
  if (!existsSync(path)) throw new UsageError(`cannot find ${what} at ${path}; ${flag} says where to look`);
  return path;
}
