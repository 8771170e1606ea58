/**
 * Primitives that are written out in place. Each is chosen for one shape of receiver, and covers only the common way to
 * succeed: when a check fails, the real primitive runs.
 */
import type { Expression } from 'estree';
import type { Memory } from '../src/memory/memory.js';
import { Format, type Shape } from '../src/memory/shape.js';
import { Behavior } from '../src/memory/special-objects.js';
import { SMALL_ALLOCATION } from '../src/primitives/heap/space.js';
import { Operator } from '../src/runtime/arithmetic.js';
import type { Code } from '../src/runtime/code.js';
import { STALE_FIELDS } from '../src/runtime/context.js';
import { Marker, QUICK_CONSTANTS } from '../src/runtime/primitive.js';
import { Seen } from '../src/runtime/step.js';
import type { Builder } from './builder.js';
import { emptySlots } from './closures.js';
import { integerOperation, narrow, narrowSigned, ranged } from './integers.js';
import { ANY, BOOLEAN, FLOAT, Kind, NARROW, OBJECT, Operand, isFloat, isInteger, typeOfObjects } from './operand.js';
import type { Site } from './site.js';
import { assignment, js, not } from './syntax.js';
import { fieldOf } from './variables.js';

export type Intrinsic = (site: Site) => Operand;

/** Undefined if the receiver's shape does not lend itself. */
type Chooser = (shape: Shape, memory: Memory) => Intrinsic | undefined;

export function isFloatShape(memory: Memory, shape: Shape): boolean {
  return shape.format === Format.Float || shape === memory.smallFloatShape;
}

export function knownShapeOf({ type, constant }: Operand, memory: Memory): Shape | null {
  if (isInteger(type)) return memory.integerShape;
  return constant === null || typeof constant === 'boolean' ? memory.shapeOf(constant) : type.shape;
}

export function classOf(builder: Builder, operand: Operand, memory: Memory): Operand {
  const shape = knownShapeOf(operand, memory);
  if (shape !== null) return Operand.of(shape.classObject);
  return builder.define(js`shapeOf(${builder.value(operand)}).classObject`, OBJECT);
}

/** `==` if `isEqual`, else `~~`. The operands must be the top two of the stack. */
export function identityOf(builder: Builder, a: Operand, b: Operand, isEqual: boolean, memory: Memory): Operand {
  const mayBeFloat = ({ type, variable }: Operand): boolean =>
    isFloat(type) || (type.kind === Kind.Any && variable !== null);
  const isNil = (operand: Operand, other: Operand): boolean =>
    operand.constant === null && other.type.kind !== Kind.Any;
  if (isNil(a, b) || isNil(b, a)) return Operand.of(!isEqual);
  if (a.constant !== undefined && b.constant !== undefined && !(mayBeFloat(a) && mayBeFloat(b))) {
    return Operand.of((a.constant === b.constant) === isEqual);
  }
  const left = builder.value(builder.peek(1));
  const right = builder.value(builder.peek());
  const byValue = memory.dialect.immediateFloats && mayBeFloat(a) && mayBeFloat(b);
  const test = byValue ? js`identical(${left}, ${right})` : js`${left} === ${right}`;
  return builder.define(isEqual ? test : not(test), BOOLEAN);
}

function holdsPointers({ format }: Shape): boolean {
  return format === Format.Pointers || format === Format.Weak;
}

/** Requires the index to be within the receiver, and answers where that element is. */
function elementOf(site: Site, shape: Shape): Expression {
  const object = site.value(0);
  const index = site.integer(1);
  site.require(js`${index} >= 1 && ${index} <= ${sizeOf(object, shape)}`);
  if (shape.format === Format.Bytes) return js`${object}.f2[${object}.f0 + ${index} - 1]`;
  if (!holdsPointers(shape)) return js`${object}.f2[${index} - 1]`;
  const spilled = shape.fixed - shape.inlined;
  return spilled === 0 ? js`${object}.slots[${index} - 1]` : js`${object}.slots[${index} + ${spilled - 1}]`;
}

function sizeOf(object: Expression, shape: Shape): Expression {
  if (shape.format === Format.Bytes) return js`${object}.f1`;
  if (!holdsPointers(shape)) return js`${object}.f2.length`;
  return shape.fixed === shape.inlined
    ? js`${object}.slots.length`
    : js`${object}.slots.length - ${shape.fixed - shape.inlined}`;
}

function isIndexed(shape: Shape): boolean {
  const { format } = shape;
  return holdsPointers(shape) || format === Format.Bytes || format === Format.Shorts || format === Format.Words;
}

