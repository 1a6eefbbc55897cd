// Characters as numbers: code points in Unicode, and the bytes of the character in any other encoding.
import { type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import {
  ArgumentErrorClass,
  CompatibilityErrorClass,
  raise,
  RangeErrorClass,
} from "../../values/exception.ts";
import type { Integer } from "../../values/integer.ts";
import type { RString } from "../../values/string.ts";
import { isStrayByte, unitAt } from "../../values/utf8.ts";
import { widthAt } from "./text.ts";

export function raiseInvalidBytes(encoding: REncoding): never {
  raise(ArgumentErrorClass, `invalid byte sequence in ${encoding.name}`);
}

export function refuseDummy({ isDummy, name }: REncoding): void {
  if (isDummy) raise(CompatibilityErrorClass, `incompatible encoding with this operation: ${name}`);
}

export function checkAsciiCompatible({ isAsciiCompatible, name }: REncoding): void {
  if (!isAsciiCompatible) raise(CompatibilityErrorClass, `ASCII incompatible encoding: ${name}`);
}

/** The code of the character at `offset`, or -1 if it is invalid. */
export function codeAt({ text, encoding }: RString, offset: number): number {
  const { multibyte } = encoding;
  if (multibyte) {
    const width = multibyte.widthAt(text, offset);
    return width === 0 ? -1 : multibyte.codeOf(text.slice(offset, offset + width));
  }
  const code = text.codePointAt(offset)!;
  return code > 0x7f && (encoding === usAscii || isStrayByte(code)) ? -1 : code;
}

export function validCodeAt(string: RString, offset: number): number {
  const code = codeAt(string, offset);
  return code < 0 ? raiseInvalidBytes(string.encoding) : code;
}

/** `validCodeAt`, except in US-ASCII, whose bytes Ruby passes through. */
export function readCode(string: RString, offset: number): number {
  const unit = unitAt(string.text, offset);
  return unit < 0xd800 && !string.encoding.multibyte ? unit : validCodeAt(string, offset);
}

/** `widthAt`, where the character's code is known. */
export function widthOfCode(string: RString, offset: number, code: number): number {
  return string.encoding.multibyte ? widthAt(string, offset) : code > 0xffff ? 2 : 1;
}

export function codesOf(string: RString): number[] {
  const codes: number[] = [];
  for (let offset = 0, code; offset < string.text.length; offset += widthOfCode(string, offset, code))
    codes.push((code = readCode(string, offset)));
  return codes;
}

/** The text of codes that are known to be valid. */
export function textOfCodes(codes: number[], { multibyte }: REncoding): string {
  if (multibyte) return codes.map(multibyte.characterOf).join("");
  const codesPerCall = 4096;
  let text = "";
  for (let start = 0; start < codes.length; start += codesPerCall) {
    const chunk = codes.length > codesPerCall ? codes.slice(start, start + codesPerCall) : codes;
    // `fromCharCode` is several times as fast.
    text += chunk.some((code) => code > 0xffff)
      ? String.fromCodePoint(...chunk)
      : String.fromCharCode(...chunk);
  }
  return text;
}

function highestCode(encoding: REncoding): number {
  return encoding.isUnicode ? 0x10ffff : encoding.multibyte ? 0xffffffff : encoding === usAscii ? 0x7f : 0xff;
}

/** The text of the character `code`, if the encoding has one. */
export function findCharacter(code: number, encoding: REncoding): string | undefined {
  if (code < 0 || code > highestCode(encoding)) return;
  if (encoding.isUnicode && code >= 0xd800 && code <= 0xdfff) return;
  const { multibyte } = encoding;
  if (!multibyte) return code > 0xffff ? String.fromCodePoint(code) : String.fromCharCode(code);
  const character = multibyte.characterOf(code);
  return multibyte.widthAt(character, 0) === character.length ? character : undefined;
}

/** `findCharacter`, with the errors of `Integer#chr` and `String#<<`. */
export function characterFor(code: Integer, encoding: REncoding = utf8): string {
  if (typeof code !== "number") raise(RangeErrorClass, "bignum out of char range");
  const character = findCharacter(code, encoding);
  if (character !== undefined) return character;
  if (code < 0 || code > highestCode(encoding)) raise(RangeErrorClass, `${code} out of char range`);
  raise(RangeErrorClass, `invalid codepoint 0x${code.toString(16).toUpperCase()} in ${encoding.name}`);
}

/** ASCII text as `encoding` writes it. */
export function asciiAs(text: string, { isAsciiCompatible, multibyte }: REncoding): string {
  if (isAsciiCompatible || !multibyte) return text;
  return text.replace(/[^]/g, (character) => multibyte.characterOf(character.charCodeAt(0)));
}
