// Exact arithmetic on Integers, which stays in JS numbers whenever the result allows.
import { FloatDomainErrorClass, raise, ZeroDivisionErrorClass } from "../../values/exception.ts";
import { type Integer, normalize, widen } from "../../values/integer.ts";

/** Whether a whole JS number is in the safe range. V8 folds this away for 32-bit values. */
export const fits: (value: number) => boolean = Number.isSafeInteger;

export function raiseZeroDivision(): never {
  raise(ZeroDivisionErrorClass, "divided by 0");
}

export function add(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number" && fits(left + right)) return left + right;
  return normalize(widen(left) + widen(right));
}

export function subtract(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number" && fits(left - right)) return left - right;
  return normalize(widen(left) - widen(right));
}

export function multiply(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number") {
    // Adding zero turns -0 into 0.
    return fits(left * right) ? left * right + 0 : widen(left) * widen(right);
  }
  return normalize(widen(left) * widen(right));
}

export function negate(value: Integer): Integer {
  return typeof value === "number" ? 0 - value : -value;
}

export function absolute(value: Integer): Integer {
  return value < 0 ? -value : value;
}

/** Rounds towards negative infinity. */
export function divide(left: Integer, right: Integer): Integer {
  if (right === 0) raiseZeroDivision();
  if (typeof left === "number" && typeof right === "number") return Math.floor(left / right) + 0;
  const dividend = widen(left);
  const divisor = widen(right);
  const quotient = dividend / divisor;
  const isRoundedUp = dividend < 0n !== divisor < 0n && quotient * divisor !== dividend;
  return normalize(isRoundedUp ? quotient - 1n : quotient);
}

/** Has the sign of `left`. */
export function remainder(left: Integer, right: Integer): Integer {
  if (right === 0) raiseZeroDivision();
  // Exact, and several times as fast as `%` beyond 32 bits.
  if (typeof left === "number" && typeof right === "number") return left - Math.trunc(left / right) * right;
  return normalize(widen(left) % widen(right));
}

/** Has the sign of `right`. */
export function modulo(left: Integer, right: Integer): Integer {
  const rest = remainder(left, right);
  return rest !== 0 && rest < 0 !== right < 0 ? add(rest, right) : rest;
}

export function isOdd(value: Integer): boolean {
  return typeof value === "number" ? (value & 1) === 1 : (value & 1n) === 1n;
}

/** `exponent` is not negative. */
export function power(base: Integer, exponent: number): Integer {
  if (typeof base === "number") {
    // JS's own `**` is not exact, even where the result would fit.
    let result = 1;
    let square = base;
    for (let rest = exponent; rest > 0 && fits(result); rest = Math.floor(rest / 2), square *= square) {
      if (rest % 2 === 1) result *= square;
    }
    if (fits(result)) return result;
  }
  return normalize(BigInt(base) ** BigInt(exponent));
}

export function bitLength(value: Integer): number {
  if (value < 0) value = subtract(-1, value);
  if (typeof value === "number")
    return value < 2 ** 32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / 2 ** 32);
  // The logarithm is only nearly right, so the leading bits are counted.
  const shift = Math.floor(Math.log2(Number(value))) - 16;
  if (shift < Infinity) return shift + bitLength(normalize(value >> widen(shift)));
  const digits = value.toString(16);
  return digits.length * 4 + 28 - Math.clz32(parseInt(digits[0], 16));
}

export function checkFinite(value: number): void {
  if (!Number.isFinite(value)) raise(FloatDomainErrorClass, `${value}`);
}

/** The Integer part of a double. */
export function truncateDouble(value: number): Integer {
  if (fits(Math.trunc(value))) return Math.trunc(value) + 0;
  checkFinite(value);
  return BigInt(value);
}

/** `value * 2 ** exponent`, rounded once. */
export function scaleDouble(value: number, exponent: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  for (; exponent > 1000 && Number.isFinite(value); exponent -= 1000) value *= 2 ** 1000;
  for (; exponent < -1000 && Math.abs(value) > 1e-7; exponent += 1000) value *= 2 ** -1000;
  if (exponent < -1000) return value * 2 ** Math.max(exponent + 900, -1000) * 2 ** -900;
  return value * 2 ** Math.min(exponent, 1000);
}

/** A finite double as a fraction of size 0.5 to 1, and a power of two. */
export function splitDouble(value: number): [fraction: number, exponent: number] {
  if (value === 0) return [value, 0];
  let exponent = Math.floor(Math.log2(Math.abs(value))) + 1;
  // The logarithm may be rounded across a power of two.
  const size = Math.abs(scaleDouble(value, -exponent));
  if (size < 0.5) exponent--;
  else if (size >= 1) exponent++;
  return [scaleDouble(value, -exponent), exponent];
}

/** The double nearest to a quotient, even when its terms are too large to be doubles. */
export function ratioToDouble(numerator: Integer, denominator: Integer): number {
  if (typeof numerator === "number" && typeof denominator === "number") return numerator / denominator;
  if (denominator === 0) return Number(numerator) / 0;
  const shift = 66 - bitLength(numerator) + bitLength(denominator);
  const dividend = BigInt(absolute(numerator)) << BigInt(Math.max(shift, 0));
  const divisor = BigInt(absolute(denominator)) << BigInt(Math.max(-shift, 0));
  // A last bit that stands for the remainder keeps a near tie from rounding as a tie.
  const quotient = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
  return scaleDouble(Number(quotient), -shift) * (numerator < 0 === denominator < 0 ? 1 : -1);
}
