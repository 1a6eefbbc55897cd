// The Regexp forms of `String#[]`, `[]=` and `slice!`.
import type { Caller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { IndexErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { groupNumber, groupText, search, spanOf, stringOrNil } from "../regexp/match-data.ts";
import type { RRegexp } from "../regexp/regexp.ts";
import { splice } from "../string/editing.ts";

/** `self[regexp, group]` */
export function matchedSlice(
  self: RString,
  regexp: RRegexp,
  group: Value | undefined,
  caller: Caller | undefined,
): Value {
  const found = search(regexp, self, 0, caller);
  if (!found) return nil;
  return stringOrNil(
    group === undefined ? found[0] : groupText(found, groupNumber(regexp, found, group)),
    self.encoding,
  );
}

/** `self[regexp, group] = value` */
export function replaceMatched(
  self: RString,
  regexp: RRegexp,
  group: Value | undefined,
  value: Value,
  caller: Caller | undefined,
): Value {
  const found = search(regexp, self, 0, caller) ?? raise(IndexErrorClass, "regexp not matched");
  let number = groupNumber(regexp, found, group ?? 0);
  if (Math.abs(number) >= found.length) raise(IndexErrorClass, `index ${number} out of regexp`);
  if (number < 0) number += found.length;
  const [start, end] =
    spanOf(regexp, self, found, number) ?? raise(IndexErrorClass, `regexp group ${number} not matched`);
  splice(self, start, end, toStr(value));
  return value;
}

/** `self.slice!(regexp, group)` */
export function removeMatched(
  self: RString,
  regexp: RRegexp,
  group: Value | undefined,
  caller: Caller | undefined,
): Value {
  const found = search(regexp, self, 0, caller);
  if (!found) return nil;
  const number = groupNumber(regexp, found, group ?? 0);
  const text = groupText(found, number);
  if (text === undefined) return nil;
  splice(self, ...spanOf(regexp, self, found, number < 0 ? number + found.length : number)!);
  return new RString(text, self.encoding);
}
