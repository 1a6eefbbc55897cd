// Kernel's conversion functions, and String's.
import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { Kernel, nil, NilClass } from "../../dispatch/classes.ts";
import { many, method, moduleFunction } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { RString, StringClass } from "../../values/string.ts";
import { explicitComplex, parseComplex } from "./complex-conversion.ts";
import { RComplex } from "./complex.ts";
import { toInt32 } from "./convert.ts";
import { explicitDouble, explicitInteger, numeralText, stringToInteger, unlessRefused } from "./explicit.ts";
import { parseDouble, parseInteger } from "./parse.ts";
import { explicitRational, parseRational } from "./rational-conversion.ts";
import { RRational } from "./rational.ts";

/** A conversion that `isQuiet` may answer nil at once, which spares a throw. */
function convertWith(
  values: Value[],
  most: number,
  conversion: (first: Value, second?: Value, isQuiet?: boolean) => Value,
): Value {
  if (values.length === 1) return conversion(values[0]);
  const [exception] = readOptions(popOptions(values), "exception");
  checkArity(values.length, 1, most);
  return unlessRefused(exception, () => conversion(values[0], values[1], exception === false));
}

moduleFunction(Kernel, "Integer", 0, many, (_self, values) =>
  convertWith(values, 2, (value, given = nil, isQuiet) => {
    const base = given === nil ? undefined : toInt32(given);
    if (isQuiet && value instanceof RString) return parseInteger(numeralText(value), base ?? 0, true) ?? nil;
    if (base === undefined) return explicitInteger(value);
    const string = tryStr(value) ?? raise(ArgumentErrorClass, "base specified for non string value");
    return stringToInteger(string, base);
  }),
);

moduleFunction(Kernel, "Float", 0, many, (_self, values) =>
  convertWith(values, 1, (value, _, isQuiet) => {
    if (value instanceof RFloat) return value;
    const parsed =
      isQuiet && value instanceof RString ? parseDouble(numeralText(value), true) : explicitDouble(value);
    return parsed === undefined ? nil : new RFloat(parsed);
  }),
);
moduleFunction(Kernel, "Rational", 0, many, (_self, values) => convertWith(values, 2, explicitRational));
moduleFunction(Kernel, "Complex", 0, many, (_self, values) => convertWith(values, 2, explicitComplex));

method(StringClass, "to_i", 0, 1, (self, given = 10) => {
  const base = toInt32(given);
  if (base < 0) raise(ArgumentErrorClass, `invalid radix ${base}`);
  return parseInteger(numeralText(self), base, false) ?? 0;
});

method(StringClass, "hex", 0, 0, (self) => parseInteger(numeralText(self), 16, false) ?? 0);
method(StringClass, "oct", 0, 0, (self) => parseInteger(numeralText(self), -8, false) ?? 0);
method(StringClass, "to_f", 0, 0, (self) => new RFloat(parseDouble(numeralText(self), false) ?? 0));
method(StringClass, "to_r", 0, 0, (self) => parseRational(numeralText(self), false) ?? new RRational(0, 1));
method(StringClass, "to_c", 0, 0, (self) => parseComplex(numeralText(self), false) ?? new RComplex(0, 0));

method(NilClass, "to_r", 0, 0, () => new RRational(0, 1));
method(NilClass, "rationalize", 0, 1, () => new RRational(0, 1));
method(NilClass, "to_c", 0, 0, () => new RComplex(0, 0));
