// Integer's operators. Each is small enough for V8 to inline, and leaves the rare cases to a function.
import { wrongArity } from "../../control/arguments.ts";
import { IntegerClass, truthy } from "../../object/classes.ts";
import { rawMethod } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import type { Selector, Value } from "../../object/model.ts";
import { $equal, $minus, $plus, $times } from "../../object/selectors.ts";
import { tryCall } from "../../object/send.ts";
import { add, divide, fits, modulo, multiply, negate, subtract } from "./arithmetic.ts";
import { bitAnd, bitOr, bitXor, shiftLeft, shiftRight } from "./bits.ts";
import {
  checkOperand,
  coerce,
  coerceComparison,
  coerceOperator,
  coerceRelation,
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

const $and = selector("&");
const $or = selector("|");
const $xor = selector("^");

function plus(self: Integer, other: Value, length: number): Value {
  checkOperand(length);
  if (other instanceof RFloat) return new RFloat(Number(self) + other.value);
  if (isInteger(other)) return add(self, other);
  if (other instanceof RRational) return other[$plus](null, self);
  if (other instanceof RComplex) return other[$plus](null, self);
  return coerceOperator(self, $plus, other);
}

rawMethod(IntegerClass, "+", 1, function (_block, other) {
  if (typeof this === "number" && typeof other === "number" && arguments.length === 2 && fits(this + other))
    return this + other;
  return plus(this as Integer, other, arguments.length);
});

function minus(self: Integer, other: Value, length: number): Value {
  checkOperand(length);
  if (other instanceof RFloat) return new RFloat(Number(self) - other.value);
  if (isInteger(other)) return subtract(self, other);
  return coerceOperator(self, $minus, other);
}

rawMethod(IntegerClass, "-", 1, function (_block, other) {
  if (typeof this === "number" && typeof other === "number" && arguments.length === 2 && fits(this - other))
    return this - other;
  return minus(this as Integer, other, arguments.length);
});

function times(self: Integer, other: Value, length: number): Value {
  checkOperand(length);
  if (other instanceof RFloat) return new RFloat(Number(self) * other.value);
  if (isInteger(other)) return multiply(self, other);
  if (other instanceof RRational) return other[$times](null, self);
  if (other instanceof RComplex) return other[$times](null, self);
  return coerceOperator(self, $times, other);
}

rawMethod(IntegerClass, "*", 1, function (_block, other) {
  // Adding zero turns -0 into 0.
  if (typeof this === "number" && typeof other === "number" && arguments.length === 2 && fits(this * other))
    return this * other + 0;
  return times(this as Integer, other, arguments.length);
});

function over(self: Integer, other: Value, length: number): Value {
  checkOperand(length);
  if (other instanceof RFloat) return new RFloat(Number(self) / other.value);
  if (isInteger(other)) return divide(self, other);
  return coerceOperator(self, $divide, other);
}

rawMethod(IntegerClass, "/", 1, function (_block, other) {
  if (typeof this === "number" && typeof other === "number" && arguments.length === 2 && other > 0)
    return Math.floor(this / other);
  return over(this as Integer, other, arguments.length);
});

function rest(self: Integer, other: Value, length: number): Value {
  checkOperand(length);
  if (other instanceof RFloat) return new RFloat(doubleModulo(Number(self), other.value));
  if (isInteger(other)) return modulo(self, other);
  return coerceOperator(self, $modulo, other);
}

rawMethod(IntegerClass, "% modulo", 1, function (_block, other) {
  if (
    typeof this === "number" &&
    typeof other === "number" &&
    arguments.length === 2 &&
    this >= 0 &&
    other > 0
  )
    return this % other;
  return rest(this as Integer, other, arguments.length);
});

rawMethod(IntegerClass, "-@", 0, function () {
  if (arguments.length > 1) wrongArity(arguments.length - 1, 0);
  return negate(this as Integer);
});

rawMethod(IntegerClass, "<", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = typeof other === "number" ? other : unbox(other);
  return right === undefined ? coerceRelation(this, $less, other) : (this as Integer) < right;
});

rawMethod(IntegerClass, "<=", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = typeof other === "number" ? other : unbox(other);
  return right === undefined ? coerceRelation(this, $lessOrEqual, other) : (this as Integer) <= right;
});

rawMethod(IntegerClass, ">", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = typeof other === "number" ? other : unbox(other);
  return right === undefined ? coerceRelation(this, $greater, other) : (this as Integer) > right;
});

rawMethod(IntegerClass, ">=", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = typeof other === "number" ? other : unbox(other);
  return right === undefined ? coerceRelation(this, $greaterOrEqual, other) : (this as Integer) >= right;
});

rawMethod(IntegerClass, "<=>", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = typeof other === "number" ? other : unbox(other);
  return right === undefined ? coerceComparison(this, other) : order(this as Integer, right);
});

rawMethod(IntegerClass, "== ===", 1, function (_block, other) {
  checkOperand(arguments.length);
  if (typeof other !== "object") return this === other;
  if (other instanceof RFloat) return this == other.value;
  return truthy(other[$equal](null, this));
});

function coerceBits(self: Value, operator: Selector, other: Value): Value {
  const [left, right] = coerce(self, other);
  return tryCall(left, operator, right) ?? raiseUncoercible(self, other);
}

function isSmall(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

rawMethod(IntegerClass, "&", 1, function (_block, other) {
  checkOperand(arguments.length);
  if (isSmall(this) && isSmall(other)) return this & other;
  return isInteger(other) ? bitAnd(this as Integer, other) : coerceBits(this, $and, other);
});

rawMethod(IntegerClass, "|", 1, function (_block, other) {
  checkOperand(arguments.length);
  if (isSmall(this) && isSmall(other)) return this | other;
  return isInteger(other) ? bitOr(this as Integer, other) : coerceBits(this, $or, other);
});

rawMethod(IntegerClass, "^", 1, function (_block, other) {
  checkOperand(arguments.length);
  if (isSmall(this) && isSmall(other)) return this ^ other;
  return isInteger(other) ? bitXor(this as Integer, other) : coerceBits(this, $xor, other);
});

function isShort(count: Value): count is number {
  return typeof count === "number" && count >= 0 && count <= 30;
}

rawMethod(IntegerClass, "<<", 1, function (_block, other) {
  checkOperand(arguments.length);
  if (typeof this === "number" && isShort(other) && fits(this * (1 << other))) return this * (1 << other);
  return shiftLeft(this as Integer, toInteger(other));
});

rawMethod(IntegerClass, ">>", 1, function (_block, other) {
  checkOperand(arguments.length);
  if (isSmall(this) && isShort(other)) return this >> other;
  return shiftRight(this as Integer, toInteger(other));
});
