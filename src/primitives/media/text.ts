/**
 * Measuring and drawing text in a strike font: one form with all the glyphs side by side, and an `xTable` of where each
 * begins. A map may lead from characters to glyphs.
 */
import { hasFields, hasFormat } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import { BITBLT_FIELDS, BitBlt, BitBltSlot, Blitter } from './blitter.js';

const enum Scanner {
  destX = 'f0',
  lastIndex = 'f1',
  xTable = 'f2',
  map = 'f3',
}

/** The first scanners were BitBlts, with these further slots. */
const enum OldScanner {
  lastIndex = BitBltSlot.end,
  xTable = BitBltSlot.end + 1,
  stops = BitBltSlot.end + 2,
}

/** After one for each character, the array of stop conditions has these. */
const enum Stop {
  EndOfRun = 256,
  CrossedX,
}

/** The elements of an Array that has at least so many. */
function elementsOf(value: Value, least: number): Value[] | undefined {
  const isArray = hasFormat(value, Format.Pointers) && value.shape.fixed === 0;
  return isArray && value.slots.length >= least ? value.slots : undefined;
}

/** Undefined if the table lacks the glyph. */
function widthOf(xTable: Value[], glyph: Value): number | undefined {
  if (typeof glyph !== 'number' || glyph < 0 || glyph + 1 >= xTable.length) return undefined;
  const left = xTable[glyph];
  const right = xTable[glyph + 1];
  return typeof left === 'number' && typeof right === 'number' ? right - left : undefined;
}

export function displayString(
  vm: Machine,
  bitBlt: Value,
  string: Value,
  first: Value,
  last: Value,
  glyphMap: Value,
  xTable: Value,
  kern: Value,
): Value | undefined {
  const glyphs = elementsOf(glyphMap, 256);
  const edges = elementsOf(xTable, 0);
  if (glyphs === undefined || edges === undefined || !hasFormat(string, Format.Bytes)) return undefined;
  if (typeof first !== 'number' || typeof last !== 'number' || typeof kern !== 'number') return undefined;
  const blitter = vm.state(Blitter);
  if (first < 1 || last > string.byteCount || !blitter.loadWithoutArguments(bitBlt)) return undefined;
  const { blit } = blitter;
  const { byteStore, byteOffset } = string;
  const start = byteOffset + first - 1;
  const end = byteOffset + last;
  // Nothing is drawn unless all can be, since the image would draw it again.
  let endX = blit.destX;
  for (let index = start; index < end; index++) {
    const width = widthOf(edges, glyphs[byteStore[index]]);
    if (width === undefined) return undefined;
    endX += width + kern;
  }
  if (Math.abs(endX) > vm.memory.maxInteger) return undefined;
  blit.mayOverlay = !blit.converts;
  for (let index = start; index < end; index++) {
    const glyph = glyphs[byteStore[index]] as number;
    blit.sourceX = edges[glyph] as number;
    blit.width = (edges[glyph + 1] as number) - blit.sourceX;
    blitter.copy();
    blit.destX += blit.width + kern;
  }
  blitter.finish();
  bitBlt[BitBlt.destX] = endX;
  return bitBlt;
}

/**
 * Advances through a string until a character has a stop condition, would cross `rightX`, or was the last. Answers that
 * condition. The last argument is the kerning, or in the first images whether to draw as well.
 */
export function scanCharacters(
  vm: Machine,
  scanner: Value,
  first: Value,
  last: Value,
  string: Value,
  rightX: Value,
  stopConditions: Value,
  kern: Value,
): Value | undefined {
  const stops = elementsOf(stopConditions, Stop.CrossedX + 1);
  if (stops === undefined || !hasFormat(string, Format.Bytes) || !hasFields(scanner, 4)) return undefined;
  if (typeof first !== 'number' || typeof last !== 'number' || typeof rightX !== 'number') return undefined;
  if (first < 1 || last < 1 || last > string.byteCount) return undefined;
  if (typeof kern === 'boolean') return scanAsBitBlt(vm, scanner, first, last, string, rightX, stops, kern);
  const edges = elementsOf(scanner[Scanner.xTable], 0);
  const glyphs = elementsOf(scanner[Scanner.map], 256);
  let x = scanner[Scanner.destX];
  if (edges === undefined || glyphs === undefined || typeof x !== 'number' || typeof kern !== 'number')
    return undefined;
  const { byteStore, byteOffset } = string;
  let index = first;
  let stop: Value = null;
  for (; index <= last; index++) {
    const code = byteStore[byteOffset + index - 1];
    if ((stop = stops[code]) !== null) break;
    const width = widthOf(edges, glyphs[code]);
    if (width === undefined) return undefined;
    if (x + width > rightX) break;
    x += width + kern;
  }
  if (Math.abs(x) > vm.memory.maxInteger) return undefined;
  scanner[Scanner.destX] = x;
  scanner[Scanner.lastIndex] = Math.min(index, last);
  return stop ?? stops[index > last ? Stop.EndOfRun : Stop.CrossedX];
}

/** Like the Smalltalk that it stands for, it leaves the place of the last glyph measured in the scanner. */
function scanAsBitBlt(
  vm: Machine,
  scanner: StObject,
  first: number,
  last: number,
  string: StObject,
  rightX: number,
  stops: Value[],
  draws: boolean,
): Value | undefined {
  if (scanner.shape.fixed < BITBLT_FIELDS + 3) return undefined;
  const { slots } = scanner;
  const edges = elementsOf(slots[OldScanner.xTable], 0);
  const ownStops = elementsOf(slots[OldScanner.stops], 256);
  let x = scanner[BitBlt.destX];
  if (edges === undefined || ownStops === undefined || typeof x !== 'number') return undefined;
  const { byteStore, byteOffset } = string;
  const codeAt = (index: number): number => byteStore[byteOffset + index - 1];
  // Measure first: a failure must leave nothing drawn.
  let end = first;
  let endX = x;
  for (; end <= last && ownStops[codeAt(end)] === null; end++) {
    const width = widthOf(edges, codeAt(end));
    if (width === undefined) return undefined;
    slots[BitBltSlot.sourceX] = edges[codeAt(end)];
    slots[BitBltSlot.width] = width;
    if (endX + width > rightX) break;
    endX += width;
  }
  if (draws) {
    const blitter = vm.state(Blitter);
    if (!blitter.loadWithoutArguments(scanner)) return undefined;
    const { blit } = blitter;
    for (let index = first; index < end; index++) {
      blit.destX = x;
      blit.sourceX = edges[codeAt(index)] as number;
      blit.width = widthOf(edges, codeAt(index)) as number;
      blitter.copy();
      x += blit.width;
    }
    blitter.finish();
  }
  scanner[BitBlt.destX] = endX;
  slots[OldScanner.lastIndex] = Math.min(end, last);
  return stops[end > last ? Stop.EndOfRun : ownStops[codeAt(end)] === null ? Stop.CrossedX : codeAt(end)];
}
