// A String as bytes.
import { nil } from "../../dispatch/classes.ts";
import { directMethod, many, method, stoppable } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { RArray } from "../../values/array.ts";
import { raiseWrongType, toStr } from "../../values/convert.ts";
import { binary, utf8 } from "../../values/encoding.ts";
import {
  ArgumentErrorClass,
  IndexErrorClass,
  raise,
  TypeErrorClass,
  unsupported,
} from "../../values/exception.ts";
import { checkMutable, raiseFrozen } from "../../values/frozen.ts";
import { type Integer, isInteger, toIndex, toInteger } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { RString, StringClass } from "../../values/string.ts";
import { unitAt, unitsToText } from "../../values/utf8.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { twoToThe } from "../numeric/bits.ts";
import { raiseOutOfRange, rangeIndices, type Span } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { byteOffsetAt, offsetAroundByte } from "../string-search/byte-offsets.ts";
import { noteRead, storeOf } from "./byte-store.ts";
import { splice, storeByte, takesByte } from "./editing.ts";
import { longText } from "./ending.ts";
import { bytesOf } from "./ordering.ts";
import { portionOf, type Survey, surveyOf } from "./survey.ts";
import { appendText, byteCount, fromBytes, isAscii, isBoundary, textAs, toBytes } from "./text.ts";

const $each_byte = selector("each_byte");

/** Up to this length, `setbyte` copies the text. */
const cheapToCopy = 16;

function byteSize(self: RString): number {
  return self.store ? self.store.length : byteCount(self);
}

/** `index` may not be negative. */
function byteAt(self: RString, index: number): number | undefined {
  const { store } = self;
  if (store) return index < store.length ? store.bytes[index] : undefined;
  const { text } = self;
  if (self.encoding === utf8 || text.length > longText) {
    const survey = surveyOf(self);
    if (survey.hasGrown || (!survey.isAscii && self.encoding === utf8))
      return surveyedByteAt(self, survey, index);
  }
  if (index < text.length) return unitAt(text, index);
}

function surveyedByteAt(self: RString, survey: Survey, index: number): number | undefined {
  if (noteRead(self, survey) || survey.isAscii || self.encoding !== utf8) return byteAt(self, index);
  return (survey.bytes ??= toBytes(self))[index];
}

function lowByte(value: Integer): number {
  return typeof value === "number" ? value & 0xff : Number(value & 0xffn);
}

method(StringClass, "bytesize", 0, 0, byteSize);

function getByte(self: RString, position: Value): Value {
  let index = toIndex(position);
  if (index < 0) index += byteSize(self);
  return index < 0 ? nil : (byteAt(self, index) ?? nil);
}

directMethod(StringClass, "getbyte", 1, function (_block, index) {
  return typeof index === "number" && index >= 0
    ? (byteAt(this as RString, index) ?? nil)
    : getByte(this as RString, index);
});

function setByte(self: RString, position: Value, value: Value): void {
  const given = toIndex(position);
  const byte = lowByte(toInteger(value));
  const size = byteSize(self);
  const index = given < 0 ? given + size : given;
  if (index < 0 || index >= size) raise(IndexErrorClass, `index ${given} out of string`);
  if (!self.mutable) raiseFrozen(self);
  if (self.store || size > cheapToCopy) storeOf(self).set(index, byte);
  else if (takesByte(self, byte)) storeByte(self, index, byte);
  else self.text = fromBytes(toBytes(self).fill(byte, index, index + 1), self.encoding).text;
}

directMethod(StringClass, "setbyte", 2, function (_block, index, value) {
  const { store, mutable } = this as RString;
  const isPlain = typeof index === "number" && typeof value === "number" && mutable;
  if (isPlain && store !== undefined && index >= 0 && index < store.length) store.set(index, value & 0xff);
  else setByte(this as RString, index, value);
  return value;
});

function eachByte(self: RString, block: Block): Value {
  for (let index = 0, byte; (byte = byteAt(self, index)) !== undefined; index++) {
    if (block(byte) === stop) return stop;
  }
  return self;
}

method(
  StringClass,
  "each_byte",
  0,
  0,
  stoppable((self, block) =>
    block ? eachByte(self, block) : enumeratorFor(self, $each_byte, [], () => byteSize(self)),
  ),
);

function byteValues(self: RString): number[] {
  const { store } = self;
  const bytes = store?.bytes ?? (self.encoding !== utf8 || isAscii(self) ? undefined : toBytes(self));
  const { length } = store ?? bytes ?? self.text;
  const values: number[] = [];
  if (bytes) for (let index = 0; index < length; index++) values.push(bytes[index]);
  else for (let index = 0, { text } = self; index < length; index++) values.push(unitAt(text, index));
  return values;
}

