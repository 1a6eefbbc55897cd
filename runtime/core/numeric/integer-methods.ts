import { IntegerClass, nil } from "../../dispatch/classes.ts";
import { method, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { $minus, $to_int } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { tryConvert } from "../../values/convert.ts";
import { usAscii } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, RangeErrorClass, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, isInteger, normalize, toInteger } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { DomainErrorClass, raiseDomainError } from "../math/math.ts";
import {
  absolute,
  add,
  bitLength,
  divide,
  isOdd,
  modulo,
  negate,
  raiseZeroDivision,
  ratioToDouble,
  remainder,
  subtract,
  truncateDouble,
} from "./arithmetic.ts";
import { coerceOperator } from "./coerce.ts";
import { toInt32 } from "./convert.ts";
import { greatestCommonDivisor, leastCommonMultiple } from "./divisors.ts";
import { explicitDouble } from "./explicit.ts";
import { doubleDivmod } from "./float-division.ts";
import { genericRemainder } from "./generic.ts";
import { floatPower, integerPower, modularPower } from "./power.ts";
import { RRational } from "./rational.ts";
import { roundingArguments, roundInteger } from "./rounding.ts";
import { $div, $divmod, $fdiv, $negate, $power } from "./selectors.ts";

method(IntegerClass, "to_s inspect", 0, 1, (self, base) => {
  if (base === undefined) return new RString(`${self}`, usAscii);
  const radix = toInt32(base);
  if (radix < 2 || radix > 36) raise(ArgumentErrorClass, `invalid radix ${radix}`);
  return new RString(self.toString(radix), usAscii);
});

method(IntegerClass, "to_i to_int ord numerator", 0, 0, (self) => self);
method(IntegerClass, "denominator", 0, 0, () => 1);
method(IntegerClass, "to_f", 0, 0, (self) => new RFloat(Number(self)));
method(IntegerClass, "to_r", 0, 0, (self) => new RRational(self, 1));
method(IntegerClass, "rationalize", 0, 1, (self) => new RRational(self, 1));
method(IntegerClass, "integer?", 0, 0, () => true);
method(IntegerClass, "zero?", 0, 0, (self) => self === 0);
method(IntegerClass, "odd?", 0, 0, (self) => isOdd(self));
method(IntegerClass, "even?", 0, 0, (self) => !isOdd(self));
method(IntegerClass, "succ next", 0, 0, (self) => add(self, 1));
method(IntegerClass, "pred", 0, 0, (self) => subtract(self, 1));
method(IntegerClass, "abs magnitude", 0, 0, (self) => absolute(self));

method(IntegerClass, "coerce", 1, 1, (self, other) => {
  if (isInteger(other)) return new RArray([other, self]);
  return new RArray([new RFloat(explicitDouble(other)), new RFloat(Number(self))]);
});

method(IntegerClass, "div", 1, 1, (self, other) => {
  if (isInteger(other)) return divide(self, other);
  if (other instanceof RFloat) {
    if (other.value === 0) raiseZeroDivision();
    return truncateDouble(Math.floor(Number(self) / other.value));
  }
  return coerceOperator(self, $div, other);
});

method(IntegerClass, "ceildiv", 1, 1, (self, other) => {
  if (isInteger(other)) return negate(divide(self, negate(other)));
  return self[$div](null, (0)[$minus](null, other))[$negate](null);
});

method(IntegerClass, "divmod", 1, 1, (self, other) => {
  if (isInteger(other)) return new RArray([divide(self, other), modulo(self, other)]);
  if (other instanceof RFloat) return doubleDivmod(Number(self), other.value);
  return coerceOperator(self, $divmod, other);
});

method(IntegerClass, "fdiv", 1, 1, (self, other) => {
  if (isInteger(other)) return new RFloat(ratioToDouble(self, other));
  if (other instanceof RFloat) return new RFloat(Number(self) / other.value);
  return coerceOperator(self, $fdiv, other);
});

method(IntegerClass, "remainder", 1, 1, (self, other) =>
  isInteger(other) ? remainder(self, other) : genericRemainder(self, other),
);

function raiseTo(self: Integer, exponent: Value): Value {
  if (isInteger(exponent)) return integerPower(self, exponent);
  if (exponent instanceof RFloat) return floatPower(Number(self), exponent.value);
  return coerceOperator(self, $power, exponent);
}

method(IntegerClass, "**", 1, 1, (self, exponent) => raiseTo(self, exponent));

method(IntegerClass, "pow", 1, 2, (self, exponent, modulus) => {
  if (modulus === undefined) return raiseTo(self, exponent);
  if (!isInteger(exponent))
    raise(TypeErrorClass, "Integer#pow() 2nd argument not allowed unless a 1st argument is integer");
  if (exponent < 0)
    raise(RangeErrorClass, "Integer#pow() 1st argument cannot be negative when 2nd argument specified");
  if (!isInteger(modulus))
    raise(TypeErrorClass, "Integer#pow() 2nd argument not allowed unless all arguments are integers");
  return modularPower(self, exponent, modulus);
});

function onlyInteger(value: Value): Integer {
  return isInteger(value) ? value : raise(TypeErrorClass, "not an integer");
}

method(IntegerClass, "gcd", 1, 1, (self, other) => greatestCommonDivisor(self, onlyInteger(other)));
method(IntegerClass, "lcm", 1, 1, (self, other) => leastCommonMultiple(self, onlyInteger(other)));
method(IntegerClass, "gcdlcm", 1, 1, (self, other) => {
  const integer = onlyInteger(other);
  return new RArray([greatestCommonDivisor(self, integer), leastCommonMultiple(self, integer)]);
});

method(IntegerClass, "floor", 0, 1, (self, digits = 0) => roundInteger(self, toInt32(digits), "floor"));
method(IntegerClass, "ceil", 0, 1, (self, digits = 0) => roundInteger(self, toInt32(digits), "ceil"));
method(IntegerClass, "truncate", 0, 1, (self, digits = 0) => roundInteger(self, toInt32(digits), "truncate"));
method(IntegerClass, "round", 0, 2, (self, first, second) => {
  const [digits = 0, mode] = roundingArguments(first, second);
  return roundInteger(self, toInt32(digits), mode);
});

method(IntegerClass, "digits", 0, 1, (self, given = 10) => {
  const base = toInteger(given);
  if (base < 2) raise(ArgumentErrorClass, base < 0 ? "negative radix" : `invalid radix ${base}`);
  if (self < 0) raise(DomainErrorClass, "out of domain");
  if (typeof self === "bigint" && base === 10) return new RArray(Array.from(`${self}`, Number).reverse());
  const digits: Value[] = [];
  do digits.push(remainder(self, base));
  while ((self = divide(self, base)) !== 0);
  return new RArray(digits);
});

singletonMethod(IntegerClass, "sqrt", 1, 1, (_self, given) => {
  const value = toInteger(given);
  if (value < 0) raiseDomainError('"isqrt"');
  if (value < 2 ** 52) return Math.floor(Math.sqrt(Number(value)));
  // Newton's method, coming down from above the root.
  const square = BigInt(value);
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return normalize(root);
});

singletonMethod(IntegerClass, "try_convert", 1, 1, (_self, value) =>
  isInteger(value) ? value : (tryConvert(value, $to_int, "Integer", isInteger) ?? nil),
);