const at: Chooser = (shape) => {
  if (!isIndexed(shape)) return undefined;
  return (site) => {
    const element = elementOf(site, shape);
    if (holdsPointers(shape)) return site.builder.define(element, ANY);
    if (shape.format === Format.Bytes) return site.builder.define(element, NARROW);
    return ranged(site, shape.format === Format.Words ? js`${element} >>> 0` : element);
  };
};

const atPut: Chooser = (shape) => {
  if (!isIndexed(shape) || shape.readOnly) return undefined;
  return (site) => {
    const value = site.value(2);
    const element = elementOf(site, shape);
    if (!holdsPointers(shape)) {
      site.integer(2);
      if (shape.format === Format.Words) site.require(js`${value} >>> 0 === ${value}`);
      else site.require(js`(${value} & ${shape.format === Format.Bytes ? 0xff : 0xffff}) === ${value}`);
    }
    site.builder.emit(assignment(element, value));
    return site.operand(2);
  };
};

const size: Chooser = (shape, memory) => {
  if (!isIndexed(shape)) return undefined;
  return (site) => {
    const count = sizeOf(site.value(0), shape);
    return memory.dialect.integerBits < 31 ? narrow(site, count) : site.builder.define(count, NARROW);
  };
};

const characterAt: Chooser = (shape, memory) => {
  if (shape.format !== Format.Bytes) return undefined;
  const type = memory.dialect.immediateCharacters ? typeOfObjects(memory.characterShape) : ANY;
  return (site) => site.builder.define(js`characters[${elementOf(site, shape)}]`, type);
};

const characterAtPut: Chooser = (shape, { characterShape }) => {
  if (shape.format !== Format.Bytes || shape.readOnly) return undefined;
  return (site) => {
    const { builder } = site;
    const character = site.value(2);
    const element = elementOf(site, shape);
    if (site.operand(2).type.shape !== characterShape) {
      site.require(js`${character} !== null && ${character}.shape === ${builder.constants.shape(characterShape)}`);
    }
    site.require(js`typeof ${character}.f0 === 'number' && ${character}.f0 >>> 8 === 0`);
    builder.emit(assignment(element, js`${character}.f0`));
    return site.operand(2);
  };
};

const literalAt: Chooser = (shape) => {
  if (shape.format !== Format.Method) return undefined;
  return (site) => {
    const [method, index] = [site.value(0), site.integer(1)];
    site.require(js`${index} >= 1 && ${index} <= ${method}.slots.length`);
    return site.builder.define(js`${method}.slots[${index} - 1]`, ANY);
  };
};

/** The shape that the one class with this shape of its own gives its instances. */
function instancesOf({ instances }: Shape, memory: Memory): Shape | undefined {
  return instances === null ? undefined : memory.instanceShape(instances.classObject);
}

function requireClass(site: Site, { classObject }: Shape): void {
  const expected = site.builder.constants.value(classObject);
  site.require(js`${site.value(0)} === ${expected} && ${expected}.f2 === ${classObject[Behavior.format] as number}`);
}

const basicNew: Chooser = (classShape, memory) => {
  const shape = instancesOf(classShape, memory);
  if (shape?.format !== Format.Fixed) return undefined;
  return (site) => {
    const { builder } = site;
    requireClass(site, shape);
    const slots = emptySlots(shape.fixed - shape.inlined);
    return builder.define(js`new StObject(${builder.constants.shape(shape)}, ${slots})`, typeOfObjects(shape));
  };
};

const basicNewSized: Chooser = (classShape, memory) => {
  const shape = instancesOf(classShape, memory);
  if (shape?.format !== Format.Pointers && shape?.format !== Format.Bytes) return undefined;
  return (site) => {
    const { builder } = site;
    const { constant } = site.operand(1);
    const spilled = shape.fixed - shape.inlined;
    const name = builder.constants.shape(shape);
    requireClass(site, shape);
    const count = site.integer(1);
    const isKnown = typeof constant === 'number' && constant >= 0 && constant < SMALL_ALLOCATION;
    if (!isKnown) site.require(js`${count} >= 0 && ${count} < ${SMALL_ALLOCATION}`);
    if (shape.format === Format.Bytes)
      return builder.define(js`memory.newBytes(${name}, ${count})`, typeOfObjects(shape));
    const slots = isKnown
      ? emptySlots(constant + spilled)
      : js`newSlots(${spilled === 0 ? count : js`${count} + ${spilled}`})`;
    return builder.define(js`new StObject(${name}, ${slots})`, typeOfObjects(shape));
  };
};

function onIntegers(intrinsic: Intrinsic): Chooser {
  return (shape, memory) => (shape === memory.integerShape ? intrinsic : undefined);
}

function onFloats(intrinsic: Intrinsic): Chooser {
  return (shape, memory) => (isFloatShape(memory, shape) && memory.dialect.floatBits === 64 ? intrinsic : undefined);
}

