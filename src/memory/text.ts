/** Byte strings of the image as JavaScript strings, one character for each byte. */
import { hasFormat, type Memory } from './memory.js';
import type { StObject, Value } from './object.js';
import { Format } from './shape.js';

/** Undefined for anything but a byte object. */
export function textOf(value: Value | undefined): string | undefined {
  if (!hasFormat(value, Format.Bytes)) return undefined;
  const { byteStore, byteOffset, byteCount } = value;
  let text = '';
  for (let index = 0; index < byteCount; index++) text += String.fromCharCode(byteStore[byteOffset + index]);
  return text;
}

/** Each character must be below 256. */
export function newString(memory: Memory, text: string): StObject {
  const string = memory.newBytes(memory.stringShape, text.length);
  const { byteStore, byteOffset } = string;
  for (let index = 0; index < text.length; index++) byteStore[byteOffset + index] = text.charCodeAt(index);
  return string;
}
