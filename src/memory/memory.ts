/**
 * One image's objects: the special ones, the shapes, and allocation. V8 collects the garbage, so there is no table of
 * objects; whoever needs them all walks from the roots.
 */
import type { Dialect } from './dialect.js';
import { ImageError } from './errors.js';
import { Header, StFloat, StObject, type HeapValue, type Value } from './object.js';
import { Format, Shape } from './shape.js';
import { NO_SLOTS, newSlots } from './slots.js';
import { Behavior, Point, Special } from './special-objects.js';

/** Small byte objects are cut from shared slabs: a typed array of their own would cost ten times as much. */
const SLAB_BYTES = 16384;
const MOST_BYTES_IN_SLAB = 1024;

/** A 64-bit Spur image keeps zero, and the magnitudes strictly between these, as immediates. */
const SMALL_FLOAT_FLOOR = 2 ** -127;
const SMALL_FLOAT_CEILING = 2 ** 129;

/** What an image's reader has to find besides the special objects array. */
export interface Landmarks {
  /** These three stand in for null, true and false where a class or a hash is wanted. */
  nilObject: StObject;
  trueObject: StObject;
  falseObject: StObject;
  smallFloatClass?: StObject;
  /** Some images have it only in their class table. It serves while their special objects name none. */
  fullClosureClass?: StObject;
}

export class Memory {
  /** The range of the SmallIntegers that are JavaScript numbers. */
  readonly minInteger: number;
  readonly maxInteger: number;

  specialObjects!: StObject;
  landmarks!: Landmarks;
  nilShape!: Shape;
  trueShape!: Shape;
  falseShape!: Shape;
  integerShape!: Shape;
  floatShape!: Shape;
  /** The same as `floatShape` where there are no immediate floats. */
  smallFloatShape!: Shape;
  characterShape!: Shape;
  arrayShape!: Shape;
  stringShape!: Shape;
  pointShape!: Shape;
  contextShape!: Shape;
  largePositiveShape!: Shape;
  largeNegativeShape: Shape | null = null;
  blockContextShape: Shape | null = null;
  closureShape: Shape | null = null;
  fullClosureShape: Shape | null = null;
  /** The first 256 characters. */
  characters: Value[] = newSlots(256);
  /** Whether any object has been weak or an ephemeron. Until then, a collection has nothing to do. */
  hasWeakness = false;
  /** In Spur, the hash that the next class to need one gets: see classes.ts. */
  nextClassIndex = 1024;

  private readonly wideCharacters = new Map<number, StObject>();
  private readonly shapes = new WeakMap<StObject, Shape[]>();
  private slab = new Uint8Array(SLAB_BYTES);
  private slabUsed = 0;
  private lastHash = 1;

  constructor(readonly dialect: Dialect) {
    this.maxInteger = Math.min(2 ** (dialect.integerBits - 1) - 1, Number.MAX_SAFE_INTEGER);
    this.minInteger = Math.max(-(2 ** (dialect.integerBits - 1)), Number.MIN_SAFE_INTEGER);
  }

  /** Derives the well-known shapes from the special objects: after loading, and when that array is replaced. */
  findKnownShapes(): void {
    const { dialect, landmarks } = this;
    const optional = (index: Special): Shape | null => this.instanceShape(this.special(index)) ?? null;
    const required = (index: Special): Shape => {
      const shape = optional(index);
      if (shape === null) throw new ImageError(`special object ${index + 1} is not a class`);
      return shape;
    };
    const immediate = (classObject: StObject): Shape => this.shapeFor(classObject, Format.Immediate, 0);
    this.nilShape = landmarks.nilObject.shape;
    this.trueShape = landmarks.trueObject.shape;
    this.falseShape = landmarks.falseObject.shape;
    this.integerShape = immediate(required(Special.SmallInteger).classObject);
    this.floatShape = required(Special.Float);
    this.smallFloatShape = landmarks.smallFloatClass ? immediate(landmarks.smallFloatClass) : this.floatShape;
    this.arrayShape = required(Special.Array);
    this.stringShape = required(Special.String);
    this.pointShape = optional(Special.Point) ?? this.arrayShape;
    this.contextShape = required(Special.MethodContext);
    this.largePositiveShape = required(Special.LargePositiveInteger);
    this.largeNegativeShape = optional(Special.LargeNegativeInteger);
    this.blockContextShape = optional(Special.BlockContext);
    this.closureShape = dialect.closures ? optional(Special.BlockClosure) : null;
    this.fullClosureShape = dialect.closures ? optional(Special.FullBlockClosure) : null;
    if (dialect.immediateCharacters) {
      this.characterShape = immediate(required(Special.Character).classObject);
      for (let code = 0; code < 256; code++) this.characters[code] ??= this.newCharacter(code);
    } else {
      this.characterShape = required(Special.Character);
      const table = this.special(Special.CharacterTable);
      if (!(table instanceof StObject) || table.slots.length < 256) throw new ImageError('it has no character table');
      for (let code = 0; code < 256; code++) this.characters[code] = table.slots[code];
    }
  }

