// Reading and replacing part of a String.
import { takeCaller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import { method, readingCaller } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { IndexErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { toIndex } from "../../values/integer.ts";
import { RString, StringClass } from "../../values/string.ts";
import { unitAt } from "../../values/utf8.ts";
import { raiseOutOfRange, rangeIndices, type Span } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { RRegexp } from "../regexp/regexp.ts";
import { matchedSlice, removeMatched, replaceMatched } from "../string-search/slices.ts";
import { type ByteStore, noteRead } from "./byte-store.ts";
import { overwriteByte, splice } from "./editing.ts";
import { endingOf } from "./ending.ts";
import { surveyOf } from "./survey.ts";
import { characterCount, compatibleEncoding, findText, indexAt, offsetOf, substring } from "./text.ts";

function locateText(self: RString, needle: RString): number {
  compatibleEncoding(self, needle);
  return findText(self, needle.text);
}

method(StringClass, "include?", 1, 1, (self, other) => locateText(self, toStr(other)) >= 0);

/** The String's store, if it has or should have one and each byte of that is a character. */
function storedCharacters(self: RString): ByteStore | undefined {
  const { store, survey } = self;
  if (store) return store.hasCharacters() ? store : undefined;
  if (survey?.hasGrown && (surveyOf(self).isAscii || self.encoding === binary))
    return noteRead(self, surveyOf(self));
}

function characterAt(self: RString, index: number): Value {
  const store = storedCharacters(self);
  const { length } = store ?? self.text;
  const count = store ? length : characterCount(self);
  if (index < 0) index += count;
  if (index < 0 || index >= count) return nil;
  if (store) return new RString(String.fromCharCode(store.bytes[index]), self.encoding);
  return count === length
    ? new RString(String.fromCharCode(unitAt(self.text, index)), self.encoding)
    : substring(self, index, 1);
}

function charactersAt(self: RString, start: number, count: number): Value {
  const store = storedCharacters(self);
  const size = store ? store.length : characterCount(self);
  if (start < 0) start += size;
  if (start < 0 || start > size || count < 0) return nil;
  return store ? store.slice(start, start + count) : substring(self, start, count);
}

/** The characters that the arguments of `[]` select. */
function locate(self: RString, key: Value, count: Value | undefined): Span | undefined {
  if (count === undefined) {
    if (key instanceof RRange) return rangeIndices(key, characterCount(self));
    if (key instanceof RString) {
      const offset = locateText(self, key);
      return offset < 0 ? undefined : [indexAt(self, offset), characterCount(key)];
    }
  }
  let start = toIndex(key);
  const length = count === undefined ? 1 : toIndex(count);
  const size = characterCount(self);
  if (start < 0) start += size;
  if (start >= 0 && length >= 0 && (start < size || (start === size && count !== undefined)))
    return [start, length];
}

/** Takes the caller. */
export function slice(self: RString, key: Value, count: Value | undefined): Value {
  const caller = takeCaller();
  if (count === undefined) {
    if (typeof key === "number")
      return characterAt(key < 0 && !self.store ? endingOf(self, -2 * key) : self, key);
    if (key instanceof RString) return locateText(self, key) < 0 ? nil : new RString(key.text, key.encoding);
  } else if (typeof key === "number" && typeof count === "number") return charactersAt(self, key, count);
  if (key instanceof RRegexp) return matchedSlice(self, key, count, caller);
  const span = locate(self, key, count);
  return span ? substring(self, span[0], span[1]) : nil;
}

method(StringClass, "[] slice", 1, 2, readingCaller(slice));

method(
  StringClass,
  "slice!",
  1,
  2,
  readingCaller((self, key, count) => {
    const caller = takeCaller();
    checkMutable(self);
    if (key instanceof RRegexp) return removeMatched(self, key, count, caller);
    const span = locate(self, key, count);
    if (!span) return nil;
    const [start, length] = span;
    const removed = substring(self, start, length);
    splice(self, offsetOf(self, start), offsetOf(self, start + length));
    return removed;
  }),
);

/** Like `locate`, but raises where that gives nothing, and allows a single index at the very end. */
function locateForWriting(self: RString, key: Value, count: Value | undefined): Span {
  if (count === undefined) {
    if (key instanceof RRange) return locate(self, key, count) ?? raiseOutOfRange(key);
    if (key instanceof RString)
      return locate(self, key, count) ?? raise(IndexErrorClass, "string not matched");
  }
  const start = toIndex(key);
  const length = toIndex(count ?? 1);
  if (length < 0) raise(IndexErrorClass, `negative length ${length}`);
  return locate(self, start, length) ?? raise(IndexErrorClass, `index ${start} out of string`);
}

method(
  StringClass,
  "[]=",
  2,
  3,
  readingCaller((self, key, second, third) => {
    const caller = takeCaller();
    const value = third ?? second;
    const count = third === undefined ? undefined : second;
    const isSingle = count === undefined && typeof key === "number" && value instanceof RString;
    if (isSingle && overwriteByte(self, key, value)) return value;
    if (key instanceof RRegexp) return replaceMatched(self, key, count, value, caller);
    const [start, length] = locateForWriting(self, key, count);
    splice(self, offsetOf(self, start), offsetOf(self, start + length), toStr(value));
    return value;
  }),
);
