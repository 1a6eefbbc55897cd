// Arithmetic on any Numeric, by way of its own methods.
import { truthy } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { $equal, $minus } from "../../dispatch/selectors.ts";
import { convert } from "../../values/convert.ts";
import { isEqual } from "../../values/equality.ts";
import { RFloat } from "../../values/float.ts";
import { coerce, isNegative, isPositive } from "./coerce.ts";
import { isNumeric } from "./convert.ts";
import { RRational } from "./rational.ts";
import { $divide, $fdiv, $modulo, $to_r } from "./selectors.ts";

export const isRational = (value: Value): value is RRational => value instanceof RRational;

export function isZero(value: Value): boolean {
  return typeof value === "number" ? value === 0 : truthy(value[$equal](null, 0));
}

export function genericRemainder(self: Value, other: Value): Value {
  const [left, right] = isNumeric(other) ? [self, other] : coerce(self, other);
  const rest = left[$modulo](null, right);
  if (isEqual(rest, 0)) return rest;
  if (!((isNegative(left) && isPositive(right)) || (isPositive(left) && isNegative(right)))) return rest;
  if (right instanceof RFloat && Math.abs(right.value) === Infinity) return left;
  return rest[$minus](null, right);
}

/** `Numeric#quo`: exact unless a Float is involved. */
export function exactQuotient(self: Value, other: Value): Value {
  if (other instanceof RFloat) return self[$fdiv](null, other);
  return convert(self, $to_r, "Rational", isRational)[$divide](null, other);
}
