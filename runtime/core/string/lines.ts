import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { many, method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { stop } from "../../values/signals.ts";
import { RString, StringClass } from "../../values/string.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { backOver, backOverNewline } from "./affixes.ts";
import { asciiAs } from "./codes.ts";
import { lineSeparator } from "./separator.ts";
import { compatibleEncoding, findText } from "./text.ts";

const $each_line = selector("each_line");

/** Gets the text of each line, and may answer `stop`. */
type Visit = (line: string) => unknown;

function splitAfter(self: RString, separator: string, chomps: boolean, visit: Visit): unknown {
  const { text } = self;
  const isNewline = separator === asciiAs("\n", self.encoding);
  let start = 0;
  for (let found; (found = findText(self, separator, start)) >= 0; start = found + separator.length) {
    const end = !chomps ? found + separator.length : isNewline ? backOver(self, "\r", found) : found;
    if (visit(text.slice(start, end)) === stop) return stop;
  }
  if (start < text.length) return visit(text.slice(start));
}

/** A paragraph ends with two newlines; any more are dropped. */
function paragraphs(self: RString, chomps: boolean): string[] {
  const blankLines = ["\n", "\r\n"].map((line) => asciiAs(line, self.encoding));
  const result: string[] = [];
  let start = 0;
  let offset = 0;
  splitAfter(self, blankLines[0], false, (line) => {
    const end = offset + line.length;
    if (blankLines.includes(line)) {
      if (offset > start) result.push(self.text.slice(start, chomps ? backOverNewline(self, offset) : end));
      if (offset > 0) start = end;
    }
    offset = end;
  });
  return start < offset ? [...result, self.text.slice(start)] : result;
}

function visitLines(self: RString, values: Value[], visit: Visit): unknown {
  const options = popOptions(values);
  checkArity(values.length, 0, 1);
  const chomps = options !== undefined && truthy(readOptions(options, "chomp")[0] ?? false);
  const value = values[0] ?? lineSeparator();
  if (value === nil) return visit(self.text);
  const separator = toStr(value);
  if (separator.text === "") return paragraphs(self, chomps).some((text) => visit(text) === stop) && stop;
  if (values.length === 0 && separator.text === "\n") {
    return self.encoding.isDummy
      ? visit(self.text)
      : splitAfter(self, asciiAs("\n", self.encoding), chomps, visit);
  }
  compatibleEncoding(self, separator);
  return splitAfter(self, separator.text, chomps, visit);
}

function eachLine(self: RString, values: Value[], block: Block): Value {
  // The block may change `self`.
  const { text, encoding } = self;
  const result = visitLines(new RString(text, encoding), values, (line) =>
    block(new RString(line, encoding)),
  );
  return result === stop ? stop : self;
}

method(StringClass, "lines", 0, many, (self, values, block) => {
  if (block) return eachLine(self, values, block);
  const items: Value[] = [];
  visitLines(self, values, (line) => items.push(new RString(line, self.encoding)));
  return new RArray(items);
});

method(
  StringClass,
  "each_line",
  0,
  many,
  stoppable((self, values, block) =>
    block ? eachLine(self, values, block) : enumeratorFor(self, $each_line, values),
  ),
);
