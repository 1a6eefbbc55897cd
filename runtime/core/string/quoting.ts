// Writing a String as a literal.
import { type REncoding, usAscii } from "../../values/encoding.ts";
import { RString } from "../../values/string.ts";
import { defaultEncodings } from "../encoding/registry.ts";
import { codeAt } from "./codes.ts";
import { characters } from "./text.ts";

/** The characters that have an escape of their own, and the letter of each. */
export const escapedCharacters = '\n\t\r\f\v\b\x07\x1b"\\';
export const escapeLetters = 'ntrfvbae"\\';

/** Matches a character of Unicode that `inspect` does not show as it is. */
export const unprintable = /[\p{Cc}\p{Cn}\p{Cs}\p{Zl}\p{Zp}]/u;

export function hexadecimal(code: number, digits: number): string {
  return code.toString(16).toUpperCase().padStart(digits, "0");
}

export function escapeCode(code: number, isUnicode: boolean): string {
  if (isUnicode) return code > 0xffff ? `\\u{${hexadecimal(code, 1)}}` : `\\u${hexadecimal(code, 4)}`;
  return code > 0xff ? `\\x{${hexadecimal(code, 1)}}` : `\\x${hexadecimal(code, 2)}`;
}

export function shortEscape(character: string): string | undefined {
  const index = escapedCharacters.indexOf(character);
  return index < 0 ? undefined : `\\${escapeLetters[index]}`;
}

export function wrapInQuotes(escaped: string): string {
  return `"${escaped.replace(/#(?=[{$@])/g, "\\#")}"`;
}

/** The encoding that `inspect` answers in. */
export function displayEncoding(): REncoding {
  const encoding = defaultEncodings.internal ?? defaultEncodings.external;
  return encoding.isAsciiCompatible ? encoding : usAscii;
}

function escapeCharacter(text: string, encoding: REncoding): string {
  const code = codeAt(new RString(text, encoding), 0);
  if (code < 0) return text.replace(/[^]/g, (byte) => escapeCode(byte.charCodeAt(0) & 0xff, false));
  const character = code > 0x10ffff ? text : String.fromCodePoint(code);
  const isShown =
    code < 0x80
      ? !encoding.isDummy
      : encoding === displayEncoding() && (encoding.isUnicode || encoding.charset);
  const shown = code < 0x80 ? character : text;
  return (
    shortEscape(character) ??
    (isShown && !unprintable.test(encoding.isUnicode ? character : shown)
      ? shown
      : escapeCode(code, encoding.isUnicode))
  );
}

/** `String#inspect` */
export function quote(string: RString): RString {
  const { text, encoding } = string;
  const escape = (character: string): string => escapeCharacter(character, encoding);
  const isPlain = !encoding.multibyte && !encoding.isDummy;
  const escaped = isPlain ? text.replace(/[^ !#-[\]-~]/gu, escape) : characters(string).map(escape).join("");
  return new RString(wrapInQuotes(escaped), displayEncoding());
}
