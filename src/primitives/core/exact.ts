/** Smalltalk's integer operations on bigints. They answer `undefined` where there is no integer to answer. */

export type ExactOperation = (a: bigint, b: bigint) => bigint | undefined;

function floorModulo(a: bigint, b: bigint): bigint {
  const remainder = a % b;
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder;
}

function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

export const EXACT = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => (b !== 0n && a % b === 0n ? a / b : undefined),
  modulo: (a, b) => (b === 0n ? undefined : floorModulo(a, b)),
  floorDivide: (a, b) => (b === 0n ? undefined : floorDivide(a, b)),
  quotient: (a, b) => (b === 0n ? undefined : a / b),
  remainder: (a, b) => (b === 0n ? undefined : a % b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
} satisfies Record<string, ExactOperation>;
