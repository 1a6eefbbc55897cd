import { truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import { $minus, $plus, $times } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { RFloat } from "../../values/float.ts";
import { hypotenuse } from "../math/precise.ts";
import { coerceOperator } from "./coerce.ts";
import { isExactZero, isReal, polar } from "./complex-conversion.ts";
import { ComplexClass, RComplex } from "./complex.ts";
import { isNumeric, toDouble } from "./convert.ts";
import { isZero } from "./generic.ts";
import { RRational } from "./rational.ts";
import { $abs, $fdiv, $greater, $negate, $power, $quo } from "./selectors.ts";

// An exact zero or one leaves the other operand as it is, the sign of a Float zero included.
function plus(left: Value, right: Value): Value {
  return left === 0 ? right : right === 0 ? left : left[$plus](null, right);
}

function minus(left: Value, right: Value): Value {
  return right === 0 ? left : left[$minus](null, right);
}

function times(left: Value, right: Value): Value {
  return left === 1 ? right : right === 1 ? left : left[$times](null, right);
}

/** Stands a unit in for an infinity that meets a zero, so that their product is zero and not NaN. */
function tamed(value: Value, partner: Value): Value {
  if (value instanceof RFloat && Math.abs(value.value) === Infinity && isZero(partner))
    return new RFloat(Math.sign(value.value));
  return value;
}

function partProduct(left: Value, right: Value): Value {
  if (left instanceof RFloat && right instanceof RFloat && left.value && right.value)
    return new RFloat(left.value * right.value);
  return times(tamed(left, right), tamed(right, left));
}

function product(left: RComplex, right: RComplex): RComplex {
  return new RComplex(
    minus(partProduct(left.real, right.real), partProduct(left.imaginary, right.imaginary)),
    plus(partProduct(left.real, right.imaginary), partProduct(left.imaginary, right.real)),
  );
}

method(ComplexClass, "+", 1, 1, (self, other) => {
  if (other instanceof RComplex)
    return new RComplex(plus(self.real, other.real), plus(self.imaginary, other.imaginary));
  return isReal(other)
    ? new RComplex(plus(self.real, other), self.imaginary)
    : coerceOperator(self, $plus, other);
});

method(ComplexClass, "-", 1, 1, (self, other) => {
  if (other instanceof RComplex)
    return new RComplex(minus(self.real, other.real), minus(self.imaginary, other.imaginary));
  return isReal(other)
    ? new RComplex(minus(self.real, other), self.imaginary)
    : coerceOperator(self, $minus, other);
});

method(ComplexClass, "*", 1, 1, (self, other) => {
  if (other instanceof RComplex) return product(self, other);
  if (!isReal(other)) return coerceOperator(self, $times, other);
  return new RComplex(times(self.real, other), times(self.imaginary, other));
});

function simplified(value: Value): Value {
  return value instanceof RRational && value.denominator === 1 ? value.numerator : value;
}

function quotient(self: RComplex, other: Value, operator: Selector): Value {
  const { real, imaginary } = self;
  const over = (top: Value, topImaginary: Value, bottom: Value): RComplex =>
    new RComplex(simplified(top[operator](null, bottom)), simplified(topImaginary[operator](null, bottom)));
  if (!(other instanceof RComplex))
    return isReal(other) ? over(real, imaginary, other) : coerceOperator(self, operator, other);
  // Dividing through by the larger part keeps Floats from overflowing.
  if (truthy(other.real[$abs](null)[$greater](null, other.imaginary[$abs](null)))) {
    const ratio = other.imaginary[operator](null, other.real);
    const bottom = times(other.real, plus(1, times(ratio, ratio)));
    return over(plus(real, times(imaginary, ratio)), minus(imaginary, times(real, ratio)), bottom);
  }
  const ratio = other.real[operator](null, other.imaginary);
  const bottom = times(other.imaginary, plus(1, times(ratio, ratio)));
  return over(plus(times(real, ratio), imaginary), minus(times(imaginary, ratio), real), bottom);
}

method(ComplexClass, "/ quo", 1, 1, (self, other) => quotient(self, other, $quo));
method(ComplexClass, "fdiv", 1, 1, (self, other) => quotient(self, other, $fdiv));

function sizeOf({ real, imaginary }: RComplex): Value {
  if (isZero(real) || isZero(imaginary)) {
    const [zero, other] = isZero(real) ? [real, imaginary] : [imaginary, real];
    return zero instanceof RFloat ? new RFloat(Math.abs(toDouble(other))) : other[$abs](null);
  }
  return new RFloat(hypotenuse(toDouble(real), toDouble(imaginary)));
}

function angleOf({ real, imaginary }: RComplex): RFloat {
  return new RFloat(Math.atan2(toDouble(imaginary), toDouble(real)));
}

function wholePower(base: RComplex, exponent: number): RComplex {
  let result = base;
  for (let rest = exponent - 1; rest > 0; rest--) {
    for (; rest % 2 === 0; rest /= 2) {
      const { real, imaginary } = base;
      base = new RComplex(
        minus(times(real, real), times(imaginary, imaginary)),
        times(times(2, real), imaginary),
      );
    }
    result = product(result, base);
  }
  return result;
}

method(ComplexClass, "**", 1, 1, (self, other) => {
  if (isNumeric(other) && isExactZero(other) && !(other instanceof RComplex)) return new RComplex(1, 0);
  const exponent = other instanceof RComplex && isExactZero(other.imaginary) ? other.real : simplified(other);
  if (exponent === 0) return new RComplex(1, 0);
  if (exponent === 1) return new RComplex(self.real, self.imaginary);
  if (isNumeric(exponent) && isZero(self)) return new RComplex(0, 0);
  if (typeof exponent === "number") {
    if (exponent > 0) return wholePower(self, exponent);
    return wholePower(quotient(new RComplex(new RRational(1, 1), 0), self, $quo) as RComplex, -exponent);
  }
  if (exponent instanceof RComplex) {
    const [logarithm, angle] = [Math.log(toDouble(sizeOf(self))), angleOf(self).value];
    const [real, imaginary] = [toDouble(exponent.real), toDouble(exponent.imaginary)];
    return polar(
      new RFloat(Math.exp(real * logarithm - imaginary * angle)),
      new RFloat(angle * real + imaginary * logarithm),
    );
  }
  if (!isReal(exponent)) return coerceOperator(self, $power, exponent);
  return polar(sizeOf(self)[$power](null, exponent), times(angleOf(self), exponent));
});

method(
  ComplexClass,
  "-@",
  0,
  0,
  (self) => new RComplex(self.real[$negate](null), self.imaginary[$negate](null)),
);
method(
  ComplexClass,
  "conjugate conj",
  0,
  0,
  (self) => new RComplex(self.real, self.imaginary[$negate](null)),
);
method(ComplexClass, "abs magnitude", 0, 0, (self) => sizeOf(self));
method(ComplexClass, "abs2", 0, 0, ({ real, imaginary }) =>
  plus(times(real, real), times(imaginary, imaginary)),
);
method(ComplexClass, "arg angle phase", 0, 0, (self) => angleOf(self));
method(ComplexClass, "polar", 0, 0, (self) => new RArray([sizeOf(self), angleOf(self)]));
