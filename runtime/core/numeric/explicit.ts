// `Integer(value)` and `Float(value)`, which other methods also use on their arguments.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { $to_i, $to_int } from "../../dispatch/selectors.ts";
import { inspect, tryStr, wrongResult } from "../../values/convert.ts";
import {
  ArgumentErrorClass,
  CompatibilityErrorClass,
  ExceptionClass,
  raise,
} from "../../values/exception.ts";
import { type Integer, isInteger } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { attempt } from "../../values/rescue.ts";
import { RString } from "../../values/string.ts";
import { unbox } from "./coerce.ts";
import { callToF, cannotConvert } from "./convert.ts";
import { parseDouble, parseInteger } from "./parse.ts";

/** The text of a String that is to be read as a number. */
export function numeralText({ text, encoding }: RString): string {
  if (!encoding.isAsciiCompatible)
    raise(CompatibilityErrorClass, `ASCII incompatible encoding: ${encoding.name}`);
  return text;
}

export function raiseInvalidNumeral(reader: string, string: RString): never {
  raise(ArgumentErrorClass, `invalid value for ${reader}(): ${inspect(string)}`);
}

/** What `to_int` answers, if that is an Integer and nothing is raised. */
export function quietInteger(value: Value): Integer | undefined {
  const result = attempt(
    () => tryCall(value, $to_int),
    ExceptionClass,
    () => undefined,
  );
  return isInteger(result) ? result : undefined;
}

export function stringToInteger(string: RString, base: number): Integer {
  return parseInteger(numeralText(string), base, true) ?? raiseInvalidNumeral("Integer", string);
}

export function explicitInteger(value: Value): Integer {
  if (isInteger(value)) return value;
  if (value instanceof RString) return stringToInteger(value, 0);
  if (value === nil) cannotConvert(value, "Integer");
  const implicit = quietInteger(value);
  if (implicit !== undefined) return implicit;
  const string = tryStr(value);
  if (string) return stringToInteger(string, 0);
  const result = tryCall(value, $to_i) ?? cannotConvert(value, "Integer");
  return isInteger(result) ? result : wrongResult(value, "Integer", $to_i, result);
}

export function explicitDouble(value: Value): number {
  const unboxed = unbox(value);
  if (unboxed !== undefined) return Number(unboxed);
  if (value === nil) cannotConvert(value, "Float");
  // Unlike `Integer()`, it never asks for `to_str`.
  if (!(value instanceof RString)) return callToF(value);
  if (value.text.includes("\0")) raise(ArgumentErrorClass, "string for Float contains null byte");
  return parseDouble(numeralText(value), true) ?? raiseInvalidNumeral("Float", value);
}

/** Runs a conversion that takes `exception:`. */
export function unlessRefused(exception: Value | undefined, conversion: () => Value): Value {
  if (exception === false) return attempt(conversion, ExceptionClass, () => nil);
  if (exception === undefined || exception === true) return conversion();
  raise(ArgumentErrorClass, `expected true or false as exception: ${inspect(exception)}`);
}
