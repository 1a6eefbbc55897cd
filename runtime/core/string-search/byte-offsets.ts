import { offsetAfter } from "../regexp/matching/matcher.ts";
import type { RString } from "../string/string.ts";
import { byteCount } from "../string/text.ts";
import { utf8Width } from "../string/utf8.ts";

/** The number of bytes between two offsets. */
export function byteOffsetAt(string: RString, offset: number, from = 0): number {
  const { text } = string;
  if (byteCount(string) === text.length) return offset - from;
  let bytes = 0;
  for (; from < offset; from = offsetAfter(text, from)) bytes += utf8Width(text.codePointAt(from)!);
  return bytes;
}
