/** A machine on a tiny heap, with Forms and BitBlts to call primitives on. */
import { Primitives } from '../../src/primitives/table.js';
import { primitiveFor } from '../../src/runtime/primitive.js';
import { machineOn } from '../platform/machine.js';

const BITBLT_FIELDS =
  'destForm sourceForm halftone rule destX destY width height sourceX sourceY clipX clipY clipWidth clipHeight colorMap';

export function drawingMachine(host = { now: () => 0 }, formatNumber?: number, globals?: string[]) {
  const machine = machineOn(host, formatNumber, globals);
  const { vm, object, make, classes } = machine;
  const primitives = new Primitives(vm.memory.dialect);

  function bitmap(words: number[]) {
    const made = make(classes.Bitmap, words.length);
    made.words.set(words);
    return made;
  }

  function form(width: number, height: number, depth: number, words?: number[], offset = null) {
    const blank = () => Array(Math.ceil((width * Math.abs(depth)) / 32) * height).fill(0);
    return object(bitmap(words ?? blank()), width, height, depth, offset);
  }

  /** Fields that are left out are nil, but the rule is 3. */
  const bitBlt = (fields) => object(...BITBLT_FIELDS.split(' ').map((name) => ({ rule: 3, ...fields })[name] ?? null));

  /** Calls a primitive on a receiver, by number or by its name in any plugin. */
  function send(receiver, which: number | string, ...args) {
    const entry = typeof which === 'number' ? primitives.numbered(which) : primitives.named('', which);
    return primitiveFor(entry, args.length)(vm, receiver, ...args);
  }

  return { ...machine, bitmap, form, bitBlt, send };
}

export const wordsIn = (bitmap) => Array.from(bitmap.words, (word: number) => word >>> 0);
