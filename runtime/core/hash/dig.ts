import { nil } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { tryCall } from "../../values/probing.ts";

const $dig = selector("dig");

/** Carries on a `dig` whose first step along `path` has found `value`. */
export function digInto(value: Value, path: Value[]): Value {
  if (path.length === 1 || value === nil) return value;
  return (
    tryCall(value, $dig, ...path.slice(1)) ??
    raise(TypeErrorClass, `${className(value)} does not have #dig method`)
  );
}
