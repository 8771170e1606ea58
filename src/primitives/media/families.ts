import type { Plugin } from '../../runtime/primitive.js';
import { BITBLT_PLUGIN } from './bitblt.js';
import { FLOAT_ARRAY_PLUGIN } from './float-arrays.js';
import { JPEG_PLUGIN } from './jpeg.js';
import { MATRIX_PLUGIN } from './matrices.js';
import { SCRATCH_PLUGIN } from './scratch.js';

export const MEDIA_PLUGINS: Record<string, Plugin> = {
  BitBltPlugin: BITBLT_PLUGIN,
  FloatArrayPlugin: FLOAT_ARRAY_PLUGIN,
  JPEGReadWriter2Plugin: JPEG_PLUGIN,
  Matrix2x3Plugin: MATRIX_PLUGIN,
  ScratchPlugin: SCRATCH_PLUGIN,
};
