/** A recursive-descent parser of Smalltalk-80, with Squeak's braces, byte arrays and pragmas. */
import type { Block, Expression, Literal, Message, Method, Name, Pattern, Pragma } from './ast.js';
import type { Source } from './source.js';
import { TokenReader } from './token-reader.js';

/** How tightly the messages bind that an operand may contain. */
const enum Precedence {
  Unary,
  Binary,
  Keyword,
}

export function parseMethod(source: Source): Method {
  const parser = new Parser(source);
  const method = parser.methodBody(parser.pattern());
  parser.expectEnd();
  return method;
}

/** A script becomes a method named DoIt that answers its last statement. It may declare temporaries anywhere. */
export function parseScript(source: Source): Method {
  const parser = new Parser(source);
  const temporaries = new Map<string, Name>();
  const statements: Expression[] = [];
  do {
    for (const temporary of parser.temporaries()) temporaries.set(temporary.name, temporary);
    for (const statement of parser.statements()) statements.push(statement);
  } while (parser.atBar());
  parser.expectEnd();
  const last = statements.pop() ?? { kind: 'literal', literal: { kind: 'constant', value: null } };
  statements.push(last.kind === 'return' ? last : { kind: 'return', value: last });
  return {
    selector: 'DoIt',
    parameters: [],
    offset: 0,
    pragmas: [],
    temporaries: [...temporaries.values()],
    statements,
  };
}

export class Parser extends TokenReader {
  pattern(): Pattern {
    const { kind, start: offset } = this.token;
    if (kind === 'name') return { selector: this.advance().text, parameters: [], offset };
    if (kind !== 'binary' && kind !== 'keyword') throw this.expected('a message pattern');
    const pattern: Pattern = { selector: '', parameters: [], offset };
    do {
      pattern.selector += this.advance().text;
      pattern.parameters.push(this.name('an argument name'));
    } while (kind === 'keyword' && this.token.kind === 'keyword');
    return pattern;
  }

  methodBody(pattern: Pattern): Method {
    const pragmas = this.pragmas();
    const temporaries = this.temporaries();
    pragmas.push(...this.pragmas());
    return { ...pattern, pragmas, temporaries, statements: this.statements() };
  }

  expectEnd(): void {
    if (this.token.kind !== 'end') throw this.expected('a period or a message');
  }

  atBar(): boolean {
    return this.at('|') || this.at('||');
  }

  temporaries(): Name[] {
    const names: Name[] = [];
    if (!this.accept('|')) return names;
    while (!this.accept('|')) names.push(this.name('a variable name or |'));
    return names;
  }

  statements(): Expression[] {
    const statements: Expression[] = [];
    for (;;) {
      while (this.accept('.'));
      if (this.token.kind === 'end' || this.at(']') || this.atBar()) return statements;
      if (statements.at(-1)?.kind === 'return') throw this.error('nothing can follow a return');
      statements.push(this.accept('^') ? { kind: 'return', value: this.expression() } : this.expression());
      if (!this.at('.')) return statements;
    }
  }

  private pragmas(): Pragma[] {
    const pragmas: Pragma[] = [];
    while (this.accept('<')) {
      const pragma: Pragma = { selector: '', arguments: [], offset: this.token.start };
      while (this.token.kind === 'keyword') {
        pragma.selector += this.advance().text;
        pragma.arguments.push(this.pragmaArgument());
      }
      pragma.selector ||= this.name('a pragma').name;
      this.expect('>');
      pragmas.push(pragma);
    }
    return pragmas;
  }

  private pragmaArgument(): Literal {
    return this.literal() ?? { kind: 'symbol', value: this.name('a literal').name };
  }

  private expression(): Expression {
    return this.nested(() => {
      if (this.token.kind !== 'name' || this.peek().text !== ':=') return this.cascade();
      const target = this.name('a variable');
      this.advance();
      return { kind: 'assignment', target, value: this.expression() };
    });
  }

  private cascade(): Expression {
    const receiver = this.primary();
    const messages = this.messages(Precedence.Keyword);
    if (!this.at(';')) return sendAll(receiver, messages);
    if (messages.length === 0) throw this.error('a cascade must follow a message');
    const parts = [messages.splice(-1)];
    while (this.accept(';')) {
      const part = this.messages(Precedence.Keyword);
      if (part.length === 0) throw this.expected('a message');
      parts.push(part);
    }
    return { kind: 'cascade', receiver: sendAll(receiver, messages), parts };
  }

  private operand(precedence: Precedence): Expression {
    return sendAll(this.primary(), this.messages(precedence));
  }

  private messages(precedence: Precedence): Message[] {
    const messages: Message[] = [];
    while (this.token.kind === 'name') {
      const { text, start } = this.advance();
      messages.push({ selector: text, arguments: [], offset: start });
    }
    while (precedence >= Precedence.Binary && this.token.kind === 'binary') {
      const { text, start } = this.advance();
      messages.push({ selector: text, arguments: [this.operand(Precedence.Unary)], offset: start });
    }
    if (precedence === Precedence.Keyword && this.token.kind === 'keyword') messages.push(this.keywordMessage());
    return messages;
  }

  private keywordMessage(): Message {
    const message: Message = { selector: '', arguments: [], offset: this.token.start };
    while (this.token.kind === 'keyword') {
      message.selector += this.advance().text;
      message.arguments.push(this.operand(Precedence.Binary));
    }
    return message;
  }

  private primary(): Expression {
    const literal = this.literal();
    if (literal) return { kind: 'literal', literal };
    if (this.at('[')) return this.block();
    if (this.accept('{')) return this.restOfBrace();
    if (!this.accept('(')) return { kind: 'variable', ...this.name('an expression') };
    const expression = this.expression();
    this.expect(')');
    return expression;
  }

  private block(): Block {
    const offset = this.advance().start;
    const parameters: Name[] = [];
    while (this.accept(':')) parameters.push(this.name('an argument name'));
    if (parameters.length > 0 && !this.at(']')) this.expect('|');
    const temporaries = this.temporaries();
    const statements = this.statements();
    this.expect(']');
    return { kind: 'block', parameters, temporaries, statements, offset };
  }

  private restOfBrace(): Expression {
    const elements: Expression[] = [];
    while (!this.accept('}')) {
      elements.push(this.expression());
      if (!this.at('}')) this.expect('.', 'a period or }');
      while (this.accept('.'));
    }
    return { kind: 'brace', elements };
  }
}

function sendAll(receiver: Expression, messages: Message[]): Expression {
  return messages.reduce<Expression>((result, message) => ({ kind: 'send', receiver: result, ...message }), receiver);
}