/** For a method that names an arithmetic primitive under a selector of its own. Its send has no profile of the numbers. */
function arithmetic(operator: Operator): Chooser {
  return onIntegers((site) => {
    const seen = site.isTolerant ? Seen.Narrow | Seen.Wide : Seen.Narrow;
    return integerOperation(site, operator, site.integer(0), site.integer(1), seen);
  });
}

const quotient = onIntegers((site) => {
  const [a, b] = [site.integer(0), site.integer(1)];
  site.require(js`${b} !== 0`);
  return ranged(site, js`tidy(Math.trunc(${a} / ${b}))`);
});

const bitXor = onIntegers((site) => {
  const [a, b] = [site.integer(0), site.integer(1)];
  const areNarrow = site.operand(0).type.kind === Kind.Narrow && site.operand(1).type.kind === Kind.Narrow;
  return areNarrow ? site.builder.define(js`${a} ^ ${b}`, NARROW) : ranged(site, js`bitXor(${a}, ${b})`);
});

const makePoint = onIntegers((site) => {
  const point = js`memory.newPoint(${site.integer(0)}, ${site.integer(1)})`;
  return site.builder.define(point, typeOfObjects(site.memory.pointShape));
});

const asFloat: Chooser = (shape, memory) => {
  if (shape !== memory.integerShape || memory.dialect.floatBits !== 64) return undefined;
  return (site) => site.builder.define(site.integer(0), FLOAT);
};

const truncated = onFloats((site) => narrowSigned(site, js`Math.trunc(${site.number(0, true)})`));

const squareRoot = onFloats((site) => {
  const number = site.number(0, true);
  site.require(js`${number} >= 0`);
  return site.builder.define(js`Math.sqrt(${number})`, FLOAT);
});

const sine = onFloats((site) => site.builder.define(js`Math.sin(${site.number(0, true)})`, FLOAT));

function identity(isEqual: boolean): Chooser {
  const intrinsic: Intrinsic = (site) =>
    identityOf(site.builder, site.operand(0), site.operand(1), isEqual, site.memory);
  return () => intrinsic;
}

const ownClass: Chooser = (shape) => () => Operand.of(shape.classObject);

const characterCode: Chooser = (shape, memory) => {
  if (shape !== memory.characterShape || !memory.dialect.immediateCharacters) return undefined;
  return (site) => site.builder.define(js`${site.value(0)}.f0`, NARROW);
};

/** By primitive: the number of arguments, and the chooser. */
const INTRINSICS: Record<number, readonly [number, Chooser] | undefined> = {
  1: [1, arithmetic(Operator.Add)],
  2: [1, arithmetic(Operator.Subtract)],
  3: [1, arithmetic(Operator.Less)],
  4: [1, arithmetic(Operator.Greater)],
  7: [1, arithmetic(Operator.Equal)],
  9: [1, arithmetic(Operator.Multiply)],
  11: [1, arithmetic(Operator.Modulo)],
  12: [1, arithmetic(Operator.FloorDivide)],
  13: [1, quotient],
  14: [1, arithmetic(Operator.And)],
  15: [1, arithmetic(Operator.Or)],
  16: [1, bitXor],
  17: [1, arithmetic(Operator.Shift)],
  18: [1, makePoint],
  40: [0, asFloat],
  51: [0, truncated],
  55: [0, squareRoot],
  56: [0, sine],
  60: [1, at],
  61: [2, atPut],
  62: [0, size],
  63: [1, characterAt],
  64: [2, characterAtPut],
  68: [1, literalAt],
  70: [0, basicNew],
  71: [1, basicNewSized],
  110: [1, identity(true)],
  111: [0, ownClass],
  171: [0, characterCode],
  551: [0, truncated],
  555: [0, squareRoot],
  556: [0, sine],
};

export function intrinsicFor(target: Code, shape: Shape, memory: Memory): Intrinsic | undefined {
  const entry = target.primitive === null ? undefined : INTRINSICS[target.primitiveIndex];
  return entry?.[0] === target.argumentCount ? entry[1](shape, memory) : undefined;
}

/** For a method that only answers its receiver, a constant or a field. */
export function quickMethodFor({ primitiveIndex: index }: Code, shapes: readonly Shape[]): Intrinsic | undefined {
  if (index < Marker.AnswerSelf || index > Marker.LastField) return undefined;
  if (index === Marker.AnswerSelf) return (site) => site.operand(0);
  if (index < Marker.FirstField) return () => Operand.of(QUICK_CONSTANTS[index - Marker.FirstConstant]);
  const field = index - Marker.FirstField;
  const isReadable = ({ format, fixed }: Shape): boolean =>
    field < fixed && (format !== Format.Context || field >= STALE_FIELDS);
  return shapes.every(isReadable) ? (site) => site.builder.define(fieldOf(site.value(0), field), ANY) : undefined;
}
