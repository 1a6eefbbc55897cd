// Quick forms of operators, which hold until a program defines its own.
import { truthy } from "../object/classes.ts";
import { methodWatchers, publicSelector } from "../object/dispatch.ts";
import type { Value } from "../object/model.ts";

const $not = publicSelector("!", 0);

/** Notices when any module gets a method `name` that is not a core one. */
function watchOverrides(name: string): { isOverridden: boolean } {
  const state = { isOverridden: false };
  methodWatchers.push((module, changed) => {
    if (changed === name && module.methods.get(name)?.body?.arity === undefined) state.isOverridden = true;
  });
  return state;
}

const negation = watchOverrides("!");

export function not(value: Value): Value {
  return negation.isOverridden ? value[$not]() : !truthy(value);
}
