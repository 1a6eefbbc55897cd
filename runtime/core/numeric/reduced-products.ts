// `(a * b + c) % m` and `(a * b + c) & m` without a BigInt in between: hashes and generators live on these.
import { watchOverrides } from "../../control/operators.ts";
import { IntegerClass } from "../../dispatch/classes.ts";
import { publicSelector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { fits } from "./arithmetic.ts";

const $times = publicSelector("*", 1);
const $plus = publicSelector("+", 1);
const $modulo = publicSelector("%", 1);
const $and = publicSelector("&", 1);

const operators = watchOverrides(["*", "+", "%", "&"], IntegerClass);
const largestPart = 2 ** 35;

function plainSum(left: Value, right: Value, addend: Value | undefined): Value {
  const product = left[$times](null, right);
  return addend === undefined ? product : product[$plus](null, addend);
}

function isPart(value: Value): value is number {
  return typeof value === "number" && value >= 0 && value <= largestPart;
}

/** For a `value` below 2**52, where the quotient is out by one at most. V8's own `%` is slow there. */
function reduce(value: number, modulus: number): number {
  const rest = value - Math.floor(value / modulus) * modulus;
  return rest < 0 ? rest + modulus : rest;
}

export function productModulo(left: Value, right: Value, addend: Value | undefined, modulus: Value): Value {
  const extra = addend ?? 0;
  if (
    !isPart(left) ||
    !isPart(right) ||
    !isPart(extra) ||
    !isPart(modulus) ||
    modulus === 0 ||
    operators.isOverridden
  ) {
    return plainSum(left, right, addend)[$modulo](null, modulus);
  }
  const sum = left * right + extra;
  if (fits(sum * 2)) return reduce(sum, modulus);
  // Long multiplication by 15 bits of `left` at a time keeps every step below 2**52.
  const high = Math.floor(left / 2 ** 30);
  const middle = (left >>> 15) & 0x7fff;
  const partial = reduce(reduce(high * right, modulus) * 2 ** 15 + middle * right, modulus);
  return reduce(partial * 2 ** 15 + (left & 0x7fff) * right + extra, modulus);
}

export function productAnd(left: Value, right: Value, addend: Value | undefined, mask: Value): Value {
  const extra = addend ?? 0;
  const areNumbers = typeof left === "number" && typeof right === "number" && typeof extra === "number";
  if (areNumbers && typeof mask === "number" && mask >>> 0 === mask && !operators.isOverridden) {
    return ((Math.imul(left, right) + (extra | 0)) & mask) >>> 0;
  }
  return plainSum(left, right, addend)[$and](null, mask);
}
