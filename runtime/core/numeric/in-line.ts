// What arithmetic that is worked out in line calls. It has checked that the Integers are JS numbers.
import { fits, modulo } from "./arithmetic.ts";

const largestPart = 2 ** 35;

function isPart(value: number): boolean {
  return value >= 0 && value <= largestPart;
}

/** For a `value` below 2**52, where the quotient is out by one at most. V8's own `%` is slow there. */
function reduce(value: number, modulus: number): number {
  const rest = value - Math.floor(value / modulus) * modulus;
  return rest < 0 ? rest + modulus : rest;
}

/** `value % modulus`, for a positive modulus. */
export function wideModulo(value: number, modulus: number): number {
  return fits(value * 2) && fits(modulus * 2) ? reduce(value, modulus) : (modulo(value, modulus) as number);
}

/**
 * `(left * right + addend) % modulus` for a positive modulus, without a BigInt in between: hashes and generators
 * live on it. NaN if the operands are too large for that.
 */
export function productModulo(left: number, right: number, addend: number, modulus: number): number {
  const product = left * right;
  if (fits(product) && fits(product + addend)) return wideModulo(product + addend + 0, modulus);
  if (!isPart(left) || !isPart(right) || !isPart(addend) || !isPart(modulus)) return NaN;
  // Long multiplication by 15 bits of `left` at a time keeps every step below 2**52.
  const high = Math.floor(left / 2 ** 30);
  const middle = (left >>> 15) & 0x7fff;
  const partial = reduce(reduce(high * right, modulus) * 2 ** 15 + middle * right, modulus);
  return reduce(partial * 2 ** 15 + (left & 0x7fff) * right + addend, modulus);
}
