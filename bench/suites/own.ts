/** A user's own expressions and files. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError, withFile } from '../../src/cli/failure.js';
import { readExpression, readSource, type SourceFile } from '../../src/cli/sources.js';
import { hasChunks, readChunks } from '../../src/compiler/chunks.js';
import { isTonel } from '../../src/compiler/tonel.js';
import type { Suite } from '../trial.js';
import { runWorker } from './dorado.js';

const LONGEST_NAME = 48;

/** A file of chunks is loaded once, but for its last expression, which is what is timed. */
export function splitScript(file: SourceFile): { definitions: SourceFile[]; script: SourceFile } {
  if (!isTonel(file.text) && !hasChunks(file.text)) return { definitions: [], script: file };
  const last = isTonel(file.text)
    ? undefined
    : withFile('read', file.name, () => readChunks({ ...file, line: 1 })).at(-1);
  if (last?.kind !== 'script')
    throw new UsageError(`${file.name} does not end with an expression to time; give it to --load`);
  const { text } = last.source;
  const start = file.text.lastIndexOf(text.replaceAll('!', '!!'));
  return { definitions: [{ name: file.name, text: file.text.slice(0, start) }], script: { name: file.name, text } };
}

function nameFor(text: string, taken: ReadonlyMap<string, unknown>): string {
  const letters = [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  const stem = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : letters.join('');
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = `${stem} (${copy})`;
  return name;
}

export function ownSuite(
  subjects: readonly string[],
  flags: { image?: string; load?: string[]; check: boolean },
): Suite {
  const definitions = (flags.load ?? []).map(readSource);
  const scripts = new Map<string, SourceFile>();
  for (const subject of subjects) {
    const isFile = /^\S+\.st$/.test(subject) || existsSync(subject);
    const parts = isFile ? splitScript(readSource(subject)) : { definitions: [], script: readExpression(subject) };
    if (parts.script.text.trim() === '')
      throw new UsageError('there is nothing to time in an empty expression or file');
    definitions.push(...parts.definitions);
    scripts.set(nameFor(isFile ? subject : parts.script.text, scripts), parts.script);
  }
  const image = flags.image && resolve(flags.image);
  return {
    name: 'expressions',
    title: `Expressions in ${flags.image ?? 'the bundled image'}`,
    vms: ['jit', 'interpreter'],
    benchmarks: [...scripts.keys()].map((name) => ({ name })),
    mustAgree: flags.check,
    run: (trial) =>
      runWorker(
        trial,
        trial.names.map((name) => ({ name, source: scripts.get(name) })),
        definitions,
        image,
      ),
  };
}
