#!/usr/bin/env node
/** The `dorado` command: tunes V8 before any of the VM is compiled, then loads the rest. */
import { createRequire } from 'node:module';
import { tuneV8 } from './v8-flags.js';

tuneV8();
const { main } = createRequire(import.meta.url)('./main.cjs') as typeof import('./main.js');
void main(process.argv.slice(2));
