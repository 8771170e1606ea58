/**
 * The contract between the VM and its primitives.
 *
 * A primitive takes the receiver and the arguments as parameters, so that the interpreter and compiled code call the
 * same function. It answers a value, or `undefined` for one of three reasons:
 *
 *     return undefined              it failed; `vm.fail(error)` also says why
 *     return vm.onHeap(action)      it needs every frame to be a context first
 *     return vm.proceed(value)      it succeeded, but may have switched process or invalidated running code
 */
import type { Value } from '../memory/object.js';
import type { Machine } from './machine.js';

/** It is used only for methods with at least as many arguments as it declares. */
export type Primitive = (vm: Machine, receiver: Value, ...args: Value[]) => Value | undefined;

/** A primitive, or one for each number of arguments that its method may have. */
export type PrimitiveEntry = Primitive | { readonly [argumentCount: number]: Primitive | undefined };

export type NumberedPrimitives = { readonly [index: number]: PrimitiveEntry | undefined };
export type Plugin = { readonly [name: string]: PrimitiveEntry | undefined };

export interface PrimitiveTable {
  readonly moduleNames: string[];
  numbered(index: number): PrimitiveEntry | undefined;
  named(module: string, name: string): PrimitiveEntry | undefined;
}

export function primitiveFor(entry: PrimitiveEntry | undefined, argumentCount: number): Primitive | undefined {
  if (typeof entry !== 'function') return entry?.[argumentCount];
  return argumentCount >= entry.length - 2 ? entry : undefined;
}

/** Indices, from 1, into the image's table of primitive errors. */
export const enum PrimitiveError {
  None,
  Generic,
  BadReceiver,
  BadArgument,
  BadIndex,
  BadArgumentCount,
  Inappropriate,
  Unsupported,
  NoModification,
  NoMemory,
  NoCMemory,
  NotFound,
  BadMethod,
  NamedInternal,
  ObjectMayMove,
  LimitExceeded,
  ObjectIsPinned,
  WritePastObject,
}

/** Primitive numbers that mean something to the VM itself. */
export const enum Marker {
  Named = 117,
  /** Marks `ensure:` and `ifCurtailed:`, and always fails. */
  Unwind = 198,
  /** Marks `on:do:`, and always fails. */
  Handler = 199,
  AnswerSelf = 256,
  FirstConstant = 257,
  FirstField = 264,
  LastField = 519,
}

/** What the quick primitives from `Marker.FirstConstant` on answer. */
export const QUICK_CONSTANTS: readonly Value[] = [true, false, null, -1, 0, 1, 2];
