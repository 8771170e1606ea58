/** Makes the objects that a reader has listed. Nothing in the file is trusted: each size and pointer is checked. */
import type { Dialect } from '../memory/dialect.js';
import { Memory } from '../memory/memory.js';
import { StFloat, StObject, type HeapValue, type Value } from '../memory/object.js';
import { Format, Shape } from '../memory/shape.js';
import { NO_SLOTS, newSlots } from '../memory/slots.js';
import { Behavior, Special } from '../memory/special-objects.js';
import { liveSlotCount } from '../memory/walk.js';
import { FEW_BYTES, IMMEDIATE, READ_ONLY, type SavedHeap } from './saved-heap.js';
import { corrupt } from './squeak-header.js';

/** The index of `Behavior.format`. */
const FORMAT_FIELD = 2;

export function link(saved: SavedHeap, dialect: Dialect): Memory {
  return new Linker(saved, dialect).link();
}

class Linker {
  private readonly memory: Memory;
  private readonly wordSize: number;
  private readonly bytes: Uint8Array;
  private readonly objects: HeapValue[];
  /** The same as `objects`, but for nil, true and false. */
  private readonly values: Value[];

  constructor(
    private readonly saved: SavedHeap,
    dialect: Dialect,
  ) {
    this.memory = new Memory(dialect);
    this.wordSize = dialect.wordSize;
    this.bytes = new Uint8Array(saved.view.buffer, saved.view.byteOffset, saved.view.byteLength);
    this.objects = this.makeBlanks();
    this.values = this.objects.slice();
  }

  link(): Memory {
    const { saved, memory } = this;
    this.findLandmarks();
    this.giveShapes();
    // Immediate characters and floats need their shapes before any slot can hold one; other characters are in a slot.
    if (memory.dialect.immediateCharacters) memory.findKnownShapes();
    for (let index = 0; index < saved.count; index++) this.fill(index);
    memory.findKnownShapes();
    return memory;
  }

  private specialIndex(special: Special): number {
    const { saved, wordSize } = this;
    const array = saved.specialObjects;
    const isThere = saved.formats[array] === Format.Pointers && special * wordSize < saved.sizes[array];
    const index = isThere ? saved.indexAt(saved.bodies[array] + special * wordSize) : IMMEDIATE;
    if (index === IMMEDIATE) throw corrupt(`special object ${special + 1} is missing`);
    return index;
  }

  private makeBlanks(): HeapValue[] {
    const { count, classes, formats, sizes } = this.saved;
    const floatClass = this.specialIndex(Special.Float);
    const floatBytes = this.memory.dialect.floatBits / 8;
    const blank = new Shape(undefined as never, Format.Fixed, 0, false);
    const objects = new Array<HeapValue>(count);
    for (let index = 0; index < count; index++) {
      const isFloat = classes[index] === floatClass;
      if (isFloat && (formats[index] !== Format.Words || sizes[index] !== floatBytes))
        throw corrupt('a float is malformed');
      objects[index] = isFloat ? new StFloat(blank, NaN) : new StObject(blank, NO_SLOTS);
    }
    return objects;
  }

  private objectAt(index: number): StObject {
    const object = this.objects[index];
    if (!(object instanceof StObject)) throw corrupt('a float is in the place of a class or a special object');
    return object;
  }

  /** Fills in as much as the choice of shapes depends on: the special objects, and the formats of classes among them. */
  private findLandmarks(): void {
    const { saved, memory, values, wordSize } = this;
    const standIn = (special: Special, value: Value): StObject => {
      const index = this.specialIndex(special);
      if (typeof values[index] !== 'object' || values[index] === null || saved.formats[index] !== Format.Fixed) {
        throw corrupt('nil, true or false is malformed');
      }
      values[index] = value;
      return this.objectAt(index);
    };
    memory.landmarks = {
      nilObject: standIn(Special.Nil, null),
      falseObject: standIn(Special.False, false),
      trueObject: standIn(Special.True, true),
      smallFloatClass: this.classOutline(saved.smallFloatClass),
      fullClosureClass: this.classOutline(saved.fullClosureClass),
    };
    memory.specialObjects = this.objectAt(saved.specialObjects);
    const slots = (memory.specialObjects.slots = newSlots(saved.sizes[saved.specialObjects] / wordSize));
    for (let slot = 0; slot < slots.length; slot++) {
      const index = saved.indexAt(saved.bodies[saved.specialObjects] + slot * wordSize);
      if (index === IMMEDIATE) continue;
      slots[slot] = values[index];
      this.classOutline(index);
    }
  }

  /** The object at an index, with its format field filled in; undefined if it cannot be a class. */
  private classOutline(index: number | undefined): StObject | undefined {
    const specification = index === undefined ? undefined : this.specificationOf(index);
    if (index === undefined || specification === undefined) return undefined;
    const classObject = this.objectAt(index);
    classObject[Behavior.format] = specification;
    return classObject;
  }

