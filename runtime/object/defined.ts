// The questions that `defined?` asks.
import { dispatchClassOf, isKindOf } from "../dispatch/classes.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { MethodFunction, Value } from "../dispatch/model.ts";
import { claimsMissing } from "../values/probing.ts";
import { findConstant, findLexicalConstant, toNamespace } from "./constants.ts";
import type { Scope } from "./scope.ts";
import { findSuperMethod } from "./super.ts";

/** `caller` is given for a call with an explicit receiver. */
export function answers(receiver: Value, name: string, caller?: Value): boolean {
  const found = findMethod(dispatchClassOf(receiver), name);
  if (!found) return claimsMissing(receiver, name, caller === undefined);
  return (
    caller === undefined ||
    found.visibility === "public" ||
    (found.visibility === "protected" && isKindOf(caller, found.owner))
  );
}

export function hasSuper(current: MethodFunction | undefined, self: Value): boolean {
  return !!current && !!findSuperMethod(current, self);
}

export function seesConstant(scope: Scope, name: string): boolean {
  return !!findLexicalConstant(scope, name, false);
}

export function hasConstant(parent: Value, name: string): boolean {
  const found = findConstant(toNamespace(parent), name, false, false);
  return !!found && !found.entry.isPrivate;
}
