/** Source text, and errors that point into it. */

export interface Source {
  /** With any of CR, LF and CRLF. */
  text: string;
  /** What errors call it: usually a file's name. */
  name: string;
  /** The line of that file on which the text begins, counted from 1. */
  line: number;
}

export const LINE_BREAK = /\r\n|\r|\n/;

/** The longest stretch of a line that an error quotes on either side of its caret. */
const QUOTED = 100;

export const countLineBreaks = (text: string): number => text.split(LINE_BREAK).length - 1;

/** Its message has three lines: the place and the reason, the offending line, and a caret. */
export class CompileError extends Error {
  override name = 'CompileError';
  readonly line: number;
  /** In characters, counted from 1. */
  readonly column: number;
  /** Whether the text merely stops short, so that more of it could cure the error. */
  readonly incomplete: boolean;

  constructor(
    source: Source,
    offset: number,
    readonly reason: string,
    incomplete = false,
  ) {
    const lines = source.text.slice(0, offset).split(LINE_BREAK);
    const before = [...lines[lines.length - 1]];
    const after = [...source.text.slice(offset).split(LINE_BREAK, 1)[0]];
    const line = source.line + lines.length - 1;
    const column = before.length + 1;
    const shown = before.slice(-QUOTED);
    const indent = shown.map((character) => (character === '\t' ? '\t' : ' ')).join('');
    const excerpt = [...shown, ...after.slice(0, QUOTED)].join('');
    super(`${source.name}:${line}:${column}: ${reason}\n${excerpt}\n${indent}^`);
    this.line = line;
    this.column = column;
    this.incomplete = incomplete;
  }
}
