import { nil } from "../../object/classes.ts";
import { tryStr } from "../../object/convert.ts";
import { many, method } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { symbol } from "../symbol/symbol.ts";
import { type Casing, changeCase, lower, swap, title, upper } from "./case-mapping.ts";
import { update } from "./editing.ts";
import { compareStrings } from "./ordering.ts";
import { RString, StringClass } from "./string.ts";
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

export function compareCaseless(self: RString, other: RString | undefined): Value {
  if (!other || !commonEncoding(self, other)) return nil;
  return compareStrings(caseless(self, "ascii"), caseless(other, "ascii"));
}

export function isSameCaseless(self: RString, other: RString | undefined): Value {
  if (!other || !commonEncoding(self, other)) return nil;
  return caseless(self, "fold").text === caseless(other, "fold").text;
}

method(StringClass, "casecmp", 1, 1, (self, other) => compareCaseless(self, tryStr(other)));
method(StringClass, "casecmp?", 1, 1, (self, other) => isSameCaseless(self, tryStr(other)));
