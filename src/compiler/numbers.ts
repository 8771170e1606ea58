/** Number literals: `42`, `16r2A`, `1.5e-3`, `2r1.1e4`, `1e10`, `3.14s2`. */
import type { Literal } from './ast.js';

const RADIX = /(\d+)r(-?)/y;
const SUFFIX = /[edq](-?\d+)|s(\d*)(?![\p{L}_])/uy;
/** Keeps a slip of the finger from asking for a number of a billion digits. */
const LARGEST_EXPONENT = 100000;

export type ScannedNumber = { literal: Literal; end: number } | { problem: string };

/** Reads the number whose first digit is at `start`. */
export function scanNumber(text: string, start: number): ScannedNumber {
  RADIX.lastIndex = start;
  const prefix = RADIX.exec(text);
  const radix = prefix ? Number(prefix[1]) : 10;
  if (radix < 2 || radix > 36) return { problem: 'a radix must be between 2 and 36' };
  let end = start + (prefix?.[0].length ?? 0);
  let mantissa = 0n;
  const readDigits = (anyCase: boolean): number => {
    const first = end;
    for (; isDigit(text[end], radix, anyCase); end++)
      mantissa = mantissa * BigInt(radix) + BigInt(parseInt(text[end], 36));
    return end - first;
  };
  if (readDigits(true) === 0 || /\d/.test(text[end] ?? '')) return { problem: `expected a digit in radix ${radix}` };
  let places = 0;
  if (text[end] === '.' && isDigit(text[end + 1], radix, false)) {
    end++;
    places = readDigits(false);
  }
  SUFFIX.lastIndex = end;
  const suffix = SUFFIX.exec(text);
  end += suffix?.[0].length ?? 0;
  const exponent = Number(suffix?.[1] ?? 0) - places;
  const scale = suffix?.[2] === undefined ? undefined : Number(suffix[2] || places);
  if (Math.max(Math.abs(exponent), scale ?? 0) > LARGEST_EXPONENT) return { problem: 'this exponent is too large' };

  const power = BigInt(radix) ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [mantissa, power] : [mantissa * power, 1n];
  const literal: Literal =
    places > 0 && scale === undefined
      ? { kind: 'float', value: nearestFloat(numerator, denominator) }
      : exactNumber(numerator, denominator, scale);
  return { literal: prefix?.[2] ? negated(literal) : literal, end };
}

export function negated(number: Literal): Literal {
  if (number.kind === 'integer') return { ...number, value: -number.value };
  if (number.kind === 'float') return { ...number, value: -number.value };
  return number.kind === 'fraction' ? { ...number, numerator: -number.numerator } : number;
}

function isDigit(character: string | undefined, radix: number, anyCase: boolean): boolean {
  if (character === undefined || (!anyCase && character >= 'a')) return false;
  return parseInt(character, 36) < radix;
}

function exactNumber(numerator: bigint, denominator: bigint, scale: number | undefined): Literal {
  let divisor = denominator;
  for (let rest = numerator % divisor; rest !== 0n;) [divisor, rest] = [rest, divisor % rest];
  if (divisor === denominator && scale === undefined) return { kind: 'integer', value: numerator / divisor };
  return { kind: 'fraction', numerator: numerator / divisor, denominator: denominator / divisor, scale };
}

/** Rounds once, to even, also among the subnormal numbers. */
function nearestFloat(numerator: bigint, denominator: bigint): number {
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  let exponent = Math.max(numerator.toString(2).length - denominator.toString(2).length - 53, -1074);
  let [top, bottom] = scaled(exponent);
  if (top / bottom >= 2n ** 53n) [top, bottom] = scaled(++exponent);
  const quotient = top / bottom;
  const excess = 2n * (top % bottom) - bottom;
  const roundsUp = excess > 0n || (excess === 0n && quotient % 2n === 1n);
  return Number(roundsUp ? quotient + 1n : quotient) * 2 ** exponent;
}
