/** Reads Tonel: a comment, a class or an extension described in STON, and then methods with their bodies in brackets. */
import { UNCLASSIFIED, type ClassDefinition, type Definition, type MethodDefinition } from './definitions.js';
import { Parser } from './parser.js';
import { countLineBreaks, type Source } from './source.js';

type Properties = Map<string, string[]>;

const HEADING = /^\s*(?:"[^"]*"\s*)*(?:Class|Extension|Package|Trait)\s*\{/;

export const isTonel = (text: string): boolean => HEADING.test(text);

export function readTonel(source: Source): Definition[] {
  return new TonelReader(source).definitions();
}

class TonelReader extends Parser {
  private counted = 0;
  private lineBreaks = 0;

  definitions(): Definition[] {
    const definitions: Definition[] = [];
    let previousEnd = 0;
    while (this.token.kind !== 'end') {
      if (this.token.kind === 'name' && this.peek().text === '{') {
        definitions.push(...this.heading(this.source.text.slice(previousEnd, this.token.start)));
      } else definitions.push(this.method());
      previousEnd = this.advance().end;
    }
    return definitions;
  }

  /** Like `method`, it stops on its closing bracket, so that the comment after that can be found. */
  private heading(preamble: string): ClassDefinition[] {
    const { name: kind, offset } = this.name('Class');
    const properties = this.properties();
    if (kind === 'Extension' || kind === 'Package') return [];
    if (kind === 'Trait' || properties.has('traits')) throw this.error('traits are not supported', offset);
    if (kind !== 'Class') throw this.error('expected Class, Extension or Package', offset);
    const text = (key: string): string | undefined => properties.get(key)?.[0];
    const name = text('name');
    if (name === undefined) throw this.error('this class has no #name', offset);
    return [
      {
        kind: 'class',
        name,
        superclass: text('superclass') ?? 'nil',
        type: text('type') ?? 'normal',
        instanceVariables: properties.get('instVars') ?? [],
        classVariables: properties.get('classVars') ?? [],
        classInstanceVariables: properties.get('classInstVars') ?? [],
        pools: properties.get('pools') ?? [],
        category: text('category') ?? text('package') ?? '',
        comment: preamble.trim().slice(1, -1).replaceAll('""', '"').trim(),
      },
    ];
  }

  private properties(): Properties {
    const properties: Properties = new Map();
    this.expect('{');
    while (!this.at('}')) {
      const key = this.word();
      if (!key.endsWith(':')) this.expect(':');
      properties.set(key.replace(/:$/, ''), this.accept('[') ? this.restOfList() : [this.word()]);
      if (!this.at('}')) this.expect(',', 'a comma or }');
    }
    return properties;
  }

  private restOfList(): string[] {
    const words: string[] = [];
    while (!this.accept(']')) {
      words.push(this.word());
      if (!this.at(']')) this.expect(',', 'a comma or ]');
    }
    return words;
  }

  private word(): string {
    const { literal, kind } = this.token;
    if (kind === 'name' || kind === 'number') return this.advance().text;
    if (literal?.kind !== 'string' && literal?.kind !== 'symbol') throw this.expected('a string or a symbol');
    this.advance();
    return literal.value;
  }

  private method(): MethodDefinition {
    let category = UNCLASSIFIED;
    if (this.at('{')) {
      category = this.properties().get('category')?.[0] ?? category;
      this.advance();
    }
    const className = this.name('a class name').name;
    const classSide = this.accept('class');
    this.expect('>>');
    const pattern = this.pattern();
    const opening = this.token.start;
    this.expect('[');
    this.methodBody(pattern);
    if (!this.at(']')) throw this.expected(']');

    const { text, name, line } = this.source;
    this.lineBreaks += countLineBreaks(text.slice(this.counted, pattern.offset));
    this.counted = pattern.offset;
    const body = text.slice(opening + 1, this.token.start).trimEnd();
    // Trimming must not take the character from a final `$ `.
    const whole = body.endsWith('$') ? text.slice(opening + 1, this.token.start) : body;
    const heading = text.slice(pattern.offset, opening).replace(/ +$/, '');
    const source = { text: heading + (/^\s|^$/.test(whole) ? '' : ' ') + whole, name, line: line + this.lineBreaks };
    return { kind: 'method', className, classSide, category, source };
  }
}
