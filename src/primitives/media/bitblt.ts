/** BitBltPlugin, and the numbers that its primitives had before there were plugins. */
import { Rule, type Blit } from '../../graphics/blit.js';
import { walkLine } from '../../graphics/line.js';
import { warpBits } from '../../graphics/warp.js';
import { naturalOf } from '../../memory/integers.js';
import { hasFields, hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives, Plugin, PrimitiveEntry } from '../../runtime/primitive.js';
import { BITBLT_FIELDS, BitBlt, BitBltSlot, Blitter, coordinateOf } from './blitter.js';
import { loadForm, wordsOf } from './forms.js';
import { displayString, scanCharacters } from './text.js';

/** A WarpBlt has x, y and z for each of four corners. */
const CORNER_FIELDS = 12;
const XY_OF_CORNERS = [0, 1, 3, 4, 6, 7, 9, 10];
const MOST_SMOOTHING = 256;

/** Rules 30 and 31 take an alpha. Rule 41 takes a colour, then optionally an alpha, then two gamma tables. */
function copy(
  vm: Machine,
  bitBlt: Value,
  first?: Value,
  alpha?: Value,
  gamma?: Value,
  ungamma?: Value,
): Value | undefined {
  const blitter = vm.state(Blitter);
  if (!blitter.load(bitBlt)) return undefined;
  const { blit } = blitter;
  const { rule } = blit;
  if ((rule === Rule.BlendConstant || rule === Rule.PaintConstant) && !loadAlpha(blit, first)) return undefined;
  if (rule === Rule.ComponentAlpha) {
    if (typeof first !== 'number' || !loadAlpha(blit, alpha === undefined ? 255 : alpha)) return undefined;
    blit.color = first & 0xffffff;
    blit.gamma = levelsOf(gamma);
    blit.ungamma = levelsOf(ungamma);
  }
  blit.difference = 0;
  blitter.copy();
  blitter.finish();
  return rule === Rule.OldDifference || rule === Rule.Difference ? naturalOf(vm.memory, blit.difference) : bitBlt;
}

function loadAlpha(blit: Blit, alpha: Value | undefined): boolean {
  if (typeof alpha !== 'number' || alpha < 0 || alpha > 255) return false;
  blit.alpha = alpha;
  return true;
}

function levelsOf(table: Value | undefined): Uint8Array | null {
  return hasFormat(table, Format.Bytes) && table.byteCount >= 256 ? table.bytes : null;
}

/** Moves the pen by the given distance, and draws at each point of the line but its two ends. */
function drawLine(vm: Machine, bitBlt: Value, deltaX: Value, deltaY: Value): Value | undefined {
  const blitter = vm.state(Blitter);
  if (typeof deltaX !== 'number' || typeof deltaY !== 'number' || !blitter.loadWithoutArguments(bitBlt))
    return undefined;
  const { blit } = blitter;
  const { destX, destY } = blit;
  if (Math.max(Math.abs(destX + deltaX), Math.abs(destY + deltaY)) > vm.memory.maxInteger) return undefined;
  walkLine(deltaX, deltaY, (x, y) => {
    blit.destX = destX + x;
    blit.destY = destY + y;
    blitter.copy();
  });
  blitter.finish();
  bitBlt[BitBlt.destX] = destX + deltaX;
  bitBlt[BitBlt.destY] = destY + deltaY;
  return bitBlt;
}

/** Without arguments it does not smooth. Otherwise an indexed source needs the colour of each of its pixel values. */
function warp(vm: Machine, warpBlt: Value, smoothing: Value = 1, colors?: Value): Value | undefined {
  const blitter = vm.state(Blitter);
  if (typeof smoothing !== 'number' || smoothing < 1 || smoothing > MOST_SMOOTHING) return undefined;
  if (!hasFields(warpBlt, BITBLT_FIELDS + CORNER_FIELDS) || !blitter.loadWithoutArguments(warpBlt)) return undefined;
  const { blit } = blitter;
  const corners = XY_OF_CORNERS.map((index) => coordinateOf(warpBlt.slots[BitBltSlot.end + index], NaN));
  if (corners.some(Number.isNaN)) return undefined;
  const sourceColors = wordsOf(colors ?? null) ?? null;
  const { depth } = blit.source;
  if (smoothing > 1 && blit.hasSource && depth < 16 && (sourceColors?.length ?? 0) < 1 << depth) return undefined;
  warpBits(blit, { corners, smoothing, sourceColors });
  blitter.drawn();
  blitter.finish();
  return warpBlt;
}

function pixelValueAt(vm: Machine, form: Value, x: Value, y: Value): Value | undefined {
  const { source } = vm.state(Blitter).blit;
  if (typeof x !== 'number' || typeof y !== 'number' || !loadForm(source, form)) return undefined;
  return naturalOf(vm.memory, source.pixelAt(x, y) >>> 0);
}

const COPY: PrimitiveEntry = {
  0: (vm, bitBlt) => copy(vm, bitBlt),
  1: (vm, bitBlt, first) => copy(vm, bitBlt, first),
  2: (vm, bitBlt, color, alpha) => copy(vm, bitBlt, color, alpha),
  4: copy,
};
const WARP: PrimitiveEntry = { 0: (vm, warpBlt) => warp(vm, warpBlt), 2: warp };

export const BITBLT_PRIMITIVES: NumberedPrimitives = { 96: COPY, 103: scanCharacters, 104: drawLine, 147: WARP };

export const BITBLT_PLUGIN: Plugin = {
  primitiveCopyBits: COPY,
  primitiveDisplayString: displayString,
  primitiveDrawLoop: drawLine,
  primitivePixelValueAt: pixelValueAt,
  primitiveWarpBits: WARP,
};
