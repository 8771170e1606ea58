/** Reading Forms, and the other objects that media primitives treat as arrays of words. */
import type { Raster } from '../../graphics/raster.js';
import { hasFields } from '../../memory/memory.js';
import { StFloat, StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';

export const enum Form {
  bits = 'f0',
  width = 'f1',
  height = 'f2',
  depth = 'f3',
  offset = 'f4',
}

export const FORM_FIELDS = 4;

/** Undefined for anything but an object of 32-bit words. */
export function wordsOf(value: Value): Int32Array | undefined {
  return value instanceof StObject && value.shape.format === Format.Words ? value.words : undefined;
}

/** Undefined for anything but a Float or a SmallInteger. */
export function numberOf(value: Value): number | undefined {
  return typeof value === 'number' ? value : value instanceof StFloat ? value.value : undefined;
}

/** Answers whether the value is a sound Form. Its pixels are in `words` if given, and otherwise in its Bitmap. */
export function loadForm(raster: Raster, form: Value, words?: Int32Array): form is StObject {
  if (!hasFields(form, FORM_FIELDS)) return false;
  const bits = words ?? wordsOf(form[Form.bits]);
  const width = form[Form.width];
  const height = form[Form.height];
  const depth = form[Form.depth];
  if (bits === undefined || typeof width !== 'number' || typeof height !== 'number') return false;
  return typeof depth === 'number' && raster.describe(bits, width, height, depth);
}

/** The 16-bit samples of a SoundBuffer. Within a word, the first lies in the low half. */
export function samplesOf(value: Value): Int16Array | undefined {
  if (!(value instanceof StObject)) return undefined;
  const { format } = value.shape;
  if (format !== Format.Words && format !== Format.Shorts) return undefined;
  const { buffer, byteOffset, byteLength } = format === Format.Words ? value.words : value.shorts;
  return new Int16Array(buffer, byteOffset, byteLength >> 1);
}
