/**
 * JPEG. jpeg-js writes it, and pdf.js reads it, in a third of the memory that jpeg-js would take. What they lack is
 * here: reading a header alone, and writing a picture of one component.
 */
import { encode } from 'jpeg-js';
import { JpegImage, VerbosityLevel, setVerbosityLevel } from 'pdfjs-dist/image_decoders/pdf.image_decoders.mjs';

const MOST_PIXELS = 100e6;

const enum Marker {
  Prefix = 0xff,
  Baseline = 0xc0,
  LastFrameKind = 0xcf,
  HuffmanTables = 0xc4,
  ArithmeticTables = 0xcc,
  StartOfImage = 0xd8,
  EndOfImage = 0xd9,
  Scan = 0xda,
}

export interface JpegHeader {
  width: number;
  height: number;
  components: number;
}

interface Segment {
  marker: number;
  body: Uint8Array;
  /** Where the next one starts. */
  end: number;
}

/** Those up to the first scan, or to the first fault. */
function segmentsOf(file: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  if (file[0] !== Marker.Prefix || file[1] !== Marker.StartOfImage) return segments;
  for (let start = 2; start + 4 <= file.length && file[start] === Marker.Prefix;) {
    const marker = file[start + 1];
    if (marker === Marker.Prefix) {
      start++;
      continue;
    }
    const end = start + 2 + ((file[start + 2] << 8) | file[start + 3]);
    segments.push({ marker, body: file.subarray(start + 4, end), end });
    if (marker === Marker.Scan) break;
    start = end;
  }
  return segments;
}

function isFrame({ marker, body }: Segment): boolean {
  const isTable = marker === Marker.HuffmanTables || marker === Marker.ArithmeticTables;
  return marker >= Marker.Baseline && marker <= Marker.LastFrameKind && !isTable && body.length >= 6;
}

/** Undefined for anything but a JPEG file. */
export function readJpegHeader(file: Uint8Array): JpegHeader | undefined {
  const frame = segmentsOf(file).find(isFrame)?.body;
  return frame && { height: (frame[1] << 8) | frame[2], width: (frame[3] << 8) | frame[4], components: frame[5] };
}

/** Rows of red, green and blue bytes. Undefined if the file is damaged, too large, or of a rare kind. */
export function decodeJpeg(file: Uint8Array): { width: number; height: number; data: Uint8ClampedArray } | undefined {
  const header = readJpegHeader(file);
  if (header === undefined || header.width * header.height > MOST_PIXELS) return undefined;
  // Its warnings would go to standard output.
  setVerbosityLevel(VerbosityLevel.ERRORS);
  try {
    const picture = new JpegImage();
    picture.parse(file);
    const { width, height } = picture;
    return { width, height, data: picture.getData({ width, height, forceRGB: true }) };
  } catch {
    return undefined;
  }
}

/** Takes rows of red, green, blue and alpha bytes, and a quality from 1 to 100. One component needs grey pixels. */
export function encodeJpeg(
  pixels: Uint8ClampedArray,
  { width, height, components }: JpegHeader,
  quality: number,
): Uint8Array {
  // The encoder's last step is `Buffer.from`, which a browser lacks.
  const globals: { Buffer?: { from(bytes: number[]): Uint8Array } } = globalThis;
  const lent = globals.Buffer === undefined;
  if (lent) globals.Buffer = { from: (bytes) => Uint8Array.from(bytes) };
  try {
    const { data } = encode({ width, height, data: pixels }, quality);
    return components === 1 ? withoutChroma(data, Math.ceil(width / 8) * Math.ceil(height / 8)) : data;
  } finally {
    if (lent) delete globals.Buffer;
  }
}

/** By the byte that names a table: its symbols, each under its code with a one in front. */
function huffmanTablesOf(body: Uint8Array): Map<number, Map<number, number>> {
  const tables = new Map<number, Map<number, number>>();
  for (let start = 0; start < body.length;) {
    const symbols = new Map<number, number>();
    let next = start + 17;
    for (let length = 1, code = 2; length <= 16; length++, code <<= 1) {
      for (let count = body[start + length]; count > 0; count--) symbols.set(code++, body[next++]);
    }
    tables.set(body[start], symbols);
    start = next;
  }
  return tables;
}

/** Reads the bits of a scan, and copies them while `keeping`. In both scans a zero follows each byte of all ones. */
class ScanCopier {
  readonly copy: number[] = [];
  keeping = true;
  private bit = 8;
  private pending = 1;

  constructor(
    private readonly file: Uint8Array,
    private index: number,
  ) {}

  next(): number {
    if (this.bit === 0) {
      this.index += this.file[this.index] === Marker.Prefix ? 2 : 1;
      this.bit = 8;
    }
    const bit = (this.file[this.index] >> --this.bit) & 1;
    if (this.keeping) this.put(bit);
    return bit;
  }

  /** Passes a code and the bits of the coefficient that it announces, and answers its symbol. */
  coefficient(table: Map<number, number>): number {
    let code = 1;
    while (!table.has(code)) code = (code << 1) | this.next();
    const symbol = table.get(code) as number;
    for (let size = symbol & 15; size > 0; size--) this.next();
    return symbol;
  }

  pad(): void {
    while (this.pending !== 1) this.put(1);
  }

  private put(bit: number): void {
    this.pending = (this.pending << 1) | bit;
    if (this.pending < 256) return;
    this.copy.push(this.pending & 255);
    if ((this.pending & 255) === Marker.Prefix) this.copy.push(0);
    this.pending = 1;
  }
}

/** The encoder writes each cell of 8 by 8 pixels as a block of luminance and two of chrominance. This keeps the first. */
function withoutChroma(file: Uint8Array, cells: number): Uint8Array {
  const segments = segmentsOf(file);
  const tables = huffmanTablesOf((segments.find(({ marker }) => marker === Marker.HuffmanTables) as Segment).body);
  const scan = new ScanCopier(file, segments[segments.length - 1].end);
  for (let block = 0; block < 3 * cells; block++) {
    scan.keeping = block % 3 === 0;
    const table = scan.keeping ? 0 : 1;
    const runs = tables.get(0x10 | table) as Map<number, number>;
    scan.coefficient(tables.get(table) as Map<number, number>);
    for (let index = 1, symbol = -1; index < 64 && symbol !== 0; index += 1 + (symbol >> 4))
      symbol = scan.coefficient(runs);
  }
  scan.pad();
  const head = segments.flatMap(({ marker, body }) => {
    let kept = [...body];
    if (marker === Marker.Baseline) kept = [...body.subarray(0, 5), 1, ...body.subarray(6, 9)];
    if (marker === Marker.Scan) kept = [1, ...body.subarray(1, 3), ...body.subarray(-3)];
    return [Marker.Prefix, marker, (kept.length + 2) >> 8, (kept.length + 2) & 255, ...kept];
  });
  return Uint8Array.from([Marker.Prefix, Marker.StartOfImage, ...head, ...scan.copy, Marker.Prefix, Marker.EndOfImage]);
}
