import { ColorMap } from './color-map.js';
import { Raster } from './raster.js';

/** Squeak's combination rules. Below 16, the four bits of a rule are its truth table. */
export const enum Rule {
  Clear = 0,
  And = 1,
  Over = 3,
  Erase = 4,
  Reverse = 6,
  Under = 7,
  /** The last rule that is a truth table. In Squeak, though, it leaves the destination as it is. */
  LastBoolean = 15,
  /** The image simulates these two. */
  OldPaint = 16,
  OldMask = 17,
  AddWords = 18,
  SubtractWords = 19,
  Add = 20,
  Subtract = 21,
  OldDifference = 22,
  OldTally = 23,
  Blend = 24,
  Paint = 25,
  Mask = 26,
  Max = 27,
  Min = 28,
  MinInverted = 29,
  BlendConstant = 30,
  PaintConstant = 31,
  Difference = 32,
  Tally = 33,
  BlendScaled = 34,
  BlendScaled2 = 35,
  BlendScaled3 = 36,
  Multiply = 37,
  SwapPixels = 38,
  ClearEqual = 39,
  FixAlpha = 40,
  ComponentAlpha = 41,
}

export function isRule(rule: number): boolean {
  return rule >= 0 && rule <= Rule.ComponentAlpha && rule !== Rule.OldPaint && rule !== Rule.OldMask;
}

/** Rules 0, 5, 10 and 15 depend on the destination alone, so Squeak does not even clip them to the source. */
export function ignoresSource(rule: number): boolean {
  return rule <= Rule.LastBoolean && rule % 5 === 0;
}

const BAND_WORDS = 4096;

/** Everything about one transfer. It is made once and filled in for each call, so that a call allocates nothing. */
export class Blit {
  readonly dest = new Raster();
  readonly source = new Raster();
  /** Without a source, every source bit is a one. */
  hasSource = false;
  readonly map = new ColorMap();
  /** One word for each row, repeating after `halftoneHeight`, that is ANDed with the source. */
  halftone: Int32Array | null = null;
  halftoneHeight = 1;
  rule: number = Rule.Over;
  /** Whether rules 34 and 41 may take their second meaning: see overlay.ts. Warps and mapped text never do. */
  mayOverlay = true;

  // Any safe integers.
  destX = 0;
  destY = 0;
  width = 0;
  height = 0;
  sourceX = 0;
  sourceY = 0;
  clipX = 0;
  clipY = 0;
  clipWidth = 0;
  clipHeight = 0;

  /** From 0 to 255, for rules 30, 31 and 41. */
  alpha = 255;
  /** For rule 41: the colour to paint, and tables of 256 entries to and from linear light. */
  color = 0xffffff;
  gamma: Uint8Array | null = null;
  ungamma: Uint8Array | null = null;
  /** What rules 22 and 32 add up. */
  difference = 0;

  // What `clip` leaves: a rectangle of the destination, and the corner in the source that goes with it.
  left = 0;
  top = 0;
  columns = 0;
  rows = 0;
  sourceLeft = 0;
  sourceTop = 0;

  private band = new Int32Array(BAND_WORDS);

  /** Answers whether any pixels are left. */
  clip(toSource: boolean): boolean {
    const { destX, destY, clipX, clipY } = this;
    let left = Math.max(destX, clipX, 0);
    let top = Math.max(destY, clipY, 0);
    let right = Math.min(destX + this.width, clipX + this.clipWidth, this.dest.width);
    let bottom = Math.min(destY + this.height, clipY + this.clipHeight, this.dest.height);
    if (toSource) {
      const originX = destX - this.sourceX;
      const originY = destY - this.sourceY;
      left = Math.max(left, originX);
      top = Math.max(top, originY);
      right = Math.min(right, originX + this.source.width);
      bottom = Math.min(bottom, originY + this.source.height);
      this.sourceLeft = (left - originX) | 0;
      this.sourceTop = (top - originY) | 0;
    }
    const visible = left < right && top < bottom;
    this.left = left | 0;
    this.top = top | 0;
    this.columns = visible ? (right - left) | 0 : 0;
    this.rows = visible ? (bottom - top) | 0 : 0;
    return visible;
  }

  /** The first word of the clipped rectangle, counted from the start of a row. */
  get firstWord(): number {
    return (this.left * this.dest.depth) >> 5;
  }

  /** How many words of each row the clipped rectangle touches. */
  get wordCount(): number {
    return (((this.left + this.columns) * this.dest.depth + 31) >> 5) - this.firstWord;
  }

  /** Whether the source's bits cannot be used as they are. */
  get converts(): boolean {
    const { source, dest } = this;
    return source.depth !== dest.depth || source.highFirst !== dest.highFirst || !this.map.isIdentity;
  }

  get overlaps(): boolean {
    return this.hasSource && this.source.words === this.dest.words;
  }

  /** Whether going down would overwrite rows before they are read. */
  get goesUpward(): boolean {
    return this.overlaps && this.sourceTop < this.top;
  }

  halftoneAt(y: number): number {
    if (this.halftone === null) return -1;
    return this.halftone[this.halftoneHeight === 1 ? 0 : y % this.halftoneHeight];
  }

  /** Room for source words on their way to the destination: a few rows, and at least one of the given length. */
  bandFor(wordCount: number): Int32Array {
    if (this.band.length < wordCount) this.band = new Int32Array(wordCount);
    return this.band;
  }
}
