/**
 * Integers of any size, to and from bigints.
 *
 * A large integer has its bytes, its magnitude as a bigint, or both. Arithmetic makes ones that have only the magnitude,
 * because most results are only ever operands again. So call `spell` before reading a large integer's bytes, and
 * `spellForWriting` before changing them.
 */
import type { Memory } from './memory.js';
import { StObject, type Value } from './object.js';
import { Format } from './shape.js';
import { NO_SLOTS } from './slots.js';

const enum Large {
  /** Null while unspelled, until it is asked for. */
  byteCount = 'f1',
  store = 'f2',
  magnitude = 'f3',
}

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;
const MAX_SMALL_64 = 2n ** 60n - 1n;
const MIN_SMALL_64 = -(2n ** 60n);

const HEX_OF_BYTE = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** Undoes -0, and lets V8 hold the number unboxed if it can. */
export function tidy(integer: number): number {
  return (integer | 0) === integer ? integer | 0 : integer;
}

/** Undefined if the integer is beyond the range of SmallIntegers. */
export function smallIntegerOf(memory: Memory, integer: bigint): number | bigint | undefined {
  if (integer >= MIN_SAFE && integer <= MAX_SAFE) {
    const number = Number(integer);
    return number >= memory.minInteger && number <= memory.maxInteger ? tidy(number) : undefined;
  }
  return memory.dialect.integerBits === 61 && integer >= MIN_SMALL_64 && integer <= MAX_SMALL_64 ? integer : undefined;
}

/** Undefined only for a large negative integer in an image that does not name that class to the VM. */
export function integerOf(memory: Memory, integer: number | bigint): Value | undefined {
  if (typeof integer === 'number' && integer >= memory.minInteger && integer <= memory.maxInteger) return tidy(integer);
  const exact = BigInt(integer);
  const small = smallIntegerOf(memory, exact);
  if (small !== undefined) return small;
  const shape = exact < 0n ? memory.largeNegativeShape : memory.largePositiveShape;
  if (shape === null) return undefined;
  const large = new StObject(shape, NO_SLOTS);
  large[Large.magnitude] = exact < 0n ? -exact : exact;
  return large;
}

/** The same for an integer that is not negative, which always has a value. */
export function naturalOf(memory: Memory, integer: number | bigint): Value {
  return integerOf(memory, integer) as Value;
}

/** Undefined for anything but an integer. */
export function bigintOf(memory: Memory, value: Value): bigint | undefined {
  if (typeof value === 'number') return BigInt(value);
  if (typeof value === 'bigint') return value;
  if (!(value instanceof StObject) || value.shape.format !== Format.LargeInteger) return undefined;
  const magnitude = magnitudeOf(value);
  return value.shape.classObject === memory.largePositiveShape.classObject ? magnitude : -magnitude;
}

/** Undefined for anything but an integer, small or large, that a number holds exactly. */
export function safeIntegerOf(memory: Memory, value: Value): number | undefined {
  if (typeof value === 'number') return value;
  const integer = bigintOf(memory, value);
  return integer !== undefined && integer >= MIN_SAFE && integer <= MAX_SAFE ? Number(integer) : undefined;
}

export function magnitudeOf(large: StObject): bigint {
  const known = large[Large.magnitude];
  if (typeof known === 'bigint') return known;
  const { byteStore, byteOffset } = large;
  let hex = '0x0';
  for (let index = large.byteCount - 1; index >= 0; index--) hex += HEX_OF_BYTE[byteStore[byteOffset + index]];
  return (large[Large.magnitude] = BigInt(hex));
}

export function isSpelled(large: StObject): boolean {
  return large[Large.store] !== null;
}

/** The number of bytes in a large integer, found without spelling it. */
export function digitCountOf(large: StObject): number {
  return (large[Large.byteCount] ??= (magnitudeOf(large).toString(16).length + 1) >> 1) as number;
}

/** The byte at a zero-based index. Images look at the two ends for parity and size, which is no reason to spell it. */
export function digitOf(memory: Memory, large: StObject, index: number): number {
  if (!isSpelled(large)) {
    if (index === 0) return Number(BigInt.asUintN(8, magnitudeOf(large)));
    if (index === digitCountOf(large) - 1) return Number(magnitudeOf(large) >> BigInt(index * 8));
    spell(memory, large);
  }
  return large.byteStore[large.byteOffset + index];
}

/** Gives a large integer all the digits of another of its size. */
export function copyDigits(target: StObject, unspelled: StObject): void {
  target[Large.store] = null;
  target[Large.magnitude] = magnitudeOf(unspelled);
}

/** Makes sure that an object has its bytes. It does nothing to objects other than large integers. */
export function spell(memory: Memory, object: StObject): void {
  if (object.shape.format !== Format.LargeInteger || object[Large.store] !== null) return;
  const hex = magnitudeOf(object).toString(16);
  memory.allocateBytes(object, (hex.length + 1) >> 1);
  const { byteStore, byteOffset } = object;
  for (let digit = 0; digit < hex.length; digit++) {
    const code = hex.charCodeAt(hex.length - 1 - digit);
    byteStore[byteOffset + (digit >> 1)] |= (code <= 57 ? code - 48 : code - 87) << ((digit & 1) * 4);
  }
}

export function spellForWriting(memory: Memory, object: StObject): void {
  if (object.shape.format !== Format.LargeInteger) return;
  spell(memory, object);
  object[Large.magnitude] = null;
}
