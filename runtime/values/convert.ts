// Ruby's implicit conversions, and the text of an object.
import { nil } from "../dispatch/classes.ts";
import { className, defaultText, typeName } from "../dispatch/describe.ts";
import type { Selector, Value } from "../dispatch/model.ts";
import type { NamePlace } from "../dispatch/reflection.ts";
import { $inspect, $to_ary, $to_s, $to_str } from "../dispatch/selectors.ts";
import { RArray } from "./array.ts";
import { raise, TypeErrorClass } from "./exception.ts";
import { tryCall } from "./probing.ts";
import { RString } from "./string.ts";
import { RSymbol } from "./symbol.ts";

type Accepts<Result extends Value> = (value: Value) => value is Result;

export function wrongResult(value: Value, target: string, key: Selector, result: Value): never {
  const name = className(value);
  raise(
    TypeErrorClass,
    `can't convert ${name} to ${target} (${name}#${key.description} gives ${className(result)})`,
  );
}

function noConversion(value: Value, target: string): never {
  raise(TypeErrorClass, `no implicit conversion of ${typeName(value)} into ${target}`);
}

export function raiseWrongType(value: Value, expected: string): never {
  raise(TypeErrorClass, `wrong argument type ${typeName(value)} (expected ${expected})`);
}

/** Gives `undefined` if `value` has no such conversion, or it answers nil. */
export function tryConvert<Result extends Value>(
  value: Value,
  key: Selector,
  target: string,
  accepts: Accepts<Result>,
): Result | undefined {
  const result = tryCall(value, key);
  if (result === undefined || result === nil) return;
  return accepts(result) ? result : wrongResult(value, target, key, result);
}

export function convert<Result extends Value>(
  value: Value,
  key: Selector,
  target: string,
  accepts: Accepts<Result>,
): Result {
  const result = tryCall(value, key) ?? noConversion(value, target);
  return accepts(result) ? result : wrongResult(value, target, key, result);
}

export const isString = (value: Value): value is RString => value instanceof RString;
export const isArray = (value: Value): value is RArray => value instanceof RArray;

export function toStr(value: Value): RString {
  return value instanceof RString ? value : convert(value, $to_str, "String", isString);
}

export function tryStr(value: Value): RString | undefined {
  return value instanceof RString ? value : tryConvert(value, $to_str, "String", isString);
}

export function toAry(value: Value): RArray {
  return value instanceof RArray ? value : convert(value, $to_ary, "Array", isArray);
}

export function tryAry(value: Value): RArray | undefined {
  return value instanceof RArray ? value : tryConvert(value, $to_ary, "Array", isArray);
}

/** What interpolation makes of a value. A String is returned as it is, not copied. */
export function toS(value: Value): RString {
  return value instanceof RString ? value : textOf(value, value[$to_s](null));
}

/** What comes of a `to_s` that has given `result`. */
export function textOf(value: Value, result: Value): RString {
  return result instanceof RString ? result : new RString(defaultText(value));
}

export function inspect(value: Value): string {
  return toS(value[$inspect](null)).text;
}

/** The text of a Symbol or String that names something: a variable, a constant, a new method. */
export function toName(value: Value): string {
  if (value instanceof RSymbol) return value.name;
  return tryStr(value)?.text ?? raise(TypeErrorClass, `${inspect(value)} is not a symbol nor a string`);
}

/**
 * `toName` for a name that is about to be looked up among methods. The linker watches who can reach
 * this function, and keeps the methods that the program may name there.
 */
export function toMethodName(value: Value, _place?: NamePlace): string {
  return toName(value);
}

/** Like `toMethodName`, for a method that is about to be defined. */
export function toNewMethodName(value: Value, _place?: NamePlace): string {
  return toName(value);
}

/** Like `toMethodName`, for constants. */
export function toConstantName(value: Value, _place?: NamePlace): string {
  return toName(value);
}
