/** The one instruction form into which every bytecode set is decoded, for the interpreter, the JIT and listings. */

export const enum Op {
  //                  a                  b                 c              stack
  PushSelf, //                                                            -> self
  PushConstant, //    Constant                                            -> value
  PushInteger, //     the integer                                         -> value
  PushCharacter, //   code point                                          -> value
  PushLiteral, //     literal                                             -> value
  PushTemporary, //   slot                                                -> value
  PushField, //       field                                               -> value
  PushVariable, //    literal                                             -> value
  PushRemote, //      element            slot of vector                   -> value
  PushContext, //                                                         -> thisContext
  PushProcess, //                                                         -> active process
  StoreTemporary, //  slot                                 1 to pop       value -> value?
  StoreField, //      field                                1 to pop       value -> value?
  StoreVariable, //   literal                              1 to pop       value -> value?
  StoreRemote, //     element            slot of vector    1 to pop       value -> value?
  Pop, //                                                                 value ->
  Duplicate, //                                                           value -> value value
  MakeArray, //       size               values popped                    values -> array
  MakeClosure, //     arguments          values copied     body's length  values -> closure
  MakeFullClosure, // literal            values copied     FullClosure    values receiver? -> closure
  Jump, //            target
  JumpIfTrue, //      target                                              condition ->
  JumpIfFalse, //     target                                              condition ->
  Send, //            literal            arguments                        receiver arguments -> result
  SendSpecial, //     special selector                                    receiver arguments -> result
  SendSuper, //       literal            arguments                        receiver arguments -> result
  SendDirected, //    literal            arguments                        receiver arguments class -> result
  ReturnFromMethod, // Returned          Constant                         value? ->
  ReturnFromBlock, //  Returned          Constant                         value? ->
  CallPrimitive, //   number
  Nothing,
  Illegal, //         the byte

  // No decoder yields those below. The linker puts them in place of the ones above, once it knows more.

  /** A special send of an arithmetic selector; `a` is the Operator. */
  Arithmetic,
  /** `==`, or `~~` if `a` is 1. */
  Identical,
  ClassOf,
  /** A temporary as a BlockContext sees it: in its home. */
  PushHomeTemporary,
  StoreHomeTemporary,
  /** thisContext as the receiver of `blockCopy:`, which needs its identity only. */
  PushHome,
  MakeBlockContext,
  /** Returns to the sender of this frame. */
  Return,
  /** Returns from a block to the sender of its home. */
  ReturnFromHome,
}

export const enum Constant {
  Nil,
  True,
  False,
}

export const CONSTANTS: readonly (boolean | null)[] = [null, true, false];

export const enum Returned {
  Top,
  Self,
  Constant,
}

export const enum FullClosure {
  WithoutOuterContext = 1,
  ReceiverOnStack = 2,
}

export interface Instruction {
  op: Op;
  a: number;
  b: number;
  c: number;
  /** The offset after it. Offsets, jump targets among them, count from the first bytecode. */
  end: number;
}

/** Decodes the instruction at an offset, with any prefixes. It may read past the end: the caller checks `end`. */
export type Decoder = (bytes: Uint8Array, offset: number) => Instruction;

export function instruction(end: number, op: Op, a = 0, b = 0, c = 0): Instruction {
  return { op, a, b, c, end };
}
