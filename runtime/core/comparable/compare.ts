// `<=>` as sorting and the comparison operators ask it.
import { IntegerClass, nil, truthy } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { $compare } from "../../dispatch/selectors.ts";
import { inspect } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { RSymbol } from "../../values/symbol.ts";
import { $greater, $less } from "../numeric/selectors.ts";

/** How a message names an operand that was refused: by its value if that is short, else by its class. */
export function operandName(value: Value): string {
  const isShown =
    typeof value !== "object" || value === nil || value instanceof RFloat || value instanceof RSymbol;
  return isShown ? inspect(value) : className(value);
}

export function raiseIncomparable(left: Value, right: Value): never {
  raise(ArgumentErrorClass, `comparison of ${className(left)} with ${operandName(right)} failed`);
}

/** The sign, not always -1, 0 or 1, of what `<=>` or a block answered for `left` and `right`. */
export function comparisonResult(result: Value, left: Value, right: Value): number {
  if (typeof result === "number") return result;
  if (result === nil) raiseIncomparable(left, right);
  return truthy(result[$greater](null, 0)) ? 1 : truthy(result[$less](null, 0)) ? -1 : 0;
}

/** Negative, zero or positive. Raises if the two cannot be compared. */
export function compare(left: Value, right: Value): number {
  if (typeof left === "number" && typeof right === "number" && IntegerClass.prototype[$compare].arity) {
    return left < right ? -1 : left > right ? 1 : 0;
  }
  return comparisonResult(left[$compare](null, right), left, right);
}
