// `%f`, `%e`, `%g` and `%a`.
import type { Integer } from "../../values/integer.ts";
import { splitDouble } from "../numeric/arithmetic.ts";
import type { FormatReader } from "./directive.ts";

/** Up to this many digits, Ruby rounds with floating-point arithmetic. */
const mostQuickDigits = 14;

/** The power of ten of the first digit. */
function decimalExponent(value: number): number {
  const logarithm = Math.log10(value);
  if (Math.abs(logarithm - Math.round(logarithm)) > 1e-9) return Math.floor(logarithm);
  if (Number.isSafeInteger(value)) return `${value}`.length - 1;
  return +value.toExponential(30).split("e")[1];
}

function roundHalfEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/**
 * The first `count` digits. What lies within the arithmetic's error of a half counts as a half,
 * so that, as in Ruby, 2.675 rounds to 2.68 although it is stored as a little less.
 */
function quickDigits(value: number, exponent: number, count: number): number {
  let roundings = 2;
  let scale = 10 ** (Math.abs(exponent) & 15);
  if (exponent < 0) value *= scale;
  for (let bit = 16; bit <= Math.abs(exponent); bit *= 2) {
    if (!(Math.abs(exponent) & bit)) continue;
    roundings++;
    if (exponent < 0) value *= +`1e${bit}`;
    else scale *= +`1e${bit}`;
  }
  if (exponent > 0) value /= scale;
  const error = (roundings * value + 7) * Number.EPSILON * 10 ** (count - 1);
  let digits = 0;
  for (let place = 0; place < count; place++) {
    if (place > 0) value *= 10;
    const digit = Math.floor(value);
    digits = digits * 10 + digit;
    value -= digit;
  }
  return digits + (value > 0.5 + error ? 1 : value < 0.5 - error ? 0 : digits % 2);
}

/** The digits of `value * 10 ** decimals`, rounded to a whole number. */
function scaledDigits(value: number, exponent: number, decimals: number): string {
  const count = exponent + 1 + decimals;
  if (value === 0 || count < 0) return "0";
  // With no digit to show, all that matters is which side of a half it lies on.
  const share = count === 0 && exponent > -300 ? value * 10 ** decimals : 0.5;
  if (Math.abs(share - 0.5) > 1e-9) return share < 0.5 ? "0" : "1";
  if (count > 0 && count <= mostQuickDigits) return `${quickDigits(value, exponent, count)}`;
  const [fraction, power] = splitDouble(value);
  const numerator =
    (BigInt(fraction * 2 ** 53) << BigInt(Math.max(power - 53, 0))) * 10n ** BigInt(Math.max(decimals, 0));
  return `${roundHalfEven(numerator, (10n ** BigInt(Math.max(-decimals, 0))) << BigInt(Math.max(53 - power, 0)))}`;
}

function withPoint(digits: string, decimals: number, keepsPoint: boolean): string {
  if (decimals === 0) return keepsPoint ? `${digits}.` : digits;
  const padded = digits.padStart(decimals + 1, "0");
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

function signed(exponent: number, width: number): string {
  return (exponent < 0 ? "-" : "+") + `${Math.abs(exponent)}`.padStart(width, "0");
}

/** Ruby's `%g` forgets to drop the last zeros when it has rounded down what it took for a half. */
function keepsZeros(value: number, digits: string, exponent: number): boolean {
  if (value === 0 || !digits.endsWith("0") || digits.length > mostQuickDigits) return false;
  // Most are nowhere near a half, as one more digit shows.
  if (/[0-4]e/.test(value.toExponential(digits.length))) return false;
  const [exact, power] = value.toExponential(99).replace(".", "").split("e");
  if (Number(power) !== exponent || !exact.startsWith(digits)) return false;
  const rest = exact.slice(digits.length);
  return /^50*$/.test(rest) ? Number.isInteger(value) && exponent <= mostQuickDigits : rest > "5";
}

function decimalText(value: number, style: string, precision: number, isAlternate: boolean): string {
  let exponent = value && decimalExponent(value);
  if (style === "f") return withPoint(scaledDigits(value, exponent, precision), precision, isAlternate);
  const count = style === "e" ? precision + 1 : precision || 1;
  let digits = scaledDigits(value, exponent, count - 1 - exponent);
  if (digits.length > count) {
    digits = digits.slice(0, -1);
    exponent++;
  }
  const isScientific = style === "e" || exponent < -4 || exponent >= count;
  let text = withPoint(digits, count - 1 - (isScientific ? 0 : exponent), isAlternate);
  if (style === "g" && !isAlternate && text.includes(".") && !keepsZeros(value, digits, exponent))
    text = text.replace(/\.?0*$/, "");
  return isScientific ? `${text}e${signed(exponent, 2)}` : text;
}

function hexadecimalText(value: number, precision: number, isAlternate: boolean): string {
  const [fraction, power] = splitDouble(value);
  let exponent = value && power - 1;
  let digits = (fraction * 2 ** 53).toString(16);
  if (precision < 0) digits = digits.replace(/(?!^)0+$/, "");
  else {
    // At 13 digits, which would show every bit, Ruby rounds the last one away.
    const lost = precision === 13 ? 2n : 1n;
    const scaled = BigInt(fraction * 2 ** 53) << BigInt(4 * precision);
    digits = (roundHalfEven(scaled, lost << 52n) * lost).toString(16);
    if (digits[0] === "2") {
      digits = `1${digits.slice(1)}`;
      exponent++;
    }
  }
  return `${withPoint(digits, precision < 0 ? digits.length - 1 : precision, isAlternate)}p${signed(exponent, 1)}`;
}

export function formatDouble(value: number, letter: string, directive: FormatReader): string {
  const { precision, isAlternate } = directive;
  const sign = value < 0 || Object.is(value, -0) ? "-" : directive.sign;
  if (!Number.isFinite(value)) return directive.pad(sign + (Number.isNaN(value) ? "NaN" : "Inf"));
  const style = letter.toLowerCase();
  const text =
    style === "a"
      ? directive.padNumber(`${sign}0x`, hexadecimalText(Math.abs(value), precision, isAlternate))
      : directive.padNumber(
          sign,
          decimalText(Math.abs(value), style, precision < 0 ? 6 : precision, isAlternate),
        );
  return style === letter ? text : text.toUpperCase();
}

/** `%f` of an Integer or a Rational, which is exact and rounds a half up. */
export function formatRatio(numerator: Integer, denominator: Integer, directive: FormatReader): string {
  const decimals = directive.precision < 0 ? 6 : directive.precision;
  const scaled = BigInt(numerator < 0 ? -numerator : numerator) * 10n ** BigInt(decimals);
  const digits = (scaled + BigInt(denominator) / 2n) / BigInt(denominator);
  return directive.padNumber(numerator < 0 ? "-" : directive.sign, withPoint(`${digits}`, decimals, false));
}
