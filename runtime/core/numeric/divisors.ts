// Greatest common divisors, on which every operation of Rational leans.
import { type Integer, normalize, widen } from "../../values/integer.ts";
import { absolute, bitLength, divide, multiply, remainder } from "./arithmetic.ts";

/** So few that the sums and products of `takeSteps` stay exact. */
const leadingBits = 50;

/**
 * Lehmer's method: runs Euclid's on the leading bits alone for as long as they settle each quotient, and then takes
 * all those steps at once. `larger` has `size` bits.
 */
function takeSteps(larger: bigint, smaller: bigint, size: number): [larger: bigint, smaller: bigint] {
  const shift = widen(size - leadingBits);
  let top = Number(larger >> shift);
  let bottom = Number(smaller >> shift);
  // The new pair is `a * larger + b * smaller` and `c * larger + d * smaller`.
  let [a, b, c, d] = [1, 0, 0, 1];
  while (bottom + c !== 0 && bottom + d !== 0) {
    const quotient = Math.floor((top + a) / (bottom + c));
    if (quotient !== Math.floor((top + b) / (bottom + d))) break;
    [a, c] = [c, a - quotient * c];
    [b, d] = [d, b - quotient * d];
    [top, bottom] = [bottom, top - quotient * bottom];
  }
  if (b === 0) return [smaller, larger % smaller];
  return [widen(a) * larger + widen(b) * smaller, widen(c) * larger + widen(d) * smaller];
}

function largeDivisor(larger: bigint, smaller: bigint): Integer {
  for (let size = bitLength(larger); smaller > 0xffffffffffffffffn;) {
    [larger, smaller] = takeSteps(larger, smaller, size);
    // Measuring only the leading part takes no pass over the rest.
    const skipped = Math.max(size - 2 * leadingBits, 0);
    const leading = normalize(larger >> widen(skipped));
    size = leading === 0 ? bitLength(larger) : skipped + bitLength(leading);
  }
  return euclid(normalize(larger), normalize(smaller));
}

function euclid(left: Integer, right: Integer): Integer {
  while (right !== 0) {
    const rest = remainder(left, right);
    left = right;
    right = rest;
  }
  return absolute(left);
}

export function greatestCommonDivisor(left: Integer, right: Integer): Integer {
  if (typeof left === "number" || typeof right === "number") return euclid(left, right);
  const [first, second] = [widen(absolute(left)), widen(absolute(right))];
  return first > second ? largeDivisor(first, second) : largeDivisor(second, first);
}

export function leastCommonMultiple(left: Integer, right: Integer): Integer {
  if (left === 0 || right === 0) return 0;
  return absolute(multiply(divide(left, greatestCommonDivisor(left, right)), right));
}
