// Looking at the two ends of a String.
import type { RString } from "../../values/string.ts";
import { asciiAs } from "./codes.ts";
import { endingOf } from "./ending.ts";
import { compatibleEncoding, indexAt, isBoundary, offsetOf } from "./text.ts";

/** Where the character that ends at `offset` starts. */
export function previousOffset(string: RString, offset: number): number {
  if (string.encoding.multibyte) return offsetOf(string, indexAt(string, offset - 1));
  return isBoundary(string, offset - 1) ? offset - 1 : offset - 2;
}

/** Whether whole characters that spell `suffix` end at the offset `end`. */
function endsWithText(string: RString, suffix: string, end = string.text.length): boolean {
  return string.text.endsWith(suffix, end) && isBoundary(string, end - suffix.length);
}

export function hasSuffix(string: RString, suffix: RString): boolean {
  compatibleEncoding(string, suffix);
  return endsWithText(endingOf(string, suffix.text.length), suffix.text);
}

export function hasPrefix(string: RString, prefix: RString): boolean {
  compatibleEncoding(string, prefix);
  return string.text.startsWith(prefix.text) && isBoundary(string, prefix.text.length);
}

/** Moves the offset `end` back over the ASCII character `character`, if that is what comes before it. */
export function backOver(string: RString, character: string, end: number): number {
  const suffix = asciiAs(character, string.encoding);
  return endsWithText(string, suffix, end) ? end - suffix.length : end;
}

/** Moves the offset `end` back over one "\n" or "\r\n". */
export function backOverNewline(string: RString, end: number): number {
  const start = backOver(string, "\n", end);
  return start < end ? backOver(string, "\r", start) : end;
}
