// Between offsets in a String's text and offsets in its bytes.
import { offsetAfter } from "../regexp/matching/matcher.ts";
import type { RString } from "../string/string.ts";
import { byteCount, isBoundary } from "../string/text.ts";
import { utf8Width } from "../string/utf8.ts";

/** The number of bytes between two offsets. */
export function byteOffsetAt(string: RString, offset: number, from = 0): number {
  const { text } = string;
  if (byteCount(string) === text.length) return offset - from;
  let bytes = 0;
  for (; from < offset; from = offsetAfter(text, from)) bytes += utf8Width(text.codePointAt(from)!);
  return bytes;
}

/** The offset that has `bytes` before it. Nothing if that is inside a character. */
export function offsetAtByte(string: RString, bytes: number): number | undefined {
  const { text } = string;
  if (byteCount(string) === text.length) return isBoundary(string, bytes) ? bytes : undefined;
  let offset = 0;
  for (; bytes > 0; offset = offsetAfter(text, offset)) bytes -= utf8Width(text.codePointAt(offset)!);
  return bytes === 0 ? offset : undefined;
}
