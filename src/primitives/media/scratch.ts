/** ScratchPlugin. For what is missing here, such as serial ports, Scratch has fallbacks. */
import * as effects from '../../graphics/effects.js';
import type { Sprite } from '../../graphics/effects.js';
import type { Value } from '../../memory/object.js';
import { directoryOf } from '../../runtime/host/paths.js';
import type { Machine } from '../../runtime/machine.js';
import type { Plugin, Primitive } from '../../runtime/primitive.js';
import { PathStyle } from '../platform/names.js';
import { samplesOf, wordsOf } from './forms.js';

/** Positions between pixels are given in such parts of one. */
const STEPS_PER_PIXEL = 1024;
const LOUDEST = 32767;

/** Without a height, it has as many rows as the Bitmap holds. */
function spriteOf(bitmap: Value, width: Value, height?: Value): Sprite | undefined {
  const pixels = wordsOf(bitmap);
  if (pixels === undefined || typeof width !== 'number' || width < 1) return undefined;
  const rows = height === undefined ? Math.floor(pixels.length / width) : height;
  if (typeof rows !== 'number' || rows < 0 || width * rows > pixels.length) return undefined;
  return { pixels, width, height: rows };
}

function done(vm: Machine, receiver: Value): Value {
  vm.pollSoon();
  return receiver;
}

function colorEffect(effect: (from: Int32Array, to: Int32Array, amount: number) => void): Primitive {
  return (vm, receiver, source, dest, amount) => {
    const from = wordsOf(source);
    const to = wordsOf(dest);
    if (from === undefined || to?.length !== from.length || typeof amount !== 'number') return undefined;
    effect(from, to, amount);
    return done(vm, receiver);
  };
}

function spatialEffect(effect: (from: Sprite, to: Int32Array, amount: number) => void): Primitive {
  return (vm, receiver, source, dest, width, amount = 0) => {
    const from = spriteOf(source, width);
    const to = wordsOf(dest);
    if (from === undefined || to?.length !== from.pixels.length || typeof amount !== 'number') return undefined;
    effect(from, to, amount);
    return done(vm, receiver);
  };
}

const interpolate: Primitive = (_vm, _receiver, bitmap, width, x, y) => {
  const sprite = spriteOf(bitmap, width);
  if (sprite === undefined || typeof x !== 'number' || typeof y !== 'number') return undefined;
  return new effects.Mixture().addAround(sprite, x / STEPS_PER_PIXEL, y / STEPS_PER_PIXEL).take();
};

const scale: Primitive = (vm, receiver, source, width, height, dest, destWidth, destHeight) => {
  const from = spriteOf(source, width, height);
  const to = spriteOf(dest, destWidth, destHeight);
  if (from === undefined || to === undefined) return undefined;
  effects.scale(from, to);
  return done(vm, receiver);
};

const double: Primitive = (vm, receiver, source, width, height, dest, destWidth, destHeight, left, top) => {
  const from = spriteOf(source, width, height);
  const to = spriteOf(dest, destWidth, destHeight);
  if (from === undefined || to === undefined || typeof left !== 'number' || typeof top !== 'number') return undefined;
  if (left < 0 || top < 0 || left + 2 * from.width > to.width || top + 2 * from.height > to.height) return undefined;
  effects.double(from, to, left, top);
  return done(vm, receiver);
};

const extractChannel: Primitive = (_vm, receiver, source, dest, right) => {
  const stereo = samplesOf(source);
  const mono = samplesOf(dest);
  if (stereo === undefined || mono === undefined || typeof right !== 'boolean') return undefined;
  // A buffer holds whole words, so an odd frame at the end may have no place.
  if (mono.length < (stereo.length >> 1) - 1) return undefined;
  const frames = Math.min(stereo.length >> 1, mono.length);
  for (let frame = 0; frame < frames; frame++) mono[frame] = stereo[2 * frame + Number(right)];
  return receiver;
};

/** Keeps the peak of every so many samples, for drawing a sound. */
const condense: Primitive = (_vm, receiver, source, dest, factor) => {
  const samples = samplesOf(source);
  const peaks = samplesOf(dest);
  if (samples === undefined || peaks === undefined || typeof factor !== 'number' || factor < 1) return undefined;
  const count = Math.floor(samples.length / factor);
  if (count > peaks.length) return undefined;
  for (let index = 0; index < count; index++) {
    const group = samples.subarray(index * factor, (index + 1) * factor);
    peaks[index] = group.reduce((peak, sample) => Math.min(Math.max(peak, Math.abs(sample)), LOUDEST), 0);
  }
  return receiver;
};

/** The user's home, desktop, documents and so on are all the image's folder: in the page there is no other. */
const folderPath: Primitive = (vm, _receiver, kind) => {
  const { system } = vm.host;
  if (system === undefined || typeof kind !== 'number') return undefined;
  return vm.state(PathStyle).toImage(directoryOf(system.imagePath));
};

export const SCRATCH_PLUGIN: Plugin = {
  primitiveHueShift: colorEffect(effects.shiftHue),
  primitiveSaturationShift: colorEffect(effects.shiftSaturation),
  primitiveBrightnessShift: colorEffect(effects.shiftBrightness),
  primitiveWhirl: spatialEffect(effects.whirl),
  primitiveFisheye: spatialEffect(effects.fisheye),
  primitiveBlur: spatialEffect(effects.blur),
  primitiveInterpolate: interpolate,
  primitiveScale: scale,
  primitiveDoubleSize: double,
  primitiveExtractChannel: extractChannel,
  primitiveCondenseSound: condense,
  primitiveGetFolderPath: folderPath,
};
