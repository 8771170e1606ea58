/**
 * Reads the chunk format, in which each piece of code ends at a `!`, and a `!` within it is doubled.
 *
 * People who write such files by hand seldom double the one in 'Hello!', so a single `!` in a string, a comment or a
 * character literal is taken for itself.
 */
import { UNCLASSIFIED, type Definition } from './definitions.js';
import { countLineBreaks, type Source } from './source.js';

const CODE = /\$!!|\$[^]|'[^']*'|"[^"]*"|!!?/g;
const PROSE = /!!?/g;
const METHODS =
  /^(\p{L}[\p{L}\d_]*)(\s+class)?\s+methods(?:For:\s*'((?:[^']|'')*)'(?:\s*\w+:\s*(?:'[^']*'|\d+))*)?\s*$/u;
const STAMP = /'\s*stamp:\s*'([^']*)'/;
const COMMENT = /^(\p{L}[\p{L}\d_]*)(\s+class)?\s+(commentStamp:|reorganize\s*$)/u;

/** Where the chunk that starts at `start` ends, or -1 if no `!` ends it. */
function endOfChunk(text: string, start: number, pattern: RegExp): number {
  pattern.lastIndex = start;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    // Code has no use for a `!` of its own, so there `!!` ends a method and then its category.
    if (match[0] === '!' || (match[0] === '!!' && pattern === CODE)) return match.index;
  }
  return -1;
}

export const hasChunks = (text: string): boolean => endOfChunk(text, 0, CODE) >= 0;

export function readChunks({ text, name, line: firstLine }: Source): Definition[] {
  let position = 0;
  let line = firstLine;
  const next = (pattern: RegExp): Source => {
    const found = endOfChunk(text, position, pattern);
    const end = found < 0 ? text.length : found;
    const raw = text.slice(position, end);
    const code = raw.trimStart();
    const start = line + countLineBreaks(raw.slice(0, raw.length - code.length));
    position = end + 1;
    line += countLineBreaks(raw);
    return { text: code.replaceAll('!!', '!'), name, line: start };
  };

  const definitions: Definition[] = [];
  while (position < text.length) {
    const chunk = next(CODE);
    const methods = METHODS.exec(chunk.text);
    const prose = COMMENT.exec(chunk.text);
    if (methods) {
      const [, className, side, category = UNCLASSIFIED] = methods;
      const heading = {
        className,
        classSide: side !== undefined,
        category: category.replaceAll("''", "'"),
        stamp: STAMP.exec(chunk.text)?.[1],
      };
      for (let source = next(CODE); source.text !== ''; source = next(CODE)) {
        definitions.push({ kind: 'method', ...heading, source });
      }
    } else if (prose) {
      const comment = next(PROSE).text;
      if (!prose[2] && prose[3] === 'commentStamp:')
        definitions.push({ kind: 'comment', className: prose[1], comment });
    } else if (chunk.text !== '') definitions.push({ kind: 'script', source: chunk });
  }
  return definitions;
}
