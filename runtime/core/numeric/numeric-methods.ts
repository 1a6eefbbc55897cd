// What every Numeric can do, given a few methods of its own.
import { readOptions } from "../../control/keyword-parameters.ts";
import { classOf, nil, NumericClass, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { deleteMethod, selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { isLinked, needsMethod } from "../../dispatch/reflection.ts";
import { $equal, $minus, $times, $to_i } from "../../dispatch/selectors.ts";
import { singletonClassFor } from "../../object/definitions.ts";
import { RArray } from "../../values/array.ts";
import { toName } from "../../values/convert.ts";
import { isEqual } from "../../values/equality.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { toHash } from "../../values/hash.ts";
import { raiseZeroDivision } from "./arithmetic.ts";
import { coerce, isNegative, isPositive } from "./coerce.ts";
import { ComplexClass, RComplex } from "./complex.ts";
import { explicitDouble } from "./explicit.ts";
import { exactQuotient, genericRemainder, isZero } from "./generic.ts";
import { RationalClass } from "./rational.ts";
import { roundDouble, roundingArguments } from "./rounding.ts";
import { $abs, $div, $divide, $floor, $modulo, $negate, $to_r } from "./selectors.ts";

const $arg = selector("arg");
const $isZero = selector("zero?");
const $numerator = selector("numerator");
const $denominator = selector("denominator");

needsMethod(NumericClass, "coerce");
needsMethod(RationalClass, "coerce");
needsMethod(ComplexClass, "coerce");

method(NumericClass, "coerce", 1, 1, (self, other) => {
  if (classOf(self) === classOf(other)) return new RArray([other, self]);
  const own = new RFloat(explicitDouble(self));
  return new RArray([new RFloat(explicitDouble(other)), own]);
});

method(NumericClass, "+@ dup real conj conjugate", 0, 0, (self) => self);

method(NumericClass, "clone", 0, 1, (self, options) => {
  const [freeze = true] = readOptions(options === undefined ? options : toHash(options), "freeze");
  if (freeze === false) raise(ArgumentErrorClass, `can't unfreeze ${className(self)}`);
  if (freeze !== true && freeze !== nil)
    raise(ArgumentErrorClass, `unexpected value for freeze: ${className(freeze)}`);
  return self;
});

method(NumericClass, "singleton_method_added", 1, 1, (self, name) => {
  // Nothing else gives a number a method of its own.
  if (!isLinked(singletonClassFor)) return nil;
  deleteMethod(singletonClassFor(self), toName(name));
  raise(TypeErrorClass, `can't define singleton method "${toName(name)}" for ${className(self)}`);
});

method(NumericClass, "-@", 0, 0, (self) => {
  const [zero, value] = coerce(0, self);
  return zero[$minus](null, value);
});

method(NumericClass, "<=>", 1, 1, (self, other) => (isEqual(self, other) ? 0 : nil));
method(NumericClass, "eql?", 1, 1, (self, other) => {
  if (typeof self !== "object") return self === other;
  return classOf(self) === classOf(other) && isEqual(self, other);
});

method(NumericClass, "integer?", 0, 0, () => false);
method(NumericClass, "real? finite?", 0, 0, () => true);
method(NumericClass, "infinite?", 0, 0, () => nil);
method(NumericClass, "zero?", 0, 0, (self) => isZero(self));
method(NumericClass, "nonzero?", 0, 0, (self) => (truthy(self[$isZero](null)) ? nil : self));
method(NumericClass, "positive?", 0, 0, (self) => (typeof self === "number" ? self > 0 : isPositive(self)));
method(NumericClass, "negative?", 0, 0, (self) => (typeof self === "number" ? self < 0 : isNegative(self)));
method(NumericClass, "abs magnitude", 0, 0, (self) => (isNegative(self) ? self[$negate](null) : self));
method(NumericClass, "abs2", 0, 0, (self) => self[$times](null, self));
method(NumericClass, "to_int", 0, 0, (self) => self[$to_i](null));
method(NumericClass, "numerator", 0, 0, (self) => self[$to_r](null)[$numerator](null));
method(NumericClass, "denominator", 0, 0, (self) => self[$to_r](null)[$denominator](null));

function flooredQuotient(self: Value, other: Value): Value {
  if (truthy((0)[$equal](null, other))) raiseZeroDivision();
  return self[$divide](null, other)[$floor](null);
}

method(NumericClass, "div", 1, 1, (self, other) => flooredQuotient(self, other));
method(
  NumericClass,
  "divmod",
  1,
  1,
  (self, other) => new RArray([flooredQuotient(self, other), self[$modulo](null, other)]),
);
method(NumericClass, "% modulo", 1, 1, (self, other) =>
  self[$minus](null, other[$times](null, self[$div](null, other))),
);
method(NumericClass, "remainder", 1, 1, (self, other) => genericRemainder(self, other));
method(NumericClass, "fdiv", 1, 1, (self, other) => new RFloat(explicitDouble(self))[$divide](null, other));
method(NumericClass, "quo", 1, 1, (self, other) => exactQuotient(self, other));

method(NumericClass, "floor", 0, 1, (self, digits = 0) => roundDouble(explicitDouble(self), digits, "floor"));
method(NumericClass, "ceil", 0, 1, (self, digits = 0) => roundDouble(explicitDouble(self), digits, "ceil"));
method(NumericClass, "truncate", 0, 1, (self, digits = 0) =>
  roundDouble(explicitDouble(self), digits, "truncate"),
);
method(NumericClass, "round", 0, 2, (self, first, second) => {
  const [digits = 0, mode] = roundingArguments(first, second);
  return roundDouble(explicitDouble(self), digits, mode);
});

function angleOf(self: Value): Value {
  return isNegative(self) ? new RFloat(Math.PI) : 0;
}

method(NumericClass, "imaginary imag", 0, 0, () => 0);
method(NumericClass, "to_c", 0, 0, (self) => new RComplex(self, 0));
method(NumericClass, "i", 0, 0, (self) => new RComplex(0, self));
method(NumericClass, "arg angle phase", 0, 0, (self) => angleOf(self));
method(NumericClass, "rectangular rect", 0, 0, (self) => new RArray([self, 0]));
method(
  NumericClass,
  "polar",
  0,
  0,
  (self) => new RArray([self[$abs](null), self instanceof RFloat ? self[$arg](null) : angleOf(self)]),
);