  /** The format field of a class; undefined if the object cannot be one. */
  private specificationOf(index: number): number | undefined {
    const { saved, wordSize } = this;
    if (saved.formats[index] > Format.Pointers || saved.sizes[index] <= FORMAT_FIELD * wordSize) return undefined;
    const field = saved.integerAt(saved.bodies[index] + FORMAT_FIELD * wordSize);
    return typeof field === 'number' ? field : undefined;
  }

  private giveShapes(): void {
    const { objects, wordSize } = this;
    const { count, classes, formats, sizes, headers } = this.saved;
    // For each class, where in `shapes` the shape of the instance last met is, and what that was derived from.
    const shapes: Shape[] = [];
    const places = new Int32Array(count);
    const keys = new Int32Array(count).fill(-1);
    for (let index = 0; index < count; index++) {
      const format: Format = formats[index];
      const isFixed = format === Format.Fixed || format === Format.Ephemeron;
      const key = (headers[index] & READ_ONLY) | format | (isFixed ? (sizes[index] & 0xffffff) << 4 : 0);
      const classIndex = classes[index];
      if (keys[classIndex] !== key) {
        keys[classIndex] = key;
        places[classIndex] = shapes.push(this.shapeOf(index, isFixed)) - 1;
      }
      const shape = shapes[places[classIndex]];
      if (shape.fixed * wordSize > sizes[index]) throw corrupt('an object is smaller than its class requires');
      objects[index].shape = shape;
      objects[index].header = headers[index] & ~READ_ONLY;
    }
  }

  private shapeOf(index: number, isFixed: boolean): Shape {
    const { saved, memory } = this;
    const format: Format = saved.formats[index];
    const classIndex = saved.classes[index];
    const specification = this.specificationOf(classIndex);
    if (specification === undefined) throw corrupt("an object's class is not a class");
    let fixed = 0;
    if (isFixed) fixed = saved.sizes[index] / this.wordSize;
    else if (format <= Format.Weak) fixed = memory.dialect.layout(specification)?.fixed ?? 0;
    return memory.shapeFor(this.objectAt(classIndex), format, fixed, (saved.headers[index] & READ_ONLY) !== 0);
  }

  private valueAt(offset: number): Value {
    const index = this.saved.indexAt(offset);
    return index === IMMEDIATE ? this.saved.immediateAt(offset, this.memory) : this.values[index];
  }

  private fill(index: number): void {
    const object = this.objects[index];
    const body = this.saved.bodies[index];
    const size = this.saved.sizes[index];
    if (object instanceof StFloat) {
      object.value = this.saved.floatAt(body);
      return;
    }
    const { format } = object.shape;
    if (format <= Format.Context) this.fillPointers(object, body, size);
    else if (format === Format.Method) this.fillMethod(object, body, size);
    else if (format <= Format.LargeInteger) this.fillBytes(object, body, size);
    else this.fillElements(object, body, size);
  }

  private fillPointers(object: StObject, body: number, size: number): void {
    const { wordSize } = this;
    const { inlined } = object.shape;
    for (let field = 0; field < inlined; field++) object.put(field, this.valueAt(body + field * wordSize));
    object.slots = newSlots(size / wordSize - inlined);
    // What lies above a context's stack pointer may point anywhere.
    this.fillSlots(object.slots, liveSlotCount(object), body + inlined * wordSize);
  }

  private fillSlots(slots: Value[], count: number, offset: number): void {
    for (let slot = 0; slot < count; slot++) slots[slot] = this.valueAt(offset + slot * this.wordSize);
  }

  private fillMethod(method: StObject, body: number, size: number): void {
    const header = size < this.wordSize ? undefined : this.saved.integerAt(body);
    if (header === undefined) throw corrupt('a method has no header');
    const count = 1 + this.memory.dialect.literalCount(header);
    const pointerBytes = count * this.wordSize;
    if (pointerBytes > size) throw corrupt('a method is too small for its literals');
    method.slots = newSlots(count);
    this.fillSlots(method.slots, count, body);
    this.fillBytes(method, body + pointerBytes, size - pointerBytes);
  }

  private fillBytes(object: StObject, body: number, size: number): void {
    const { bytes } = this;
    this.memory.allocateBytes(object, size);
    const { byteStore, byteOffset } = object;
    if (size > FEW_BYTES) byteStore.set(bytes.subarray(body, body + size), byteOffset);
    else for (let index = 0; index < size; index++) byteStore[byteOffset + index] = bytes[body + index];
  }

  private fillElements(object: StObject, body: number, size: number): void {
    const { view, littleEndian } = this.saved;
    const { format } = object.shape;
    if (format === Format.Words) {
      const words = new Int32Array(size / 4);
      for (let index = 0; index < words.length; index++) words[index] = view.getInt32(body + index * 4, littleEndian);
      object.placeElements(words);
    } else {
      // Only Spur has these, and it is little-endian, as is every host.
      const { buffer } = this.bytes.slice(body, body + size);
      object.placeElements(format === Format.Shorts ? new Uint16Array(buffer) : new BigUint64Array(buffer));
    }
  }
}
