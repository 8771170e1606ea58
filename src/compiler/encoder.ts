/** Spells instructions in the Sista V1 bytecodes, each in its shortest form. bytecode/sista.ts reads them back. */

export type Bytes = number[];

/** The selectors that have a bytecode each, in the order in which the special objects array lists them. */
export const SPECIAL_SELECTORS = (
  '+ - < > <= >= = ~= * / \\\\ @ bitShift: // bitAnd: bitOr: ' +
  'at: at:put: size next nextPut: atEnd == class ~~ value value: do: new new: x y'
).split(' ');

export const enum Byte {
  PushSelf = 76,
  PushContext = 82,
  Duplicate = 83,
  ReturnSelf = 88,
  ReturnTop = 92,
  BlockReturnTop = 94,
  Pop = 216,
}

export const LONGEST_JUMP = 32767;
export const BACKWARD_JUMP_BYTES = 4;
export const LARGEST_NEW_ARRAY = 127;

const extendA = (high: number): Bytes => (high === 0 ? [] : [...extendA(high >> 8), 224, high & 255]);
const extendB = (high: number): Bytes => (high === 0 ? [] : [225, high & 255]);
const indexed = (opcode: number, index: number): Bytes => [...extendA(index >> 8), opcode, index & 255];
const constantIndex = (value: boolean | null): number => [true, false, null].indexOf(value);

/** Cog notices that the receiver is a context only in the long forms. */
export const pushField = (index: number, long: boolean): Bytes => (index < 16 && !long ? [index] : indexed(226, index));
export const pushShared = (index: number): Bytes => (index < 16 ? [16 + index] : indexed(227, index));
export const pushLiteral = (index: number): Bytes => (index < 32 ? [32 + index] : indexed(228, index));
export const pushTemporary = (slot: number): Bytes => (slot < 12 ? [64 + slot] : [229, slot]);
export const pushRemote = (index: number, vector: number): Bytes => [251, index, vector];
export const pushConstant = (value: boolean | null): Bytes => [77 + constantIndex(value)];
export const pushNewArray = (size: number, fromStack: boolean): Bytes => [231, size + (fromStack ? 128 : 0)];

/** Undefined if the integer has to be a literal. */
export function pushInteger(value: bigint): Bytes | undefined {
  if (value < -32768n || value > 32767n) return undefined;
  const small = Number(value);
  return small === 0 || small === 1 ? [80 + small] : [...extendB(small >> 8), 232, small & 255];
}

/** Undefined if the character has to be a literal. */
export const pushCharacter = (code: number): Bytes | undefined => (code < 256 ? [233, code] : undefined);

export const pushClosure = (index: number, copied: number): Bytes => [...indexed(249, index), copied];

export function storeField(index: number, pop: boolean, long: boolean): Bytes {
  return pop && index < 8 && !long ? [200 + index] : indexed(pop ? 240 : 243, index);
}

export const storeShared = (index: number, pop: boolean): Bytes => indexed(pop ? 241 : 244, index);
export const storeTemporary = (slot: number, pop: boolean): Bytes =>
  pop && slot < 8 ? [208 + slot] : [pop ? 242 : 245, slot];
export const storeRemote = (index: number, vector: number, pop: boolean): Bytes => [pop ? 253 : 252, index, vector];

export const sendSpecial = (index: number): Bytes => [96 + index];

function longSend(opcode: number, index: number, count: number, flags: number): Bytes {
  return [...extendA(index >> 5), ...extendB((count >> 3) | flags), opcode, ((index & 31) << 3) | (count & 7)];
}

export function send(index: number, count: number): Bytes {
  return index < 16 && count < 3 ? [128 + count * 16 + index] : longSend(234, index, count, 0);
}

/** A directed one takes the class to look above from the stack. */
export function sendSuper(index: number, count: number, directed: boolean): Bytes {
  return longSend(235, index, count, directed ? 64 : 0);
}

/** The distance counts from the end of the jump. With a condition, it pops a Boolean and jumps if it is that one. */
export function jump(distance: number, condition?: boolean): Bytes {
  const variant = condition === undefined ? 0 : condition ? 1 : 2;
  if (distance >= 1 && distance <= 8) return [176 + variant * 8 + distance - 1];
  return [...extendB(distance >> 8), 237 + variant, distance & 255];
}

export const returnConstant = (value: boolean | null): Bytes => [89 + constantIndex(value)];
export const callPrimitive = (index: number): Bytes => [248, index & 255, index >> 8];

/** The number of arguments that a selector takes. */
export function arityOf(selector: string): number {
  return /^[\p{L}_]/u.test(selector) ? selector.split(':').length - 1 : 1;
}