  /** Nil where an older image's array is too short. */
  special(index: Special): Value {
    const { slots } = this.specialObjects;
    const value = index < slots.length ? slots[index] : null;
    return value === null && index === Special.FullBlockClosure ? (this.landmarks.fullClosureClass ?? null) : value;
  }

  shapeOf(value: Value): Shape {
    if (typeof value === 'object') return value === null ? this.nilShape : value.shape;
    if (typeof value === 'boolean') return value ? this.trueShape : this.falseShape;
    return this.integerShape;
  }

  classOf(value: Value): StObject {
    return this.shapeOf(value).classObject;
  }

  /** The heap object behind a value: its stand-in for nil, true and false, and undefined for an immediate. */
  heapValueOf(value: Value): HeapValue | undefined {
    if (value === null) return this.landmarks.nilObject;
    if (typeof value === 'boolean') return value ? this.landmarks.trueObject : this.landmarks.falseObject;
    return typeof value === 'object' && value.shape.format !== Format.Immediate ? value : undefined;
  }

  /** The one shape for a class and a layout. The format is refined for the classes that the VM represents its own way. */
  shapeFor(classObject: StObject, format: Format, fixed: number, readOnly = false): Shape {
    const refined = this.refine(classObject, format, fixed);
    const known = this.shapesOf(classObject);
    let shape = known.find((each) => each.format === refined && each.fixed === fixed && each.readOnly === readOnly);
    if (shape === undefined) {
      shape = new Shape(classObject, refined, fixed, readOnly);
      this.shapes.set(classObject, [...known, shape]);
      if (refined === Format.Weak || refined === Format.Ephemeron) this.hasWeakness = true;
    }
    return shape;
  }

  /** Empty unless the object has been used as a class. */
  shapesOf(classObject: StObject): readonly Shape[] {
    return this.shapes.get(classObject) ?? [];
  }

  /** Makes every instance of each key an instance of its value, all at once. */
  forwardClasses(targets: ReadonlyMap<StObject, StObject>): void {
    const moves = [...targets].map(([from, to]) => ({ to, moved: this.shapesOf(from) }));
    for (const from of targets.keys()) this.shapes.delete(from);
    for (const { to, moved } of moves) {
      for (const shape of moved) shape.classObject = to;
      // The moved shapes come first, so that well-known shapes stay the ones that new instances get.
      this.shapes.set(to, [...moved, ...this.shapesOf(to)]);
      to.shape.instances = null;
    }
  }

  private refine(classObject: StObject, format: Format, fixed: number): Format {
    const isOneOf = (...indices: Special[]): boolean => indices.some((index) => this.special(index) === classObject);
    switch (format) {
      case Format.Pointers:
      case Format.Closure:
      case Format.Context:
        if (fixed === 6 && isOneOf(Special.MethodContext, Special.BlockContext)) return Format.Context;
        if (!this.dialect.closures || fixed < 3 || fixed > 5) return Format.Pointers;
        return isOneOf(Special.BlockClosure, Special.FullBlockClosure) ? Format.Closure : Format.Pointers;
      case Format.Bytes:
      case Format.LargeInteger:
        // Smalltalk-80's class formats have no code for methods.
        if (isOneOf(Special.CompiledMethod)) return Format.Method;
        return isOneOf(Special.LargePositiveInteger, Special.LargeNegativeInteger) ? Format.LargeInteger : Format.Bytes;
      case Format.Shorts:
      case Format.Words:
        return isOneOf(Special.Float) ? Format.Float : format;
      default:
        return format;
    }
  }

  /** The shape of a class's new instances, or undefined if the value cannot serve as a class. */
  instanceShape(classObject: Value): Shape | undefined {
    if (!(classObject instanceof StObject)) return undefined;
    const cached = classObject.shape.instances;
    const specification = classObject[Behavior.format];
    if (cached !== null && cached.classObject === classObject && cached.specification === specification) return cached;
    if (classObject.shape.fixed < 3 || typeof specification !== 'number') return undefined;
    const layout = this.dialect.layout(specification);
    if (layout === undefined) return undefined;
    const shape = this.shapeFor(classObject, layout.format, layout.fixed);
    shape.specification = specification;
    classObject.shape.instances = shape;
    return shape;
  }

