/** `npm run bench` is `dorado bench`. With no arguments it adds BitBlt's kernels beside Cog's, where the corpus has them. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './root.js';

const given = process.argv.slice(2);
const args = given.length > 0 ? given : ['--all', '--suite', 'programs,start-up,bitblt'];
const options = { stdio: 'inherit', cwd: process.env.INIT_CWD };
process.exit(spawnSync(process.execPath, [join(ROOT, 'dist/dorado.cjs'), 'bench', ...args], options).status ?? 1);
