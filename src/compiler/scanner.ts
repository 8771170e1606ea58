/** Cuts source into tokens, one at a time, so that a reader can stop where a method stops. */
import type { Literal } from './ast.js';
import { scanNumber } from './numbers.js';
import { CompileError, type Source } from './source.js';

export type TokenKind = 'name' | 'keyword' | 'binary' | 'number' | 'literal' | 'punctuation' | 'end';

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
  end: number;
  /** For numbers, strings, symbols and characters. */
  literal?: Literal;
}

const SPACE = /(?:\s+|"[^"]*")*/y;
const WORD = /[\p{L}_][\p{L}\p{M}\d_]*(?::(?!=))?/uy;
/** A minus sign before a digit starts a number, as in `3@-2`. */
const BINARY = /[-+*/\\~<>=@%&?,|×÷±·](?:[+*/\\~<>=@%&?,|×÷±·]|-(?!\d))*/y;
const SYMBOL = /#+([\p{L}_][\p{L}\p{M}\d_:]*|[-+*/\\~<>=@%&?,|×÷±·]+)/uy;
const PUNCTUATION = /:=|#\(|#\[|[()[\]{}.;:^←↑]/y;
/** The arrows of Smalltalk-80, and the underscore that stood for one of them. */
const ALIASES = new Map([
  ['_', ':='],
  ['←', ':='],
  ['↑', '^'],
]);

function match(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The first token at or after `offset`. */
export function scan(source: Source, offset: number): Token {
  const { text } = source;
  const start = offset + (match(SPACE, text, offset)?.[0].length ?? 0);
  const token = (kind: TokenKind, end: number, literal?: Literal): Token => {
    const spelling = text.slice(start, end);
    const alias = ALIASES.get(spelling);
    return { kind: alias ? 'punctuation' : kind, text: alias ?? spelling, start, end, literal };
  };
  const quoted = (kind: 'string' | 'symbol', opening: number): Token => {
    let closing = text.indexOf("'", opening + 1);
    while (closing >= 0 && text[closing + 1] === "'") closing = text.indexOf("'", closing + 2);
    if (closing < 0) throw new CompileError(source, start, `this ${kind} never ends`, true);
    return token('literal', closing + 1, { kind, value: text.slice(opening + 1, closing).replaceAll("''", "'") });
  };

  if (start >= text.length) return { kind: 'end', text: '', start: offset, end: offset };
  const first = text[start];
  if (first === '"') throw new CompileError(source, start, 'this comment never ends', true);
  if (first === "'") return quoted('string', start);
  if (text.startsWith("#'", start)) return quoted('symbol', start + 1);
  if (first === '$') {
    const value = text.codePointAt(start + 1);
    if (value === undefined) throw new CompileError(source, start, 'expected a character after $');
    return token('literal', start + (value > 0xffff ? 3 : 2), { kind: 'character', value });
  }
  if (first >= '0' && first <= '9') {
    const number = scanNumber(text, start);
    if ('problem' in number) throw new CompileError(source, start, number.problem);
    return token('number', number.end, number.literal);
  }
  const word = match(WORD, text, start)?.[0];
  if (word) return token(word.endsWith(':') ? 'keyword' : 'name', start + word.length);
  const punctuation = match(PUNCTUATION, text, start)?.[0];
  if (punctuation) return token('punctuation', start + punctuation.length);
  const binary = match(BINARY, text, start)?.[0];
  if (binary) return token('binary', start + binary.length);
  const symbol = match(SYMBOL, text, start);
  if (symbol) return token('literal', start + symbol[0].length, { kind: 'symbol', value: symbol[1] });
  throw new CompileError(source, start, `unexpected ${describeCharacter(text.codePointAt(start) ?? 0)}`);
}

function describeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  if (/\P{C}/u.test(character)) return `character ${character}`;
  return `character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
