/** UnicodePlugin, with which Scratch writes in the scripts that its own fonts lack. It sets one line of UTF-8 at a time. */
import { hasFormat } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Format } from '../../memory/shape.js';
import type { Font, TypeService } from '../../runtime/host/devices.js';
import type { Machine } from '../../runtime/machine.js';
import type { Plugin, Primitive } from '../../runtime/primitive.js';
import { wordsOf } from '../media/forms.js';

const LARGEST_SIZE = 1000;
/** Without smoothing, a pixel is inked if this much of it is covered. It is under half, so that thin strokes survive. */
const LEAST_COVERAGE = 100;

class Pen {
  font: Font = { family: 'sans-serif', size: 12, bold: false, italic: false };
  isSmooth = true;
  /** Red, green and blue. */
  ink = [0, 0, 0];
  paper = [255, 255, 255];
  isPaperClear = false;

  pixelFor(coverage: number): number {
    const share = this.isSmooth ? coverage / 255 : Number(coverage >= LEAST_COVERAGE);
    if (share === 0 && this.isPaperClear) return 0;
    const mixed = this.ink.map((level, index) => Math.round(level * share + this.paper[index] * (1 - share)));
    return mixed.reduce((pixel, level) => (pixel << 8) | level, 0xff);
  }
}

/** For a primitive whose first argument is text. It fails where the host has no fonts. */
function withText(
  vm: Machine,
  string: Value,
  body: (text: string, type: TypeService, pen: Pen) => Value | undefined,
): Value | undefined {
  const { type } = vm.host;
  if (type === undefined || !hasFormat(string, Format.Bytes)) return undefined;
  return body(new TextDecoder().decode(string.bytes), type, vm.state(Pen));
}

const setFont: Primitive = (vm, receiver, name, size, bold, italic, smooth) =>
  withText(vm, name, (family, _type, pen) => {
    if (typeof size !== 'number' || size < 1 || size > LARGEST_SIZE) return undefined;
    pen.font = { family, size, bold: bold === true, italic: italic === true };
    pen.isSmooth = smooth === true;
    return receiver;
  });

/** Takes the three levels of the ink, those of the paper, and whether paper is transparent. */
const setColors: Primitive = (vm, receiver, ...args) => {
  const levels = args.slice(0, 6).filter((level) => typeof level === 'number');
  if (levels.length < 6 || levels.some((level) => level < 0 || level > 255)) return undefined;
  Object.assign(vm.state(Pen), { ink: levels.slice(0, 3), paper: levels.slice(3), isPaperClear: args[6] === true });
  return receiver;
};

const measure: Primitive = (vm, _receiver, string) =>
  withText(vm, string, (text, type, { font }) => {
    const { width, height } = type.measure(text, font);
    return vm.memory.newPoint(Math.ceil(width) | 0, Math.ceil(height) | 0);
  });

/** Answers the extent of the text. */
const draw: Primitive = (vm, receiver, string, width, height, bitmap) =>
  withText(vm, string, (text, type, pen) => {
    const pixels = wordsOf(bitmap);
    if (pixels === undefined || typeof width !== 'number' || typeof height !== 'number') return undefined;
    if (width < 0 || height < 0 || width * height > pixels.length) return undefined;
    const shades: number[] = [];
    const coverages = width * height === 0 ? [] : type.draw(text, pen.font, { width, height });
    coverages.forEach((coverage, index) => (pixels[index] = shades[coverage] ??= pen.pixelFor(coverage)));
    return measure(vm, receiver, string);
  });

/** Stores where each character begins and ends, and answers how many there are. */
const findEdges: Primitive = (vm, _receiver, string, bitmap) =>
  withText(vm, string, (text, type, { font }) => {
    const edges = wordsOf(bitmap);
    const characters = [...text];
    if (edges === undefined || edges.length < 2 * characters.length) return undefined;
    let prefix = '';
    characters.forEach((character, index) => {
      edges[2 * index] = index === 0 ? 0 : edges[2 * index - 1];
      edges[2 * index + 1] = Math.round(type.measure((prefix += character), font).width);
    });
    return characters.length;
  });

export const TYPESETTING_PLUGIN: Plugin = {
  primitiveSetFont: setFont,
  primitiveSetColors: setColors,
  primitiveMeasureString: measure,
  primitiveDrawString: draw,
  primitiveGetXRanges: findEdges,
};