  /** A new object with `size` indexed elements. Not for floats, methods or immediates. */
  instantiate(shape: Shape, size = 0): StObject {
    const { format } = shape;
    if (format <= Format.Context) return new StObject(shape, newSlots(shape.fixed - shape.inlined + size));
    if (format <= Format.LargeInteger) return this.newBytes(shape, size);
    const object = new StObject(shape, NO_SLOTS);
    if (format === Format.Words) object.placeElements(new Int32Array(size));
    else object.placeElements(format === Format.Shorts ? new Uint16Array(size) : new BigUint64Array(size));
    return object;
  }

  newBytes(shape: Shape, count: number): StObject {
    const object = new StObject(shape, NO_SLOTS);
    this.allocateBytes(object, count);
    return object;
  }

  /** Gives an object `count` bytes of zero, in place of any that it had. */
  allocateBytes(object: StObject, count: number): void {
    if (count > MOST_BYTES_IN_SLAB) return object.placeBytes(new Uint8Array(count), 0, count);
    if (this.slabUsed + count > SLAB_BYTES) {
      this.slab = new Uint8Array(SLAB_BYTES);
      this.slabUsed = 0;
    }
    object.placeBytes(this.slab, this.slabUsed, count);
    this.slabUsed += count;
  }

  newMethod(shape: Shape, header: number | bigint, byteCount: number): StObject {
    const method = new StObject(shape, newSlots(1 + this.dialect.literalCount(header)));
    method.slots[0] = header;
    this.allocateBytes(method, byteCount);
    return method;
  }

  /** Takes over `slots`, which must come from slots.ts. */
  newArray(slots: Value[]): StObject {
    return new StObject(this.arrayShape, slots);
  }

  newPoint(x: Value, y: Value): StObject {
    const point = new StObject(this.pointShape, NO_SLOTS);
    point[Point.x] = x;
    point[Point.y] = y;
    return point;
  }

  newFloat(value: number): StFloat {
    const magnitude = Math.abs(value);
    const small = magnitude > SMALL_FLOAT_FLOOR ? magnitude < SMALL_FLOAT_CEILING : magnitude === 0;
    return new StFloat(small ? this.smallFloatShape : this.floatShape, value);
  }

  /** A character keeps its code in its first field, whether that is a named field or hidden. */
  character(code: number): StObject {
    if (code < 256) return this.characters[code] as StObject;
    if (!this.dialect.immediateCharacters) return this.newCharacter(code);
    let character = this.wideCharacters.get(code);
    if (character === undefined) this.wideCharacters.set(code, (character = this.newCharacter(code)));
    return character;
  }

  /** Undefined for anything but a character. */
  codeOfCharacter(value: Value): number | undefined {
    if (!(value instanceof StObject) || value.shape.classObject !== this.characterShape.classObject) return undefined;
    return typeof value.f0 === 'number' ? value.f0 : undefined;
  }

  private newCharacter(code: number): StObject {
    const character = new StObject(this.characterShape, NO_SLOTS);
    character.f0 = code;
    return character;
  }

  /** The identity hash, which is chosen when it is first asked for. */
  hashOf(object: HeapValue): number {
    if ((object.header & Header.HasHash) === 0) {
      let hash = 0;
      while (hash === 0) {
        this.lastHash = (Math.imul(this.lastHash, 1664525) + 1013904223) & 0x3fffffff;
        hash = this.lastHash >>> (30 - this.dialect.hashBits);
      }
      object.header |= Header.HasHash | hash;
    }
    return object.header & Header.Hash;
  }
}

/** Smalltalk's `==`. Immediate floats are equal by value though each is an object here. */
export function identical(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (!(a instanceof StFloat && b instanceof StFloat)) return false;
  return a.shape.format === Format.Immediate && a.shape === b.shape && Object.is(a.value, b.value);
}

/** Whether a value is an object of the given format. */
export function hasFormat(value: Value | undefined, format: Format): value is StObject {
  return value instanceof StObject && value.shape.format === format;
}

/** Whether a value has at least `count` named fields. */
export function hasFields(value: Value | undefined, count: number): value is StObject {
  return value instanceof StObject && value.shape.fixed >= count;
}
