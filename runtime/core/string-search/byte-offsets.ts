// Between offsets in a String's text and offsets in its bytes.
import type { RString } from "../string/string.ts";
import { byteCount, isBoundary } from "../string/text.ts";
import { utf8Width } from "../string/utf8.ts";

/** The number of bytes between two offsets. */
export function byteOffsetAt(string: RString, offset: number, from = 0): number {
  const { text } = string;
  if (byteCount(string) === text.length) return offset - from;
  let bytes = 0;
  for (; from < offset; from++) {
    const width = utf8Width(text.codePointAt(from)!);
    if (width === 4) from++;
    bytes += width;
  }
  return bytes;
}

/** The offset that lies `bytes` after the offset `from`. Nothing if that is inside a character. */
export function offsetAtByte(string: RString, bytes: number, from = 0): number | undefined {
  const { text } = string;
  if (byteCount(string) === text.length) return isBoundary(string, from + bytes) ? from + bytes : undefined;
  for (; bytes > 0; from++) {
    const width = utf8Width(text.codePointAt(from)!);
    if (width === 4) from++;
    bytes -= width;
  }
  return bytes === 0 ? from : undefined;
}
