/** Runs a script in Cuis 5 on Cog, the VM whose answers the cases hold. */
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { CORPUS, IMAGES } from '../support/corpus.js';

const VERSIONS = join(CORPUS, 'peers/sqcogspur64linuxht/lib/squeak');
const LIMIT_MILLISECONDS = 10 * 60 * 1000;

/** Answers the String that the script answers. */
export async function askCog(script: string): Promise<string> {
  if (!existsSync(VERSIONS)) throw new Error(`Cog is not in ${VERSIONS}`);
  const home = join(VERSIONS, readdirSync(VERSIONS)[0]);
  const folder = mkdtempSync(join(tmpdir(), 'dorado-cog-'));
  try {
    cpSync(dirname(IMAGES.cuis5), folder, { recursive: true });
    writeFileSync(join(folder, 'script.st'), script, 'latin1');
    // The image's dateSortingValue searches a string from index 0, which this Cog is too new to allow.
    // The priority is that at which `dorado eval` runs an expression.
    const driver = `[| answer |
      Utilities classPool at: #AuthorName put: 'Cog'; at: #AuthorInitials put: 'cog'.
      CompiledMethod compile: 'dateSortingValue ^0'.
      answer := [Compiler evaluate: 'script.st' asFileEntry textContents] on: Error do: [:error | error description].
      'answer.txt' asFileEntry fileContents: answer.
      Smalltalk quitPrimitive] forkAt: Processor userSchedulingPriority + 1`;
    writeFileSync(join(folder, 'driver.st'), driver);
    const image = join(folder, basename(IMAGES.cuis5));
    const args = ['-plugins', home, '-vm-display-null', '-vm-sound-null', image, '-s', join(folder, 'driver.st')];
    await promisify(execFile)(join(home, 'squeak'), args, { cwd: folder, timeout: LIMIT_MILLISECONDS });
    return readFileSync(join(folder, 'answer.txt'), 'latin1');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
