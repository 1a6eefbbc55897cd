import { nil } from "../../object/classes.ts";
import { className } from "../../object/describe.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { tryCall } from "../../object/send.ts";
import { raise, TypeErrorClass } from "../exception/exception.ts";

const $dig = selector("dig");

/** Carries on a `dig` whose first step along `path` has found `value`. */
export function digInto(value: Value, path: Value[]): Value {
  if (path.length === 1 || value === nil) return value;
  return (
    tryCall(value, $dig, ...path.slice(1)) ??
    raise(TypeErrorClass, `${className(value)} does not have #dig method`)
  );
}
