/** The primitives of the display and the cursor. */
import { Raster } from '../../graphics/raster.js';
import { toRgba } from '../../graphics/rgba.js';
import { hasFields } from '../../memory/memory.js';
import type { StObject, Value } from '../../memory/object.js';
import { Point, Special } from '../../memory/special-objects.js';
import type { Machine } from '../../runtime/machine.js';
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { FORM_FIELDS, Form, loadForm } from '../media/forms.js';
import { Screen } from './screen.js';

const DEPTHS = [1, 2, 4, 8, 16, 32];
const MOST_SCREEN_SIDE = 16384;
const MOST_CURSOR_SIDE = 128;

function beDisplay(vm: Machine, form: Value): Value | undefined {
  if (!hasFields(form, FORM_FIELDS)) return undefined;
  vm.memory.specialObjects.slots[Special.Display] = form;
  vm.state(Screen).damageAll();
  return form;
}

function screenSize(vm: Machine): Value {
  const { width, height } = vm.state(Screen).size;
  return vm.memory.newPoint(width | 0, height | 0);
}

/** The oldest images use this number to move the mouse, which no host allows; they ignore the failure. */
function supportsDepth(_vm: Machine, _receiver: Value, depth: Value): Value | undefined {
  return typeof depth === 'number' ? DEPTHS.includes(Math.abs(depth)) : undefined;
}

function setMode(
  vm: Machine,
  receiver: Value,
  depth: Value,
  width: Value,
  height: Value,
  full: Value,
): Value | undefined {
  const isSide = (side: Value): side is number => typeof side === 'number' && side > 0 && side <= MOST_SCREEN_SIDE;
  if (!isSide(width) || !isSide(height) || typeof full !== 'boolean') return undefined;
  if (supportsDepth(vm, receiver, depth) !== true) return undefined;
  const { display } = vm.host;
  if (display === undefined) vm.state(Screen).offscreenSize = { width, height };
  else if (display.resize === undefined) return undefined;
  else display.resize({ width, height });
  return setFullScreen(vm, receiver, full);
}

function setFullScreen(vm: Machine, receiver: Value, on: Value): Value | undefined {
  if (typeof on !== 'boolean') return undefined;
  vm.host.display?.setFullScreen?.(on);
  return receiver;
}

function deferUpdates(vm: Machine, receiver: Value, on: Value): Value | undefined {
  if (typeof on !== 'boolean') return undefined;
  vm.state(Screen).deferred = on;
  return receiver;
}

function showRectangle(
  vm: Machine,
  receiver: Value,
  left: Value,
  right: Value,
  top: Value,
  bottom: Value,
): Value | undefined {
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  if (typeof top !== 'number' || typeof bottom !== 'number') return undefined;
  vm.state(Screen).damage(left, top, right, bottom);
  return receiver;
}

function forceUpdate(vm: Machine, receiver: Value): Value {
  vm.state(Screen).flush();
  return receiver;
}

/** A cursor of one bit is black where it has ones, and white where only its mask has. One of 32 bits has alpha. */
function beCursor(vm: Machine, form: Value, maskForm: Value = null): Value | undefined {
  const shape = new Raster();
  const mask = new Raster();
  if (!loadForm(shape, form) || (maskForm !== null && !loadForm(mask, maskForm))) return undefined;
  const { width, height, depth } = shape;
  if ((depth !== 1 && depth !== 32) || Math.max(width, height) > MOST_CURSOR_SIDE) return undefined;
  const { display } = vm.host;
  if (display === undefined) return form;
  const pixels = toRgba(shape, { left: 0, top: 0, width, height }, { alpha: true });
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index += 4) {
      const alpha = pixels[index + 3];
      if (depth === 1) pixels[index + 3] = (shape.pixelAt(x, y) | mask.pixelAt(x, y)) === 0 ? 0 : 255;
      // The image has scaled the colours by their alpha.
      else for (let part = index; part < index + 3; part++) pixels[part] *= 255 / alpha;
    }
  }
  display.setCursor({
    width,
    height,
    pixels,
    hotX: hotSpot(form, Point.x, width),
    hotY: hotSpot(form, Point.y, height),
  });
  return form;
}

/** A cursor's offset leads from its hot spot to its corner. */
function hotSpot(cursor: StObject, axis: Point, size: number): number {
  const offset = cursor[Form.offset];
  const distance = hasFields(offset, 2) ? offset[axis] : 0;
  return typeof distance === 'number' ? Math.max(Math.min(-distance, size - 1), 0) : 0;
}

export const DISPLAY_PRIMITIVES: NumberedPrimitives = {
  91: supportsDepth,
  92: setMode,
  101: { 0: (vm, form) => beCursor(vm, form), 1: beCursor },
  102: beDisplay,
  106: screenSize,
  126: deferUpdates,
  127: showRectangle,
  231: forceUpdate,
  233: setFullScreen,
};
