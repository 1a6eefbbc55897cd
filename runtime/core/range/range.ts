import { includeModule } from "../../dispatch/ancestry.ts";
import { coreClass, Enumerable, nil, ObjectClass } from "../../dispatch/classes.ts";
import { type RObject, type Value } from "../../dispatch/model.ts";
import { $compare } from "../../dispatch/selectors.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";

export class RRange {
  mutable = true;
  /** Set by `initialize`. A literal needs no mark, being frozen. */
  declare isInitialized?: boolean;

  constructor(
    public begin: Value = nil,
    public end: Value = nil,
    public excludesEnd = false,
  ) {}
}
export interface RRange extends RObject {}

export const RangeClass = coreClass("Range", ObjectClass, RRange);
includeModule(RangeClass, Enumerable);

export function checkBounds(begin: Value, end: Value): void {
  if ((typeof begin === "number" && typeof end === "number") || begin === nil || end === nil) return;
  if (begin[$compare](null, end) === nil) raise(ArgumentErrorClass, "bad value for range");
}

/** `begin..end` */
export function range(begin: Value, end: Value, excludesEnd = false): RRange {
  checkBounds(begin, end);
  const result = new RRange(begin, end, excludesEnd);
  result.mutable = false;
  return result;
}
