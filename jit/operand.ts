/** What the translator knows of a value: where it is, and of what type. */
import type { Identifier } from 'estree';
import type { Memory } from '../src/memory/memory.js';
import { StFloat, type Value } from '../src/memory/object.js';
import { Format, type Shape } from '../src/memory/shape.js';
import type { Step } from '../src/runtime/step.js';
import type { Activation } from './activation.js';
import { identifier } from './syntax.js';

export const enum Kind {
  Any,
  /** A SmallInteger that is a JavaScript number. */
  Integer,
  /** One that also fits 32 bits. */
  Narrow,
  Boolean,
  /** A float that has no object yet. Its variable holds the bare number. */
  Float,
  BoxedFloat,
  /** An StObject. */
  Object,
}

export interface Type {
  readonly kind: Kind;
  /** It holds across calls, because whatever changes an object's shape has the stack written out first. */
  readonly shape: Shape | null;
  /** How many named fields are known to need no more than a load or a store. */
  readonly plainFields: number;
}

export function typeOfKind(kind: Kind, plainFields = 0): Type {
  return { kind, shape: null, plainFields };
}

export const ANY = typeOfKind(Kind.Any);
export const INTEGER = typeOfKind(Kind.Integer);
export const NARROW = typeOfKind(Kind.Narrow);
export const BOOLEAN = typeOfKind(Kind.Boolean);
export const FLOAT = typeOfKind(Kind.Float);
export const BOXED_FLOAT = typeOfKind(Kind.BoxedFloat);
export const OBJECT = typeOfKind(Kind.Object);

/** Of any SmallInteger that is a number. */
export function typeOfIntegers({ dialect }: Memory): Type {
  return dialect.integerBits > 32 ? INTEGER : NARROW;
}

export function typeOfObjects(shape: Shape): Type {
  return { kind: Kind.Object, shape, plainFields: shape.plainFields };
}

export function isInteger({ kind }: Type): boolean {
  return kind === Kind.Integer || kind === Kind.Narrow;
}

export function isFloat({ kind }: Type): boolean {
  return kind === Kind.Float || kind === Kind.BoxedFloat;
}

/** The most that is true of both. A bare float must be boxed to have any type but its own. */
export function commonType(a: Type, b: Type): Type {
  if (a.kind !== b.kind) {
    if (isInteger(a) && isInteger(b)) return INTEGER;
    return isFloat(a) && isFloat(b) ? BOXED_FLOAT : ANY;
  }
  if (a.shape === b.shape) return a.plainFields <= b.plainFields ? a : b;
  return typeOfKind(a.kind, Math.min(a.plainFields, b.plainFields));
}

export function isSameType(a: Type, b: Type): boolean {
  return a.kind === b.kind && a.shape === b.shape && a.plainFields === b.plainFields;
}

export class Variable {
  readonly node: Identifier;
  /** While this is above zero, the variable is given no other value. Parameters stay so. */
  pins = 0;
  /** The last search that found it in use. */
  foundBy = 0;
  /** The last step that used it, and may still need it though it has left the stack. */
  heldBy = -1;

  constructor(name: string) {
    this.node = identifier(name);
  }
}

/** A closure or a vector of temporaries that is not made unless its frame leaves compiled code. */
export interface Virtual {
  readonly maker: Activation;
  /** The step that would make it. */
  readonly step: Step;
  /** Where its copied values or elements lie among the operands, and how many there are. */
  readonly cells: number;
  readonly size: number;
}

/** Exactly one of `variable`, `constant` and `virtual` is set. */
export class Operand {
  constructor(
    readonly type: Type,
    readonly variable: Variable | null,
    readonly constant: Value | undefined,
    readonly virtual: Virtual | null,
  ) {}

  static in(variable: Variable, type: Type): Operand {
    return new Operand(type, variable, undefined, null);
  }

  static of(constant: Value): Operand {
    return new Operand(typeOfConstant(constant), null, constant, null);
  }

  isSameAs(other: Operand): boolean {
    return this.variable === other.variable && this.constant === other.constant && this.virtual === other.virtual;
  }
}

/** A literal's shape is not constant unless it is an immediate's: become: may give it another. */
function typeOfConstant(value: Value): Type {
  if (typeof value === 'number') return (value | 0) === value ? NARROW : INTEGER;
  if (typeof value === 'boolean') return BOOLEAN;
  if (value === null || typeof value === 'bigint') return ANY;
  const isImmediate = value.shape.format === Format.Immediate;
  if (value instanceof StFloat) return isImmediate ? FLOAT : BOXED_FLOAT;
  return isImmediate ? typeOfObjects(value.shape) : OBJECT;
}

export const NIL = Operand.of(null);
