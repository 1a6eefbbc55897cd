import { nil } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { tryStr } from "../../values/convert.ts";
import { RString, StringClass } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { unitAt } from "../../values/utf8.ts";
import { type Casing, changeCase, isAsciiLetter, lower, swap, title, upper } from "./case-mapping.ts";
import { update } from "./editing.ts";
import { compareStrings } from "./ordering.ts";
import { commonEncoding, isAscii } from "./text.ts";

export const upcasing: Casing = [upper, upper];
export const downcasing: Casing = [lower, lower];
export const capitalizing: Casing = [title, lower];
export const swapping: Casing = [swap, swap];

export function recased(self: RString, casing: Casing, options: Value[]): RString {
  return new RString(changeCase(self, casing, options), self.encoding);
}

method(StringClass, "upcase", 0, many, (self, options) => recased(self, upcasing, options));
method(StringClass, "downcase", 0, many, (self, options) => recased(self, downcasing, options));
method(StringClass, "capitalize", 0, many, (self, options) => recased(self, capitalizing, options));
method(StringClass, "swapcase", 0, many, (self, options) => recased(self, swapping, options));
method(StringClass, "upcase!", 0, many, (self, options) => update(self, changeCase(self, upcasing, options)));
method(StringClass, "downcase!", 0, many, (self, options) =>
  update(self, changeCase(self, downcasing, options)),
);
method(StringClass, "capitalize!", 0, many, (self, options) =>
  update(self, changeCase(self, capitalizing, options)),
);
method(StringClass, "swapcase!", 0, many, (self, options) =>
  update(self, changeCase(self, swapping, options)),
);

function caseless(string: RString, option: "ascii" | "fold"): RString {
  return recased(string, downcasing, isAscii(string) ? [] : [symbol(option)]);
}

function loweredUnit(text: string, offset: number): number {
  const unit = unitAt(text, offset);
  return isAsciiLetter(unit) ? unit | 0x20 : unit;
}

/** `casecmp`, or nothing if more than ASCII comes before the answer. */
function compareAscii({ text, encoding }: RString, other: RString): number | undefined {
  if (!encoding.isAsciiCompatible || !other.encoding.isAsciiCompatible) return;
  const length = Math.min(text.length, other.text.length);
  for (let offset = 0; offset < length; offset++) {
    const left = loweredUnit(text, offset);
    const right = loweredUnit(other.text, offset);
    if (left > 0x7f || right > 0x7f) return;
    if (left !== right) return left < right ? -1 : 1;
  }
  return Math.sign(text.length - other.text.length);
}

export function compareCaseless(self: RString, other: RString | undefined): Value {
  if (!other || !commonEncoding(self, other)) return nil;
  return compareAscii(self, other) ?? compareStrings(caseless(self, "ascii"), caseless(other, "ascii"));
}

export function isSameCaseless(self: RString, other: RString | undefined): Value {
  if (!other || !commonEncoding(self, other)) return nil;
  if (isAscii(self) && isAscii(other)) return compareAscii(self, other) === 0;
  return caseless(self, "fold").text === caseless(other, "fold").text;
}

method(StringClass, "casecmp", 1, 1, (self, other) => compareCaseless(self, tryStr(other)));
method(StringClass, "casecmp?", 1, 1, (self, other) => isSameCaseless(self, tryStr(other)));
