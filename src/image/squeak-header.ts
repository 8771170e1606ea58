/**
 * The header that V3 and Spur files share. A word is 4 or 8 bytes.
 *
 *     4 bytes each   format number, header size
 *     a word each    heap size, heap address, special objects, last hash, window size, flags
 *     16 bytes       tuning
 *     a word         Spur only: the size of the first segment
 */
import { ImageError } from '../memory/errors.js';
import { HeaderFlag, type ImageHeader } from './image.js';

/** A file may open with a block of this size, such as a shell script that runs it. */
const PREFIX_BYTES = 512;

const enum Word {
  HeapSize,
  HeapAddress,
  SpecialObjects,
  LastHash,
  WindowSize,
  Flags,
  Count,
}

const FIRST_WORD = 8;
const TUNING_BYTES = 16;

/** Where the objects lie in the memory of the VM that saved them. */
export interface HeapExtent {
  size: number;
  address: number;
  specialObjects: number;
  firstSegmentSize: number;
}

export interface SqueakFile {
  header: ImageHeader;
  extent: HeapExtent;
  /** The part of the file that holds objects. */
  heap: DataView;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function wordSizeOf(formatNumber: number): 4 | 8 {
  return formatNumber >= 68000 ? 8 : 4;
}

export function headerSizeOf(wordSize: number): number {
  return 16 * wordSize;
}

/** Where one of the format numbers is, and in which byte order. */
export function findFormatNumber(
  bytes: Uint8Array,
  numbers: readonly number[],
): { start: number; formatNumber: number; littleEndian: boolean } | undefined {
  for (const start of [0, PREFIX_BYTES]) {
    if (start + 4 > bytes.length) break;
    for (const littleEndian of [true, false]) {
      const formatNumber = viewOf(bytes).getUint32(start, littleEndian);
      if (numbers.includes(formatNumber)) return { start, formatNumber, littleEndian };
    }
  }
  return undefined;
}

/** Undefined unless the file has one of the format numbers. */
export function openSqueakFile(bytes: Uint8Array, numbers: readonly number[]): SqueakFile | undefined {
  const found = findFormatNumber(bytes, numbers);
  if (found === undefined) return undefined;
  const { start, formatNumber, littleEndian } = found;
  const wordSize = wordSizeOf(formatNumber);
  const file = viewOf(bytes.subarray(start));
  if (file.byteLength < headerSizeOf(wordSize)) throw new ImageError('the image is truncated within its header');

  const wordAt = (offset: number): number =>
    wordSize === 4 ? file.getUint32(offset, littleEndian) : Number(file.getBigUint64(offset, littleEndian));
  const word = (index: Word): number => wordAt(FIRST_WORD + index * wordSize);
  const tuning = FIRST_WORD + Word.Count * wordSize;
  const headerSize = file.getUint32(4, littleEndian);
  const size = word(Word.HeapSize);
  if (headerSize < headerSizeOf(wordSize) || size % 4 !== 0) throw corrupt('its header is malformed');
  if (headerSize + size > file.byteLength) {
    throw new ImageError(`the image is truncated: it has ${bytes.length} of ${start + headerSize + size} bytes`);
  }
  const flags = word(Word.Flags) >>> 0;
  return {
    header: {
      formatNumber,
      littleEndian,
      windowWidth: word(Word.WindowSize) >>> 16,
      windowHeight: word(Word.WindowSize) & 0xffff,
      flags,
      preemptionYields: (flags & HeaderFlag.PreemptionDoesNotYield) === 0,
      tuning: {
        extraMemory: file.getUint32(tuning, littleEndian),
        stackPages: file.getUint16(tuning + 4, littleEndian),
        codeKilobytes: file.getUint16(tuning + 6, littleEndian),
        edenBytes: file.getUint32(tuning + 8, littleEndian),
        externalSemaphores: file.getUint16(tuning + 12, littleEndian),
      },
    },
    extent: {
      size,
      address: word(Word.HeapAddress),
      specialObjects: word(Word.SpecialObjects),
      firstSegmentSize: wordAt(tuning + TUNING_BYTES),
    },
    heap: new DataView(file.buffer, file.byteOffset + headerSize, size),
  };
}

/** A file with its header written and room for its heap. */
export function newSqueakFile(header: ImageHeader, extent: HeapExtent): { bytes: Uint8Array; heap: DataView } {
  const { formatNumber, littleEndian, tuning } = header;
  const wordSize = wordSizeOf(formatNumber);
  const headerSize = headerSizeOf(wordSize);
  const bytes = new Uint8Array(headerSize + extent.size);
  const file = viewOf(bytes);
  const putWordAt = (offset: number, value: number): void =>
    wordSize === 4
      ? file.setUint32(offset, value, littleEndian)
      : file.setBigUint64(offset, BigInt(value), littleEndian);
  const putWord = (index: Word, value: number): void => putWordAt(FIRST_WORD + index * wordSize, value);

  let flags = header.flags & ~(HeaderFlag.PreemptionDoesNotYield | HeaderFlag.LittleEndianFloats);
  if (!header.preemptionYields) flags |= HeaderFlag.PreemptionDoesNotYield;
  if (hasLittleEndianFloats(header)) flags |= HeaderFlag.LittleEndianFloats;
  file.setUint32(0, formatNumber, littleEndian);
  file.setUint32(4, headerSize, littleEndian);
  putWord(Word.HeapSize, extent.size);
  putWord(Word.HeapAddress, extent.address);
  putWord(Word.SpecialObjects, extent.specialObjects);
  // Any seed will do that makes the next VM's hashes differ from one snapshot to the next.
  putWord(Word.LastHash, (extent.size >>> 2) % 0xffff || 1);
  putWord(Word.WindowSize, ((header.windowWidth << 16) | (header.windowHeight & 0xffff)) >>> 0);
  putWord(Word.Flags, flags >>> 0);
  const offset = FIRST_WORD + Word.Count * wordSize;
  file.setUint32(offset, tuning.extraMemory, littleEndian);
  file.setUint16(offset + 4, tuning.stackPages, littleEndian);
  file.setUint16(offset + 6, tuning.codeKilobytes, littleEndian);
  file.setUint32(offset + 8, tuning.edenBytes, littleEndian);
  file.setUint16(offset + 12, tuning.externalSemaphores, littleEndian);
  putWordAt(offset + TUNING_BYTES, extent.firstSegmentSize);
  return { bytes, heap: viewOf(bytes.subarray(headerSize)) };
}

/** An odd format number means that floats are in the file's order. Otherwise their more significant word is first. */
export function hasLittleEndianFloats({ formatNumber, littleEndian }: ImageHeader): boolean {
  return formatNumber % 2 === 1 && littleEndian;
}

export function corrupt(cause: string): ImageError {
  return new ImageError(`the image is corrupt: ${cause}`);
}
