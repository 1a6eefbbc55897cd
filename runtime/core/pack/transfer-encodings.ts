// Base64, uuencoding and quoted-printable, between texts that hold one byte to a code unit.
import { fromBase64, toBase64 } from "../../host/text.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { hexadecimal } from "../string/quoting.ts";

const base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function inLines(bytes: string, count: number, encode: (line: string) => string): string {
  const width = count <= 2 ? 45 : count - (count % 3);
  let text = "";
  for (let start = 0; start < bytes.length; start += width)
    text += `${encode(bytes.slice(start, start + width))}\n`;
  return text;
}

export function encodeBase64(bytes: string, count: number): string {
  return count === 0 ? toBase64(bytes) : inLines(bytes, count, toBase64);
}

export function decodeStrictBase64(text: string): string {
  const bytes = decodeBase64(text);
  return toBase64(bytes) === text ? bytes : raise(ArgumentErrorClass, "invalid base64");
}

/** Skips what is not a digit, and ends at the first `=` that stands where padding can. */
export function decodeBase64(text: string): string {
  let digits = "";
  for (const run of text.replace(/[^A-Za-z0-9+/=]+/g, "").split("=")) {
    digits += run;
    if (digits.length % 4 > 1) break;
  }
  return fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
}

function uuDigit(value: number): string {
  return value > 0 ? String.fromCharCode(32 + value) : "`";
}

export function encodeUu(bytes: string, count: number): string {
  return inLines(
    bytes,
    Math.min(count, 63),
    (line) =>
      uuDigit(line.length) + toBase64(line).replace(/./g, (digit) => uuDigit(base64Digits.indexOf(digit))),
  );
}

export function decodeUu(text: string): string {
  let bytes = "";
  for (const line of text.split("\n")) {
    if (!/^[!-`]/.test(line)) break;
    const length = (line.charCodeAt(0) - 32) & 63;
    const width = Math.ceil(length / 3) * 4;
    const digits = /^[ -`]*/.exec(line.slice(1, 1 + width))![0].padEnd(width);
    bytes += fromBase64(digits.replace(/./g, (digit) => base64Digits[(digit.charCodeAt(0) - 32) & 63])).slice(
      0,
      length,
    );
  }
  return bytes;
}

export function encodeQuotedPrintable(bytes: string, count: number): string {
  const width = count <= 1 ? 72 : count;
  let text = "";
  let column = 0;
  let endsInSpace = false;
  for (const byte of bytes) {
    if (byte === "\n") {
      text += endsInSpace ? "=\n\n" : "\n";
      column = 0;
    } else {
      const isLiteral = byte === "\t" || (byte >= " " && byte <= "~" && byte !== "=");
      const piece = isLiteral ? byte : `=${hexadecimal(byte.charCodeAt(0), 2)}`;
      text += piece;
      column += piece.length;
    }
    endsInSpace = column <= width && (byte === " " || byte === "\t");
    if (column > width) {
      text += "=\n";
      column = 0;
    }
  }
  return column > 0 ? `${text}=\n` : text;
}

/** From a malformed escape on, the text is taken as it stands. */
export function decodeQuotedPrintable(text: string): string {
  return text.replace(/=(?:\r?\n|([\da-f]{2})|([^]*))/gi, (whole, digits?: string, rest?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : rest === undefined ? "" : whole,
  );
}
