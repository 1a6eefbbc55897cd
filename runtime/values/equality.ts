import { truthy } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { $eql, $equal } from "../dispatch/selectors.ts";

/** `==` as collections ask it: an object is always equal to itself. */
export function isEqual(left: Value, right: Value): boolean {
  return left === right || truthy(left[$equal](null, right));
}

export function isEql(left: Value, right: Value): boolean {
  return left === right || truthy(left[$eql](null, right));
}
