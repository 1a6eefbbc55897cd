import { isKindOf, NumericClass, truthy } from "../../object/classes.ts";
import { className } from "../../object/describe.ts";
import type { Value } from "../../object/model.ts";
import { compare } from "../comparable/compare.ts";
import { raise, TypeErrorClass } from "../exception/exception.ts";

/** Which way a block of `bsearch` points: negative is towards the start, and zero is a hit. */
export function direction(result: Value): number {
  if (typeof result === "number") return result;
  if (result === true) return -1;
  if (!truthy(result)) return 1;
  if (isKindOf(result, NumericClass)) return compare(result, 0);
  raise(TypeErrorClass, `wrong argument type ${className(result)} (must be numeric, true, false or nil)`);
}
