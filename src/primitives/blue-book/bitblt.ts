/** BitBlt, and the two loops around it that are primitives: drawing lines, and scanning text. */
import { Blit, Rule, ignoresSource } from '../../graphics/blit.js';
import { copyBits } from '../../graphics/copy-bits.js';
import { walkLine } from '../../graphics/line.js';
import { safeIntegerOf } from '../../memory/integers.js';
import { hasFields, hasFormat } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { elementsOf } from '../control/blocks.js';
import { Screen } from '../devices/screen.js';
import { BitBlt, BitBltSlot } from '../media/blitter.js';
import { NarrowForm, WORD_PIXELS } from './forms.js';

/** Squeak's first fourteen. */
const BITBLT_FIELDS = 14;
const SCANNER_FIELDS = 17;
/** The VM's fuel counts activations. A transfer is worth one for about so many pixels. */
const PIXELS_PER_FUEL_SHIFT = 7;

/** They follow a BitBlt's. */
const enum ScannerSlot {
  lastIndex = 8,
  xTable,
  stopConditions,
}

/** After one for each character, an array of stop conditions has these. */
const enum Stop {
  EndOfRun = 256,
  CrossedX,
}

class NarrowBlitter {
  /** The transfer as the image describes it. It serves to clip, and has no pixels. */
  readonly request = new Blit();
  /** What is left of it, between the widened parts of its forms. */
  private readonly staged = new Blit();
  private readonly dest = new NarrowForm();
  private readonly source = new NarrowForm();
  private readonly strip = new NarrowForm();
  private readonly mask = new NarrowForm();
  private readonly halftone = new Int32Array(WORD_PIXELS);
  private hasMask = false;
  private onDisplay = false;
  private readonly screen: Screen;

  constructor(private readonly vm: Machine) {
    this.screen = vm.state(Screen);
  }

  /** Answers whether the object describes a transfer. */
  load(bitBlt: Value): bitBlt is StObject {
    if (!hasFields(bitBlt, BITBLT_FIELDS)) return false;
    const { request, dest, source, mask } = this;
    const { slots, [BitBlt.rule]: rule } = bitBlt;
    if (typeof rule !== 'number' || rule < 0 || rule > Rule.LastBoolean) return false;
    request.hasSource = bitBlt[BitBlt.sourceForm] !== null;
    this.hasMask = bitBlt[BitBlt.halftone] !== null;
    if (!dest.load(bitBlt[BitBlt.destForm])) return false;
    if (request.hasSource && !source.load(bitBlt[BitBlt.sourceForm])) return false;
    if (this.hasMask && !(mask.load(bitBlt[BitBlt.halftone]) && mask.shorts.length >= WORD_PIXELS)) return false;
    this.onDisplay = bitBlt[BitBlt.destForm] === this.screen.form;
    request.rule = rule;
    request.dest.width = dest.width;
    request.dest.height = dest.height;
    request.source.width = source.width;
    request.source.height = source.height;
    const sum =
      (request.destX = this.integer(bitBlt[BitBlt.destX])) +
      (request.destY = this.integer(bitBlt[BitBlt.destY])) +
      (request.width = this.integer(slots[BitBltSlot.width])) +
      (request.height = this.integer(slots[BitBltSlot.height])) +
      (request.sourceX = request.hasSource ? this.integer(slots[BitBltSlot.sourceX]) : 0) +
      (request.sourceY = request.hasSource ? this.integer(slots[BitBltSlot.sourceY]) : 0) +
      (request.clipX = this.integer(slots[BitBltSlot.clipX])) +
      (request.clipY = this.integer(slots[BitBltSlot.clipY])) +
      (request.clipWidth = this.integer(slots[BitBltSlot.clipWidth])) +
      (request.clipHeight = this.integer(slots[BitBltSlot.clipHeight]));
    return !Number.isNaN(sum);
  }

  /** NaN for anything else. */
  private integer(value: Value): number {
    return typeof value === 'number' ? value : (safeIntegerOf(this.vm.memory, value) ?? NaN);
  }

  /**
   * Draws glyphs of the source, whose places are in `edges`, side by side. They are gathered in a strip first, since one
   * wide transfer costs little more than a narrow one. Answers false, having drawn nothing, if one is not in the source.
   */
  copyGlyphs(codes: Uint8Array, edges: number[], width: number): boolean {
    const { request, source, strip } = this;
    if (!request.hasSource || source.shorts === this.dest.shorts) return false;
    strip.clear(width, source.height);
    for (let index = 0, x = 0; index < codes.length; index++) {
      const left = edges[codes[index]];
      const right = edges[codes[index] + 1];
      if (right > source.width) return false;
      strip.paste(source, left, right - left, x);
      x += right - left;
    }
    request.sourceX = 0;
    request.width = request.source.width = width;
    this.copy(strip);
    return true;
  }

