// `Rational(...)`, and the reading of a Rational from text.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { tryConvert, wrongResult } from "../../values/convert.ts";
import { ArgumentErrorClass, ExceptionClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { isInteger } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { attempt } from "../../values/rescue.ts";
import { RString } from "../../values/string.ts";
import { multiply, negate } from "./arithmetic.ts";
import { RComplex } from "./complex.ts";
import { cannotConvert, isNumeric } from "./convert.ts";
import { numeralText, quietInteger, raiseInvalidNumeral } from "./explicit.ts";
import { isRational } from "./generic.ts";
import { digitsToInteger, isBlank, matchDecimal } from "./parse.ts";
import { doubleToRational, rational, RRational, scaledRational } from "./rational.ts";
import { $divide, $to_r } from "./selectors.ts";

function decimalValue(match: RegExpExecArray): RRational {
  const [, sign, whole, fraction, exponent] = match.map((part = "") => part.replaceAll("_", ""));
  const digits = digitsToInteger(whole + fraction);
  if (Math.abs(Number(exponent)) > 1e8) raise(ArgumentErrorClass, "exponent is too large");
  return scaledRational(sign === "-" ? negate(digits) : digits, 10, Number(exponent) - fraction.length);
}

export function parseRational(text: string, isStrict: boolean): RRational | undefined {
  const top = matchDecimal(text);
  if (!top) return;
  const rest = text.slice(top[0].length);
  const bottom = /^\/\d/.test(rest) ? matchDecimal(rest.slice(1)) : null;
  if (isStrict && !isBlank(bottom ? rest.slice(bottom[0].length + 1) : rest)) return;
  const value = decimalValue(top);
  if (!bottom) return value;
  const divisor = decimalValue(bottom);
  return rational(
    multiply(value.numerator, divisor.denominator),
    multiply(value.denominator, divisor.numerator),
  );
}

function readStrictly(string: RString): RRational {
  if (string.text.includes("\0")) raise(ArgumentErrorClass, "string contains null byte");
  return parseRational(numeralText(string), true) ?? raiseInvalidNumeral("convert", string);
}

function exactTerm(given: Value): Value {
  if (given === nil) cannotConvert(given, "Rational");
  const value = given instanceof RComplex && given.imaginary === 0 ? given.real : given;
  if (value instanceof RFloat) return doubleToRational(value.value);
  if (isNumeric(value)) return value;
  if (value instanceof RString) return readStrictly(value);
  return quietInteger(value) ?? value;
}

function callToR(value: Value): RRational {
  const result = tryCall(value, $to_r) ?? cannotConvert(value, "Rational");
  return result instanceof RRational ? result : wrongResult(value, "Rational", $to_r, result);
}

export function explicitRational(first: Value, second?: Value): Value {
  if (isInteger(first) && isInteger(second)) return rational(first, second);
  if (second === undefined) return callToR(exactTerm(first));
  const [top, bottom] = [first, second].map(exactTerm).map((term) => {
    if (isNumeric(term)) return term;
    return tryConvert(term, $to_r, "Rational", isRational) ?? raise(TypeErrorClass, "not an integer");
  });
  return attempt<Value>(
    () => callToR(top),
    ExceptionClass,
    () => top,
  )[$divide](null, bottom);
}
