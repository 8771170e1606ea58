import type { StObject } from './object.js';

/** How many named fields lie in the object itself. The rest come first in its `slots`. */
export const INLINE_FIELDS = 6;

/** What an object holds. The order matters: everything up to `Context` holds pointers only. */
export const enum Format {
  /** Named fields only. */
  Fixed,
  Pointers,
  Weak,
  Ephemeron,
  Closure,
  /** `slots` may be shorter than the frame that the image sees, and only those up to the stack pointer count. */
  Context,
  /** The header and the literals in `slots`, then bytes. */
  Method,
  Bytes,
  /** Bytes to the image, but held as a bigint until someone asks for them: see integers.ts. */
  LargeInteger,
  Shorts,
  Words,
  Longs,
  /** An `StFloat` with an identity. */
  Float,
  /** SmallIntegers, and Spur's characters and small floats. */
  Immediate,
}

/**
 * What objects of one class and one layout share. Dispatch goes by shape, so one comparison tells compiled code an
 * object's class, its layout and that it may be written. A class has a second shape for its read-only instances, and
 * another for instances left over from before its format changed.
 */
export class Shape {
  /** The index into dispatch tables; 0 until a message is first sent to such an object. */
  id = 0;
  /** How many of the slots lie in `f0` to `f5`. */
  readonly inlined: number;
  /** Whether reading or writing a named field takes more than a load or a store. */
  readonly guarded: boolean;
  /** How many named fields take no more than that. */
  readonly plainFields: number;
  /** On the shape of a class: the shape that the class last gave its instances. */
  instances: Shape | null = null;
  /** The class's format field when this shape was last found right for new instances. */
  specification: number | null = null;

  constructor(
    public classObject: StObject,
    readonly format: Format,
    /** The number of named fields. */
    readonly fixed: number,
    readonly readOnly: boolean,
  ) {
    this.inlined = Math.min(fixed, INLINE_FIELDS);
    this.guarded = readOnly || format === Format.Context || format === Format.Closure;
    this.plainFields = this.guarded ? 0 : fixed;
  }
}
