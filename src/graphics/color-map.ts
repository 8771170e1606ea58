/**
 * How source pixels become destination pixels. First up to four bit fields are moved, which narrows or widens the
 * components of a colour; then the result indexes a table. Either step may be missing.
 */
export class ColorMap {
  /** Its length is a power of two. */
  table: Int32Array | null = null;
  moves = false;
  /** Whether the image gave the fields itself, in a ColorMap object. Otherwise they follow from the depths. */
  explicit = false;
  // Each field is masked and then rotated left. Bits that a shift would lose are left out of the mask.
  redMask = 0;
  greenMask = 0;
  blueMask = 0;
  alphaMask = 0;
  redTurn = 0;
  greenTurn = 0;
  blueTurn = 0;
  alphaTurn = 0;

  get isIdentity(): boolean {
    return !this.moves && this.table === null;
  }

  /** 3, 4 or 5 for a table indexed by colour, and otherwise 0. */
  get bitsPerComponent(): number {
    const size = this.table === null ? 0 : this.table.length;
    return size === 512 ? 3 : size === 4096 ? 4 : size === 32768 ? 5 : 0;
  }

  /** A bare table, or none. Colours are cut to the size that the table or the destination wants. */
  setImplicit(table: Int32Array | null, sourceDepth: number, destDepth: number): boolean {
    this.explicit = false;
    if (!this.setTable(table)) return false;
    const from = componentBits(sourceDepth);
    const to = this.bitsPerComponent || componentBits(destDepth);
    if (from !== 0 && to !== 0) this.resizeComponents(from, to);
    return true;
  }

  /** Shifts and masks are given for red, green, blue and alpha; a positive shift goes left. */
  setExplicit(shifts: Int32Array | null, masks: Int32Array | null, table: Int32Array | null): boolean {
    this.explicit = true;
    if (!this.setTable(table)) return false;
    if (shifts === null || masks === null) return true;
    this.redMask = masks[0] & survivorsOf(shifts[0]);
    this.greenMask = masks[1] & survivorsOf(shifts[1]);
    this.blueMask = masks[2] & survivorsOf(shifts[2]);
    this.alphaMask = masks[3] & survivorsOf(shifts[3]);
    this.redTurn = shifts[0] & 31;
    this.greenTurn = shifts[1] & 31;
    this.blueTurn = shifts[2] & 31;
    this.alphaTurn = shifts[3] & 31;
    this.moves = (shifts[0] | shifts[1] | shifts[2] | shifts[3] | ~(masks[0] | masks[1] | masks[2] | masks[3])) !== 0;
    return true;
  }

  /** Keeps the high bits of red, green and blue, and drops alpha. Equal sizes leave pixels as they are. */
  resizeComponents(from: number, to: number): void {
    this.moves = from !== to;
    const growth = to - from;
    const mask = growth < 0 ? ((1 << to) - 1) << -growth : (1 << from) - 1;
    this.redMask = mask << (2 * from);
    this.greenMask = mask << from;
    this.blueMask = mask;
    this.alphaMask = 0;
    this.redTurn = (3 * growth) & 31;
    this.greenTurn = (2 * growth) & 31;
    this.blueTurn = growth & 31;
  }

  apply(pixel: number): number {
    let mapped = pixel;
    if (this.moves) {
      mapped =
        rotate(pixel & this.redMask, this.redTurn) |
        rotate(pixel & this.greenMask, this.greenTurn) |
        rotate(pixel & this.blueMask, this.blueTurn) |
        rotate(pixel & this.alphaMask, this.alphaTurn);
      // Zero is transparent, so a dark colour stops at the darkest blue.
      if (mapped === 0 && pixel !== 0) mapped = 1;
    }
    return this.table === null ? mapped : this.table[mapped & (this.table.length - 1)];
  }

  private setTable(table: Int32Array | null): boolean {
    this.moves = false;
    this.table = table === null || table.length === 0 ? null : table;
    return table === null || (table.length & (table.length - 1)) === 0;
  }
}

export function rotate(word: number, left: number): number {
  return (word << left) | (word >>> (32 - left));
}

function survivorsOf(shift: number): number {
  return Math.abs(shift) > 31 ? 0 : shift < 0 ? -1 << -shift : -1 >>> shift;
}

/** Zero at the depths whose pixels are indices. */
export function componentBits(depth: number): number {
  return depth === 32 ? 8 : depth === 16 ? 5 : 0;
}

/** A 16-bit pixel's components in the high bits of three bytes. */
export function widen(pixel: number): number {
  return ((pixel & 0x7c00) << 9) | ((pixel & 0x3e0) << 6) | ((pixel & 0x1f) << 3);
}
