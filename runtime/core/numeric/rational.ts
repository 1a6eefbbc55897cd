import { coreClass, NumericClass, withoutAllocator } from "../../dispatch/classes.ts";
import { RObject } from "../../dispatch/model.ts";
import { type Integer, normalize } from "../../values/integer.ts";
import {
  checkFinite,
  divide,
  multiply,
  negate,
  power,
  raiseZeroDivision,
  splitDouble,
} from "./arithmetic.ts";
import { greatestCommonDivisor } from "./divisors.ts";

/** In lowest terms, with a positive denominator; `rational` sees to that. */
export class RRational extends RObject {
  constructor(
    readonly numerator: Integer,
    readonly denominator: Integer,
  ) {
    super();
  }
}

export const RationalClass = coreClass("Rational", NumericClass, RRational);
withoutAllocator(RationalClass);
RRational.prototype.mutable = false;

export function rational(numerator: Integer, denominator: Integer = 1): RRational {
  if (denominator === 0) raiseZeroDivision();
  const common = greatestCommonDivisor(numerator, denominator);
  const divisor = denominator < 0 ? negate(common) : common;
  return new RRational(divide(numerator, divisor), divide(denominator, divisor));
}

export function rationalLiteral(numerator: bigint, denominator: bigint): RRational {
  return new RRational(normalize(numerator), normalize(denominator));
}

/** `digits * base ** exponent` */
export function scaledRational(digits: Integer, base: number, exponent: number): RRational {
  if (exponent < 0) return rational(digits, power(base, -exponent));
  return new RRational(multiply(digits, power(base, exponent)), 1);
}

/** The exact value of a double. */
export function doubleToRational(value: number): RRational {
  checkFinite(value);
  const [fraction, exponent] = splitDouble(value);
  return scaledRational(fraction * 2 ** 53 + 0, 2, exponent - 53);
}
