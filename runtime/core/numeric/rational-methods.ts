import { truthy } from "../../dispatch/classes.ts";
import { method, privateMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { $equal, $minus, $plus, $times, $to_f } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { usAscii } from "../../values/encoding.ts";
import { isEqual } from "../../values/equality.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { FloatClass, RFloat } from "../../values/float.ts";
import { identityHash, mixHash } from "../../values/hashing.ts";
import { type Integer, isInteger } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import {
  absolute,
  add,
  divide,
  multiply,
  negate,
  raiseZeroDivision,
  ratioToDouble,
  splitDouble,
  subtract,
} from "./arithmetic.ts";
import { coerceComparison, coerceOperator, isNegative, order } from "./coerce.ts";
import { RComplex } from "./complex.ts";
import { greatestCommonDivisor } from "./divisors.ts";
import { isZero } from "./generic.ts";
import { floatPower, naturalPower } from "./power.ts";
import { explicitRational } from "./rational-conversion.ts";
import { doubleToRational, rational, RationalClass, RRational, scaledRational } from "./rational.ts";
import { type Rounding, roundingArguments, roundQuotient } from "./rounding.ts";
import { $abs, $divide, $power } from "./selectors.ts";

function exactOperand(value: Value): RRational | undefined {
  return value instanceof RRational ? value : isInteger(value) ? new RRational(value, 1) : undefined;
}

function doubleOf({ numerator, denominator }: RRational): number {
  return ratioToDouble(numerator, denominator);
}

function negated({ numerator, denominator }: RRational): RRational {
  return new RRational(negate(numerator), denominator);
}

function reciprocal({ numerator, denominator }: RRational): RRational {
  if (numerator === 0) raiseZeroDivision();
  return new RRational(numerator < 0 ? negate(denominator) : denominator, absolute(numerator));
}

// The sum and the product cancel before they multiply, which keeps the terms of a long series small.
function sum(left: RRational, right: RRational): RRational {
  const shared = greatestCommonDivisor(left.denominator, right.denominator);
  const leftRest = divide(left.denominator, shared);
  const top = add(
    multiply(left.numerator, divide(right.denominator, shared)),
    multiply(right.numerator, leftRest),
  );
  const common = greatestCommonDivisor(top, shared);
  return new RRational(divide(top, common), multiply(leftRest, divide(right.denominator, common)));
}

function product(left: RRational, right: RRational): RRational {
  const first = greatestCommonDivisor(left.numerator, right.denominator);
  const second = greatestCommonDivisor(right.numerator, left.denominator);
  return new RRational(
    multiply(divide(left.numerator, first), divide(right.numerator, second)),
    multiply(divide(left.denominator, second), divide(right.denominator, first)),
  );
}

method(RationalClass, "+", 1, 1, (self, other) => {
  if (other instanceof RFloat) return new RFloat(doubleOf(self) + other.value);
  const right = exactOperand(other);
  return right ? sum(self, right) : coerceOperator(self, $plus, other);
});

method(RationalClass, "-", 1, 1, (self, other) => {
  if (other instanceof RFloat) return new RFloat(doubleOf(self) - other.value);
  const right = exactOperand(other);
  return right ? sum(self, negated(right)) : coerceOperator(self, $minus, other);
});

method(RationalClass, "*", 1, 1, (self, other) => {
  if (other instanceof RFloat) return new RFloat(doubleOf(self) * other.value);
  const right = exactOperand(other);
  return right ? product(self, right) : coerceOperator(self, $times, other);
});

method(RationalClass, "/ quo", 1, 1, (self, other) => {
  if (other instanceof RFloat) return new RFloat(doubleOf(self) / other.value);
  const right = exactOperand(other);
  return right ? product(self, reciprocal(right)) : coerceOperator(self, $divide, other);
});

method(RationalClass, "fdiv", 1, 1, (self, other) =>
  isZero(other) ? new RFloat(doubleOf(self) / 0) : self[$divide](null, other)[$to_f](null),
);

method(RationalClass, "**", 1, 1, (self, other) => {
  if (other instanceof RFloat) return floatPower(doubleOf(self), other.value);
  const exponent = exactOperand(other);
  if (!exponent) return coerceOperator(self, $power, other);
  const isFixed = self.denominator === 1 && (self.numerator === 0 || self.numerator === 1);
  if (exponent.denominator !== 1 && !isFixed) return floatPower(doubleOf(self), doubleOf(exponent));
  const { numerator, denominator } = exponent.numerator < 0 ? reciprocal(self) : self;
  const count = absolute(exponent.numerator);
  return new RRational(naturalPower(numerator, count), naturalPower(denominator, count));
});

method(RationalClass, "<=>", 1, 1, (self, other) => {
  if (other instanceof RFloat) return order(doubleOf(self), other.value);
  const right = exactOperand(other);
  if (!right) return coerceComparison(self, other);
  return order(multiply(self.numerator, right.denominator), multiply(right.numerator, self.denominator));
});

method(RationalClass, "==", 1, 1, (self, other) => {
  if (other instanceof RFloat) return doubleOf(self) === other.value;
  const right = exactOperand(other);
  if (!right) return truthy(other[$equal](null, self));
  return self.numerator === right.numerator && self.denominator === right.denominator;
});

method(RationalClass, "coerce", 1, 1, (self, other) => {
  if (other instanceof RFloat) return new RArray([other, new RFloat(doubleOf(self))]);
  if (other instanceof RComplex) {
    return new RArray(
      other.imaginary === 0 ? [explicitRational(other.real), self] : [other, new RComplex(self, 0)],
    );
  }
  const left =
    exactOperand(other) ?? raise(TypeErrorClass, `${className(other)} can't be coerced into Rational`);
  return new RArray([left, self]);
});

method(RationalClass, "numerator", 0, 0, (self) => self.numerator);
method(RationalClass, "denominator", 0, 0, (self) => self.denominator);
method(RationalClass, "-@", 0, 0, (self) => negated(self));
method(RationalClass, "abs magnitude", 0, 0, (self) => (self.numerator < 0 ? negated(self) : self));
method(RationalClass, "positive?", 0, 0, (self) => self.numerator > 0);
method(RationalClass, "negative?", 0, 0, (self) => self.numerator < 0);
method(RationalClass, "hash", 0, 0, (self) =>
  mixHash(identityHash(self.numerator), identityHash(self.denominator)),
);
method(RationalClass, "to_r", 0, 0, (self) => self);
method(RationalClass, "to_f", 0, 0, (self) => new RFloat(doubleOf(self)));
method(RationalClass, "to_i", 0, 0, (self) => roundQuotient(self.numerator, self.denominator, "truncate"));
method(RationalClass, "to_s", 0, 0, (self) => new RString(`${self.numerator}/${self.denominator}`, usAscii));
method(
  RationalClass,
  "inspect",
  0,
  0,
  (self) => new RString(`(${self.numerator}/${self.denominator})`, usAscii),
);
privateMethod(RationalClass, "marshal_dump", 0, 0, (self) => new RArray([self.numerator, self.denominator]));

function round(self: RRational, digits: Value | undefined, mode: Rounding): Value {
  if (digits === undefined) return roundQuotient(self.numerator, self.denominator, mode);
  if (!isInteger(digits)) raise(TypeErrorClass, "not an integer");
  const unit = new RRational(naturalPower(10, absolute(digits)), 1);
  const { numerator, denominator } = product(self, digits < 0 ? reciprocal(unit) : unit);
  const whole = roundQuotient(numerator, denominator, mode);
  return digits > 0 ? rational(whole, unit.numerator) : multiply(whole, unit.numerator);
}

method(RationalClass, "floor", 0, 1, (self, digits) => round(self, digits, "floor"));
method(RationalClass, "ceil", 0, 1, (self, digits) => round(self, digits, "ceil"));
method(RationalClass, "truncate", 0, 1, (self, digits) => round(self, digits, "truncate"));
method(RationalClass, "round", 0, 2, (self, first, second) =>
  round(self, ...roundingArguments(first, second)),
);

/** The simplest fraction from `low` up to `high`, by the continued fraction that they share. */
function simplestBetween(low: RRational, high: RRational): RRational {
  let [top, bottom, previousTop, previousBottom]: Integer[] = [1, 0, 0, 1];
  for (;;) {
    const ceiling = roundQuotient(low.numerator, low.denominator, "ceil");
    const isLast = multiply(ceiling, high.denominator) < high.numerator;
    const term = isLast ? ceiling : subtract(ceiling, 1);
    [top, previousTop] = [add(multiply(term, top), previousTop), top];
    [bottom, previousBottom] = [add(multiply(term, bottom), previousBottom), bottom];
    if (isLast) return rational(top, bottom);
    const taken = new RRational(negate(term), 1);
    [low, high] = [reciprocal(sum(high, taken)), reciprocal(sum(low, taken))];
  }
}

/** The bounds are worked out in the arithmetic of `value`, so a Float's are rounded. */
function simplestNear(value: Value, tolerance: Value): RRational {
  if (isNegative(value)) return negated(simplestNear(value[$abs](null), tolerance));
  const margin = value instanceof RFloat ? tolerance[$abs](null) : explicitRational(tolerance[$abs](null));
  const [low, high] = [$minus, $plus].map((key) => explicitRational(value[key](null, margin)) as RRational);
  return isEqual(low, high) ? low : simplestBetween(low, high);
}

method(RationalClass, "rationalize", 0, 1, (self, tolerance) =>
  tolerance === undefined ? self : simplestNear(self, tolerance),
);

method(FloatClass, "rationalize", 0, 1, (self, tolerance) => {
  if (tolerance !== undefined) return simplestNear(self, tolerance);
  const exact = doubleToRational(self.value);
  const lastBit = splitDouble(self.value)[1] - 53;
  return self.value === 0 || lastBit >= 0 ? exact : simplestNear(exact, scaledRational(1, 2, lastBit - 1));
});
