/** The primitives of the heap, by the generation of images that has them. */
import type { NumberedPrimitives } from '../../runtime/primitive.js';
import { BECOME_PRIMITIVES, SPUR_BECOME_PRIMITIVES } from './become.js';
import { ADOPTION_PRIMITIVES, CHANGE_CLASS_PRIMITIVES } from './change-class.js';
import { COLLECTION_PRIMITIVES, SPUR_COLLECTION_PRIMITIVES } from './collection.js';
import { BULK_ENUMERATION_PRIMITIVES, INSTANCE_PRIMITIVES, OBJECT_LOOP_PRIMITIVES } from './enumeration.js';
import { HASH_RANGE_PRIMITIVES, SPUR_HEADER_PRIMITIVES } from './headers.js';
import { PARAMETER_PRIMITIVES } from './parameters.js';
import { SNAPSHOT_PRIMITIVES } from './snapshot.js';

export const HEAP_PRIMITIVES: NumberedPrimitives = {
  ...BECOME_PRIMITIVES,
  ...CHANGE_CLASS_PRIMITIVES,
  ...COLLECTION_PRIMITIVES,
  ...INSTANCE_PRIMITIVES,
  ...OBJECT_LOOP_PRIMITIVES,
  ...PARAMETER_PRIMITIVES,
  ...SNAPSHOT_PRIMITIVES,
};

/** Before closures these numbers belonged to files and to sound. */
export const LATER_HEAP_PRIMITIVES: NumberedPrimitives = {
  ...ADOPTION_PRIMITIVES,
  ...BULK_ENUMERATION_PRIMITIVES,
  ...HASH_RANGE_PRIMITIVES,
};

export const SPUR_HEAP_PRIMITIVES: NumberedPrimitives = {
  ...SPUR_BECOME_PRIMITIVES,
  ...SPUR_COLLECTION_PRIMITIVES,
  ...SPUR_HEADER_PRIMITIVES,
};
