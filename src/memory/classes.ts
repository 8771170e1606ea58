/**
 * What the VM can tell about classes. In Spur a class's hash is also its index in the class table of a saved image, so
 * hashes of classes are distinct and dense, and those of a few classes are the same in every image.
 */
import { hasFields, type Memory } from './memory.js';
import { Header, type HeapValue, type StObject, type Value } from './object.js';
import type { Shape } from './shape.js';
import { Behavior, Special } from './special-objects.js';

const BEHAVIOR_FIELDS = 3;
/** Longer than any real chain of superclasses, so only a circular one reaches it. */
const DEEPEST_HIERARCHY = 4096;
const SMALL_FLOAT_INDEX = 4;

const RESERVED_INDICES: readonly (readonly [number, Special])[] = [
  [1, Special.SmallInteger],
  [2, Special.Character],
  [32, Special.LargeNegativeInteger],
  [33, Special.LargePositiveInteger],
  [34, Special.Float],
  [35, Special.Message],
  [36, Special.MethodContext],
  [37, Special.BlockClosure],
  [38, Special.FullBlockClosure],
  [48, Special.Semaphore],
  [50, Special.ByteArray],
  [51, Special.Array],
  [52, Special.String],
  [53, Special.Bitmap],
  [54, Special.Point],
];

/** The classes that native Spur VMs expect at certain indices, by index. */
export function reservedClasses(memory: Memory): Map<number, StObject> {
  const classes = new Map<number, StObject>();
  for (const [index, special] of RESERVED_INDICES) {
    const classObject = memory.special(special);
    if (hasFields(classObject, BEHAVIOR_FIELDS)) classes.set(index, classObject);
  }
  if (memory.landmarks.smallFloatClass) classes.set(SMALL_FLOAT_INDEX, memory.landmarks.smallFloatClass);
  return classes;
}

/** The identity hash of a class. Undefined when Spur's four million indices have all been given out. */
export function classHashOf(memory: Memory, classObject: StObject): number | undefined {
  if (memory.dialect.family === 'spur' && (classObject.header & Header.HasHash) === 0) {
    const reserved = [...reservedClasses(memory)].find(([, each]) => each === classObject);
    if (reserved === undefined && memory.nextClassIndex > Header.Hash) return undefined;
    classObject.header |= Header.HasHash | (reserved?.[0] ?? memory.nextClassIndex++);
  }
  return memory.hashOf(classObject);
}

/** A class and its superclasses, as far as they have a class's fields. */
function lineageOf(classObject: Value): StObject[] {
  const lineage: StObject[] = [];
  for (let each = classObject; hasFields(each, BEHAVIOR_FIELDS); each = each[Behavior.superclass]) {
    if (lineage.push(each) === DEEPEST_HIERARCHY) break;
  }
  return lineage;
}

/** The class of all metaclasses. */
export function metaclassOf(memory: Memory): StObject {
  return memory.classOf(memory.classOf(memory.arrayShape.classObject));
}

/** Whether a value is a method dictionary, of the kind that Array has. */
export function isMethodDictionary(memory: Memory, value: Value): boolean {
  return memory.classOf(value) === memory.classOf(memory.arrayShape.classObject[Behavior.methods]);
}

/** A quick test that errs towards yes: the object has instances, or a class's fields. */
export function mayBeClass(memory: Memory, object: StObject): boolean {
  if (object.shape.fixed < BEHAVIOR_FIELDS || typeof object[Behavior.format] !== 'number') return false;
  return isMethodDictionary(memory, object[Behavior.methods]) || memory.shapesOf(object).length > 0;
}

/** Those of the objects that are classes or metaclasses: instances of Behavior, or whatever has instances among them. */
export function behaviorsAmong(memory: Memory, objects: readonly HeapValue[]): Set<StObject> {
  const describesClasses = (each: StObject): boolean => (memory.instanceShape(each)?.fixed ?? 0) >= BEHAVIOR_FIELDS;
  const behavior = lineageOf(metaclassOf(memory)).filter(describesClasses).pop();
  const behaviors = new Set<StObject>();
  const verdicts = new Map<Shape, boolean>();
  for (const object of objects) {
    const { shape } = object;
    let isBehavior = verdicts.get(shape);
    if (isBehavior === undefined) {
      behaviors.add(shape.classObject);
      isBehavior = shape.fixed >= BEHAVIOR_FIELDS && lineageOf(shape.classObject).some((each) => each === behavior);
      verdicts.set(shape, isBehavior);
    }
    if (isBehavior) behaviors.add(object as StObject);
  }
  return behaviors;
}
