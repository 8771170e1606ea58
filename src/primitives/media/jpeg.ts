/** JPEGReadWriter2Plugin. A form of 8 bits holds levels of grey here. */
import { decodeJpeg, encodeJpeg, readJpegHeader } from '../../graphics/jpeg.js';
import { Raster } from '../../graphics/raster.js';
import { toRgba } from '../../graphics/rgba.js';
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Machine } from '../../runtime/machine.js';
import type { Plugin, Primitive } from '../../runtime/primitive.js';
import { loadForm } from './forms.js';

/** The image provides byte arrays for libjpeg's state. All that is kept in them here is the header, at these offsets. */
const enum State {
  width = 0,
  height = 2,
  components = 4,
  size = 8,
}

const DEFAULT_QUALITY = 75;
const MOST_SIDE = 65535;
/** What is added to a level before it loses three bits, by the parity of its row and its column. */
const DITHER = [1, 5, 7, 3];

function stateOf(value: Value): DataView | undefined {
  if (!hasFormat(value, Format.Bytes) || value.byteCount < State.size) return undefined;
  return new DataView(value.byteStore.buffer, value.byteStore.byteOffset + value.byteOffset, State.size);
}

/** Images take an extent of zero to mean that the bytes are no picture. */
function readHeader(_vm: Machine, receiver: Value, decompressor: Value, file: Value): Value | undefined {
  const state = stateOf(decompressor);
  if (state === undefined || !hasFormat(file, Format.Bytes)) return undefined;
  const header = readJpegHeader(file.bytes);
  state.setUint16(State.width, header?.width ?? 0);
  state.setUint16(State.height, header?.height ?? 0);
  state.setUint16(State.components, header?.components ?? 0);
  return receiver;
}

function headerField(offset: State): Primitive {
  return (_vm, _receiver, decompressor) => stateOf(decompressor)?.getUint16(offset);
}

function readImage(
  vm: Machine,
  receiver: Value,
  _state: Value,
  file: Value,
  form: Value,
  dithers: Value,
): Value | undefined {
  const raster = new Raster();
  if (!hasFormat(file, Format.Bytes) || !loadForm(raster, form) || raster.depth < 8) return undefined;
  const picture = decodeJpeg(file.bytes);
  if (picture === undefined || picture.width > raster.width || picture.height > raster.height) return undefined;
  const { width, height, data } = picture;
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index += 3) {
      const nudge = dithers === true ? DITHER[(y & 1) * 2 + (x & 1)] : 0;
      raster.setPixel(x, y, pixelOf(raster.depth, data[index], data[index + 1], data[index + 2], nudge));
    }
  }
  vm.pollSoon();
  return receiver;
}

function pixelOf(depth: number, red: number, green: number, blue: number, nudge: number): number {
  if (depth === 32) return (0xff << 24) | (red << 16) | (green << 8) | blue;
  if (depth === 8) return (77 * red + 150 * green + 29 * blue) >> 8;
  // Zero would be transparent.
  return (fiveBitsOf(red, nudge) << 10) | (fiveBitsOf(green, nudge) << 5) | fiveBitsOf(blue, nudge) || 1;
}

function fiveBitsOf(level: number, nudge: number): number {
  return Math.min(level + nudge, 255) >> 3;
}

/** Answers the number of bytes written, or zero if they do not fit. The file is never progressive. */
function writeImage(
  vm: Machine,
  _receiver: Value,
  _state: Value,
  file: Value,
  form: Value,
  quality: Value,
): Value | undefined {
  const raster = new Raster();
  if (!hasFormat(file, Format.Bytes) || typeof quality !== 'number' || !loadForm(raster, form)) return undefined;
  const { width, height, depth } = raster;
  if (depth < 8 || width * height === 0 || Math.max(width, height) > MOST_SIDE) return undefined;
  const pixels = toRgba(raster, { left: 0, top: 0, width, height }, { grey: true });
  const chosen = quality < 0 ? DEFAULT_QUALITY : Math.min(Math.max(quality, 1), 100);
  const bytes = encodeJpeg(pixels, { width, height, components: depth === 8 ? 1 : 3 }, chosen);
  vm.pollSoon();
  if (bytes.length > file.byteCount) return 0;
  file.bytes.set(bytes);
  return bytes.length;
}

export const JPEG_PLUGIN: Plugin = {
  primJPEGPluginIsPresent: () => true,
  primSupports8BitGrayscaleJPEGs: () => true,
  primJPEGCompressStructSize: () => State.size,
  primJPEGDecompressStructSize: () => State.size,
  primJPEGErrorMgr2StructSize: () => State.size,
  primJPEGReadHeaderfromByteArrayerrorMgr: readHeader,
  primImageWidth: headerField(State.width),
  primImageHeight: headerField(State.height),
  primImageNumComponents: headerField(State.components),
  primJPEGReadImagefromByteArrayonFormdoDitheringerrorMgr: readImage,
  primJPEGWriteImageonByteArrayformqualityprogressiveJPEGerrorMgr: writeImage,
};
