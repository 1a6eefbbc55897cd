// About 106 bits of precision as the sum of two doubles, for results that must be rounded as C rounds them.
import { scaleDouble } from "./arithmetic.ts";

export interface Wide {
  high: number;
  low: number;
}

export function wide(high: number, low = 0): Wide {
  const sum = high + low;
  return { high: sum, low: low - (sum - high) };
}

export function sum(left: Wide, right: Wide): Wide {
  const high = left.high + right.high;
  const taken = high - left.high;
  return wide(high, left.high - (high - taken) + (right.high - taken) + left.low + right.low);
}

export function difference(left: Wide, right: Wide): Wide {
  return sum(left, { high: -right.high, low: -right.low });
}

/** The first 26 bits, whose products are exact. */
export function leadingBits(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

export function product(left: Wide, right: Wide): Wide {
  const high = left.high * right.high;
  const leftHead = leadingBits(left.high);
  const rightHead = leadingBits(right.high);
  const leftTail = left.high - leftHead;
  const rightTail = right.high - rightHead;
  const error =
    leftHead * rightHead - high + leftHead * rightTail + leftTail * rightHead + leftTail * rightTail;
  return wide(high, error + left.high * right.low + left.low * right.high);
}

export function quotient(left: Wide, right: Wide): Wide {
  const estimate = left.high / right.high;
  return wide(estimate, difference(left, product(right, wide(estimate))).high / right.high);
}

export function wholePower(base: Wide, exponent: number): Wide {
  let result = wide(1);
  for (let rest = Math.abs(exponent); rest > 0; rest >>= 1, base = product(base, base)) {
    if (rest & 1) result = product(result, base);
  }
  return exponent < 0 ? quotient(wide(1), result) : result;
}

export function exponential(value: Wide): Wide {
  const twos = Math.round(value.high / Math.LN2);
  const rest = difference(value, product(wide(Math.LN2, 2.3190468138462996e-17), wide(twos)));
  let result = wide(1);
  for (let term = 22; term > 0; term--) result = sum(wide(1), quotient(product(result, rest), wide(term)));
  return { high: scaleDouble(result.high, twos), low: scaleDouble(result.low, twos) };
}

/** One step of Newton's method doubles the bits of `Math.log`. */
export function logarithm(value: Wide): Wide {
  const estimate = Math.log(value.high);
  return sum(wide(estimate), difference(product(value, exponential(wide(-estimate))), wide(1)));
}
