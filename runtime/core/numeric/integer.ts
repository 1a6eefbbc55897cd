// Integers as values, and the conversions that take other values to them.
import { nil } from "../../object/classes.ts";
import { convert } from "../../object/convert.ts";
import type { Value } from "../../object/model.ts";
import { $to_int } from "../../object/selectors.ts";
import { raise, RangeErrorClass, TypeErrorClass } from "../exception/exception.ts";

/** A safe integer that is never -0, or else a bigint. */
export type Integer = number | bigint;

export function isInteger(value: Value | undefined): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function normalize(value: bigint): Integer {
  const narrow = Number(value);
  return Number.isSafeInteger(narrow) ? narrow : value;
}

/** The implicit conversion, through `to_int`. */
export function toInteger(value: Value): Integer {
  return isInteger(value) ? value : convert(value, $to_int, "Integer", isInteger);
}

/** An index or a count, which Ruby holds in 64 bits. Beyond 2**53 it is only approximate. */
export function toIndex(value: Value): number {
  if (typeof value === "number") return value;
  if (value === nil) raise(TypeErrorClass, "no implicit conversion from nil to integer");
  const integer = toInteger(value);
  if (BigInt.asIntN(64, BigInt(integer)) != integer)
    raise(RangeErrorClass, "bignum too big to convert into 'long'");
  return Number(integer);
}
