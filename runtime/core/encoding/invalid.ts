// Runs of bytes that are not a character.
import { utf8 } from "../../values/encoding.ts";
import type { RString } from "../../values/string.ts";
import { encodeUtf8, fittingBytes } from "../../values/utf8.ts";
import { codeAt } from "../string/codes.ts";
import { widthAt } from "../string/text.ts";

/** The code units at `offset` that count as one fault: in UTF-8, as much of a sequence as is there. */
export function faultWidth(string: RString, offset: number): number {
  if (string.encoding !== utf8) return widthAt(string, offset);
  return fittingBytes(encodeUtf8(string.text.slice(offset, offset + 4)), 0);
}

/** The text of `string`, with what `replace` gives for each fault. */
export function replaceFaults(string: RString, replace: (fault: string) => string): string {
  const { text } = string;
  let result = "";
  let copied = 0;
  for (let offset = 0; offset < text.length;) {
    if (codeAt(string, offset) >= 0) offset += widthAt(string, offset);
    else {
      const end = offset + faultWidth(string, offset);
      result += text.slice(copied, offset) + replace(text.slice(offset, end));
      copied = offset = end;
    }
  }
  return result + text.slice(copied);
}
