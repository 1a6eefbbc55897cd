import { invoke } from "../control/keywords.ts";
import { dispatchClassOf } from "../dispatch/classes.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { MaybeBlock, Value } from "../dispatch/model.ts";
import { callMissing } from "./missing.ts";

/** Calls a method whose name is only known at run time. `values` may end in `Keywords`. */
export function sendByName(
  receiver: Value,
  name: string,
  block: MaybeBlock,
  values: Value[],
  publicOnly = false,
): Value {
  const found = findMethod(dispatchClassOf(receiver), name);
  if (found && !(publicOnly && found.visibility !== "public"))
    return invoke(found.body, receiver, block, values);
  return callMissing(receiver, name, block, values, found?.visibility ?? "absent", !publicOnly);
}
