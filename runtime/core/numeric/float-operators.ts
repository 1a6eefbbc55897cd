// Float's operators. Each is small enough for V8 to inline, which lets it do away with the boxes.
import { truthy } from "../../dispatch/classes.ts";
import { directMethod } from "../../dispatch/define.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import { $equal, $minus, $plus, $times } from "../../dispatch/selectors.ts";
import { FloatClass, RFloat } from "../../values/float.ts";
import { isInteger } from "../../values/integer.ts";
import { coerceOperator, coerceRelation, holds, unbox } from "./coerce.ts";
import { doubleModulo } from "./float-division.ts";
import { $divide, $greater, $greaterOrEqual, $less, $lessOrEqual, $modulo } from "./selectors.ts";

function plusOther(self: RFloat, other: Value): Value {
  return isInteger(other) ? new RFloat(self.value + Number(other)) : coerceOperator(self, $plus, other);
}

directMethod(FloatClass, "+", 1, function (_block, other) {
  return other instanceof RFloat
    ? new RFloat((this as RFloat).value + other.value)
    : plusOther(this as RFloat, other);
});

function minusOther(self: RFloat, other: Value): Value {
  return isInteger(other) ? new RFloat(self.value - Number(other)) : coerceOperator(self, $minus, other);
}

directMethod(FloatClass, "-", 1, function (_block, other) {
  return other instanceof RFloat
    ? new RFloat((this as RFloat).value - other.value)
    : minusOther(this as RFloat, other);
});

function timesOther(self: RFloat, other: Value): Value {
  return isInteger(other) ? new RFloat(self.value * Number(other)) : coerceOperator(self, $times, other);
}

directMethod(FloatClass, "*", 1, function (_block, other) {
  return other instanceof RFloat
    ? new RFloat((this as RFloat).value * other.value)
    : timesOther(this as RFloat, other);
});

function divideOther(self: RFloat, other: Value): Value {
  return isInteger(other) ? new RFloat(self.value / Number(other)) : coerceOperator(self, $divide, other);
}

directMethod(FloatClass, "/", 1, function (_block, other) {
  return other instanceof RFloat
    ? new RFloat((this as RFloat).value / other.value)
    : divideOther(this as RFloat, other);
});

directMethod(FloatClass, "% modulo", 1, function (_block, other) {
  const right = unbox(other);
  if (right === undefined) return coerceOperator(this, $modulo, other);
  return new RFloat(doubleModulo((this as RFloat).value, Number(right)));
});

directMethod(FloatClass, "-@", 0, function () {
  return new RFloat(-(this as RFloat).value);
});

function relate(self: RFloat, operator: Selector, other: Value): Value {
  return isInteger(other) ? holds(self.value, operator, other) : coerceRelation(self, operator, other);
}

directMethod(FloatClass, "<", 1, function (_block, other) {
  return other instanceof RFloat
    ? (this as RFloat).value < other.value
    : relate(this as RFloat, $less, other);
});

directMethod(FloatClass, "<=", 1, function (_block, other) {
  return other instanceof RFloat
    ? (this as RFloat).value <= other.value
    : relate(this as RFloat, $lessOrEqual, other);
});

directMethod(FloatClass, ">", 1, function (_block, other) {
  return other instanceof RFloat
    ? (this as RFloat).value > other.value
    : relate(this as RFloat, $greater, other);
});

directMethod(FloatClass, ">=", 1, function (_block, other) {
  return other instanceof RFloat
    ? (this as RFloat).value >= other.value
    : relate(this as RFloat, $greaterOrEqual, other);
});

directMethod(FloatClass, "== ===", 1, function (_block, other) {
  const right = unbox(other);
  return right === undefined ? truthy(other[$equal](null, this)) : (this as RFloat).value == right;
});
