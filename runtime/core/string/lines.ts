import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { nil, truthy } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { method, stoppable, many } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { backOver, backOverNewline } from "./affixes.ts";
import { offerPieces } from "./characters.ts";
import { asciiAs } from "./codes.ts";
import { lineSeparator } from "./separator.ts";
import { type RString, StringClass } from "./string.ts";
import { compatibleEncoding, findText } from "./text.ts";

const $each_line = selector("each_line");

function splitAfter(self: RString, separator: string, chomps: boolean): string[] {
  const { text } = self;
  const isNewline = separator === asciiAs("\n", self.encoding);
  const lines: string[] = [];
  let start = 0;
  for (let found; (found = findText(self, separator, start)) >= 0; start = found + separator.length) {
    const end = !chomps ? found + separator.length : isNewline ? backOver(self, "\r", found) : found;
    lines.push(text.slice(start, end));
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

/** A paragraph ends with two newlines; any more are dropped. */
function paragraphs(self: RString, chomps: boolean): string[] {
  const blankLines = ["\n", "\r\n"].map((line) => asciiAs(line, self.encoding));
  const result: string[] = [];
  let start = 0;
  let offset = 0;
  for (const line of splitAfter(self, blankLines[0], false)) {
    const end = offset + line.length;
    if (blankLines.includes(line)) {
      if (offset > start) result.push(self.text.slice(start, chomps ? backOverNewline(self, offset) : end));
      if (offset > 0) start = end;
    }
    offset = end;
  }
  return start < offset ? [...result, self.text.slice(start)] : result;
}

function lines(self: RString, values: Value[]): string[] {
  const options = popOptions(values);
  checkArity(values.length, 0, 1);
  const chomps = options !== undefined && truthy(readOptions(options, "chomp")[0] ?? false);
  const value = values[0] ?? lineSeparator();
  if (value === nil) return [self.text];
  const separator = toStr(value);
  if (separator.text === "") return paragraphs(self, chomps);
  if (values.length === 0 && separator.text === "\n") {
    return self.encoding.isDummy ? [self.text] : splitAfter(self, asciiAs("\n", self.encoding), chomps);
  }
  compatibleEncoding(self, separator);
  return splitAfter(self, separator.text, chomps);
}

method(StringClass, "lines", 0, many, (self, values, block) => offerPieces(self, lines(self, values), block));

method(
  StringClass,
  "each_line",
  0,
  many,
  stoppable((self, values, block) =>
    block ? offerPieces(self, lines(self, values), block) : enumeratorFor(self, $each_line, values),
  ),
);
