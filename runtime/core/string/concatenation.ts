// Making Strings longer.
import { directMethod, many, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { toStr } from "../../values/convert.ts";
import { binary, usAscii } from "../../values/encoding.ts";
import { ArgumentErrorClass, IndexErrorClass, raise } from "../../values/exception.ts";
import { checkMutable, raiseFrozen } from "../../values/frozen.ts";
import { type Integer, isInteger, toIndex } from "../../values/integer.ts";
import { RString, StringClass } from "../../values/string.ts";
import { joinStrayBytes, joinTexts, startsInsideCharacter } from "../../values/utf8.ts";
import { type ByteStore, storeOf } from "./byte-store.ts";
import { asciiAs, characterFor } from "./codes.ts";
import { splice } from "./editing.ts";
import { isKnownAscii, noteAscii, Survey } from "./survey.ts";
import { append, appendText, characterCount, compatibleEncoding, isAscii, offsetOf } from "./text.ts";

/** The most code units that V8 holds in a string. */
const longestText = 2 ** 29 - 24;

method(StringClass, "+", 1, 1, (self, value) => {
  const other = toStr(value);
  const sum = new RString(joinTexts(self.text, other.text), compatibleEncoding(self, other));
  if (self.survey instanceof Survey) {
    if (isKnownAscii(self) && other.text.length < self.text.length && isAscii(other)) noteAscii(sum);
  }
  return sum;
});

function repeat(text: string, count: number): string {
  if (text.length * count > longestText) raise(ArgumentErrorClass, "argument too big");
  return startsInsideCharacter(text) ? joinStrayBytes(text.repeat(count)) : text.repeat(count);
}

method(StringClass, "*", 1, 1, (self, value) => {
  const count = toIndex(value);
  if (count < 0) raise(ArgumentErrorClass, "negative argument");
  return new RString(repeat(self.text, count), self.encoding);
});

function appendCode(self: RString, code: Integer): RString {
  const { length } = self.text;
  // Bytes cost less to add to a store than to a rope. Trying at each power of two keeps the copying linear.
  if (isLinked(storeOf) && self.encoding === binary && length >= 256 && (length & (length - 1)) === 0) {
    if (appendToStore(self, storeOf(self), code)) return self;
  }
  if (self.encoding === usAscii && code > 0x7f && code <= 0xff) self.encoding = binary;
  return appendText(self, characterFor(code, self.encoding));
}

/** False, having done nothing, if `value` needs a closer look. */
function appendToStore({ encoding }: RString, store: ByteStore, value: Value): boolean {
  if (
    typeof value === "number" &&
    value >= 0 &&
    value <= (encoding === binary ? 0xff : 0x7f) &&
    encoding.isAsciiCompatible
  )
    store.push(value);
  else if (
    value instanceof RString &&
    value.store !== store &&
    (value.encoding === encoding || (encoding.isAsciiCompatible && isAscii(value)))
  )
    store.append(value);
  else return false;
  return true;
}

function appendValue(self: RString, value: Value): RString {
  if (!self.mutable) raiseFrozen(self);
  if (isLinked(storeOf) && self.store && appendToStore(self, self.store, value)) return self;
  if (value instanceof RString) return append(self, value);
  return isInteger(value) ? appendCode(self, value) : append(self, toStr(value));
}

directMethod(StringClass, "<<", 1, function (_block, value) {
  return appendValue(this as RString, value);
});

/** Joins the arguments first, since one of them may be `self`. */
function gather(self: RString, values: Value[]): RString {
  checkMutable(self);
  return values.reduce(appendValue, new RString("", self.encoding));
}

method(StringClass, "concat", 0, many, (self, values) =>
  appendValue(self, values.length === 1 ? values[0] : gather(self, values)),
);

method(StringClass, "prepend", 0, many, (self, values) =>
  splice(self, 0, 0, values.length === 1 ? toStr(values[0]) : gather(self, values.map(toStr))),
);

method(StringClass, "insert", 2, 2, (self, position, value) => {
  const given = toIndex(position);
  const other = toStr(value);
  const count = characterCount(self);
  const index = given < 0 ? given + count + 1 : given;
  if (index < 0 || index > count)
    raise(IndexErrorClass, `index ${given < 0 ? given + 1 : given} out of string`);
  const offset = offsetOf(self, index);
  return splice(self, offset, offset, other);
});

function padding(pad: RString, count: number): string {
  if (pad.text.length === 1) return repeat(pad.text, count);
  const length = characterCount(pad);
  return repeat(pad.text, Math.floor(count / length)) + pad.text.slice(0, offsetOf(pad, count % length));
}

/** `leftShare` is the part of the padding that goes on the left. */
function justify(self: RString, width: Value, padValue: Value | undefined, leftShare: number): RString {
  const wanted = toIndex(width);
  const pad =
    padValue === undefined ? new RString(asciiAs(" ", self.encoding), self.encoding) : toStr(padValue);
  const encoding = compatibleEncoding(self, pad);
  if (pad.text === "") raise(ArgumentErrorClass, "zero width padding");
  const missing = wanted - characterCount(self);
  if (missing <= 0) return new RString(self.text, self.encoding);
  const left = Math.floor(missing * leftShare);
  return new RString(
    joinTexts(joinTexts(padding(pad, left), self.text), padding(pad, missing - left)),
    encoding,
  );
}

method(StringClass, "ljust", 1, 2, (self, width, pad) => justify(self, width, pad, 0));
method(StringClass, "center", 1, 2, (self, width, pad) => justify(self, width, pad, 0.5));
method(StringClass, "rjust", 1, 2, (self, width, pad) => justify(self, width, pad, 1));
