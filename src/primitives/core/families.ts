/** The core primitives, by the generations of images that know them under these numbers. */
import type { NumberedPrimitives, Plugin } from '../../runtime/primitive.js';
import { COPYING_PRIMITIVES } from './copying.js';
import { FLOAT_MATH_PLUGIN, FLOAT_PRIMITIVES, SMALL_FLOAT_PRIMITIVES } from './floats.js';
import { CONTEXT_INDEXING_PRIMITIVES, INDEXING_PRIMITIVES } from './indexing.js';
import { INSTANTIATION_PRIMITIVES } from './instantiation.js';
import { LARGE_INTEGERS_PLUGIN, LARGE_INTEGER_PRIMITIVES } from './large-integers.js';
import { LATER_REFLECTION_PRIMITIVES, REFLECTION_PRIMITIVES, SPUR_REFLECTION_PRIMITIVES } from './reflection.js';
import { LATER_SMALL_INTEGER_PRIMITIVES, SMALL_INTEGER_PRIMITIVES } from './small-integers.js';
import { STREAM_PRIMITIVES } from './streams.js';
import { EARLY_STRING_PRIMITIVES, LATER_STRING_PRIMITIVES, MISCELLANEOUS_PLUGIN } from './strings.js';

export const CORE_PRIMITIVES: NumberedPrimitives = {
  ...SMALL_INTEGER_PRIMITIVES,
  ...LARGE_INTEGER_PRIMITIVES,
  ...FLOAT_PRIMITIVES,
  ...INDEXING_PRIMITIVES,
  ...REFLECTION_PRIMITIVES,
  ...INSTANTIATION_PRIMITIVES,
  ...COPYING_PRIMITIVES,
};

export const EARLY_CORE_PRIMITIVES: NumberedPrimitives = { ...STREAM_PRIMITIVES, ...EARLY_STRING_PRIMITIVES };

export const CLOSURE_ERA_CORE_PRIMITIVES: NumberedPrimitives = {
  ...LATER_SMALL_INTEGER_PRIMITIVES,
  ...LATER_STRING_PRIMITIVES,
  ...CONTEXT_INDEXING_PRIMITIVES,
  ...LATER_REFLECTION_PRIMITIVES,
};

export const SPUR_CORE_PRIMITIVES: NumberedPrimitives = { ...SPUR_REFLECTION_PRIMITIVES, ...SMALL_FLOAT_PRIMITIVES };

export const CORE_PLUGINS: Record<string, Plugin> = {
  FloatMathPlugin: FLOAT_MATH_PLUGIN,
  LargeIntegers: LARGE_INTEGERS_PLUGIN,
  MiscPrimitivePlugin: MISCELLANEOUS_PLUGIN,
};
