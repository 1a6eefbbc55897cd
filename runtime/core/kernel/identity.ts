import { nil } from "../../dispatch/classes.ts";
import { identityOf } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, normalize } from "../../values/integer.ts";
import { RSymbol } from "../../values/symbol.ts";

/** Whether it is one of the values that have no identity apart from what they are. */
export function isImmediate(value: Value): boolean {
  return typeof value !== "object" || value === nil || value instanceof RSymbol || value instanceof RFloat;
}

/** `equal?`. Floats are boxed here but immediate in Ruby, where equal ones are the same object. */
export function isIdentical(left: Value, right: Value): boolean {
  if (left === right) return true;
  return (
    left instanceof RFloat &&
    right instanceof RFloat &&
    left.value === right.value &&
    Object.is(left.value, right.value)
  );
}

export function objectIdOf(value: Value): Integer {
  if (typeof value === "boolean") return value ? 20 : 0;
  if (typeof value !== "object") return normalize(BigInt(value) * 2n + 1n);
  if (value instanceof RFloat)
    return normalize(new BigInt64Array(Float64Array.of(value.value).buffer)[0] * 4n + 2n);
  return value === nil ? 8 : identityOf(value) + 8;
}
