import { nil } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import { overrideSelector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { isUserDefined } from "../../values/probing.ts";
import { RSymbol } from "../../values/symbol.ts";
import { instanceVariableNames, type VariableName } from "./copy.ts";

const $instance_variables_to_inspect = overrideSelector("instance_variables_to_inspect");

export function variablesToInspect(object: Value): VariableName[] {
  const names = instanceVariableNames(object);
  if (!isUserDefined(object[$instance_variables_to_inspect])) return names;
  const chosen = object[$instance_variables_to_inspect](null);
  if (chosen === nil) return names;
  if (chosen instanceof RArray)
    return names.filter((name) => chosen.items.some((item) => item instanceof RSymbol && item.name === name));
  raise(
    TypeErrorClass,
    `Expected #instance_variables_to_inspect to return an Array or nil, but it returned ${className(chosen)}`,
  );
}