  copy(source = this.source): void {
    const { request, staged, halftone, vm } = this;
    if (!request.clip(request.hasSource)) return;
    const { left, top, columns, rows, sourceLeft, rule } = request;
    this.dest.widen(staged.dest, left, top, columns, rows);
    staged.destX = left % WORD_PIXELS;
    staged.width = columns;
    staged.height = staged.clipHeight = rows;
    staged.clipWidth = staged.dest.width;
    // The last rule sets every pixel, which is also what copying from no source does. Squeak gave it another meaning.
    staged.rule = rule === Rule.LastBoolean ? Rule.Over : rule;
    staged.hasSource = request.hasSource && !ignoresSource(rule);
    if (staged.hasSource) {
      source.widen(staged.source, sourceLeft, request.sourceTop, columns, rows);
      staged.sourceX = sourceLeft % WORD_PIXELS;
    }
    staged.halftone = this.hasMask && !ignoresSource(rule) ? halftone : null;
    if (staged.halftone !== null) {
      staged.halftoneHeight = Math.min(rows, WORD_PIXELS);
      for (let row = 0; row < staged.halftoneHeight; row++) {
        const word = this.mask.shorts[(top + row) % WORD_PIXELS];
        halftone[row] = (word << 16) | word;
      }
    }
    copyBits(staged);
    this.dest.narrow(staged.dest, left, top);
    if (this.onDisplay) this.screen.damage(left, top, left + columns, top + rows);
    if ((vm.fuel -= (columns * rows) >> PIXELS_PER_FUEL_SHIFT) < 0) vm.pollSoon();
  }
}

function copy(vm: Machine, bitBlt: Value): Value | undefined {
  const blitter = vm.state(NarrowBlitter);
  if (!blitter.load(bitBlt)) return undefined;
  blitter.copy();
  return bitBlt;
}

/** Moves the pen by the given distance, and draws at each point of the line, its two ends included. */
function drawLine(vm: Machine, bitBlt: Value, deltaX: Value, deltaY: Value): Value | undefined {
  const blitter = vm.state(NarrowBlitter);
  if (typeof deltaX !== 'number' || typeof deltaY !== 'number' || !blitter.load(bitBlt)) return undefined;
  const { request } = blitter;
  const { destX, destY } = request;
  if (Math.max(Math.abs(destX + deltaX), Math.abs(destY + deltaY)) > vm.memory.maxInteger) return undefined;
  const plot = (x: number, y: number): void => {
    request.destX = destX + x;
    request.destY = destY + y;
    blitter.copy();
  };
  plot(0, 0);
  walkLine(deltaX, deltaY, plot);
  if (deltaX !== 0 || deltaY !== 0) plot(deltaX, deltaY);
  bitBlt[BitBlt.destX] = destX + deltaX;
  bitBlt[BitBlt.destY] = destY + deltaY;
  return bitBlt;
}

/**
 * Advances through a string, drawing if asked to, until a character has a stop condition, would cross `rightX`, or was
 * the last. Answers that condition.
 */
function scanCharacters(
  vm: Machine,
  scanner: Value,
  first: Value,
  last: Value,
  string: Value,
  rightX: Value,
  conditions: Value,
  draws: Value,
): Value | undefined {
  if (!hasFields(scanner, SCANNER_FIELDS) || !hasFormat(string, Format.Bytes) || typeof draws !== 'boolean') return;
  if (typeof first !== 'number' || typeof last !== 'number' || typeof rightX !== 'number') return undefined;
  const { slots, [BitBlt.destX]: startX } = scanner;
  const edges = elementsOf(slots[ScannerSlot.xTable]);
  const ownStops = elementsOf(slots[ScannerSlot.stopConditions]);
  const stops = elementsOf(conditions);
  if (!edges || !ownStops || !stops || ownStops.length < Stop.EndOfRun || stops.length <= Stop.CrossedX) return;
  if (typeof startX !== 'number' || first < 1 || last > string.byteCount || last >= vm.memory.maxInteger) return;
  const { byteStore, byteOffset } = string;

  // Measure first: a failure must leave nothing drawn.
  let stop: number = Stop.EndOfRun;
  let x = startX;
  let end = first;
  for (; end <= last; end++) {
    const code = byteStore[byteOffset + end - 1];
    if (ownStops[code] !== null) {
      stop = code;
      break;
    }
    const left = edges[code];
    const right = edges[code + 1];
    if (typeof left !== 'number' || typeof right !== 'number' || left < 0 || right < left) return undefined;
    slots[BitBltSlot.sourceX] = left;
    slots[BitBltSlot.width] = right - left;
    if (x + right - left > rightX) {
      stop = Stop.CrossedX;
      break;
    }
    x += right - left;
  }
  if (draws && end > first) {
    const blitter = vm.state(NarrowBlitter);
    const codes = byteStore.subarray(byteOffset + first - 1, byteOffset + end - 1);
    if (!blitter.load(scanner) || !blitter.copyGlyphs(codes, edges as number[], x - startX)) return undefined;
  }
  scanner[BitBlt.destX] = x;
  slots[ScannerSlot.lastIndex] = Math.min(end, last);
  return stops[stop];
}

export const NARROW_BITBLT_PRIMITIVES: NumberedPrimitives = { 96: copy, 103: scanCharacters, 104: drawLine };
