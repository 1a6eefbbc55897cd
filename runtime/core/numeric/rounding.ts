// Rounding of Integers, fractions and doubles to a number of decimal places.
import { wrongArity } from "../../control/arguments.ts";
import { readOptions } from "../../control/keyword-parameters.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { inspect, tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { RHash } from "../../values/hash.ts";
import type { Integer } from "../../values/integer.ts";
import { RSymbol } from "../../values/symbol.ts";
import {
  add,
  bitLength,
  divide,
  isOdd,
  modulo,
  multiply,
  power,
  ratioToDouble,
  truncateDouble,
} from "./arithmetic.ts";
import { toInt32 } from "./convert.ts";
import { doubleToRational } from "./rational.ts";

/** The last three go to the nearest, and say where a half goes. */
export type Rounding = "floor" | "ceil" | "truncate" | "up" | "even" | "down";

function isToNearest(mode: string | undefined): mode is "up" | "even" | "down" {
  return mode === "up" || mode === "even" || mode === "down";
}

/** The arguments of `round(digits, half:)`. */
export function roundingArguments(
  first: Value | undefined,
  second: Value | undefined,
): [digits: Value | undefined, Rounding] {
  if (second === undefined && first instanceof RHash) return [undefined, halfOption(first)];
  if (second === undefined) return [first, "up"];
  return second instanceof RHash ? [first, halfOption(second)] : wrongArity(2, 0, 1);
}

function halfOption(options: RHash): Rounding {
  const [half = nil] = readOptions(options, "half");
  if (half === nil) return "up";
  const name = half instanceof RSymbol ? half.name : tryStr(half)?.text;
  const mode = name?.toLowerCase();
  if (isToNearest(mode)) return mode;
  raise(ArgumentErrorClass, `invalid rounding mode: ${name ?? inspect(half)}`);
}

/** `denominator` is positive. */
export function roundQuotient(numerator: Integer, denominator: Integer, mode: Rounding): Integer {
  const floor = divide(numerator, denominator);
  const twice = multiply(modulo(numerator, denominator), 2);
  if (twice === 0 || mode === "floor") return floor;
  let rises: boolean;
  if (mode === "ceil") rises = true;
  else if (mode === "truncate") rises = numerator < 0;
  else if (twice !== denominator) rises = twice > denominator;
  else rises = mode === "even" ? isOdd(floor) : (mode === "up") === numerator > 0;
  return rises ? add(floor, 1) : floor;
}

export function roundInteger(value: Integer, digits: number, mode: Rounding): Integer {
  if (digits >= 0 || value === 0) return value;
  const growsInSize = mode === (value < 0 ? "floor" : "ceil");
  if (!growsInSize && -digits > bitLength(value) + 1) return 0;
  const unit = power(10, -digits);
  return multiply(roundQuotient(value, unit, mode), unit);
}

/** The whole number nearest to `size * scale`, allowing for the error of that product. `size` is positive. */
function nearestScaled(size: number, scale: number, mode: Rounding): number {
  const nearest = Math.round(size * scale);
  if (mode === "up") return nearest + Number(scale !== 1 && (nearest + 0.5) / scale <= size);
  if (mode === "down") return nearest - Number((nearest - 0.5) / scale >= size);
  const fraction = (size % 1) * scale;
  const floor = Math.floor(size) * scale + Math.floor(fraction);
  if (fraction % 1 > 0.5) return floor + 1;
  return fraction % 1 === 0.5 || (floor + 0.5) / scale <= size ? floor + (floor % 2) : floor;
}

function roundScaled(value: number, scale: number, mode: Rounding): number {
  if (mode === "ceil" || (mode === "truncate" && value < 0)) return Math.ceil(value * scale);
  if (isToNearest(mode)) return Math.sign(value) * nearestScaled(Math.abs(value), scale, mode);
  const floor = Math.floor(value * scale);
  return (floor + 1) / scale > value ? floor : floor + 1;
}

function roundToPlaces(value: number, places: number, mode: Rounding): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const twos = Math.floor(Math.log2(Math.abs(value))) + 1;
  // So many places that a double holds no digit beyond them.
  if (places >= 17 - (twos > 0 ? twos >> 2 : Math.trunc(twos / 3) - 1)) return value;
  const growsInSize = mode === (value < 0 ? "floor" : "ceil");
  if (!growsInSize && places < -Math.trunc(twos / 4)) return 0;
  const scale = power(10, places);
  if (places < 15 || !isToNearest(mode)) return roundScaled(value, Number(scale), mode) / Number(scale);
  const { numerator, denominator } = doubleToRational(value);
  return ratioToDouble(roundQuotient(multiply(numerator, scale), denominator, mode), scale);
}

/** A Float for a positive number of digits, else an Integer. */
export function roundDouble(value: number, digits: Value, mode: Rounding): Value {
  const places = toInt32(digits);
  if (places > 0) return new RFloat(roundToPlaces(value, places, mode));
  const whole = mode === "floor" ? Math.floor(value) : mode === "ceil" ? Math.ceil(value) : value;
  if (places < 0 || Number.isInteger(whole)) return roundInteger(truncateDouble(whole), places, mode);
  return truncateDouble(roundScaled(value, 1, mode));
}
