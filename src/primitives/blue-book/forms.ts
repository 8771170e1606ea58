/**
 * Forms of Smalltalk-80: one bit to a pixel, in rows of 16-bit words. The graphics engine works on 32-bit words, so the
 * part of a form that is needed is widened into a raster, and a destination is narrowed back afterwards.
 */
import type { Raster } from '../../graphics/raster.js';
import { hasFields, hasFormat } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';

export const enum Form {
  bits = 'f0',
  width = 'f1',
  height = 'f2',
  offset = 'f3',
}

const FORM_FIELDS = 4;
export const WORD_PIXELS = 16;

export class NarrowForm {
  shorts: Uint16Array = new Uint16Array(0);
  width = 0;
  height = 0;
  /** The number of 16-bit words in a row. */
  private pitch = 0;
  private buffer = new Int32Array(1024);

  /** Answers whether the value is a sound Form. */
  load(form: Value): form is StObject {
    if (!hasFields(form, FORM_FIELDS)) return false;
    const { [Form.bits]: bits, [Form.width]: width, [Form.height]: height } = form;
    if (!hasFormat(bits, Format.Shorts) || typeof width !== 'number' || typeof height !== 'number') return false;
    this.shorts = bits.shorts;
    this.width = width;
    this.height = height;
    this.pitch = (width + WORD_PIXELS - 1) >> 4;
    return width >= 0 && height >= 0 && this.pitch * height <= this.shorts.length;
  }

  /** Makes this a white form that belongs to no image. */
  clear(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.pitch = (width + WORD_PIXELS - 1) >> 4;
    // `paste` touches one word beyond.
    const count = this.pitch * height + 1;
    if (this.shorts.length < count) this.shorts = new Uint16Array(count);
    else this.shorts.fill(0, 0, count);
  }

  /** Adds some columns of a form of the same height, at `x`. They must lie inside both forms. */
  paste(other: NarrowForm, left: number, columns: number, x: number): void {
    const { shorts, pitch, height } = this;
    const source = other.shorts;
    for (; columns > 0; columns -= WORD_PIXELS, left += WORD_PIXELS, x += WORD_PIXELS) {
      const count = Math.min(columns, WORD_PIXELS);
      const straddles = (left & 15) + count > WORD_PIXELS;
      for (let row = 0, from = left >> 4, to = x >> 4; row < height; row++, from += other.pitch, to += pitch) {
        const pair = (source[from] << 16) | (straddles ? source[from + 1] : 0);
        const bits = ((pair << (left & 15)) & (-1 << (32 - count))) >>> (x & 15);
        shorts[to] |= bits >>> 16;
        shorts[to + 1] |= bits;
      }
    }
  }

  /** Makes `raster` a copy of the words that hold a rectangle inside the form. That begins `left % 16` pixels into it. */
  widen(raster: Raster, left: number, top: number, columns: number, rows: number): void {
    const { shorts, pitch } = this;
    const count = ((left & 15) + columns + 15) >> 4;
    const needed = ((count + 1) >> 1) * rows;
    if (this.buffer.length < needed) this.buffer = new Int32Array(needed);
    const words = this.buffer;
    raster.describe(words, (left & 15) + columns, rows, 1);
    for (let to = 0, start = top * pitch + (left >> 4); to < needed; start += pitch) {
      const last = start + count - 1;
      let from = start;
      for (; from < last; from += 2) words[to++] = (shorts[from] << 16) | shorts[from + 1];
      if (from === last) words[to++] = shorts[from] << 16;
    }
  }

  /** Puts back what `widen` took. */
  narrow({ words, width, height }: Raster, left: number, top: number): void {
    const { shorts, pitch } = this;
    const count = (width + 15) >> 4;
    for (let row = 0, from = 0, start = top * pitch + (left >> 4); row < height; row++, start += pitch) {
      const last = start + count - 1;
      let to = start;
      for (; to < last; to += 2) {
        const word = words[from++];
        shorts[to] = word >> 16;
        shorts[to + 1] = word;
      }
      if (to === last) shorts[to] = words[from++] >> 16;
    }
  }

  /** Answers whether the value is a sound Form, and makes `raster` a copy of all of it. */
  readonly loadWhole = (raster: Raster, form: Value): form is StObject => {
    if (!this.load(form)) return false;
    this.widen(raster, 0, 0, this.width, this.height);
    return true;
  };
}
