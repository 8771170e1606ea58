import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { CLIPBOARD_PRIMITIVES } from './clipboard.js';
import { DISPLAY_PRIMITIVES } from './display.js';
import { INPUT_PRIMITIVES } from './input.js';
import { BEEP_PRIMITIVES } from './sound.js';

export const DEVICE_PRIMITIVES: NumberedPrimitives = {
  ...DISPLAY_PRIMITIVES,
  ...INPUT_PRIMITIVES,
  ...CLIPBOARD_PRIMITIVES,
  ...BEEP_PRIMITIVES,
};
