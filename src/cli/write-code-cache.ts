/** For the build: runs the command in the folder given, and keeps the bytecode of all the functions that this used. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CODE_CACHE, loadMain } from './load-main.js';

const folder = process.argv[2];
const { main, script } = loadMain(folder);
process.on('exit', () => writeFileSync(join(folder, CODE_CACHE), script.createCachedData()));
void main(['eval', '(1 to: 100000) inject: 0 into: [:sum :each | sum + each printString size]']);
