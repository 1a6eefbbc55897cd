// Calls that the runtime makes on objects that may not answer them.
import { isKindOf, slotsOf, truthy } from "../dispatch/classes.ts";
import { overrideSelector } from "../dispatch/dispatch.ts";
import type { MethodFunction, Selector, Value } from "../dispatch/model.ts";
import { $method_missing } from "../dispatch/selectors.ts";
import { currentError, rethrow, setCurrentError } from "./current-error.ts";
import { NoMethodErrorClass } from "./exception.ts";
import { rescued } from "./rescue.ts";
import { symbol } from "./symbol.ts";

const $respond_to = overrideSelector("respond_to?");
const $respond_to_missing = overrideSelector("respond_to_missing?");

/** True for a method that the program defined, as opposed to a core method or none. */
export function isUserDefined(body: MethodFunction): boolean {
  return body.arity === undefined && !body.isStub;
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
