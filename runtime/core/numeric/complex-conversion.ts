// `Complex(...)`, the polar form, and the reading of a Complex from text.
import { nil, truthy } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $plus, $times } from "../../dispatch/selectors.ts";
import { wrongResult } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { tryCall } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { RComplex } from "./complex.ts";
import { cannotConvert, isNumeric, toDouble } from "./convert.ts";
import { numeralText, raiseInvalidNumeral } from "./explicit.ts";
import { isZero } from "./generic.ts";
import { isBlank, parseDouble, parseInteger } from "./parse.ts";
import { parseRational } from "./rational-conversion.ts";
import { $negate } from "./selectors.ts";

const $isReal = selector("real?");
const $to_c = selector("to_c");

export function isReal(value: Value): boolean {
  return value instanceof RFloat || (isNumeric(value) && truthy(value[$isReal](null)));
}

export function isExactZero(value: Value): boolean {
  return !(value instanceof RFloat) && isZero(value);
}

export function onlyReal(value: Value): Value {
  if (value instanceof RComplex && isZero(value.imaginary)) return value.real;
  return isReal(value) ? value : raise(TypeErrorClass, "not a real");
}

export function polar(size: Value, angle: Value): RComplex {
  if (isZero(size) || isZero(angle)) return new RComplex(size, new RFloat(0));
  const radians = toDouble(angle);
  if (radians === Math.PI) return new RComplex(size[$negate](null), new RFloat(0));
  if (radians === Math.PI / 2) return new RComplex(new RFloat(0), size);
  if (radians === Math.PI / 2 + Math.PI) return new RComplex(new RFloat(0), size[$negate](null));
  return new RComplex(
    size[$times](null, new RFloat(Math.cos(radians))),
    size[$times](null, new RFloat(Math.sin(radians))),
  );
}

function readPart(text: string): Value {
  if (text.includes("/")) return parseRational(text, false)!;
  if (/[.e]/i.test(text)) return new RFloat(parseDouble(text, false)!);
  // A bare `i` or `-i` has no digits.
  return parseInteger(text, 10, false) ?? (text === "-" ? -1 : 1);
}

export function parseComplex(text: string, isStrict: boolean): RComplex | undefined {
  const digits = String.raw`\d(?:_?\d)*`;
  const size = String.raw`(?:${digits}(?:\.${digits})?|\.${digits})(?:e[-+]?${digits})?(?:/${digits})?`;
  const forms = `([-+]?(?:${size})?)[ij]|([-+]?${size})(?:@([-+]?${size})|([-+](?:${size})?)[ij])?`;
  const match = new RegExp(`^[\t-\r ]*(?:${forms})`, "i").exec(text);
  if (!match || (isStrict && !isBlank(text.slice(match[0].length)))) return;
  const [, alone, real, angle, imaginary = "0"] = match;
  if (alone !== undefined) return new RComplex(0, readPart(alone));
  return angle ? polar(readPart(real), readPart(angle)) : new RComplex(readPart(real), readPart(imaginary));
}

function complexTerm(given: Value): Value {
  if (given === nil) cannotConvert(given, "Complex");
  let value = given;
  if (given instanceof RString) {
    const text = numeralText(given);
    if (text.includes("\0")) raise(ArgumentErrorClass, "string contains null byte");
    value = parseComplex(text, true) ?? raiseInvalidNumeral("convert", given);
  }
  return value instanceof RComplex && isExactZero(value.imaginary) ? value.real : value;
}

export function explicitComplex(first: Value, second?: Value): Value {
  if (first instanceof RComplex && second === undefined) return first;
  const real = complexTerm(first);
  if (second === undefined) {
    if (isNumeric(real)) return isReal(real) ? new RComplex(real, 0) : real;
    const result = tryCall(real, $to_c) ?? cannotConvert(real, "Complex");
    return result instanceof RComplex ? result : wrongResult(real, "Complex", $to_c, result);
  }
  const imaginary = complexTerm(second);
  if (real instanceof RComplex && imaginary === 0) return real;
  if (!isNumeric(real) || !isNumeric(imaginary)) raise(TypeErrorClass, "not a real");
  if (isReal(real) && isReal(imaginary)) return new RComplex(real, imaginary);
  return real[$plus](null, imaginary[$times](null, new RComplex(0, 1)));
}
