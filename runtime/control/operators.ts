// Quick forms of operators, which hold until a program defines its own.
import { truthy } from "../dispatch/classes.ts";
import { methodWatchers, publicSelector } from "../dispatch/dispatch.ts";
import type { Value } from "../dispatch/model.ts";
import type { RModule } from "../dispatch/modules.ts";

const $not = publicSelector("!", 0);

/** Notices when a core method of one of these `names` is replaced: in `owner`, or else in any module. */
export function watchOverrides(names: string[], owner?: RModule): { isOverridden: boolean } {
  const state = { isOverridden: false };
  methodWatchers.push((module, name) => {
    if (!names.includes(name) || (owner && !owner.segment.includes(module))) return;
    const body = module.segment.find(({ methods }) => methods.has(name))?.methods.get(name)?.body;
    if (body?.arity === undefined || body.entry!.name !== name) state.isOverridden = true;
  });
  return state;
}

const negation = watchOverrides(["!"]);

export function not(value: Value): Value {
  return negation.isOverridden ? value[$not]() : !truthy(value);
}
