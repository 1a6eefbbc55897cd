// Integers as values, and the conversions that take other values to them.
import { nil } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { $to_int } from "../dispatch/selectors.ts";
import { convert } from "./convert.ts";
import { raise, RangeErrorClass, TypeErrorClass } from "./exception.ts";
import { RFloat } from "./float.ts";

/** A safe integer that is never -0, or else a bigint. */
export type Integer = number | bigint;

export function isInteger(value: Value | undefined): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

// V8 compiles a pass through shared memory inline, where `BigInt(n)` and `Number(n)` call out to C++.
const whole = BigInt64Array.of(1n);
const halves = new Int32Array(whole.buffer);
const high = halves[0];

export function widen(value: Integer): bigint {
  if (typeof value !== "number") return value;
  halves[1 - high] = value;
  halves[high] = Math.floor(value / 4294967296);
  return whole[0];
}

/** The last 32 bits, as a signed number. */
export function lowHalf(value: bigint): number {
  whole[0] = value;
  return halves[1 - high];
}

export function normalize(value: bigint): Integer {
  if (value > 9007199254740991n || value < -9007199254740991n) return value;
  const low = lowHalf(value);
  // A result that V8 can see to be 32 bits is held without a box.
  return halves[high] === low >> 31 ? low : halves[high] * 4294967296 + (low >>> 0);
}

/** The implicit conversion, through `to_int`. */
export function toInteger(value: Value): Integer {
  return isInteger(value) ? value : convert(value, $to_int, "Integer", isInteger);
}

/** An index or a count, which Ruby holds in 64 bits. Beyond 2**53 it is only approximate. */
export function toIndex(value: Value): number {
  return typeof value === "number" ? value : convertToIndex(value);
}

function convertToIndex(value: Value): number {
  if (value === nil) raise(TypeErrorClass, "no implicit conversion from nil to integer");
  if (value instanceof RFloat && !(value.value >= -(2 ** 63) && value.value < 2 ** 63)) {
    const text = Number(value.value.toPrecision(10)).toExponential().replace("inity", "");
    raise(RangeErrorClass, `float ${text} out of range of integer`);
  }
  const integer = toInteger(value);
  if (BigInt.asIntN(64, BigInt(integer)) != integer)
    raise(RangeErrorClass, "bignum too big to convert into 'long'");
  return Number(integer);
}
