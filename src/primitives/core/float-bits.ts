/** The parts of a double. */

const SCRATCH = new DataView(new ArrayBuffer(8));
const EXPONENT_BIAS = 1023;
const LEAST_EXPONENT = -1022;
const MANTISSA_BITS = 53;
/** Immediate floats keep eight bits of exponent, counted from this biased exponent. */
const SMALL_FLOAT_EXPONENT_OFFSET = 896n;
const SMALL_FLOAT_SIGN = 2n ** 60n;

/** The unsigned half at a zero-based index, the most significant first. */
export function wordOfFloat(value: number, index: number): number {
  SCRATCH.setFloat64(0, value);
  return SCRATCH.getUint32(index * 4);
}

export function floatWithWord(value: number, index: number, word: number): number {
  SCRATCH.setFloat64(0, value);
  SCRATCH.setUint32(index * 4, word);
  return SCRATCH.getFloat64(0);
}

/** An immediate float without its tag, as a signed integer: the sign, eight bits of exponent, the mantissa. */
export function smallFloatBits(value: number): bigint {
  SCRATCH.setFloat64(0, Math.abs(value));
  const magnitude = value === 0 ? 0n : SCRATCH.getBigUint64(0) - (SMALL_FLOAT_EXPONENT_OFFSET << 52n);
  return value < 0 || Object.is(value, -0) ? magnitude - SMALL_FLOAT_SIGN : magnitude;
}

/** The power of two of the leading bit of a finite number that is not zero. */
export function exponentOf(value: number): number {
  const biased = (wordOfFloat(value, 0) >>> 20) & 0x7ff;
  return biased === 0 ? exponentOf(value * 2 ** 64) - 64 : biased - EXPONENT_BIAS;
}

function powerOfTwo(exponent: number): number {
  SCRATCH.setUint32(0, (exponent + EXPONENT_BIAS) << 20);
  SCRATCH.setUint32(4, 0);
  return SCRATCH.getFloat64(0);
}

/** Rounds once: only the last step can reach the denormal range with bits that matter. */
export function timesTwoPower(value: number, power: number): number {
  const stepDown = LEAST_EXPONENT + MANTISSA_BITS;
  let result = value;
  let rest = Math.max(-3 * EXPONENT_BIAS, Math.min(power, 3 * EXPONENT_BIAS));
  for (; rest > EXPONENT_BIAS; rest -= EXPONENT_BIAS) result *= powerOfTwo(EXPONENT_BIAS);
  for (; rest < LEAST_EXPONENT; rest -= stepDown) result *= powerOfTwo(stepDown);
  return result * powerOfTwo(rest);
}
