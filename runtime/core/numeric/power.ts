// `**` on Integers and doubles.
import type { Value } from "../../dispatch/model.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, normalize } from "../../values/integer.ts";
import {
  absolute,
  bitLength,
  isOdd,
  modulo,
  multiply,
  negate,
  power,
  scaleDouble,
  splitDouble,
} from "./arithmetic.ts";
import { mostBits } from "./bits.ts";
import { RComplex } from "./complex.ts";
import { wholePower, wide } from "./double-double.ts";
import { fractionalPower } from "./fractional-power.ts";
import { rational } from "./rational.ts";

/** C's `pow`. V8's is often one bit out even for a whole exponent. */
function doublePower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if ((exponent | 0) !== exponent) return fractionalPower(base, exponent);
  const estimate = base ** exponent;
  if (estimate === 0 || !Number.isFinite(estimate)) return estimate;
  if (Math.abs(estimate) > 1e-280 && Math.abs(estimate) < 1e280) return wholePower(wide(base), exponent).high;
  if (Math.abs(exponent) > 900) return estimate;
  const [fraction, twos] = splitDouble(base);
  return scaleDouble(wholePower(wide(fraction), exponent).high, twos * exponent);
}

/** A negative base with a fractional exponent gives a Complex. */
export function floatPower(base: number, exponent: number): Value {
  if (!(base < 0) || exponent === Math.round(exponent)) return new RFloat(doublePower(base, exponent));
  const size = doublePower(-base, exponent);
  if (Math.abs(exponent % 1) === 0.5) {
    return new RComplex(new RFloat(0), new RFloat((exponent - 0.5) % 2 === 0 ? size : -size));
  }
  const angle = exponent * Math.PI;
  return new RComplex(new RFloat(size * Math.cos(angle)), new RFloat(size * Math.sin(angle)));
}

/** `exponent` is not negative. */
export function naturalPower(base: Integer, exponent: Integer): Integer {
  if (exponent === 0) return 1;
  if (base === 0 || base === 1) return base;
  if (base === -1) return isOdd(exponent) ? -1 : 1;
  if (exponent > 64 && bitLength(absolute(base)) * Number(exponent) > mostBits)
    raise(ArgumentErrorClass, "exponent is too large");
  return power(base, Number(exponent));
}

export function integerPower(base: Integer, exponent: Integer): Value {
  if (exponent >= 0 || base === 1 || base === -1) return naturalPower(base, absolute(exponent));
  return rational(1, naturalPower(base, negate(exponent)));
}

export function modularPower(base: Integer, exponent: Integer, modulus: Integer): Integer {
  let square = modulo(base, modulus);
  if (typeof exponent === "number" && absolute(modulus) < 2 ** 26) {
    let result = modulo(1, modulus);
    for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
      if (rest & 1) result = modulo(multiply(result, square), modulus);
      square = modulo(multiply(square, square), modulus);
    }
    return result;
  }
  const [factor, divisor] = [BigInt(square), BigInt(modulus)];
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % divisor;
    if (bit === "1") result = (result * factor) % divisor;
  }
  return modulo(normalize(result), modulus);
}
