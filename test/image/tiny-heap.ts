/** The smallest heap that a machine accepts, in any of Squeak's formats. */
import { newHeader } from '../../src/image/image.js';
import { Memory } from '../../src/memory/memory.js';
import { StObject, type Value } from '../../src/memory/object.js';
import { Format, Shape } from '../../src/memory/shape.js';
import { NO_SLOTS, newSlots, slotsFrom } from '../../src/memory/slots.js';
import { Special } from '../../src/memory/special-objects.js';
import { spurDialect, v3Dialect } from '../../src/memory/squeak-dialects.js';

/** An index into the special objects at which tests keep what they want saved. */
export const KEPT = 45;

const V3_CODES = { fixed: 1, pointers: 3, weak: 4, words: 6, bytes: 8, method: 12 };
const SPUR_CODES = { ...V3_CODES, ephemeron: 5, immediate: 7, longs: 9, words: 10, shorts: 12, bytes: 16, method: 24 };
type Kind = keyof typeof SPUR_CODES;

const SPECIAL_CLASSES = {
  SmallInteger: [Special.SmallInteger, 'immediate', 0],
  String: [Special.String, 'bytes', 0],
  Array: [Special.Array, 'pointers', 0],
  Float: [Special.Float, 'words', 0],
  Context: [Special.MethodContext, 'pointers', 6],
  Point: [Special.Point, 'fixed', 2],
  LargePositiveInteger: [Special.LargePositiveInteger, 'bytes', 0],
  LargeNegativeInteger: [Special.LargeNegativeInteger, 'bytes', 0],
  CompiledMethod: [Special.CompiledMethod, 'method', 0],
  Semaphore: [Special.Semaphore, 'fixed', 3],
  Character: [Special.Character, 'immediate', 0],
  Bitmap: [Special.Bitmap, 'words', 0],
} as const;

export function tinyHeap(formatNumber = 68021, littleEndian = true) {
  const isSpur = formatNumber > 6505;
  const memory = new Memory(isSpur ? spurDialect(formatNumber > 68000 ? 8 : 4) : v3Dialect(formatNumber > 6502));
  const blank = () => new StObject(new Shape(undefined as never, Format.Fixed, 3, false), NO_SLOTS);
  memory.specialObjects = new StObject(blank().shape, newSlots(60));
  const specials = memory.specialObjects.slots;

  const specification = (kind: Kind, fixed: number) =>
    isSpur
      ? (SPUR_CODES[kind] << 16) | fixed
      : (((V3_CODES as Record<string, number>)[kind] ?? 1) << 7) | ((fixed + 1) << 1);
  const [Metaclass, Behavior, MethodDictionary] = [blank(), blank(), blank()];
  MethodDictionary.f2 = specification('pointers', 2);
  const make = (classObject: StObject, size = 0) => memory.instantiate(memory.instanceShape(classObject)!, size);
  const defineClass = (kind: Kind, fixed = 0, classObject = blank()) => {
    const metaclass = new StObject(memory.shapeFor(Metaclass, Format.Fixed, 3), NO_SLOTS);
    Object.assign(metaclass, { f0: Behavior, f1: make(MethodDictionary), f2: specification('fixed', 3) });
    Object.assign(classObject, { f1: make(MethodDictionary), f2: specification(kind, fixed) });
    classObject.shape = memory.shapeFor(metaclass, Format.Fixed, 3);
    return classObject;
  };
  defineClass('fixed', 3, Behavior);
  defineClass('fixed', 3, Metaclass).f0 = Behavior;
  defineClass('pointers', 2, MethodDictionary);

  const classes = { MethodDictionary } as Record<keyof typeof SPECIAL_CLASSES | 'MethodDictionary', StObject>;
  for (const [name, [index, kind, fixed]] of Object.entries(SPECIAL_CLASSES)) {
    classes[name as 'Array'] = specials[index] = defineClass(kind, name === 'Character' && !isSpur ? 1 : fixed);
  }
  const object = (...fields: Value[]) => {
    const made = make(defineClass('fixed', fields.length));
    fields.forEach((value, index) => made.put(index, value));
    return made;
  };
  const array = (...values: Value[]) => new StObject(memory.instanceShape(classes.Array)!, slotsFrom(values));
  memory.specialObjects.shape = array().shape;
  memory.landmarks = { nilObject: object(), trueObject: object(), falseObject: object() };
  if (memory.dialect.immediateFloats) memory.landmarks.smallFloatClass = defineClass('immediate');
  specials[Special.False] = false;
  specials[Special.True] = true;
  if (!isSpur) {
    const character = (code: number) => Object.assign(make(classes.Character), { f0: code });
    specials[Special.CharacterTable] = array(...Array.from({ length: 256 }, (_, code) => character(code)));
    specials[Special.CompactClasses] = array(classes.CompiledMethod, null, classes.Array, classes.Context);
  }
  memory.findKnownShapes();

  const method = (literals: Value[], bytes: number[]) => {
    const shape = memory.instanceShape(classes.CompiledMethod)!;
    const made = memory.newMethod(shape, memory.dialect.plainHeader(literals.length), bytes.length);
    literals.forEach((literal, index) => (made.slots[index + 1] = literal));
    made.bytes.set(bytes);
    return made;
  };
  const context = Object.assign(make(classes.Context, 4), { f1: 9, f2: 0, f3: method([], [120]) });
  const process = object(null, context, 1, null);
  specials[Special.SchedulerBinding] = object(null, object(array(object(null, null)), process));

  const semaphore = () => Object.assign(make(classes.Semaphore), { f2: 0 });
  const image = { memory, header: { ...newHeader(formatNumber), littleEndian } };
  return { image, memory, specials, classes, process, context, defineClass, make, object, array, method, semaphore };
}

export type TinyHeap = ReturnType<typeof tinyHeap>;
