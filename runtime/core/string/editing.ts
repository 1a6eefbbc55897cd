// Changing a String in place.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { binary } from "../../values/encoding.ts";
import { checkMutable } from "../../values/frozen.ts";
import type { RString } from "../../values/string.ts";
import { joinTexts, unitAt } from "../../values/utf8.ts";
import { storeOf } from "./byte-store.ts";
import { isKnownAscii, noteAscii } from "./survey.ts";
import { compatibleEncoding, isAscii } from "./text.ts";

/** The end of most methods with a "!": nil if nothing changes. A frozen String is refused either way. */
export function update(string: RString, text: string): Value {
  checkMutable(string);
  if (text === string.text) return nil;
  string.text = text;
  return string;
}

/** `update`, where `text` is part of the old text. */
export function shorten(string: RString, text: string): Value {
  const wasAscii = isKnownAscii(string);
  const result = update(string, text);
  if (wasAscii) noteAscii(string);
  return result;
}

export function replaceWith(string: RString, other: RString): RString {
  checkMutable(string);
  string.text = other.text;
  string.encoding = other.encoding;
  string.survey = other.survey;
  return string;
}

/** Puts `other`, or nothing, in place of the text between two offsets. */
export function splice(string: RString, start: number, end: number, other?: RString): RString {
  checkMutable(string);
  const { text } = string;
  const staysAscii = isKnownAscii(string) && (!other || isAscii(other));
  if (other) string.encoding = compatibleEncoding(string, other);
  string.text = joinTexts(joinTexts(text.slice(0, start), other?.text ?? ""), text.slice(end));
  return staysAscii ? noteAscii(string) : string;
}

/** Up to this length, replacing a character copies the text, which costs less than a `ByteStore` does. */
const cheapToSplice = 256;

/** Whether `byte` can take the place of any code unit of the text, and leave the others as they are. */
export function takesByte(string: RString, byte: number): boolean {
  return string.encoding === binary || (byte <= 0x7f && (string.store?.isAscii || isAscii(string)));
}

/** Stores a byte that the String `takesByte`. */
export function storeByte(string: RString, index: number, byte: number): void {
  if (string.store || string.text.length > cheapToSplice) return storeOf(string).set(index, byte);
  const { text } = string;
  string.text = text.slice(0, index) + String.fromCharCode(byte) + text.slice(index + 1);
  if (string.encoding !== binary) noteAscii(string);
}

/** Stores one character of a single byte over another. False, having done nothing, in any other case. */
export function overwriteByte(string: RString, index: number, character: RString): boolean {
  if (character.text.length !== 1 || !string.mutable) return false;
  const byte = unitAt(character.text, 0);
  if (!(character.encoding === binary || isAscii(character)) || !takesByte(string, byte)) return false;
  if (index < 0 || index >= (string.store ?? string.text).length) return false;
  storeByte(string, index, byte);
  return true;
}
