// Integer's operators. Each is small enough for V8 to inline, and leaves the rare cases to a function.
import { IntegerClass, truthy } from "../../object/classes.ts";
import { directMethod } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import type { Selector, Value } from "../../object/model.ts";
import { $equal, $minus, $plus, $times } from "../../object/selectors.ts";
import { tryCall } from "../../object/send.ts";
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
import { RFloat } from "./float.ts";
import { type Integer, isInteger, toInteger } from "./integer.ts";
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

function relate(self: Integer, operator: Selector, other: Value): Value {
  const right = unbox(other);
  return right === undefined ? coerceRelation(self, operator, other) : holds(self, operator, right);
}

directMethod(IntegerClass, "<", 1, function (_block, other) {
  return typeof other === "number" ? (this as number) < other : relate(this as Integer, $less, other);
});

directMethod(IntegerClass, "<=", 1, function (_block, other) {
  return typeof other === "number" ? (this as number) <= other : relate(this as Integer, $lessOrEqual, other);
});

directMethod(IntegerClass, ">", 1, function (_block, other) {
  return typeof other === "number" ? (this as number) > other : relate(this as Integer, $greater, other);
});

directMethod(IntegerClass, ">=", 1, function (_block, other) {
  return typeof other === "number"
    ? (this as number) >= other
    : relate(this as Integer, $greaterOrEqual, other);
});

directMethod(IntegerClass, "<=>", 1, function (_block, other) {
  const right = typeof other === "number" ? other : unbox(other);
  return right === undefined ? coerceComparison(this, other) : order(this as Integer, right);
});

function equalsObject(self: Integer, other: Value): boolean {
  return other instanceof RFloat ? self == other.value : truthy(other[$equal](null, self));
}

directMethod(IntegerClass, "== ===", 1, function (_block, other) {
  return typeof other === "object" ? equalsObject(this as Integer, other) : this === other;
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