method(StringClass, "bytes", 0, 0, (self, block) =>
  block ? eachByte(self, block) : new RArray(byteValues(self)),
);

method(StringClass, "sum", 0, 1, (self, bitCount = 16) => {
  const bits = toIndex(bitCount);
  const bytes = isLinked(textAs) ? textAs(self, binary) : bytesOf(self);
  let sum = 0;
  for (let index = 0; index < bytes.length; index++) sum += unitAt(bytes, index);
  return bits > 0 && bits < 53 ? sum % twoToThe(bits) : sum;
});

function sliceBytes(self: RString, start: number, length: number): Value {
  const size = byteSize(self);
  if (start < 0) start += size;
  if (start < 0 || start > size || length < 0) return nil;
  const { encoding } = self;
  const end = Math.min(start + length, size);
  const store = self.store ?? (size > longText ? noteRead(self, surveyOf(self)) : undefined);
  if (store) return store.slice(start, end);
  if (encoding !== utf8 || isAscii(self)) return portionOf(self, self.text.slice(start, end));
  const first = offsetAroundByte(self, start);
  const last = offsetAroundByte(self, end);
  if (byteOffsetAt(self, first) === start && byteOffsetAt(self, last) === end)
    return portionOf(self, self.text.slice(first, last));
  return new RString(unitsToText(textAs(self, binary).slice(start, end)));
}

method(StringClass, "byteslice", 1, 2, (self, key, length) => {
  if (length !== undefined) return sliceBytes(self, toIndex(key), toIndex(length));
  if (key instanceof RRange) {
    const span = rangeIndices(key, byteSize(self));
    return span ? sliceBytes(self, span[0], span[1]) : nil;
  }
  const index = toIndex(key);
  return index === byteSize(self) ? nil : sliceBytes(self, index, 1);
});

/** The offset in `text` of a byte, which must start a character. */
export function offsetOfByte(self: RString, index: number): number {
  const offset = offsetAroundByte(self, index);
  if (byteOffsetAt(self, offset) !== index || !isBoundary(self, offset))
    raise(IndexErrorClass, `offset ${index} does not land on character boundary`);
  return offset;
}

function byteSpan(self: RString, key: Value, count: Value | undefined): Span {
  const size = byteSize(self);
  if (count === undefined) {
    if (key instanceof RRange) return rangeIndices(key, size) ?? raiseOutOfRange(key);
    raiseWrongType(key, "Range");
  }
  const given = toIndex(key);
  const length = toIndex(count);
  if (length < 0) raise(IndexErrorClass, `negative length ${length}`);
  const start = given < 0 ? given + size : given;
  if (start < 0 || start > size) raise(IndexErrorClass, `index ${given} out of string`);
  return [start, Math.min(length, size - start)];
}

function spliceOffsets(self: RString, key: Value, count?: Value): [start: number, end: number] {
  const [start, length] = byteSpan(self, key, count);
  return [offsetOfByte(self, start), offsetOfByte(self, start + length)];
}

method(StringClass, "bytesplice", 0, many, (self, values) => {
  if (![2, 3, 5].includes(values.length)) {
    raise(ArgumentErrorClass, `wrong number of arguments (given ${values.length}, expected 2, 3, or 5)`);
  }
  const hasCounts = values.length === 5 || (values.length === 3 && isInteger(values[0]));
  const [source, sourceKey, sourceCount] = values.splice(hasCounts ? 2 : 1);
  const [start, end] = spliceOffsets(self, values[0], values[1]);
  const other = toStr(source);
  const range = sourceKey === undefined ? [] : spliceOffsets(other, sourceKey, sourceCount);
  return splice(self, start, end, new RString(other.text.slice(...range), other.encoding));
});

method(StringClass, "append_as_bytes", 0, many, (self, values) => {
  checkMutable(self);
  const pieces = values.map((value) => {
    if (isInteger(value)) return String.fromCharCode(lowByte(value));
    if (value instanceof RString) return textAs(value, binary);
    raise(TypeErrorClass, `wrong argument type ${className(value)} (expected String or Integer)`);
  });
  return appendText(self, textAs(new RString(pieces.join(""), binary), self.encoding));
});

method(StringClass, "b", 0, 0, (self) => new RString(textAs(self, binary), binary));

method(StringClass, "crypt", 1, 1, () => unsupported("String#crypt"));
