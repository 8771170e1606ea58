/**
 * Text between JavaScript and an image, each of which has its own idea of characters and of how a line ends.
 *
 * An image without wide strings gets a character that its set lacks as the bytes of its UTF-8, and such bytes come back
 * as that character.
 */
import { hasFormat, type Memory } from '../memory/memory.js';
import { StObject, type Value } from '../memory/object.js';
import { Format, type Shape } from '../memory/shape.js';
import { newString, textOf } from '../memory/text.js';
import { fromMacRoman } from '../primitives/devices/mac-roman.js';
import type { Mirror } from './mirror.js';

const LINE_END = /\r\n?|\n/g;
const NOT_ASCII = /[\u0080-\u{10ffff}]/gu;
const NOT_LATIN_1 = /[\u0100-\u{10ffff}]/u;
/** One well-formed sequence of UTF-8, or else one byte of the upper half. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const LAST_CODE_POINT = 0x10ffff;
/** Squeak keeps a language tag above a character's code. */
const CODE_BITS = 0x3fffff;

export function withLineFeeds(text: string): string {
  return text.replace(LINE_END, '\n');
}

export class ImageText {
  private readonly wideShape: Shape | undefined;
  /** The characters from 128 to 255. */
  private readonly upperHalf: string;
  private readonly lineEnd: string;

  constructor(
    private readonly memory: Memory,
    private readonly mirror: Mirror,
  ) {
    this.wideShape = memory.instanceShape(mirror.global('WideString') ?? null);
    const isMacintosh = this.wideShape === undefined && !memory.dialect.closures;
    const characterOf = isMacintosh ? fromMacRoman : String.fromCharCode;
    this.upperHalf = Array.from({ length: 128 }, (_, index) => characterOf(128 + index)).join('');
    this.lineEnd = mirror.understands(mirror.global('Character'), 'newLineCharacter') ? '\n' : '\r';
  }

  newString(text: string): StObject {
    const { memory, wideShape } = this;
    if (wideShape === undefined)
      return newString(
        memory,
        text.replace(NOT_ASCII, (each) => this.bytesOf(each)),
      );
    if (!NOT_LATIN_1.test(text)) return newString(memory, text);
    const codes = Array.from(text, (each) => each.codePointAt(0) as number);
    const string = memory.instantiate(wideShape, codes.length);
    string.words.set(codes);
    return string;
  }

  /** A string whose lines end as the image's own source does. */
  newSource(text: string): StObject {
    return this.newString(text.replace(LINE_END, this.lineEnd));
  }

  /** The text of a string, symbol or character, or of the first `count` elements. Undefined for anything else. */
  read(value: Value | undefined, count = Infinity): string | undefined {
    if (!(value instanceof StObject)) return undefined;
    const code = this.memory.codeOfCharacter(value);
    if (code !== undefined) return code < 256 ? this.decode(String.fromCharCode(code)) : wideCharacter(code);
    if (!this.mirror.isKindOf(value, 'String')) return undefined;
    if (hasFormat(value, Format.Words)) return Array.from(value.words.slice(0, count), wideCharacter).join('');
    return this.decode(textOf(value)?.slice(0, count) ?? '');
  }

  private bytesOf(character: string): string {
    const index = this.upperHalf.indexOf(character);
    return index >= 0 ? String.fromCharCode(128 + index) : String.fromCharCode(...new TextEncoder().encode(character));
  }

  /** From a string with one character for each byte. */
  decode(bytes: string): string {
    if (this.wideShape !== undefined) return bytes;
    return bytes.replace(HIGH_BYTES, (sequence) => {
      const codes = Uint8Array.from(sequence, (each) => each.charCodeAt(0));
      const character = new TextDecoder('utf-8', { ignoreBOM: true }).decode(codes);
      if (character.includes('\ufffd')) return Array.from(codes, (code) => this.upperHalf[code - 128]).join('');
      return character;
    });
  }
}

function wideCharacter(code: number): string {
  return (code & CODE_BITS) <= LAST_CODE_POINT ? String.fromCodePoint(code & CODE_BITS) : '\ufffd';
}
