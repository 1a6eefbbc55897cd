// `=~`, `match` and `start_with?`, which Strings and Symbols share.
import { type Caller, callFrom, lend, takeCaller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { raiseWrongType, toStr } from "../../values/convert.ts";
import { RString, StringClass } from "../../values/string.ts";
import { SymbolClass } from "../../values/symbol.ts";
import { createRegexp } from "../regexp/construct.ts";
import { noteMatch } from "../regexp/match-data.ts";
import { matches, matchIndex } from "../regexp/operations.ts";
import { matcherFor, RRegexp } from "../regexp/regexp.ts";
import { hasPrefix } from "../string/affixes.ts";
import { symbolString } from "../string/literals.ts";
import { toPattern } from "./searcher.ts";

const $matchOperator = selector("=~", 1);
const $match = selector("match");

function toRegexp(value: Value): RRegexp {
  const pattern = toPattern(value);
  return pattern instanceof RString ? createRegexp(pattern) : pattern;
}

function matchOperator(self: RString, pattern: Value): Value {
  const caller = takeCaller();
  if (pattern instanceof RRegexp) return matchIndex(pattern, self, caller);
  if (pattern instanceof RString) raiseWrongType(pattern, "Regexp");
  return callFrom(caller, pattern[$matchOperator], pattern, null, self);
}

function match(self: RString, pattern: Value, position: Value | undefined, block: MaybeBlock): Value {
  const caller = takeCaller();
  const regexp = toRegexp(pattern);
  lend(caller, regexp[$match]);
  const result = position === undefined ? regexp[$match](null, self) : regexp[$match](null, self, position);
  return block && result !== nil ? block(result) : result;
}

function startsWith(self: RString, prefix: Value, caller: Caller | undefined): boolean {
  if (prefix instanceof RRegexp) {
    const found = matcherFor(prefix, self).matchAt(self.text, 0, 0);
    noteMatch(caller, prefix, self, found);
    return found !== null;
  }
  return hasPrefix(self, toStr(prefix));
}

function startsWithAny(self: RString, prefixes: Value[]): boolean {
  const caller = takeCaller();
  for (let index = 0; index < prefixes.length; index++)
    if (startsWith(self, prefixes[index], caller)) return true;
  return false;
}

method(StringClass, "=~", 1, 1, readingCaller(matchOperator));
method(StringClass, "match", 1, 2, readingCaller(match));
method(StringClass, "match?", 1, 2, (self, pattern, position) => matches(toRegexp(pattern), self, position));
method(StringClass, "start_with?", 0, many, readingCaller(startsWithAny));

method(
  SymbolClass,
  "=~",
  1,
  1,
  readingCaller((self, pattern) => matchOperator(symbolString(self), pattern)),
);
method(
  SymbolClass,
  "match",
  1,
  2,
  readingCaller((self, pattern, position, block) => match(symbolString(self), pattern, position, block)),
);
method(SymbolClass, "match?", 1, 2, (self, pattern, position) =>
  matches(toRegexp(pattern), symbolString(self), position),
);
method(
  SymbolClass,
  "start_with?",
  0,
  many,
  readingCaller((self, prefixes) => startsWithAny(symbolString(self), prefixes)),
);
