/** Native VMs, where the machine has them. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execute } from '../support/cli.js';
import { CORPUS } from '../support/corpus.js';

/** Each keeps a folder for its one version. */
function peer(versions: string, name: string) {
  const program = existsSync(versions) ? join(versions, readdirSync(versions)[0], name) : '';
  const run = (image: string, ...args: string[]) =>
    execute(program, ['-plugins', dirname(program), '-vm-display-null', '-vm-sound-null', image, ...args], {
      cwd: dirname(image),
    });
  return { isInstalled: existsSync(program), run };
}

export const COG = peer(join(CORPUS, 'peers/sqcogspur64linuxht/lib/squeak'), 'squeak');
export const C_INTERPRETER = peer('/usr/lib/squeak', 'squeakvm');
