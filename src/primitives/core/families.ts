/** The core primitives, by the generations of images that know them under these numbers. */
import type { NumberedPrimitives, Plugin } from '../../runtime/primitive.js';
import { COPYING_PRIMITIVES } from './copying.js';
import { FLOAT_MATH_PLUGIN, FLOAT_PRIMITIVES, SMALL_FLOAT_PRIMITIVES } from './floats.js';
import { CONTEXT_INDEXING_PRIMITIVES, INDEXING_PRIMITIVES } from './indexing.js';
import { INSTANTIATION_PRIMITIVES } from './instantiation.js';
import { IMMEDIATE_PRIMITIVES, LATER_REFLECTION_PRIMITIVES, REFLECTION_PRIMITIVES } from './reflection.js';
import { SMALL_INTEGER_PRIMITIVES } from './small-integers.js';

export const CORE_PRIMITIVES: NumberedPrimitives = {
  ...SMALL_INTEGER_PRIMITIVES,
  ...FLOAT_PRIMITIVES,
  ...INDEXING_PRIMITIVES,
  ...REFLECTION_PRIMITIVES,
  ...INSTANTIATION_PRIMITIVES,
  ...COPYING_PRIMITIVES,
};

export const CLOSURE_ERA_CORE_PRIMITIVES: NumberedPrimitives = {
  ...CONTEXT_INDEXING_PRIMITIVES,
  ...LATER_REFLECTION_PRIMITIVES,
};

export const SPUR_CORE_PRIMITIVES: NumberedPrimitives = { ...IMMEDIATE_PRIMITIVES, ...SMALL_FLOAT_PRIMITIVES };

export const CORE_PLUGINS: Record<string, Plugin> = {
  FloatMathPlugin: FLOAT_MATH_PLUGIN,
};
