// Characters, bytes and encodings of a String. An "index" counts characters; an "offset" counts code units of `text`.
import { isLinked } from "../../dispatch/reflection.ts";
import { binary, describeEncoding, type REncoding, utf8 } from "../../values/encoding.ts";
import { CompatibilityErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import {
  bytesToUnits,
  decodeUtf8,
  encodeUtf8,
  isAsciiText,
  joinStrayBytes,
  startsInsideCharacter,
  textToUnits,
  unitsToBytes,
  unitsToText,
  utf8Length,
} from "../../values/utf8.ts";
import { extendLong, growsByChunks, longText } from "./ending.ts";
import { portionOf, surveyOf } from "./survey.ts";

/** Below this length, reading a text costs less than keeping a survey of it. */
const worthSurveying = 32;

/** `ascii_only?` */
export function isAscii(string: RString): boolean {
  if (string.survey || string.text.length > worthSurveying) return surveyOf(string).isAscii;
  return string.encoding.isAsciiCompatible && isAsciiText(string.text);
}

/** `valid_encoding?` */
export function isValid(string: RString): boolean {
  return surveyOf(string).isValid;
}

export function characterCount(string: RString): number {
  return surveyOf(string).count;
}

export function byteCount(string: RString): number {
  return string.encoding === utf8
    ? (surveyOf(string).byteCount ??= utf8Length(string.text))
    : string.text.length;
}

/** The number of code units in the character at `offset`. */
export function widthAt({ text, encoding }: RString, offset: number): number {
  const { multibyte } = encoding;
  if (!multibyte) return text.codePointAt(offset)! > 0xffff ? 2 : 1;
  return multibyte.widthAt(text, offset) || Math.min(multibyte.unit, text.length - offset);
}

/** How many of the rising `values` are below `limit`, after `slope` times its position is added to each. */
export function countBelow(values: number[], limit: number, slope = 0): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (values[middle] + slope * middle < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function characterOffsets(string: RString): number[] {
  const offsets = [0];
  for (let offset = 0; offset < string.text.length;) offsets.push((offset += widthAt(string, offset)));
  return offsets;
}

/** Where the character `index` starts, or the end of the text if there are fewer. */
export function offsetOf(string: RString, index: number): number {
  const survey = surveyOf(string);
  if (index >= survey.count) return string.text.length;
  if (survey.count === string.text.length) return index;
  if (survey.pairs) return index + countBelow(survey.pairs, index);
  return (survey.offsets ??= characterOffsets(string))[index];
}

/** The index of the character that `offset` lies in. */
export function indexAt(string: RString, offset: number): number {
  const survey = surveyOf(string);
  if (survey.count === string.text.length) return offset;
  if (survey.pairs) return offset - countBelow(survey.pairs, offset, 1);
  return countBelow((survey.offsets ??= characterOffsets(string)), offset + 1) - 1;
}

/** Whether `offset` lies between characters. */
export function isBoundary(string: RString, offset: number): boolean {
  if (offset === 0 || offset >= string.text.length) return true;
  if (string.encoding.multibyte) return offsetOf(string, indexAt(string, offset)) === offset;
  return string.text.charCodeAt(offset - 1) >> 10 !== 0xd800 >> 10;
}

/** The offset of `needle` at or after `from`, as whole characters, or -1. */
export function findText(string: RString, needle: string, from = 0): number {
  let offset = string.text.indexOf(needle, from);
  while (offset > 0 && !isBoundary(string, offset)) offset = string.text.indexOf(needle, offset + 1);
  return offset;
}

/** Up to `count` characters from the index `start`. Neither may be negative. */
export function substring(string: RString, start: number, count: number): RString {
  return portionOf(string, string.text.slice(offsetOf(string, start), offsetOf(string, start + count)));
}

/** The text of each character. */
export function characters(string: RString): string[] {
  const { text } = string;
  const result: string[] = [];
  for (let offset = 0; offset < text.length;) {
    const width = widthAt(string, offset);
    result.push(width === 1 ? text[offset] : text.slice(offset, offset + width));
    offset += width;
  }
  return result;
}

/** A new array, which the caller may keep and change. */
export function toBytes({ text, encoding }: RString): Uint8Array {
  return encoding === utf8 ? encodeUtf8(text) : unitsToBytes(text);
}

export function fromBytes(bytes: Uint8Array, encoding: REncoding): RString {
  return new RString(encoding === utf8 ? decodeUtf8(bytes) : bytesToUnits(bytes), encoding);
}

/** The text that the bytes of `string` have under `encoding`. Under binary, it has a code unit for each byte. */
export function textAs(string: RString, encoding: REncoding): string {
  if ((string.encoding === utf8) === (encoding === utf8) || isAscii(string)) return string.text;
  const recode = encoding === utf8 ? unitsToText : textToUnits;
  return string.survey ? (surveyOf(string).recoded ??= recode(string.text)) : recode(string.text);
}

/** `force_encoding`. Parsers switch a whole document to binary and back for each piece that they cut from it. */
export function forceEncoding(string: RString, encoding: REncoding): void {
  if (encoding === string.encoding) return;
  const before = string.text.length > longText ? surveyOf(string) : undefined;
  const after = before?.counterpart;
  if (after?.encoding === encoding && after.counterpart === before)
    string.text = (string.survey = after).text;
  else string.text = textAs(string, encoding);
  string.encoding = encoding;
  if (before) (before.counterpart = surveyOf(string)).counterpart = before;
}

/** `isAscii`, without bringing surveys into a program that has no other use for them. */
function hasOnlyAscii(string: RString): boolean {
  return isLinked(surveyOf) ? isAscii(string) : isAsciiText(string.text);
}

/** `Encoding.compatible?`. Under the result, the texts of both Strings stand as they are. */
export function commonEncoding(left: RString, right: RString): REncoding | undefined {
  const { encoding } = left;
  if (encoding === right.encoding || right.text.length === 0) return encoding;
  const areCompatible = encoding.isAsciiCompatible && right.encoding.isAsciiCompatible;
  if (areCompatible && hasOnlyAscii(right)) return encoding;
  if (left.text === "" || (areCompatible && hasOnlyAscii(left))) return right.encoding;
}

export function raiseIncompatible(left: REncoding, right: REncoding): never {
  raise(
    CompatibilityErrorClass,
    `incompatible character encodings: ${describeEncoding(left)} and ${describeEncoding(right)}`,
  );
}

/** `commonEncoding`, raising if there is none. */
export function compatibleEncoding(left: RString, right: RString): REncoding {
  if (left.encoding === right.encoding) return left.encoding;
  return commonEncoding(left, right) ?? raiseIncompatible(left.encoding, right.encoding);
}

/** Appends text that is already in the target's encoding. Does not check for a frozen String. */
export function appendText(target: RString, piece: string, isAsciiPiece = false): RString {
  const before = target.text;
  const joins = !isAsciiPiece && startsInsideCharacter(piece);
  const after = joins
    ? joinStrayBytes(before + piece)
    : growsByChunks(target)
      ? extendLong(target, piece)
      : before + piece;
  target.text = after;
  target.survey?.follow(before, piece, after, isAsciiPiece);
  return target;
}

function appendAcrossEncodings(target: RString, other: RString): RString {
  // A template's buffer starts as binary and gets the same pieces again and again. Surveys spare reading either.
  if (isLinked(surveyOf) && target.encoding === binary && surveyOf(other).isAscii) {
    surveyOf(target);
    return appendText(target, other.text, true);
  }
  const encoding = compatibleEncoding(target, other);
  if (encoding !== target.encoding) target.survey = undefined;
  target.encoding = encoding;
  return appendText(target, other.text);
}

/** `target << other`, without the check for a frozen String. */
export function append(target: RString, other: RString): RString {
  return target.encoding === other.encoding
    ? appendText(target, other.text)
    : appendAcrossEncodings(target, other);
}
