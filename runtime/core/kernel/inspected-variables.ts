import { nil } from "../../object/classes.ts";
import { className } from "../../object/describe.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { RArray } from "../array/array.ts";
import { raise, TypeErrorClass } from "../exception/exception.ts";
import { RSymbol } from "../symbol/symbol.ts";
import { instanceVariableNames, type VariableName } from "./copy.ts";

const $instance_variables_to_inspect = selector("instance_variables_to_inspect");

export function variablesToInspect(object: Value): VariableName[] {
  const names = instanceVariableNames(object);
  const chooser = object[$instance_variables_to_inspect];
  const chosen = chooser.isStub ? nil : chooser.call(object, null);
  if (chosen === nil) return names;
  if (chosen instanceof RArray)
    return names.filter((name) => chosen.items.some((item) => item instanceof RSymbol && item.name === name));
  raise(
    TypeErrorClass,
    `Expected #instance_variables_to_inspect to return an Array or nil, but it returned ${className(chosen)}`,
  );
}
