#!/usr/bin/env node
/** The `dorado` command. */
import { fileURLToPath } from 'node:url';
import { loadMain } from './load-main.js';

void loadMain(fileURLToPath(new URL('.', import.meta.url))).main(process.argv.slice(2));
