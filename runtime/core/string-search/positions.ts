// `index`, `partition` and their kin: where a pattern is.
import { type Caller, takeCaller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import { method, readingCaller } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toStr, tryStr } from "../../values/convert.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString, StringClass } from "../../values/string.ts";
import { noteMatch, search } from "../regexp/match-data.ts";
import { endOf, type Found, foundAt, offsetBefore } from "../regexp/matching/matcher.ts";
import { indexOfOffset, noMatch, startingOffset } from "../regexp/operations.ts";
import { matcherFor, RRegexp } from "../regexp/regexp.ts";
import { offsetOfByte } from "../string/bytes.ts";
import { portionOf } from "../string/survey.ts";
import { byteCount, compatibleEncoding, findText, isBoundary } from "../string/text.ts";
import { byteOffsetAt } from "./byte-offsets.ts";

/** The offset of the first match at or after `from`, or -1. */
function findFirst(self: RString, pattern: Value, from: number, caller: Caller | undefined): number {
  if (pattern instanceof RRegexp) {
    if (from >= 0) return search(pattern, self, from, caller)?.index ?? -1;
    noMatch(caller);
  }
  if (from < 0) return -1;
  const needle = toStr(pattern);
  compatibleEncoding(self, needle);
  return findText(self, needle.text, from);
}

/** The last match that starts at or before `from`, which may be negative. */
function findLast(self: RString, pattern: Value, from: number, caller: Caller | undefined): Found | null {
  const { text } = self;
  if (pattern instanceof RRegexp) {
    const matcher = matcherFor(pattern, self);
    let found: Found | null = null;
    for (let offset = from; offset >= 0 && !found; offset = offsetBefore(text, offset))
      found = matcher.matchAt(text, offset, from);
    noteMatch(caller, pattern, self, found);
    return found;
  }
  if (from < 0) return null;
  const needle = toStr(pattern);
  compatibleEncoding(self, needle);
  let offset = text.lastIndexOf(needle.text, from);
  while (offset > 0 && !isBoundary(self, offset)) offset = text.lastIndexOf(needle.text, offset - 1);
  return offset < 0 ? null : foundAt([needle.text], offset);
}

/** `startingOffset` for a position in bytes. */
function startingByte(self: RString, position: Value, beyond: number): number {
  const count = byteCount(self);
  let byte = toIndex(position);
  if (byte < 0) byte += count;
  if (byte < 0 || byte > count) return byte < 0 ? -1 : beyond;
  return offsetOfByte(self, byte);
}

function toSeparator(value: Value): RRegexp | RString {
  if (value instanceof RRegexp) return value;
  return tryStr(value) ?? raise(TypeErrorClass, `type mismatch: ${className(value)} given`);
}

function parts(self: RString, separator: RRegexp | RString, start: number, end: number): RArray {
  const { text, encoding } = self;
  const middle = new RString(
    text.slice(start, end),
    separator instanceof RString && end > start ? separator.encoding : encoding,
  );
  return new RArray([portionOf(self, text.slice(0, start)), middle, portionOf(self, text.slice(end))]);
}

method(
  StringClass,
  "index",
  1,
  2,
  readingCaller((self, pattern, position) => {
    const caller = takeCaller();
    const offset = findFirst(self, pattern, startingOffset(self, position, -1), caller);
    return offset < 0 ? nil : indexOfOffset(self, offset);
  }),
);

method(
  StringClass,
  "byteindex",
  1,
  2,
  readingCaller((self, pattern, position) => {
    const caller = takeCaller();
    const offset = findFirst(
      self,
      pattern,
      position === undefined ? 0 : startingByte(self, position, -1),
      caller,
    );
    return offset < 0 ? nil : byteOffsetAt(self, offset);
  }),
);

/** `rindex`, counting in characters or in bytes. */
function searchingBack(
  offsetOfPosition: typeof startingByte,
  positionOfOffset: typeof indexOfOffset,
): (self: RString, pattern: Value, position: Value | undefined) => Value {
  return (self, pattern, position) => {
    const caller = takeCaller();
    const { length } = self.text;
    const from = position === undefined ? length : offsetOfPosition(self, position, length);
    const found = findLast(self, pattern, from, caller);
    return found ? positionOfOffset(self, found.index) : nil;
  };
}

method(StringClass, "rindex", 1, 2, readingCaller(searchingBack(startingOffset, indexOfOffset)));
method(StringClass, "byterindex", 1, 2, readingCaller(searchingBack(startingByte, byteOffsetAt)));

method(
  StringClass,
  "partition",
  1,
  1,
  readingCaller((self, value) => {
    const caller = takeCaller();
    const separator = toSeparator(value);
    const { length } = self.text;
    if (separator instanceof RRegexp) {
      const found = search(separator, self, 0, caller);
      return parts(self, separator, found?.index ?? length, found ? endOf(found) : length);
    }
    const start = findFirst(self, separator, 0, caller);
    return start < 0
      ? parts(self, separator, length, length)
      : parts(self, separator, start, start + separator.text.length);
  }),
);

method(
  StringClass,
  "rpartition",
  1,
  1,
  readingCaller((self, value) => {
    const caller = takeCaller();
    const separator = toSeparator(value);
    const found = findLast(self, separator, self.text.length, caller);
    return parts(self, separator, found?.index ?? 0, found ? endOf(found) : 0);
  }),
);
