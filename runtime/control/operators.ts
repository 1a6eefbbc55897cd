// Quick forms of operators, which hold until a program defines its own.
import { truthy } from "../dispatch/classes.ts";
import { methodWatchers, publicSelector } from "../dispatch/dispatch.ts";
import type { Value } from "../dispatch/model.ts";

const $not = publicSelector("!", 0);

/** Notices when a core method of one of these `names` is replaced in any module. */
function watchOverrides(names: string[]): { isOverridden: boolean } {
  const state = { isOverridden: false };
  methodWatchers.push((module, name) => {
    if (!names.includes(name)) return;
    const body = module.segment.find(({ methods }) => methods.has(name))?.methods.get(name)?.body;
    if (body?.arity === undefined || body.entry!.name !== name) state.isOverridden = true;
  });
  return state;
}

const negation = watchOverrides(["!"]);

export function not(value: Value): Value {
  return negation.isOverridden ? value[$not]() : !truthy(value);
}
