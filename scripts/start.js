/** `npm start` shows the JIT at work; `npm start -- ARG...` is `dorado ARG...`. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './root.js';

const COMMAND = join(ROOT, 'dist/dorado.cjs');
const PROGRAM = 'Demo run';
const TIMED = `| picture times |
times := (1 to: 3) collect: [:run | Time millisecondsToRun: [picture := ${PROGRAM}]].
Transcript show: picture; cr.
times asArray`;

/** Answers the program's picture and the time of each run in milliseconds. */
function measure(...flags) {
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  const { status, stdout } = spawnSync(process.execPath, [COMMAND, 'eval', ...flags, TIMED], options);
  if (status !== 0) process.exit(status ?? 1);
  const lines = stdout.trimEnd().split('\n');
  const times = lines
    .pop()
    .match(/\d+/g)
    .map((time) => Math.max(Number(time), 1));
  return { times, picture: lines.join('\n').trimEnd() };
}

const row = ({ times }) => times.map((time) => `${String(time).padStart(6)} ms`).join('');

function demonstrate() {
  console.log(`A ray tracer in the bundled Smalltalk: dorado eval '${PROGRAM}'\n`);
  const compiled = measure();
  console.log(`${compiled.picture}\n\nJIT:         ${row(compiled)}`);
  const interpreted = measure('--no-jit');
  console.log(`interpreter: ${row(interpreted)}`);
  if (compiled.picture !== interpreted.picture) throw new Error('The interpreter and the JIT drew different pictures.');
  const gain = (run) => (interpreted.times[run] / compiled.times[run]).toFixed(1);
  console.log(
    `\nThe same picture, ${gain(0)} times as fast with the JIT at first, and ${gain(2)} times by the third run. Now try:\n`,
  );
  console.log("  npm start -- eval '100 factorial'\n  npm start -- repl\n  npm start -- --help");
}

if (process.argv.length > 2) {
  // npm runs scripts in the project's folder, but paths mean what they meant where it was called.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(COMMAND).href);
} else demonstrate();
