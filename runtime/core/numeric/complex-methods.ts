import { classOf, nil, truthy } from "../../dispatch/classes.ts";
import {
  constant,
  many,
  method,
  privateMethod,
  singletonMethod,
  undefineMethod,
} from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $compare, $equal, $times, $to_f, $to_i } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { inspect, toS } from "../../values/convert.ts";
import { raise, RangeErrorClass, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { hashOf, mixHash } from "../../values/hashing.ts";
import { type Integer, toInteger } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { divide } from "./arithmetic.ts";
import { coerceComparison, isNegative } from "./coerce.ts";
import { isExactZero, isReal, onlyReal, polar } from "./complex-conversion.ts";
import { ComplexClass, RComplex } from "./complex.ts";
import { isNumeric } from "./convert.ts";
import { leastCommonMultiple } from "./divisors.ts";
import { isZero } from "./generic.ts";
import { $abs, $to_r } from "./selectors.ts";

const $numerator = selector("numerator");
const $denominator = selector("denominator");
const $isFinite = selector("finite?");
const $isInfinite = selector("infinite?");
const $rationalize = selector("rationalize");

constant(ComplexClass, "I", () => new RComplex(0, 1));

undefineMethod(ComplexClass, "% < <= > >= between? clamp div divmod modulo remainder step i");
undefineMethod(ComplexClass, "floor ceil round truncate positive? negative?");

singletonMethod(
  ComplexClass,
  "rectangular rect",
  1,
  2,
  (_self, real, imaginary = 0) => new RComplex(onlyReal(real), onlyReal(imaginary)),
);
singletonMethod(ComplexClass, "polar", 1, 2, (_self, size, angle = 0) =>
  polar(onlyReal(size), onlyReal(angle)),
);

method(ComplexClass, "real", 0, 0, (self) => self.real);
method(ComplexClass, "imaginary imag", 0, 0, (self) => self.imaginary);
method(ComplexClass, "rectangular rect", 0, 0, (self) => new RArray([self.real, self.imaginary]));
privateMethod(ComplexClass, "marshal_dump", 0, 0, (self) => new RArray([self.real, self.imaginary]));
method(ComplexClass, "real?", 0, 0, () => false);
method(ComplexClass, "to_c", 0, 0, (self) => self);
method(ComplexClass, "hash", 0, 0, (self) => mixHash(hashOf(self.real), hashOf(self.imaginary)));
method(
  ComplexClass,
  "finite?",
  0,
  0,
  ({ real, imaginary }) => truthy(real[$isFinite](null)) && truthy(imaginary[$isFinite](null)),
);
method(ComplexClass, "infinite?", 0, 0, ({ real, imaginary }) =>
  truthy(real[$isInfinite](null)) || truthy(imaginary[$isInfinite](null)) ? 1 : nil,
);

function equals(left: Value, right: Value): boolean {
  return truthy(left[$equal](null, right));
}

method(ComplexClass, "==", 1, 1, (self, other) => {
  if (other instanceof RComplex)
    return equals(self.real, other.real) && equals(self.imaginary, other.imaginary);
  return isReal(other) ? equals(self.real, other) && isZero(self.imaginary) : equals(other, self);
});

method(
  ComplexClass,
  "eql?",
  1,
  1,
  (self, other) =>
    other instanceof RComplex &&
    classOf(self.real) === classOf(other.real) &&
    classOf(self.imaginary) === classOf(other.imaginary) &&
    equals(self, other),
);

method(ComplexClass, "<=>", 1, 1, (self, other) => {
  if (!isNumeric(other)) return coerceComparison(self, other);
  if (!isZero(self.imaginary)) return nil;
  if (other instanceof RComplex) return isZero(other.imaginary) ? self.real[$compare](null, other.real) : nil;
  return isReal(other) ? self.real[$compare](null, other) : coerceComparison(self.real, other);
});

method(ComplexClass, "coerce", 1, 1, (self, other) => {
  if (other instanceof RComplex) return new RArray([other, self]);
  if (isReal(other)) return new RArray([new RComplex(other, 0), self]);
  raise(TypeErrorClass, `${className(other)} can't be coerced into Complex`);
});

function commonDenominator({ real, imaginary }: RComplex): Integer {
  return leastCommonMultiple(toInteger(real[$denominator](null)), toInteger(imaginary[$denominator](null)));
}

method(ComplexClass, "denominator", 0, 0, (self) => commonDenominator(self));
method(ComplexClass, "numerator", 0, 0, (self) => {
  const common = commonDenominator(self);
  const scaled = (part: Value): Value =>
    part[$numerator](null)[$times](null, divide(common, toInteger(part[$denominator](null))));
  return new RComplex(scaled(self.real), scaled(self.imaginary));
});

function describe({ real, imaginary }: RComplex, textOf: (part: Value) => string): string {
  const isMinus =
    imaginary instanceof RFloat
      ? imaginary.value < 0 || Object.is(imaginary.value, -0)
      : isNegative(imaginary);
  const text = `${textOf(real)}${isMinus ? "-" : "+"}${textOf(imaginary[$abs](null))}`;
  return /\d$/.test(text) ? `${text}i` : `${text}*i`;
}

method(ComplexClass, "to_s", 0, 0, (self) => new RString(describe(self, (part) => toS(part).text)));
method(ComplexClass, "inspect", 0, 0, (self) => new RString(`(${describe(self, inspect)})`));

function realPart(self: RComplex, target: string, hasNoOther = isExactZero(self.imaginary)): Value {
  return hasNoOther ? self.real : raise(RangeErrorClass, `can't convert ${toS(self).text} into ${target}`);
}

method(ComplexClass, "to_i", 0, 0, (self) => realPart(self, "Integer")[$to_i](null));
method(ComplexClass, "to_f", 0, 0, (self) => realPart(self, "Float")[$to_f](null));
method(ComplexClass, "to_r", 0, 0, (self) => realPart(self, "Rational", isZero(self.imaginary))[$to_r](null));
method(ComplexClass, "rationalize", 0, many, (self, values) =>
  realPart(self, "Rational")[$rationalize](null, ...values),
);
