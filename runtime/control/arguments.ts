// Positional arguments: checking their number, spreading them, and taking arrays apart.
import { nil } from "../dispatch/classes.ts";
import { bundled, unbundled } from "../dispatch/long-arguments.ts";
import type { Invocation, MethodFunction, Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { $to_a } from "../dispatch/selectors.ts";
import { RArray } from "../values/array.ts";
import { isArray, tryAry, tryConvert } from "../values/convert.ts";
import { ArgumentErrorClass, raise } from "../values/exception.ts";
import { noKeywords } from "./keywords.ts";

/** A `maximum` of -1 is no limit. `callee` is given if it has not been entered. */
export function wrongArity(
  given: number,
  minimum: number,
  maximum = minimum,
  note = "",
  callee?: MethodFunction,
): never {
  const expected = maximum === minimum ? minimum : maximum < 0 ? `${minimum}+` : `${minimum}..${maximum}`;
  raise(
    ArgumentErrorClass,
    `wrong number of arguments (given ${Math.max(given, 0)}, expected ${expected}${note})`,
    { callee },
  );
}

export function checkArity(given: number, minimum: number, maximum: number): void {
  if (given < minimum || (maximum >= 0 && given > maximum)) wrongArity(given, minimum, maximum);
}

/** The elements of `*value`. The result may be the Array's own storage: spread it, do not keep it. */
export function splat(value: Value): Value[] {
  if (value instanceof RArray) return value.items;
  return value === nil ? [] : (tryConvert(value, $to_a, "Array", isArray)?.items ?? [value]);
}

/** The elements that `a, b = value` or a block's parameters take; shared like those of `splat`. */
export function spread(value: Value | undefined): Value[] {
  return value instanceof RArray ? value.items : spreadOther(value);
}

function spreadOther(value: Value | undefined): Value[] {
  return value === undefined ? [] : (tryAry(value)?.items ?? [value]);
}

/** Makes a block's arguments fit its parameters, unless it is running as a lambda. */
export function loosen(
  values: Value[],
  minimum: number,
  maximum: number,
  spreads: boolean,
  invocation: Invocation | undefined,
): Value[] {
  if (isLinked(noKeywords) && values[values.length - 1] === noKeywords) values.pop();
  else if (spreads && values.length === 1 && !invocation?.lambdaHome) values = spread(values[0]).slice();
  while (values.length < minimum) values.push(nil);
  if (maximum >= 0 && values.length > maximum) values.length = maximum;
  return values;
}

/** The value of a `*rest` parameter. */
export function restArray(values: Value[]): RArray {
  return new RArray(isLinked(bundled) ? unbundled(values) : values);
}

/** What several yielded values are to a block that wants one. */
export function pack(values: Value[]): Value {
  return values.length > 1 ? new RArray(values) : (values[0] ?? nil);
}

/** Where the `*rest` of `a, *rest, b = items` ends. */
export function restEnd(items: Value[], before: number, after: number): number {
  return Math.max(before, items.length - after);
}
