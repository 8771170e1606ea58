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
