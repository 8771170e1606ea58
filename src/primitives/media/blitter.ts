/** Between a BitBlt object and the engine: reading its fields, and seeing to what was drawn. */
import { Blit, Rule, ignoresSource, isRule } from '../../graphics/blit.js';
import { copyBits } from '../../graphics/copy-bits.js';
import type { Raster } from '../../graphics/raster.js';
import { hasFields } from '../../memory/memory.js';
import { StFloat, StObject, type Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import { Screen } from '../devices/screen.js';
import { FORM_FIELDS, Form, loadForm, wordsOf } from './forms.js';

export const enum BitBlt {
  destForm = 'f0',
  sourceForm = 'f1',
  halftone = 'f2',
  rule = 'f3',
  destX = 'f4',
  destY = 'f5',
}

/** The further fields, as indices into `slots`. Those of subclasses follow from `end`. */
export const enum BitBltSlot {
  width,
  height,
  sourceX,
  sourceY,
  clipX,
  clipY,
  clipWidth,
  clipHeight,
  colorMap,
  end,
}

export const BITBLT_FIELDS = 15;
/** The VM's fuel counts activations. A transfer is worth one for about so many pixels. */
const PIXELS_PER_FUEL_SHIFT = 5;

/** Truncates a Float. NaN stands for what is no coordinate, and spreads through a sum of several. */
export function coordinateOf(value: Value, ifNil: number): number {
  if (typeof value === 'number') return value;
  if (value === null) return ifNil;
  return value instanceof StFloat && Math.abs(value.value) < 2 ** 31 ? value.value | 0 : NaN;
}

export class Blitter {
  readonly blit = new Blit();
  private readonly screen: Screen;
  private onDisplay = false;
  /** Images also blit byte arrays, to swap or unpack bytes. One that is the destination is drawn on in a copy. */
  private destBytes: StObject | null = null;

  constructor(private readonly vm: Machine) {
    this.screen = vm.state(Screen);
  }

  /** Answers whether the object describes a transfer. Call `finish` after drawing. */
  load(bitBlt: Value): bitBlt is StObject {
    if (!hasFields(bitBlt, BITBLT_FIELDS)) return false;
    const { blit, screen } = this;
    const { dest, source } = blit;
    const { slots } = bitBlt;
    const destForm = bitBlt[BitBlt.destForm];
    const sourceForm = bitBlt[BitBlt.sourceForm];
    const rule = bitBlt[BitBlt.rule];
    if (typeof rule !== 'number' || !isRule(rule)) return false;
    this.destBytes = null;
    if (!loadForm(dest, destForm) && !this.loadOtherForm(dest, destForm)) return false;
    blit.rule = rule;
    blit.mayOverlay = true;
    blit.hasSource = sourceForm !== null && !ignoresSource(rule);
    let sourceX = 0;
    let sourceY = 0;
    if (blit.hasSource) {
      if (!loadForm(source, sourceForm) && !this.loadOtherForm(source, sourceForm)) return false;
      if (!this.loadColorMap(slots[BitBltSlot.colorMap])) return false;
      sourceX = coordinateOf(slots[BitBltSlot.sourceX], 0);
      sourceY = coordinateOf(slots[BitBltSlot.sourceY], 0);
    }
    if (!this.loadHalftone(ignoresSource(rule) ? null : bitBlt[BitBlt.halftone])) return false;
    const destX = coordinateOf(bitBlt[BitBlt.destX], 0);
    const destY = coordinateOf(bitBlt[BitBlt.destY], 0);
    const width = coordinateOf(slots[BitBltSlot.width], dest.width);
    const height = coordinateOf(slots[BitBltSlot.height], dest.height);
    const clipX = coordinateOf(slots[BitBltSlot.clipX], 0);
    const clipY = coordinateOf(slots[BitBltSlot.clipY], 0);
    const clipWidth = coordinateOf(slots[BitBltSlot.clipWidth], dest.width);
    const clipHeight = coordinateOf(slots[BitBltSlot.clipHeight], dest.height);
    const sum = destX + destY + width + height + sourceX + sourceY + clipX + clipY + clipWidth + clipHeight;
    if (Number.isNaN(sum)) return false;
    blit.destX = destX;
    blit.destY = destY;
    blit.width = width;
    blit.height = height;
    blit.sourceX = sourceX;
    blit.sourceY = sourceY;
    blit.clipX = clipX;
    blit.clipY = clipY;
    blit.clipWidth = clipWidth;
    blit.clipHeight = clipHeight;
    this.onDisplay = destForm === screen.form;
    if (this.onDisplay && screen.deferred) screen.flush();
    return true;
  }

  /** The same for the primitives that have no way to give a rule its arguments. */
  loadWithoutArguments(bitBlt: Value): bitBlt is StObject {
    if (!this.load(bitBlt)) return false;
    const { rule } = this.blit;
    return rule !== Rule.BlendConstant && rule !== Rule.PaintConstant && rule !== Rule.ComponentAlpha;
  }

  copy(): void {
    copyBits(this.blit);
    this.drawn();
  }

  /** Accounts for the rectangle that the engine has just touched. */
  drawn(): void {
    const { left, top, columns, rows } = this.blit;
    if (this.onDisplay && !this.screen.deferred) this.screen.damage(left, top, left + columns, top + rows);
    const fuel = this.vm.fuel - ((columns * rows) >> PIXELS_PER_FUEL_SHIFT);
    if (fuel < 0) this.vm.pollSoon();
    else this.vm.fuel = fuel;
  }

  finish(): void {
    if (this.destBytes === null) return;
    this.destBytes.bytes.set(new Uint8Array(this.blit.dest.words.buffer));
    this.destBytes = null;
  }

  /** A form whose bits are bytes or 16-bit words, read as a little-endian machine would. */
  private loadOtherForm(raster: Raster, form: Value): boolean {
    const bits = hasFields(form, FORM_FIELDS) ? form[Form.bits] : null;
    if (!(bits instanceof StObject)) return false;
    if (bits === this.destBytes) return loadForm(raster, form, this.blit.dest.words);
    const { format } = bits.shape;
    if (format !== Format.Bytes && format !== Format.Shorts) return false;
    const { buffer, byteOffset, byteLength } = format === Format.Bytes ? bits.bytes : bits.shorts;
    const count = byteLength >> 2;
    if (byteOffset % 4 === 0) return loadForm(raster, form, new Int32Array(buffer, byteOffset, count));
    if (raster === this.blit.dest) this.destBytes = bits;
    return loadForm(raster, form, new Int32Array(buffer.slice(byteOffset, byteOffset + 4 * count)));
  }

  /** Nil, a table, or an object with shifts, masks and a table, each of which may be nil. */
  private loadColorMap(colorMap: Value): boolean {
    const { map, source, dest } = this.blit;
    const table = colorMap === null ? null : wordsOf(colorMap);
    if (table !== undefined) return map.setImplicit(table, source.depth, dest.depth);
    if (!(colorMap instanceof StObject) || colorMap.shape.format > Format.Pointers || colorMap.slotCount < 3)
      return false;
    const shifts = optionalWords(colorMap.at(0));
    const masks = optionalWords(colorMap.at(1));
    const colors = optionalWords(colorMap.at(2));
    if (shifts === undefined || masks === undefined || colors === undefined) return false;
    return (shifts?.length ?? 4) === 4 && (masks?.length ?? 4) === 4 && map.setExplicit(shifts, masks, colors);
  }

  /** Nil, words, or a Form with one word to a row. */
  private loadHalftone(halftone: Value): boolean {
    const { blit } = this;
    blit.halftone = null;
    if (halftone === null) return true;
    const isForm = hasFields(halftone, FORM_FIELDS);
    const words = wordsOf(isForm ? halftone[Form.bits] : halftone);
    if (words === undefined) return isForm;
    const height = isForm ? halftone[Form.height] : words.length;
    if (typeof height !== 'number' || height < 1 || height > words.length) return false;
    blit.halftone = words;
    blit.halftoneHeight = height;
    return true;
  }
}

function optionalWords(value: Value): Int32Array | null | undefined {
  return value === null ? null : wordsOf(value);
}
