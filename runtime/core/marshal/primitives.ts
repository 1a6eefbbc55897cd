// The format's numbers, as bytes that stand one to a code unit.
import { nil } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { ArgumentErrorClass, EOFErrorClass, raise } from "../../values/exception.ts";
import { type Integer, normalize } from "../../values/integer.ts";
import type { RString } from "../../values/string.ts";
import { textAs } from "../string/text.ts";

const $read = selector("read");

/** Gives exactly `count` more bytes, or raises. */
export type ByteSource = (count: number) => string;

function exactly(count: number, bytes: string): string {
  return bytes.length === count ? bytes : raise(ArgumentErrorClass, "marshal data too short");
}

export function stringSource(source: RString): ByteSource {
  const bytes = textAs(source, binary);
  let position = 0;
  return (count) => exactly(count, bytes.slice(position, (position += count)));
}

export function streamSource(stream: Value): ByteSource {
  return (count) => {
    const bytes = stream[$read](null, count);
    if (bytes === nil && count === 1) raise(EOFErrorClass, "end of file reached");
    return exactly(count, bytes === nil ? "" : textAs(toStr(bytes), binary));
  };
}

function byte(value: number): string {
  return String.fromCharCode(value & 0xff);
}

/** A small number is one byte; any other is a signed count of bytes, and those. */
export function encodeLong(value: number): string {
  if (value > -124 && value < 123) return byte(value + 5 * Math.sign(value));
  let bytes = "";
  for (let rest = value; rest !== 0 && rest !== -1; rest >>= 8) bytes += byte(rest);
  return byte(Math.sign(value) * bytes.length) + bytes;
}

export function readLong(source: ByteSource): number {
  const first = (source(1).charCodeAt(0) << 24) >> 24;
  const count = Math.abs(first);
  if (count === 0 || count > 4) return first - 5 * Math.sign(first);
  const bytes = source(count);
  let value = first < 0 ? -1 : 0;
  for (let index = count - 1; index >= 0; index--) value = value * 256 + bytes.charCodeAt(index);
  return value;
}

export function encodeBignum(value: Integer): string {
  const digits = (value < 0 ? -value : value).toString(16);
  const pairs = digits.padStart(Math.ceil(digits.length / 4) * 4, "0").match(/../g)!;
  const bytes = pairs.reverse().map((pair) => byte(parseInt(pair, 16)));
  return (value < 0 ? "-" : "+") + encodeLong(bytes.length / 2) + bytes.join("");
}

export function readBignum(source: ByteSource): Integer {
  const isNegative = source(1) === "-";
  const pairs = [...source(2 * readLong(source))].map((unit) =>
    unit.charCodeAt(0).toString(16).padStart(2, "0"),
  );
  const magnitude = BigInt(`0x0${pairs.reverse().join("")}`);
  return normalize(isNegative ? -magnitude : magnitude);
}

export function encodeDouble(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  if (!Number.isInteger(value) && Math.abs(value) >= 1e-4) return `${value}`;
  if (value === 0) return 1 / value < 0 ? "-0" : "0";
  const [mantissa, exponent] = value.toExponential().split("e");
  const digitCount = mantissa.replace(/\D/g, "").length;
  return Number(exponent) < -4 || Number(exponent) >= digitCount
    ? `${mantissa}e${Number(exponent)}`
    : `${value}`;
}

export function decodeDouble(text: string): number {
  return parseFloat(text.replace("inf", "Infinity"));
}
