// What `# shareable_constant_value` does to the value of a constant.
import { selector } from "../../dispatch/dispatch.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { RArray } from "../../values/array.ts";
import { unsupported } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { RProc } from "../../values/proc.ts";
import { RRange } from "../range/range.ts";
import { RSet } from "../set/set.ts";
import { RData, RStruct } from "../struct/record.ts";
import { instanceVariableNames } from "./copy.ts";

const $freeze = selector("freeze");

function contentsOf(object: RObject): Value[] {
  if (object instanceof RProc) unsupported("A shareable Proc");
  if (object instanceof RArray) return object.items;
  if (object instanceof RHash)
    return [...object.keys(), ...object.values(), object.defaultProc ?? object.defaultValue];
  if (object instanceof RStruct || object instanceof RData) return object.values;
  if (object instanceof RSet) return object.table.keys();
  return object instanceof RRange ? [object.begin, object.end] : [];
}

/** Gives `value`, once all that it leads to is frozen. Unless it `freezes` them, they must be frozen already. */
export function shareable(value: Value, freezes: boolean): Value {
  const reached = new Set([value]);
  for (const object of reached) {
    if (typeof object !== "object" || object instanceof RModule) continue;
    if (object.mutable && freezes) object[$freeze](null);
    // Ruby raises one of Ractor's errors.
    if (object.mutable) unsupported("A value that is not shareable, under shareable_constant_value,");
    for (const name of instanceVariableNames(object)) reached.add(object[name]!);
    for (const part of contentsOf(object)) reached.add(part);
  }
  return value;
}
