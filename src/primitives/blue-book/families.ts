/** The primitives of Smalltalk-80: those that its descendants kept as they were, and then its own. */
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { BLOCK_CONTEXT_PRIMITIVES } from '../control/blocks.js';
import { BASIC_PROCESS_PRIMITIVES } from '../control/processes.js';
import { BASIC_SEND_PRIMITIVES } from '../control/sends.js';
import { LARGE_INTEGER_PRIMITIVES } from '../core/large-integers.js';
import { SMALL_INTEGER_PRIMITIVES } from '../core/small-integers.js';
import { STREAM_PRIMITIVES } from '../core/streams.js';
import { INSTANCE_PRIMITIVES } from '../heap/enumeration.js';
import { NARROW_BITBLT_PRIMITIVES } from './bitblt.js';
import { NARROW_DISPLAY_PRIMITIVES } from './display.js';
import { HOST_FILE_PRIMITIVES } from './files.js';
import { SINGLE_FLOAT_PRIMITIVES } from './floats.js';
import { INPUT_WORD_PRIMITIVES } from './input.js';
import { OBJECT_TABLE_PRIMITIVES } from './object-table.js';
import { OBJECT_PRIMITIVES } from './objects.js';
import { SYSTEM_PRIMITIVES } from './system.js';

export const BLUE_BOOK_PRIMITIVES: NumberedPrimitives[] = [
  SMALL_INTEGER_PRIMITIVES,
  LARGE_INTEGER_PRIMITIVES,
  STREAM_PRIMITIVES,
  INSTANCE_PRIMITIVES,
  BLOCK_CONTEXT_PRIMITIVES,
  BASIC_SEND_PRIMITIVES,
  BASIC_PROCESS_PRIMITIVES,

  SINGLE_FLOAT_PRIMITIVES,
  OBJECT_PRIMITIVES,
  OBJECT_TABLE_PRIMITIVES,
  INPUT_WORD_PRIMITIVES,
  NARROW_BITBLT_PRIMITIVES,
  NARROW_DISPLAY_PRIMITIVES,
  SYSTEM_PRIMITIVES,
  HOST_FILE_PRIMITIVES,
];
