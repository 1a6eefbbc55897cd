// Float's operators. Each is small enough for V8 to inline, which lets it do away with the boxes.
import { wrongArity } from "../../control/arguments.ts";
import { truthy } from "../../object/classes.ts";
import { rawMethod } from "../../object/define.ts";
import { $equal, $minus, $plus, $times } from "../../object/selectors.ts";
import { checkOperand, coerceOperator, coerceRelation, unbox } from "./coerce.ts";
import { doubleModulo } from "./float-division.ts";
import { FloatClass, RFloat } from "./float.ts";
import { $divide, $greater, $greaterOrEqual, $less, $lessOrEqual, $modulo } from "./selectors.ts";

rawMethod(FloatClass, "+", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  if (right === undefined) return coerceOperator(this, $plus, other);
  return new RFloat((this as RFloat).value + Number(right));
});

rawMethod(FloatClass, "-", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  if (right === undefined) return coerceOperator(this, $minus, other);
  return new RFloat((this as RFloat).value - Number(right));
});

rawMethod(FloatClass, "*", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  if (right === undefined) return coerceOperator(this, $times, other);
  return new RFloat((this as RFloat).value * Number(right));
});

rawMethod(FloatClass, "/", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  if (right === undefined) return coerceOperator(this, $divide, other);
  return new RFloat((this as RFloat).value / Number(right));
});

rawMethod(FloatClass, "% modulo", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  if (right === undefined) return coerceOperator(this, $modulo, other);
  return new RFloat(doubleModulo((this as RFloat).value, Number(right)));
});

rawMethod(FloatClass, "-@", 0, function () {
  if (arguments.length > 1) wrongArity(arguments.length - 1, 0);
  return new RFloat(-(this as RFloat).value);
});

rawMethod(FloatClass, "<", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  return right === undefined ? coerceRelation(this, $less, other) : (this as RFloat).value < right;
});

rawMethod(FloatClass, "<=", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  return right === undefined ? coerceRelation(this, $lessOrEqual, other) : (this as RFloat).value <= right;
});

rawMethod(FloatClass, ">", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  return right === undefined ? coerceRelation(this, $greater, other) : (this as RFloat).value > right;
});

rawMethod(FloatClass, ">=", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  return right === undefined ? coerceRelation(this, $greaterOrEqual, other) : (this as RFloat).value >= right;
});

rawMethod(FloatClass, "== ===", 1, function (_block, other) {
  checkOperand(arguments.length);
  const right = unbox(other);
  return right === undefined ? truthy(other[$equal](null, this)) : (this as RFloat).value == right;
});
