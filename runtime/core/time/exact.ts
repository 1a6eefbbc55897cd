// Times as exact numbers of nanoseconds.
import { nil } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { $to_int } from "../../dispatch/selectors.ts";
import { raise, TypeErrorClass, unsupported } from "../../values/exception.ts";
import { type Integer, isInteger } from "../../values/integer.ts";
import { respondsTo, tryCall } from "../../values/probing.ts";
import { add, divide, modulo, multiply } from "../numeric/arithmetic.ts";
import { rational, RRational } from "../numeric/rational.ts";
import { $to_r } from "../numeric/selectors.ts";
import type { RTime, Zone } from "./time.ts";

export type Exact = Integer | RRational;

export function toExact(value: Value): Exact {
  if (isInteger(value)) return value;
  // String and nil have `to_r` too, but only numbers also have `to_int`.
  const exact =
    value !== nil && respondsTo(value, $to_int) ? (tryCall(value, $to_r) ?? value[$to_int](null)) : nil;
  if (exact instanceof RRational || isInteger(exact)) return exact;
  raise(TypeErrorClass, `can't convert ${className(value)} into an exact number`);
}

export function termsOf(value: Exact): [numerator: Integer, denominator: Integer] {
  return value instanceof RRational ? [value.numerator, value.denominator] : [value, 1];
}

function simplest(numerator: Integer, denominator: Integer): Exact {
  return modulo(numerator, denominator) === 0
    ? divide(numerator, denominator)
    : rational(numerator, denominator);
}

/** `value * factor + rest` */
export function scaledSum(value: Exact, factor: Integer, rest: Exact): Exact {
  if (isInteger(value) && isInteger(rest)) return add(multiply(value, factor), rest);
  const [[top, bottom], [restTop, restBottom]] = [termsOf(value), termsOf(rest)];
  return simplest(
    add(multiply(multiply(top, factor), restBottom), multiply(restTop, bottom)),
    multiply(bottom, restBottom),
  );
}

export function dividedBy(value: Exact, divisor: Integer): Exact {
  const [top, bottom] = termsOf(value);
  return simplest(top, multiply(bottom, divisor));
}

/** Makes `time` the moment `nanoseconds` after the start of `seconds`. */
export function setTime(time: RTime, seconds: number, nanoseconds: Exact, zone: Zone): RTime {
  if (
    typeof nanoseconds === "number" &&
    nanoseconds >= 0 &&
    nanoseconds < 1e9 &&
    Number.isSafeInteger(seconds)
  )
    return time.set(seconds, nanoseconds, zone);
  const [top, bottom] = termsOf(nanoseconds);
  const unit = multiply(bottom, 1e9);
  const whole = add(seconds, divide(top, unit));
  if (typeof whole !== "number") unsupported("A Time more than 285 million years away");
  return time.set(whole, simplest(modulo(top, unit), bottom) as number | RRational, zone);
}

export function nanosecondsBetween(start: RTime, end: RTime): Exact {
  return scaledSum(end.seconds - start.seconds, 1e9, scaledSum(start.nanoseconds, -1, end.nanoseconds));
}

export function sinceEpoch(time: RTime): Exact {
  return dividedBy(scaledSum(time.seconds, 1e9, time.nanoseconds), 1e9);
}

/** The first `count` digits after the second's decimal point. */
export function fractionDigits(nanoseconds: Exact, count: number): string {
  if (typeof nanoseconds === "number")
    return `${nanoseconds}`.padStart(9, "0").padEnd(count, "0").slice(0, count);
  const [top, bottom] = termsOf(nanoseconds);
  return `${(BigInt(top) * 10n ** BigInt(count)) / (BigInt(bottom) * 1000000000n)}`.padStart(count, "0");
}
