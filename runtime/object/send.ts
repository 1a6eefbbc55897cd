// Calls that the runtime makes on objects that may not answer them.
import { invoke } from "../control/keywords.ts";
import { currentError, rethrow, rescued, setCurrentError } from "../control/rescue.ts";
import { NoMethodErrorClass } from "../core/exception/exception.ts";
import { symbol } from "../core/symbol/symbol.ts";
import { dispatchClassOf, isKindOf, slotsOf, truthy } from "./classes.ts";
import { overrideSelector } from "./dispatch.ts";
import { findMethod } from "./lookup.ts";
import { callMissing } from "./missing.ts";
import type { MaybeBlock, MethodFunction, Selector, Value } from "./model.ts";
import { $method_missing } from "./selectors.ts";

const $respond_to = overrideSelector("respond_to?");
const $respond_to_missing = overrideSelector("respond_to_missing?");

/** True for a method that the program defined, as opposed to a core method or none. */
export function isUserDefined(body: MethodFunction): boolean {
  return body.arity === undefined && !body.isStub;
}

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
  return callMissing(receiver, name, block, values, found?.visibility ?? "absent");
}

export function claimsMissing(receiver: Value, name: string, includesPrivate = true): boolean {
  return (
    isUserDefined(receiver[$respond_to_missing]) &&
    truthy(receiver[$respond_to_missing](null, symbol(name), includesPrivate))
  );
}

function claims(receiver: Value, name: string, includesPrivate: boolean): boolean {
  // An override may take only the name.
  const extra = includesPrivate && receiver[$respond_to].maximum !== 1 ? [true] : [];
  return truthy(receiver[$respond_to](null, symbol(name), ...extra));
}

/** Asks as Ruby's core does: private methods count, and an overridden `respond_to?` is believed. */
export function respondsTo(receiver: Value, key: Selector, includesPrivate = true): boolean {
  const slots = slotsOf(receiver);
  if (isUserDefined(slots[$respond_to])) return claims(receiver, key.description!, includesPrivate);
  if (!slots[key].isStub) return true;
  return isUserDefined(slots[$respond_to_missing]) && claimsMissing(receiver, key.description!);
}

/** Calls the method if the receiver has it or `method_missing` provides it; else gives `undefined`. */
export function tryCall(receiver: Value, key: Selector, ...values: Value[]): Value | undefined {
  const slots = slotsOf(receiver);
  if (isUserDefined(slots[$respond_to]) && !claims(receiver, key.description!, true)) return;
  if (!slots[key].isStub) return receiver[key](null, ...values);
  const isPromised = isUserDefined(slots[$respond_to_missing]);
  if (isPromised && !claimsMissing(receiver, key.description!)) return;
  if (!isUserDefined(slots[$method_missing])) return;
  const previous = currentError;
  try {
    return receiver[key](null, ...values);
  } catch (thrown) {
    const error = rescued(thrown);
    if (isPromised || !isKindOf(error, NoMethodErrorClass) || error.details.name !== symbol(key.description!))
      rethrow(error);
    setCurrentError(previous);
  }
}
