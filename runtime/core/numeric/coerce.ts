// What a number does with an operand that it does not know: it asks the operand to `coerce`.
import { nil, truthy } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import { overrideSelector } from "../../dispatch/dispatch.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import { $compare } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { tryCall } from "../../values/probing.ts";
import { operandName, raiseIncomparable } from "../comparable/compare.ts";
import { $greater, $less, $lessOrEqual } from "./selectors.ts";

// A core `coerce` can only be asked where there are numbers other than Integers and Floats; see numeric-methods.ts.
const $coerce = overrideSelector("coerce");

/** An Integer or Float as a JS value. JS compares a bigint with a number exactly. */
export function unbox(value: Value): number | bigint | undefined {
  if (value instanceof RFloat) return value.value;
  return typeof value === "number" || typeof value === "bigint" ? value : undefined;
}

export function raiseUncoercible(self: Value, other: Value): never {
  raise(TypeErrorClass, `${operandName(other)} can't be coerced into ${className(self)}`);
}

export function checkPair(pair: Value): Value[] {
  if (pair instanceof RArray && pair.items.length === 2) return pair.items;
  raise(TypeErrorClass, "coerce must return [x, y]");
}

/** The left and the right operand. */
export function coerce(self: Value, other: Value): Value[] {
  return checkPair(tryCall(other, $coerce, self) ?? raiseUncoercible(self, other));
}

export function coerceOperator(self: Value, operator: Selector, other: Value): Value {
  const [left, right] = coerce(self, other);
  return left[operator](null, right);
}

/** Gives nil if `other` cannot be coerced. */
export function coerceComparison(self: Value, other: Value, operator = $compare): Value {
  const pair = tryCall(other, $coerce, self) ?? nil;
  if (pair === nil) return nil;
  const [left, right] = checkPair(pair);
  return left[operator](null, right);
}

export function coerceRelation(self: Value, operator: Selector, other: Value): Value {
  const result = coerceComparison(self, other, operator);
  return result === nil ? raiseIncomparable(self, other) : result;
}

/** `<=>` on unboxed values. */
export function order(left: number | bigint, right: number | bigint): Value {
  return left < right ? -1 : left > right ? 1 : left == right ? 0 : nil;
}

export function isNegative(value: Value): boolean {
  return truthy(tryCall(value, $less, 0) ?? raiseIncomparable(value, 0));
}

export function isPositive(value: Value): boolean {
  return truthy(tryCall(value, $greater, 0) ?? raiseIncomparable(value, 0));
}

/** `<`, `<=`, `>` or `>=` on unboxed values. */
export function holds(left: number | bigint, operator: Selector, right: number | bigint): boolean {
  if (operator === $less) return left < right;
  if (operator === $greater) return left > right;
  return operator === $lessOrEqual ? left <= right : left >= right;
}
