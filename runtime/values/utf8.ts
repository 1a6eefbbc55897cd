// Between the text of a UTF-8 String, where an invalid byte is the lone surrogate U+DC00 + byte, and bytes.
import { asBuffer, decodeValid, encodedLength, encodeValid } from "../host/text.ts";

const unitsPerCall = 4096;

/** Below this length, a loop is quicker than a call to the host. */
export const worthHostCall = 48;

const { charCodeAt } = String.prototype;

/** V8 has many shapes of string, so where it has seen them all, finding a method costs more than calling it. */
export function unitAt(text: string, offset: number): number {
  return charCodeAt.call(text, offset);
}

export function isAsciiText(text: string): boolean {
  const { length } = text;
  // Starting a regular expression costs more than reading a few characters.
  if (length > 16) return !/[^\0-\x7f]/.test(text);
  for (let offset = 0; offset < length; offset++) if (unitAt(text, offset) > 0x7f) return false;
  return true;
}

/** Whether a code point of UTF-8 text stands for an invalid byte. */
export function isStrayByte(code: number): boolean {
  return code >= 0xdc80 && code <= 0xdcff;
}

/** The number of bytes that a code point of UTF-8 text stands for. */
export function utf8Width(code: number): number {
  return code < 0x80 || isStrayByte(code) ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

function hasStrayBytes(text: string): boolean {
  return /[\udc80-\udcff](?<![\ud800-\udbff].)/.test(text);
}

export function utf8Length(text: string): number {
  const known = text.length > worthHostCall && !hasStrayBytes(text) && encodedLength(text);
  if (known) return known;
  let length = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const width = unitAt(text, offset) < 0x80 ? 1 : utf8Width(text.codePointAt(offset)!);
    if (width === 4) offset++;
    length += width;
  }
  return length;
}

export function encodeUtf8(text: string): Uint8Array {
  // The host's encoder is slow to start, and loses stray bytes.
  if (text.length > 20 && !hasStrayBytes(text)) return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.codePointAt(offset)!;
    const width = utf8Width(code);
    let shift = 6 * (width - 1);
    bytes[length++] = width === 1 ? code : (0xf00 >> width) | (code >> shift);
    while (shift > 0) bytes[length++] = 0x80 | ((code >> (shift -= 6)) & 0x3f);
    if (width === 4) offset++;
  }
  return bytes.slice(0, length);
}

/** The length of the sequence that `lead` starts, or 0 if it can start none. */
export function sequenceWidth(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
}

/** How many bytes from `start` fit the sequence that begins there, counting the first. */
export function fittingBytes(bytes: ArrayLike<number>, start: number): number {
  const lead = bytes[start];
  // These bounds rule out overlong forms, surrogates and code points above U+10FFFF.
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  let count = 1;
  while (count < sequenceWidth(lead) && bytes[start + count] >= lowest && bytes[start + count] <= highest) {
    count++;
    lowest = 0x80;
    highest = 0xbf;
  }
  return count;
}

let decoder: InstanceType<typeof TextDecoder> | undefined;

export function decodeUtf8(bytes: Uint8Array): string {
  if (bytes.length > worthHostCall) {
    // The host's decoder is slow to start, and loses invalid bytes.
    const text = (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
    if (!text.includes("\ufffd")) return text;
  }
  const units: number[] = [];
  let text = "";
  for (let index = 0; index < bytes.length;) {
    let code = bytes[index++];
    if (code > 0x7f) {
      const width = sequenceWidth(code);
      if (fittingBytes(bytes, index - 1) !== width) code += 0xdc00;
      else {
        code &= 0x7f >> width;
        for (let count = 1; count < width; count++) code = (code << 6) | (bytes[index++] & 0x3f);
      }
    }
    if (code > 0xffff) units.push(0xd7c0 + (code >> 10), 0xdc00 | (code & 0x3ff));
    else units.push(code);
    if (units.length > unitsPerCall) text += String.fromCharCode(...units.splice(0));
  }
  return text + String.fromCharCode(...units);
}

/** One code unit for each byte: the text of a String in any encoding but UTF-8. */
export function bytesToUnits(bytes: Uint8Array): string {
  if (bytes.length <= worthHostCall) return Reflect.apply(String.fromCharCode, null, bytes);
  const buffer = asBuffer(bytes);
  if (buffer) return buffer.toString("latin1");
  let text = "";
  for (let start = 0; start < bytes.length; start += unitsPerCall) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + unitsPerCall));
  }
  return text;
}

export function unitsToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  const buffer = text.length > 4 * worthHostCall && asBuffer(bytes);
  if (buffer) buffer.write(text, "latin1");
  else for (let offset = 0; offset < text.length; offset++) bytes[offset] = unitAt(text, offset);
  return bytes;
}

/** From the text of a UTF-8 String to one code unit for each byte. */
export function textToUnits(text: string): string {
  return (!hasStrayBytes(text) && encodeValid(text)) || bytesToUnits(encodeUtf8(text));
}

export function unitsToText(units: string): string {
  if (isAsciiText(units)) return units;
  return decodeValid(units) ?? decodeUtf8(unitsToBytes(units));
}

/** Turns stray bytes that have become neighbours, and spell a character, into that character. */
export function joinStrayBytes(text: string): string {
  return text.replace(/[\udcc2-\udcf4][\udc80-\udcbf]{1,3}/gu, (run) => {
    const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).slice(2)}`;
    const width = sequenceWidth(run.charCodeAt(0) & 0xff);
    try {
      return decodeURIComponent(run.slice(0, width).replace(/./g, escape)) + run.slice(width);
    } catch {
      return run;
    }
  });
}

/** Whether `text` starts with a stray byte that could finish a character before it. */
export function startsInsideCharacter(text: string): boolean {
  return text !== "" && unitAt(text, 0) >> 6 === 0xdc80 >> 6;
}

/** `left + right`, for the texts of two Strings in one encoding. */
export function joinTexts(left: string, right: string): string {
  return startsInsideCharacter(right) ? joinStrayBytes(left + right) : left + right;
}
