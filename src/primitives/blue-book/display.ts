/** The display and the cursor. */
import { Raster } from '../../graphics/raster.js';
import { toRgba } from '../../graphics/rgba.js';
import { hasFields } from '../../memory/memory.js';
import type { Value } from '../../memory/object.js';
import { Point, Special } from '../../memory/special-objects.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { Screen } from '../devices/screen.js';
import { Form, NarrowForm } from './forms.js';
import { InputWords } from './input.js';

const CURSOR_SIDE = 16;
const ALPHA = 3;

function beDisplay(vm: Machine, form: Value): Value | undefined {
  const display = new NarrowForm();
  if (!display.load(form)) return undefined;
  vm.memory.specialObjects.slots[Special.Display] = form;
  const screen = vm.state(Screen);
  screen.loadForm = display.loadWhole;
  screen.damageAll();
  return form;
}

/** A cursor is black where it has ones, and clear elsewhere. */
function beCursor(vm: Machine, form: Value): Value | undefined {
  const shape = new Raster();
  if (!new NarrowForm().loadWhole(shape, form)) return undefined;
  const { width, height } = shape;
  if (width !== CURSOR_SIDE || height !== CURSOR_SIDE) return undefined;
  const offset = form[Form.offset];
  const [x, y] = [Point.x, Point.y].map((axis) => {
    const distance = hasFields(offset, 2) ? offset[axis] : 0;
    return typeof distance === 'number' && Math.abs(distance) <= CURSOR_SIDE ? distance : 0;
  });
  vm.state(InputWords).cursorOffset = { x, y };
  const { display } = vm.host;
  if (display === undefined) return form;
  const pixels = toRgba(shape, { left: 0, top: 0, width, height });
  for (let index = 0; index < width * height; index++) {
    pixels[index * 4 + ALPHA] = shape.pixelAt(index % width, Math.floor(index / width)) * 255;
  }
  const [hotX, hotY] = [x, y].map((distance) => Math.max(0, Math.min(-distance, CURSOR_SIDE - 1)));
  display.setCursor({ width, height, pixels, hotX, hotY });
  return form;
}

export const NARROW_DISPLAY_PRIMITIVES: NumberedPrimitives = { 101: beCursor, 102: beDisplay };
