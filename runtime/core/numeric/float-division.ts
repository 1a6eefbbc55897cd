// Floored division of doubles.
import { RArray } from "../../values/array.ts";
import { RFloat } from "../../values/float.ts";
import { raiseZeroDivision, truncateDouble } from "./arithmetic.ts";

export function doubleModulo(left: number, right: number): number {
  if (right === 0) raiseZeroDivision();
  const rest = left % right;
  return rest * right < 0 ? rest + right : rest;
}

export function doubleDivmod(left: number, right: number): RArray {
  const rest = doubleModulo(left, right);
  const truncated = Number.isFinite(left) ? Math.round((left - (left % right)) / right) : left;
  const quotient = rest === left % right ? truncated : truncated - 1;
  return new RArray([truncateDouble(quotient), new RFloat(rest)]);
}
