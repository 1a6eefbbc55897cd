// The implicit conversions to a double and to a C `int`.
import { isKindOf, NumericClass } from "../../dispatch/classes.ts";
import { typeName } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { $to_f } from "../../dispatch/selectors.ts";
import { wrongResult } from "../../values/convert.ts";
import { raise, RangeErrorClass, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { toIndex } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";

export function isNumeric(value: Value): boolean {
  return typeof value === "number" || isKindOf(value, NumericClass);
}

export function cannotConvert(value: Value, target: string): never {
  raise(TypeErrorClass, `can't convert ${typeName(value)} into ${target}`);
}

/** What `to_f` answers, which must be a Float. */
export function callToF(value: Value): number {
  const result = tryCall(value, $to_f) ?? cannotConvert(value, "Float");
  return result instanceof RFloat ? result.value : wrongResult(value, "Float", $to_f, result);
}

/** Takes any Numeric, and nothing else. */
export function toDouble(value: Value): number {
  if (value instanceof RFloat) return value.value;
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  return isNumeric(value) ? callToF(value) : cannotConvert(value, "Float");
}

/** An argument that Ruby holds in a C `int`. */
export function toInt32(value: Value): number {
  const integer = toIndex(value);
  if ((integer | 0) === integer) return integer;
  raise(RangeErrorClass, `integer ${integer} too ${integer < 0 ? "small" : "big"} to convert to 'int'`);
}
