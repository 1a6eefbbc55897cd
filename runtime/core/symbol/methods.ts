import { nil } from "../../dispatch/classes.ts";
import { many, method, readingCaller, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, SymbolClass, symbols } from "../../values/symbol.ts";
import {
  capitalizing,
  compareCaseless,
  downcasing,
  isSameCaseless,
  recased,
  swapping,
  upcasing,
} from "../string/case.ts";
import { symbolString, toSymbol } from "../string/literals.ts";
import { compareStrings } from "../string/ordering.ts";
import { slice } from "../string/slicing.ts";
import { successor } from "../string/successor.ts";
import { characterCount } from "../string/text.ts";
import { endsWithAny } from "../string/trimming.ts";
import { inspectSymbol } from "./inspect.ts";

singletonMethod(SymbolClass, "all_symbols", 0, 0, () => new RArray([...symbols.values()]));

method(SymbolClass, "to_s id2name", 0, 0, (self) => {
  const { text, encoding } = symbolString(self);
  return new RString(text, encoding);
});
method(SymbolClass, "name", 0, 0, symbolString);
method(SymbolClass, "to_sym intern", 0, 0, (self) => self);
method(SymbolClass, "inspect", 0, 0, inspectSymbol);
method(SymbolClass, "encoding", 0, 0, (self) => symbolString(self).encoding);

function nameOf(value: Value): RString | undefined {
  return value instanceof RSymbol ? symbolString(value) : undefined;
}

method(SymbolClass, "== ===", 1, 1, (self, other) => self === other);
method(SymbolClass, "<=>", 1, 1, (self, other) =>
  other instanceof RSymbol ? compareStrings(symbolString(self), symbolString(other)) : nil,
);
method(SymbolClass, "casecmp", 1, 1, (self, other) => compareCaseless(symbolString(self), nameOf(other)));
method(SymbolClass, "casecmp?", 1, 1, (self, other) => isSameCaseless(symbolString(self), nameOf(other)));

method(SymbolClass, "length size", 0, 0, (self) => characterCount(symbolString(self)));
method(SymbolClass, "empty?", 0, 0, (self) => self.name === "");
method(SymbolClass, "end_with?", 0, many, (self, suffixes) => endsWithAny(symbolString(self), suffixes));
method(
  SymbolClass,
  "[] slice",
  1,
  2,
  readingCaller((self, key, count) => slice(symbolString(self), key, count)),
);

method(SymbolClass, "succ next", 0, 0, (self) => toSymbol(successor(symbolString(self))));
method(SymbolClass, "upcase", 0, many, (self, options) =>
  toSymbol(recased(symbolString(self), upcasing, options)),
);
method(SymbolClass, "downcase", 0, many, (self, options) =>
  toSymbol(recased(symbolString(self), downcasing, options)),
);
method(SymbolClass, "capitalize", 0, many, (self, options) =>
  toSymbol(recased(symbolString(self), capitalizing, options)),
);
method(SymbolClass, "swapcase", 0, many, (self, options) =>
  toSymbol(recased(symbolString(self), swapping, options)),
);
