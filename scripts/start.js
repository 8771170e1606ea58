/** `npm start` shows the JIT at work; `npm start -- ARG...` is `dorado ARG...`. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './root.js';

const COMMAND = join(ROOT, 'dist/dorado.cjs');
const PROGRAM = 'Demo run';
const TIMED = `| picture time |
time := Time millisecondsToRun: [picture := ${PROGRAM}].
Transcript show: picture; cr.
time`;

/** Answers the program's picture and its time in milliseconds. */
function measure(...flags) {
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  const { status, stdout } = spawnSync(process.execPath, [COMMAND, 'eval', ...flags, TIMED], options);
  if (status !== 0) process.exit(status ?? 1);
  const lines = stdout.trimEnd().split('\n');
  return { time: Math.max(Number(lines.pop()), 1), picture: lines.join('\n').trimEnd() };
}

function demonstrate() {
  console.log(`A ray tracer in the bundled Smalltalk: dorado eval '${PROGRAM}'\n`);
  const compiled = measure();
  console.log(`${compiled.picture}\n\nJIT:         ${String(compiled.time).padStart(6)} ms`);
  const interpreted = measure('--no-jit');
  console.log(`interpreter: ${String(interpreted.time).padStart(6)} ms`);
  if (compiled.picture !== interpreted.picture) throw new Error('The interpreter and the JIT drew different pictures.');
  console.log(
    `\nThe same picture, ${(interpreted.time / compiled.time).toFixed(1)} times as fast with the JIT. Now try:\n`,
  );
  console.log("  npm start -- eval '100 factorial'\n  npm start -- repl\n  npm start -- --help");
}

if (process.argv.length > 2) {
  // npm runs scripts in the project's folder, but paths mean what they meant where it was called.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(COMMAND).href);
} else demonstrate();
