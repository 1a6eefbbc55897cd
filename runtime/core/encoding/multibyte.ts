// Where characters begin and end in encodings other than UTF-8.
import type { Multibyte } from "../../values/encoding.ts";
import { bytesToUnits, decodeUtf8, encodeUtf8, unitsToBytes } from "../../values/utf8.ts";

function readNumber(bytes: string, offset: number, width: number, isLittleEndian = false): number {
  let code = 0;
  for (let index = 0; index < width; index++) {
    code = code * 256 + bytes.charCodeAt(offset + (isLittleEndian ? width - 1 - index : index));
  }
  return code;
}

function writeNumber(code: number, width: number, isLittleEndian = false): string {
  let bytes = "";
  for (let index = 0; index < width; index++)
    bytes += String.fromCharCode((code >>> (8 * (isLittleEndian ? index : width - 1 - index))) & 0xff);
  return bytes;
}

/** An encoding with ASCII and the sequences that `pattern`, which is sticky, matches. A code is its bytes. */
export function bySequences(pattern: RegExp): Multibyte {
  return {
    unit: 1,
    widthAt(bytes, offset) {
      if (bytes.charCodeAt(offset) < 0x80) return 1;
      pattern.lastIndex = offset;
      return pattern.test(bytes) ? pattern.lastIndex - offset : 0;
    },
    codeOf: (character) => readNumber(character, 0, character.length),
    characterOf: (code) => writeNumber(code, Math.ceil(code.toString(16).length / 2)),
  };
}

/** The vendors' variants of UTF-8. */
export function utf8Variant(): Multibyte {
  return {
    ...bySequences(
      /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]/y,
    ),
    codeOf: (character) => decodeUtf8(unitsToBytes(character)).codePointAt(0)!,
    characterOf: (code) => bytesToUnits(encodeUtf8(String.fromCodePoint(code))),
  };
}

/** UTF-8, except that a character beyond U+FFFF is its two surrogates, in three bytes each. */
export function cesu8(): Multibyte {
  const plain = utf8Variant();
  const pairs = bySequences(/\xed[\xa0-\xaf][\x80-\xbf]\xed[\xb0-\xbf][\x80-\xbf]/y);
  const unitAt = (bytes: string, offset: number): number =>
    0xd000 | ((bytes.charCodeAt(offset + 1) & 63) << 6) | (bytes.charCodeAt(offset + 2) & 63);
  const surrogate = (unit: string): string =>
    String.fromCharCode(0xed, 0x80 | ((unit.charCodeAt(0) >> 6) & 63), 0x80 | (unit.charCodeAt(0) & 63));
  return {
    unit: 1,
    widthAt: (bytes, offset) => pairs.widthAt(bytes, offset) || plain.widthAt(bytes, offset) % 4,
    codeOf: (character) =>
      character.length === 6
        ? String.fromCharCode(unitAt(character, 0), unitAt(character, 3)).codePointAt(0)!
        : plain.codeOf(character),
    characterOf: (code) =>
      code > 0xffff ? String.fromCodePoint(code).replace(/[^]/g, surrogate) : plain.characterOf(code),
  };
}

export function utf16(isLittleEndian: boolean): Multibyte {
  const unitAt = (bytes: string, offset: number): number => readNumber(bytes, offset, 2, isLittleEndian);
  const writeUnit = (unit: number): string => writeNumber(unit, 2, isLittleEndian);
  return {
    unit: 2,
    widthAt(bytes, offset) {
      const first = unitAt(bytes, offset);
      if (first < 0xd800 || first > 0xdfff) return 2;
      const second = unitAt(bytes, offset + 2);
      return first < 0xdc00 && second >= 0xdc00 && second <= 0xdfff ? 4 : 0;
    },
    codeOf: (character) => String.fromCharCode(unitAt(character, 0), unitAt(character, 2)).codePointAt(0)!,
    characterOf: (code) =>
      code > 0xffff ? writeUnit(0xd7c0 + (code >> 10)) + writeUnit(0xdc00 | (code & 0x3ff)) : writeUnit(code),
  };
}

export function utf32(isLittleEndian: boolean): Multibyte {
  return {
    unit: 4,
    widthAt(bytes, offset) {
      const code = readNumber(bytes, offset, 4, isLittleEndian);
      return code < 0xd800 || (code > 0xdfff && code <= 0x10ffff) ? 4 : 0;
    },
    codeOf: (character) => readNumber(character, 0, 4, isLittleEndian),
    characterOf: (code) => writeNumber(code, 4, isLittleEndian),
  };
}
