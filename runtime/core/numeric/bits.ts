// Bit operations on Integers. Up to 53 bits they work on two 32-bit halves, with no BigInt.
import { raise, RangeErrorClass } from "../../values/exception.ts";
import { type Integer, lowHalf, normalize, widen } from "../../values/integer.ts";
import { fits, negate } from "./arithmetic.ts";

/** The most that V8 holds in a BigInt. */
export const mostBits = 2 ** 30 - 64;

function highHalf(value: number): number {
  return Math.floor(value / 4294967296);
}

function joinHalves(high: number, low: number): Integer {
  const value = high * 4294967296 + (low >>> 0);
  return fits(value) ? value : BigInt(value);
}

export function bitAnd(left: Integer, right: Integer): Integer {
  if (typeof right === "number") {
    if (right >>> 0 === right) return ((typeof left === "number" ? left : lowHalf(left)) & right) >>> 0;
    if (typeof left === "number") return joinHalves(highHalf(left) & highHalf(right), left & right);
  }
  return normalize(widen(left) & widen(right));
}

export function bitOr(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number")
    return joinHalves(highHalf(left) | highHalf(right), left | right);
  return normalize(widen(left) | widen(right));
}

export function bitXor(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number") {
    if (left >>> 0 === left && right >>> 0 === right) return (left ^ right) >>> 0;
    return joinHalves(highHalf(left) ^ highHalf(right), left ^ right);
  }
  return normalize(widen(left) ^ widen(right));
}

/** For 0 to 60. Much quicker than `**`. */
export function twoToThe(count: number): number {
  return count <= 30 ? 1 << count : (1 << (count - 30)) * 1073741824;
}

export function shiftLeft(value: Integer, count: Integer): Integer {
  if (count < 0) return shiftRight(value, negate(count));
  if (typeof value === "number" && typeof count === "number" && count <= 60) {
    const shifted = value * twoToThe(count);
    return fits(shifted) ? shifted : BigInt(shifted);
  }
  if (value === 0) return 0;
  if (count > mostBits) raise(RangeErrorClass, "shift width too big");
  return widen(value) << widen(count);
}

export function shiftRight(value: Integer, count: Integer): Integer {
  if (count < 0) return shiftLeft(value, negate(count));
  if (typeof value === "number") return Math.floor(value / twoToThe(count < 60 ? Number(count) : 60));
  return normalize(value >> widen(count));
}
