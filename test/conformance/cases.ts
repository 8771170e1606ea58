/**
 * A case is Smalltalk followed by `>>>` and the printString of its value, on the same line or the next:
 *
 *     "Floor division rounds towards negative infinity."
 *     -7 // 2 >>> -4
 *
 * The folder that holds a file of cases says which images are to give those answers.
 */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ImageName } from '../support/corpus.js';

export const HERE = fileURLToPath(new URL('.', import.meta.url));
export const MARK = '>>>';
/** Begins a script's answer, and so sets it apart from whatever the image wrote to its Transcript. */
export const START = '<answer>';

export const FOLDERS = {
  cuis5: ['all', 'closures', 'spur', '64-bit'],
  'cuis5-32': ['all', 'closures', 'spur', '31-bit'],
  cuis3: ['all', 'closures', '31-bit'],
  scratch: ['all', 'block-contexts', '31-bit'],
  'squeak2.2': ['all', 'block-contexts', '31-bit'],
  mini: ['all', 'block-contexts', '31-bit'],
  'squeak1.1': ['all', 'block-contexts', '31-bit'],
} satisfies Partial<Record<ImageName, string[]>>;

export type Subject = keyof typeof FOLDERS;

export interface Case {
  /** Relative to the folder of cases. */
  file: string;
  /** That of the answer, from 1. */
  line: number;
  source: string;
  answer: string;
}

export function parseCases(file: string, text: string): Case[] {
  const cases: Case[] = [];
  let pending: string[] = [];
  text.split('\n').forEach((content, index) => {
    const [code, answer] = content.split(MARK);
    pending.push(code);
    if (answer === undefined) return;
    cases.push({ file, line: index + 1, source: pending.join('\n').trim(), answer: answer.trim() });
    pending = [];
  });
  if (pending.join('').trim() !== '') throw new Error(`${file} ends in a case without an answer`);
  return cases;
}

export function casesFor(image: Subject): Case[] {
  return FOLDERS[image].flatMap((folder) =>
    readdirSync(join(HERE, 'cases', folder)).flatMap((name) =>
      parseCases(`${folder}/${name}`, readFileSync(join(HERE, 'cases', folder, name), 'latin1')),
    ),
  );
}

export const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** The methods in a file, which a line of `!` separates, as the elements of a literal array. */
const methodsIn = (file: string) =>
  readFileSync(join(HERE, file), 'latin1')
    .split(/^!$/m)
    .map((method) => quoted(method.trim()))
    .join(' ');

/** An expression that defines the class `Case`, evaluates the cases, and answers `START` and a line for each. */
export function scriptFor(image: Subject, cases: Case[]): string {
  const methods = ['helpers.st', ...(FOLDERS[image].includes('closures') ? ['closure-helpers.st'] : [])].map(methodsIn);
  const script = `| class node |
    Object subclass: #Case instanceVariableNames: '' classVariableNames: 'Count' poolDictionaries: '' category: 'Cases'.
    class := Smalltalk at: #Case.
    #(${methods.join(' ')}) do: [:source |
      node := Compiler new compile: source in: class class notifying: nil ifFail: [nil].
      class class addSelector: node selector withMethod: (node generate: #(0 0 0 0))].
    '${START}', (class answersTo: #(${cases.map((each) => quoted(each.source)).join('\n')}))`;
  return inDialectOf(image, script);
}

/** Early compilers end a line only at a carriage return, and the first has only the arrow for assignment. */
export function inDialectOf(image: Subject, source: string): string {
  return (image === 'squeak1.1' ? source.replaceAll(':=', '_') : source).replaceAll('\n', '\r');
}
