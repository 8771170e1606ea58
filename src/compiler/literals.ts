/** The literals that can be made in any heap, because they need no symbol table and no class by name. */
import { integerOf } from '../memory/integers.js';
import type { Memory } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import type { Shape } from '../memory/shape.js';
import { Special } from '../memory/special-objects.js';
import type { Literal } from './ast.js';

/** Of the narrow shape, with a byte for each character, if they all fit. */
export function newText(memory: Memory, text: string, narrow: Shape, wide: Shape): StObject {
  const codes = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const fits = codes.every((code) => code < 256);
  const object = memory.instantiate(fits ? narrow : wide, codes.length);
  (fits ? object.bytes : object.words).set(codes);
  return object;
}

export function newByteArray(memory: Memory, bytes: number[]): StObject {
  const array = memory.newBytes(memory.instanceShape(memory.special(Special.ByteArray)) as Shape, bytes.length);
  array.bytes.set(bytes);
  return array;
}

/** Undefined for a string, a symbol, a fraction or an array. */
export function plainLiteral(memory: Memory, literal: Literal): Value | undefined {
  switch (literal.kind) {
    case 'constant':
      return literal.value;
    case 'integer':
      return integerOf(memory, literal.value);
    case 'float':
      return memory.newFloat(literal.value);
    case 'character':
      return memory.character(literal.value);
    case 'bytes':
      return newByteArray(memory, literal.value);
    default:
      return undefined;
  }
}
