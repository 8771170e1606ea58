/** A cursor over tokens, which also reads literals. The parser and the Tonel reader build on it. */
import type { Literal, Name } from './ast.js';
import { negated } from './numbers.js';
import { scan, type Token } from './scanner.js';
import { CompileError, type Source } from './source.js';

export const CONSTANTS: ReadonlyMap<string, boolean | null> = new Map([
  ['nil', null],
  ['true', true],
  ['false', false],
]);

/** Every later pass recurses as deep as the parser does, and none of them may overflow the stack. */
const DEEPEST_NESTING = 200;

export class TokenReader {
  token: Token;
  private nesting = 0;

  constructor(readonly source: Source) {
    this.token = scan(source, 0);
  }

  /** Answers the current token and moves past it. */
  advance(): Token {
    const { token } = this;
    this.token = scan(this.source, token.end);
    return token;
  }

  peek(): Token {
    return scan(this.source, this.token.end);
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  /** Takes `text` if it comes next, also from the front of a longer operator such as the `||` in `[:a || b | ]`. */
  accept(text: string): boolean {
    const { token } = this;
    if (token.text === text) this.advance();
    else if (token.kind !== 'binary' || !token.text.startsWith(text)) return false;
    else this.token = scan(this.source, token.start + text.length);
    return true;
  }

  expect(text: string, wanted = text): void {
    if (!this.accept(text)) throw this.expected(wanted);
  }

  expected(wanted: string): CompileError {
    const { kind, text, start } = this.token;
    if (kind === 'end') return new CompileError(this.source, start, `expected ${wanted} before the end`, true);
    return this.error(`expected ${wanted} but found ${kind === 'literal' ? 'a literal' : text}`);
  }

  error(reason: string, offset = this.token.start): CompileError {
    return new CompileError(this.source, offset, reason);
  }

  name(wanted: string): Name {
    if (this.token.kind !== 'name') throw this.expected(wanted);
    const { text, start } = this.advance();
    return { name: text, offset: start };
  }

  nested<T>(read: () => T): T {
    if (++this.nesting > DEEPEST_NESTING) throw this.error('this is nested too deeply');
    const result = read();
    this.nesting--;
    return result;
  }

  /** Undefined, having read nothing, if no literal comes next. */
  literal(): Literal | undefined {
    const { token } = this;
    if (token.literal) return this.advance().literal;
    if (this.accept('#(')) return this.restOfArray();
    if (this.accept('#[')) return this.restOfBytes();
    if (token.kind === 'name' && CONSTANTS.has(token.text)) {
      return { kind: 'constant', value: CONSTANTS.get(this.advance().text) ?? null };
    }
    if (!this.at('-')) return undefined;
    const next = this.peek();
    if (next.kind !== 'number' || next.start !== token.end || !next.literal) return undefined;
    this.advance();
    this.advance();
    return negated(next.literal);
  }

  private restOfArray(): Literal {
    const value: Literal[] = [];
    while (!this.accept(')')) value.push(this.nested(() => this.literal() ?? this.bareElement()));
    return { kind: 'array', value };
  }

  /** Within a literal array, symbols and arrays need no `#`. */
  private bareElement(): Literal {
    if (this.token.kind === 'end') throw this.expected(')');
    if (this.accept('(')) return this.restOfArray();
    let last = this.advance();
    let value = last.text;
    while (last.kind === 'keyword' && this.token.kind === 'keyword' && this.token.start === last.end) {
      last = this.advance();
      value += last.text;
    }
    return { kind: 'symbol', value };
  }

  private restOfBytes(): Literal {
    const value: number[] = [];
    while (!this.accept(']')) {
      const { literal } = this.token;
      if (literal?.kind !== 'integer' || literal.value < 0n || literal.value > 255n) throw this.expected('a byte or ]');
      value.push(Number(literal.value));
      this.advance();
    }
    return { kind: 'bytes', value };
  }
}
