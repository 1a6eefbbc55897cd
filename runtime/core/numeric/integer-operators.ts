// Integer's operators. Each is small enough for V8 to inline, and leaves the rare cases to a function.
import { IntegerClass, truthy } from "../../dispatch/classes.ts";
import { directMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import { $equal, $minus, $plus, $times } from "../../dispatch/selectors.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, isInteger, toInteger } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { add, divide, fits, modulo, multiply, negate, subtract } from "./arithmetic.ts";
import { bitAnd, bitOr, bitXor, shiftLeft, shiftRight } from "./bits.ts";
import {
  checkPair,
  coerce,
  coerceComparison,
  coerceOperator,
  coerceRelation,
  holds,
  order,
  raiseUncoercible,
  unbox,
} from "./coerce.ts";
import { RComplex } from "./complex.ts";
import { doubleModulo } from "./float-division.ts";
import { RRational } from "./rational.ts";
import { $divide, $greater, $greaterOrEqual, $less, $lessOrEqual, $modulo } from "./selectors.ts";

const $and = selector("&", 1);
const $or = selector("|", 1);
const $xor = selector("^", 1);

function plus(self: Integer, other: Value): Value {
  if (other instanceof RFloat) return new RFloat(Number(self) + other.value);
  if (isInteger(other)) return add(self, other);
  if (other instanceof RRational) return other[$plus](null, self);
  if (other instanceof RComplex) return other[$plus](null, self);
  return coerceOperator(self, $plus, other);
}

directMethod(IntegerClass, "+", 1, function (_block, other) {
  if (typeof this === "number" && typeof other === "number") {
    const result = this + other;
    if (fits(result)) return result;
  }
  return plus(this as Integer, other);
});

function minus(self: Integer, other: Value): Value {
  if (other instanceof RFloat) return new RFloat(Number(self) - other.value);
  if (isInteger(other)) return subtract(self, other);
  return coerceOperator(self, $minus, other);
}

directMethod(IntegerClass, "-", 1, function (_block, other) {
  if (typeof this === "number" && typeof other === "number") {
    const result = this - other;
    if (fits(result)) return result;
  }
  return minus(this as Integer, other);
});

function times(self: Integer, other: Value): Value {
  if (other instanceof RFloat) return new RFloat(Number(self) * other.value);
  if (isInteger(other)) return multiply(self, other);
  if (other instanceof RRational) return other[$times](null, self);
  if (other instanceof RComplex) return other[$times](null, self);
  return coerceOperator(self, $times, other);
}

directMethod(IntegerClass, "*", 1, function (_block, other) {
  if (typeof this === "number" && typeof other === "number") {
    // Adding zero turns -0 into 0.
    const result = this * other + 0;
    if (fits(result)) return result;
  }
  return times(this as Integer, other);
});

function over(self: Integer, other: Value): Value {
  if (other instanceof RFloat) return new RFloat(Number(self) / other.value);
  if (isInteger(other)) return divide(self, other);
  return coerceOperator(self, $divide, other);
}

directMethod(IntegerClass, "/", 1, function (_block, other) {
  if (typeof this === "number" && typeof other === "number" && other > 0) return Math.floor(this / other);
  return over(this as Integer, other);
});

function rest(self: Integer, other: Value): Value {
  if (other instanceof RFloat) return new RFloat(doubleModulo(Number(self), other.value));
  if (isInteger(other)) return modulo(self, other);
  return coerceOperator(self, $modulo, other);
}

// Once V8 has seen this `%` on a larger number, it would take the floating-point route for all.
directMethod(IntegerClass, "% modulo", 1, function (_block, other) {
  if (
    typeof this === "number" &&
    typeof other === "number" &&
    this >= 0 &&
    this <= 0x7fffffff &&
    other > 0 &&
    other <= 0x7fffffff
  )
    return this % other;
  return rest(this as Integer, other);
});

directMethod(IntegerClass, "-@", 0, function () {
  return negate(this as Integer);
});

function relation(operator: Selector): (self: Value, other: Value) => Value {
  return (self, other) => {
    const right = unbox(other);
    return right === undefined
      ? coerceRelation(self, operator, other)
      : holds(self as Integer, operator, right);
  };
}

// With a call of two arguments each comparison is so short that V8 inlines it whatever else it has inlined.
const isLess = relation($less);

directMethod(IntegerClass, "<", 1, function (_block, other) {
  if (typeof other === "number") return (this as number) < other;
  return isLess(this, other);
});

const isLessOrEqual = relation($lessOrEqual);

directMethod(IntegerClass, "<=", 1, function (_block, other) {
  if (typeof other === "number") return (this as number) <= other;
  return isLessOrEqual(this, other);
});

const isGreater = relation($greater);

directMethod(IntegerClass, ">", 1, function (_block, other) {
  if (typeof other === "number") return (this as number) > other;
  return isGreater(this, other);
});

const isGreaterOrEqual = relation($greaterOrEqual);

directMethod(IntegerClass, ">=", 1, function (_block, other) {
  if (typeof other === "number") return (this as number) >= other;
  return isGreaterOrEqual(this, other);
});

directMethod(IntegerClass, "<=>", 1, function (_block, other) {
  const right = typeof other === "number" ? other : unbox(other);
  return right === undefined ? coerceComparison(this, other) : order(this as Integer, right);
});

function equalsObject(self: Integer, other: Value): boolean {
  return other instanceof RFloat ? self == other.value : truthy(other[$equal](null, self));
}

directMethod(IntegerClass, "== ===", 1, function (_block, other) {
  if (typeof other !== "object") return this === other;
  return equalsObject(this as Integer, other);
});

const $coerce = selector("coerce");

function coerceBits(self: Value, operator: Selector, other: Value): Value {
  // No other operator on Integers and Floats needs a core `coerce`.
  const [left, right] = other instanceof RFloat ? checkPair(other[$coerce](null, self)) : coerce(self, other);
  return tryCall(left, operator, right) ?? raiseUncoercible(self, other);
}

function isSmall(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

directMethod(IntegerClass, "&", 1, function (_block, other) {
  if (isSmall(this) && isSmall(other)) return this & other;
  return isInteger(other) ? bitAnd(this as Integer, other) : coerceBits(this, $and, other);
});

directMethod(IntegerClass, "|", 1, function (_block, other) {
  if (isSmall(this) && isSmall(other)) return this | other;
  return isInteger(other) ? bitOr(this as Integer, other) : coerceBits(this, $or, other);
});

directMethod(IntegerClass, "^", 1, function (_block, other) {
  if (isSmall(this) && isSmall(other)) return this ^ other;
  return isInteger(other) ? bitXor(this as Integer, other) : coerceBits(this, $xor, other);
});

function isShort(count: Value): count is number {
  return typeof count === "number" && count >= 0 && count <= 30;
}

directMethod(IntegerClass, "<<", 1, function (_block, other) {
  if (typeof this === "number" && isShort(other) && fits(this * (1 << other))) return this * (1 << other);
  return shiftLeft(this as Integer, toInteger(other));
});

directMethod(IntegerClass, ">>", 1, function (_block, other) {
  if (isSmall(this) && isShort(other)) return this >> other;
  return shiftRight(this as Integer, toInteger(other));
});
