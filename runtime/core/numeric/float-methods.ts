import { nil } from "../../dispatch/classes.ts";
import { constant, method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { usAscii } from "../../values/encoding.ts";
import { FloatClass, formatFloat, RFloat } from "../../values/float.ts";
import { mixHash } from "../../values/hashing.ts";
import { tryCall } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { comparisonResult } from "../comparable/compare.ts";
import { truncateDouble } from "./arithmetic.ts";
import { coerceComparison, coerceOperator, order, unbox } from "./coerce.ts";
import { explicitDouble } from "./explicit.ts";
import { doubleDivmod } from "./float-division.ts";
import { floatPower } from "./power.ts";
import { doubleToRational } from "./rational.ts";
import { roundDouble, roundingArguments } from "./rounding.ts";
import { $divide, $divmod, $power } from "./selectors.ts";

const $isInfinite = selector("infinite?");

constant(FloatClass, "INFINITY", () => new RFloat(Infinity));
constant(FloatClass, "NAN", () => new RFloat(NaN));
constant(FloatClass, "EPSILON", () => new RFloat(Number.EPSILON));
constant(FloatClass, "MAX", () => new RFloat(Number.MAX_VALUE));
constant(FloatClass, "MIN", () => new RFloat(2.2250738585072014e-308));
constant(FloatClass, "DIG", () => 15);
constant(FloatClass, "MANT_DIG", () => 53);
constant(FloatClass, "RADIX", () => 2);
constant(FloatClass, "MAX_EXP", () => 1024);
constant(FloatClass, "MIN_EXP", () => -1021);
constant(FloatClass, "MAX_10_EXP", () => 308);
constant(FloatClass, "MIN_10_EXP", () => -307);

method(FloatClass, "to_s inspect", 0, 0, ({ value }) => new RString(formatFloat(value), usAscii));
method(FloatClass, "to_f", 0, 0, (self) => self);
method(FloatClass, "to_i to_int", 0, 0, ({ value }) => truncateDouble(value));
method(FloatClass, "to_r", 0, 0, ({ value }) => doubleToRational(value));
method(FloatClass, "numerator", 0, 0, (self) =>
  Number.isFinite(self.value) ? doubleToRational(self.value).numerator : self,
);
method(FloatClass, "denominator", 0, 0, ({ value }) =>
  Number.isFinite(value) ? doubleToRational(value).denominator : 1,
);
method(FloatClass, "coerce", 1, 1, (self, other) => new RArray([new RFloat(explicitDouble(other)), self]));

const bits = new DataView(new ArrayBuffer(8));

method(FloatClass, "hash", 0, 0, ({ value }) => {
  // Adding zero turns -0.0 into 0.0.
  bits.setFloat64(0, value + 0);
  return mixHash(mixHash(5, bits.getInt32(0)), bits.getInt32(4));
});
method(FloatClass, "eql?", 1, 1, ({ value }, other) => other instanceof RFloat && value === other.value);

method(FloatClass, "<=>", 1, 1, (self, other) => {
  const right = unbox(other);
  if (right !== undefined) return order(self.value, right);
  const infinite = Math.abs(self.value) === Infinity ? tryCall(other, $isInfinite) : undefined;
  if (infinite === undefined) return coerceComparison(self, other);
  const isFinite = infinite === nil || infinite === false;
  return order(self.value, isFinite ? 0 : comparisonResult(infinite, self, other) < 0 ? -Infinity : Infinity);
});

method(FloatClass, "nan?", 0, 0, ({ value }) => Number.isNaN(value));
method(FloatClass, "finite?", 0, 0, ({ value }) => Number.isFinite(value));
method(FloatClass, "infinite?", 0, 0, ({ value }) => (Math.abs(value) === Infinity ? Math.sign(value) : nil));
method(FloatClass, "zero?", 0, 0, ({ value }) => value === 0);
method(FloatClass, "positive?", 0, 0, ({ value }) => value > 0);
method(FloatClass, "negative?", 0, 0, ({ value }) => value < 0);
method(FloatClass, "abs magnitude", 0, 0, ({ value }) => new RFloat(Math.abs(value)));

method(FloatClass, "arg angle phase", 0, 0, (self) => {
  if (Number.isNaN(self.value)) return self;
  return self.value < 0 || Object.is(self.value, -0) ? new RFloat(Math.PI) : 0;
});

method(FloatClass, "quo fdiv", 1, 1, (self, other) => self[$divide](null, other));

method(FloatClass, "divmod", 1, 1, (self, other) => {
  const right = unbox(other);
  return right === undefined ? coerceOperator(self, $divmod, other) : doubleDivmod(self.value, Number(right));
});

method(FloatClass, "**", 1, 1, (self, other) => {
  if (other === 2) return new RFloat(self.value * self.value);
  const right = unbox(other);
  return right === undefined ? coerceOperator(self, $power, other) : floatPower(self.value, Number(right));
});

method(FloatClass, "floor", 0, 1, ({ value }, digits) =>
  digits === undefined ? truncateDouble(Math.floor(value)) : roundDouble(value, digits, "floor"),
);
method(FloatClass, "ceil", 0, 1, ({ value }, digits) =>
  digits === undefined ? truncateDouble(Math.ceil(value)) : roundDouble(value, digits, "ceil"),
);
method(FloatClass, "truncate", 0, 1, ({ value }, digits = 0) => roundDouble(value, digits, "truncate"));
method(FloatClass, "round", 0, 2, ({ value }, first, second) => {
  if (first === undefined) return truncateDouble(value < 0 ? -Math.round(-value) : Math.round(value));
  const [digits = 0, mode] = roundingArguments(first, second);
  return roundDouble(value, digits, mode);
});

function neighbour(value: number, direction: 1 | -1): Value {
  if (value === 0) return new RFloat(direction * Number.MIN_VALUE);
  if (!(value * direction < Infinity)) return new RFloat(value);
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0] += value * direction > 0 ? 1n : -1n;
  return new RFloat(double[0]);
}

method(FloatClass, "next_float", 0, 0, ({ value }) => neighbour(value, 1));
method(FloatClass, "prev_float", 0, 0, ({ value }) => neighbour(value, -1));
