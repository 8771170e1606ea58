const NO_WORDS: Int32Array = new Int32Array(0);

/** The pixels of a Form: rows of 32-bit words, each word holding 32 / depth pixels. */
export class Raster {
  words = NO_WORDS;
  width = 0;
  height = 0;
  depth = 1;
  /** Whether the leftmost pixel of a word lies in its high bits. A Form with a negative depth has it in the low ones. */
  highFirst = true;
  /** The number of words in a row. */
  pitch = 0;

  /** Answers false, and changes nothing, unless the words are enough for such a form. */
  describe(words: Int32Array, width: number, height: number, signedDepth: number): boolean {
    const depth = Math.abs(signedDepth);
    if (depth < 1 || depth > 32 || (depth & (depth - 1)) !== 0) return false;
    // Kernels address a row by bit, in 32-bit arithmetic.
    if (width < 0 || height < 0 || width * depth > 0x7fffff00 || height > 0x7fffffff) return false;
    const pitch = (width * depth + 31) >> 5;
    if (pitch * height > words.length) return false;
    this.words = words;
    this.width = width | 0;
    this.height = height | 0;
    this.depth = depth | 0;
    this.highFirst = signedDepth > 0;
    this.pitch = pitch;
    return true;
  }

  /** Ones in the low `depth` bits. */
  get pixelMask(): number {
    return (-1 >>> (32 - this.depth)) | 0;
  }

  /**
   * A pixel that starts `bit` bits into its row lies `(bit & 31) ^ flip` bits up in its word, so one loop serves both
   * pixel orders.
   */
  get flip(): number {
    return this.highFirst ? 32 - this.depth : 0;
  }

  /** Zero outside the form. */
  pixelAt(x: number, y: number): number {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return 0;
    const bit = x * this.depth;
    return (this.words[y * this.pitch + (bit >> 5)] >>> (bit ^ this.flip)) & this.pixelMask;
  }

  setPixel(x: number, y: number, pixel: number): void {
    const bit = x * this.depth;
    const index = y * this.pitch + (bit >> 5);
    const shift = bit ^ this.flip;
    this.words[index] = (this.words[index] & ~(this.pixelMask << shift)) | ((pixel & this.pixelMask) << shift);
  }

  /** The bits of the word holding pixel `x` that belong to it and to the pixels on its right. */
  maskFrom(x: number): number {
    const bit = x * this.depth;
    return this.highFirst ? (-1 >>> bit) | 0 : -1 << bit;
  }

  /** The bits of the word holding pixel `x - 1` that belong to it and to the pixels on its left. */
  maskBefore(x: number): number {
    const spare = 32 - ((x * this.depth) & 31);
    return this.highFirst ? -1 << spare : (-1 >>> spare) | 0;
  }
}
