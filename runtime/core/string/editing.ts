// Changing a String in place.
import { nil } from "../../object/classes.ts";
import { checkMutable } from "../../object/frozen.ts";
import type { Value } from "../../object/model.ts";
import type { RString } from "./string.ts";
import { isKnownAscii, noteAscii } from "./survey.ts";
import { compatibleEncoding, fromBytes, isAscii, toBytes } from "./text.ts";
import { joinTexts } from "./utf8.ts";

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

/**
 * The bytes of a String, to be changed where they are. A JS string would have to be copied for each change,
 * so `text` becomes an accessor, which turns the bytes back into text when it is next used.
 */
export function editBytes(string: RString): Uint8Array {
  const { encoding } = string;
  string.isEditedAscii = isAscii(string);
  const bytes = (string.edited = toBytes(string));
  const finish = (text: string): string => {
    string.edited = undefined;
    string.isEditedAscii = false;
    Object.defineProperty(string, "text", { value: text, writable: true });
    return text;
  };
  Object.defineProperty(string, "text", { get: () => finish(fromBytes(bytes, encoding).text), set: finish });
  return bytes;
}

/** Up to this length, replacing a character copies the text. */
const cheapToSplice = 2048;

/** Stores one ASCII character over another. False, having done nothing, in any other case. */
export function overwriteAscii(string: RString, index: number, character: RString): boolean {
  const isPlain =
    character.text.length === 1 && isAscii(character) && (string.isEditedAscii || isAscii(string));
  if (!isPlain || !string.mutable) return false;
  const { length } = string.edited ?? string.text;
  if (index < 0 || index >= length) return false;
  if (string.edited || length > cheapToSplice)
    (string.edited ?? editBytes(string))[index] = character.text.charCodeAt(0);
  else {
    const { text } = string;
    string.text = text.slice(0, index) + character.text + text.slice(index + 1);
    noteAscii(string);
  }
  return true;
}
