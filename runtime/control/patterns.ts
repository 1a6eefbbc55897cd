// What `case` needs, with `when` and with `in`.
import { isKindOf, Kernel, truthy } from "../dispatch/classes.ts";
import { overrideSelector, publicSelector } from "../dispatch/dispatch.ts";
import type { MethodFunction, Selector, Value } from "../dispatch/model.ts";
import { $caseEqual, $method_missing } from "../dispatch/selectors.ts";
import { RArray } from "../values/array.ts";
import { inspect } from "../values/convert.ts";
import {
  NoMatchingPatternErrorClass,
  NoMatchingPatternKeyErrorClass,
  raise,
  TypeErrorClass,
} from "../values/exception.ts";
import { RHash } from "../values/hash.ts";
import { isUserDefined, respondsTo } from "../values/probing.ts";
import { symbol } from "../values/symbol.ts";
import { type Caller, callFrom } from "./caller.ts";

const $respond_to = overrideSelector("respond_to?");
const $deconstruct = publicSelector("deconstruct", 0);
const $deconstruct_keys = publicSelector("deconstruct_keys");

/** `when *candidates` */
export function anyCaseEqual(candidates: Value[], subject: Value, caller: Caller | undefined): boolean {
  return candidates.some((candidate) =>
    truthy(callFrom(caller, candidate[$caseEqual], candidate, null, subject)),
  );
}

function offers(subject: Value, key: Selector): boolean {
  // A proxy may have no `respond_to?` but by way of `method_missing`. Kernel's is a stub too, where it was pruned.
  const isProxy =
    isUserDefined(subject[$method_missing]) && subject[$respond_to].isStub && !isKindOf(subject, Kernel);
  return isProxy || isUserDefined(subject[$respond_to])
    ? truthy(subject[$respond_to](null, symbol(key.description!)))
    : respondsTo(subject, key);
}

export function deconstruct(subject: Value, refined?: MethodFunction): Value[] | false {
  if (!refined && !offers(subject, $deconstruct)) return false;
  const result = refined ? refined.call(subject, null) : subject[$deconstruct](null);
  return result instanceof RArray ? result.items : raise(TypeErrorClass, "deconstruct must return Array");
}

export function deconstructKeys(subject: Value, keys: Value, refined?: MethodFunction): RHash | false {
  if (!refined && !offers(subject, $deconstruct_keys)) return false;
  const result = refined ? refined.call(subject, null, keys) : subject[$deconstruct_keys](null, keys);
  return result instanceof RHash ? result : raise(TypeErrorClass, "deconstruct_keys must return Hash");
}

export function withoutKeys(hash: RHash, keys: Value[]): RHash {
  const rest = hash.copy();
  for (const key of keys) rest.delete(key);
  return rest;
}

const explanations = {
  value: (pattern: Value, subject: Value) =>
    `${inspect(pattern)} === ${inspect(subject)} does not return true`,
  length: (array: RArray, expected: string) =>
    `${inspect(array)} length mismatch (given ${array.items.length}, expected ${expected})`,
  notArray: (subject: Value) => `${inspect(subject)} does not respond to #deconstruct`,
  notHash: (subject: Value) => `${inspect(subject)} does not respond to #deconstruct_keys`,
  key: (_hash: RHash, key: Value) => `key not found: ${inspect(key)}`,
  rest: (rest: RHash) => `rest of ${inspect(rest)} is not empty`,
  notEmpty: (hash: RHash) => `${inspect(hash)} is not empty`,
  find: (array: RArray) => `${inspect(array)} does not match to find pattern`,
  guard: () => "guard clause does not return true",
};

export type Reason = keyof typeof explanations;

/** The last test that failed in a pattern that has no alternative. */
export class Mismatch {
  reason: Reason = "guard";
  details: unknown[] = [];

  note(reason: Reason, ...details: unknown[]): false {
    this.reason = reason;
    this.details = details;
    return false;
  }
}

export function noMatch(subject: Value, mismatch?: Mismatch): never {
  if (!mismatch) raise(NoMatchingPatternErrorClass, inspect(subject));
  const { reason, details } = mismatch;
  const message = `${inspect(subject)}: ${Reflect.apply(explanations[reason], undefined, details)}`;
  if (reason !== "key") raise(NoMatchingPatternErrorClass, message);
  const [matchee, key] = details as Value[];
  raise(NoMatchingPatternKeyErrorClass, message, { matchee, key });
}
