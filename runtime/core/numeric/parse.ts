// Reads numbers out of text. A strict reading takes the whole text or gives `undefined`; any other
// takes what it can from the start.
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { type Integer, normalize } from "../../values/integer.ts";
import { unitAt } from "../../values/utf8.ts";
import { add, fits, multiply, negate, power, scaleDouble } from "./arithmetic.ts";

export function isBlank(text: string): boolean {
  return /^[\t-\r ]*$/.test(text);
}

export function digitsToInteger(digits: string, base = 10): Integer {
  if (digits.length <= 10) return parseInt(digits, base);
  if (base === 10) return normalize(BigInt(digits));
  const half = digits.length >> 1;
  const high = multiply(digitsToInteger(digits.slice(0, -half), base), power(base, half));
  return add(high, digitsToInteger(digits.slice(-half), base));
}

function prefixBase(letter: string | undefined): number | undefined {
  return letter ? [2, 8, 10, 16]["bodx".indexOf(letter.toLowerCase())] : undefined;
}

function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 32) >= 97 && (code | 32) <= 122 ? (code | 32) - 87 : 36;
}

/** Reads what most numerals are: a safe integer, with at most a minus before it and no underscore. */
function parsePlain(text: string, base: number, isStrict: boolean): number | undefined {
  const start = text !== "" && unitAt(text, 0) === 0x2d ? 1 : 0;
  const radix = base || 10;
  let end = start;
  let size = 0;
  for (let digit; end < text.length && (digit = digitValue(unitAt(text, end))) < radix; end++)
    size = size * radix + digit;
  if (end === start || !fits(size)) return;
  // A zero may begin a prefix, or be one.
  const isPrefixed = unitAt(text, start) === 0x30 && (end < text.length || (base === 0 && end > start + 1));
  if (isPrefixed || (end < text.length && (isStrict || text[end] === "_"))) return;
  return start === 0 ? size : 0 - size;
}

/** A `base` of zero or less lets the text's prefix choose, and is the negated base if it has none. */
export function parseInteger(text: string, base: number, isStrict: boolean): Integer | undefined {
  const plain = base === 0 || (base >= 2 && base <= 36) ? parsePlain(text, base, isStrict) : undefined;
  if (plain !== undefined) return plain;
  const [lead, sign, zero, letter] = /^[\t-\r ]*([-+]?)(?=(0(?=([bodx])|[^]))|)/i.exec(text)!;
  if (base <= 0) base = prefixBase(letter) ?? (zero ? 8 : base < -1 ? -base : 10);
  if (base < 2 || base > 36) raise(ArgumentErrorClass, `invalid radix ${base}`);
  const start = lead.length + (prefixBase(letter) === base ? 2 : 0);
  let end = start;
  while (digitValue(text.charCodeAt(end > start && text[end] === "_" ? end + 1 : end)) < base) end++;
  if (end === start || (isStrict && !isBlank(text.slice(end)))) return;
  const size = digitsToInteger(text.slice(start, end).replaceAll("_", ""), base);
  return sign === "-" ? negate(size) : size;
}

function parseHexadecimal(text: string): number | undefined {
  const match =
    /^[\t-\r ]*([-+]?)0x(?=\.?[\da-f])((?:_?[\da-f])*)(?:\.(?!_)((?:_?[\da-f])*))?(?:p([-+]?\d(?:_?\d)*))?[\t-\r ]*$/i.exec(
      text,
    );
  if (!match) return;
  const [, sign, whole, fraction, exponent] = match.map((part = "") => part.replaceAll("_", ""));
  const size = scaleDouble(Number(`0x${whole}${fraction}`), Number(exponent) - fraction.length * 4);
  return sign === "-" ? -size : size;
}

/** A sign, digits, a fraction and an exponent, each of which may be empty. */
export function matchDecimal(text: string): RegExpExecArray | null {
  return /^[\t-\r ]*([-+]?)(?=\.?\d)((?:_?\d)*)(?:\.(?!_)((?:_?\d)*))?(?:e([-+]?\d(?:_?\d)*))?/i.exec(text);
}

export function parseDouble(text: string, isStrict: boolean): number | undefined {
  if (/^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/.test(text)) return Number(text);
  const match = matchDecimal(text);
  if (!match) return;
  if (isStrict && !isBlank(text.slice(match[0].length))) return parseHexadecimal(text);
  return Number(match[0].replaceAll("_", ""));
}
