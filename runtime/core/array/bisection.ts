import { isKindOf, NumericClass, truthy } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { compare } from "../comparable/compare.ts";

/** Which way a block of `bsearch` points: negative is towards the start, and zero is a hit. */
export function direction(result: Value): number {
  if (typeof result === "number") return result;
  if (result === true) return -1;
  if (!truthy(result)) return 1;
  if (isKindOf(result, NumericClass)) return compare(result, 0);
  raise(TypeErrorClass, `wrong argument type ${className(result)} (must be numeric, true, false or nil)`);
}
