// Setting a scanner up, and moving it by position, character and byte.
import { foundAt } from "../../core/regexp/matching/matcher.ts";
import { portionOf } from "../../core/string/survey.ts";
import {
  append,
  byteCount,
  fromBytes,
  indexAt,
  isAscii,
  textAs,
  toBytes,
  widthAt,
} from "../../core/string/text.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { method, privateMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { raiseWrongType, toStr } from "../../values/convert.ts";
import { binary, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, RangeErrorClass } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { isAsciiText, unitAt } from "../../values/utf8.ts";
import { RScanner, ScanErrorClass, ScannerClass } from "./scanner.ts";

const $dump = selector("dump");
/** How many bytes `inspect` shows on each side. */
const glimpse = 5;

function restart(self: RScanner, offset: number): RScanner {
  self.moveTo(offset);
  self.found = null;
  return self;
}

function isAtEnd(self: RScanner): boolean {
  return self.offset >= self.string.text.length;
}

function peek(self: RScanner, count: number): RString {
  const { string, offset } = self;
  if (self.skew === 0 && count >= 0) {
    const text = string.text.slice(offset, offset + count);
    if (string.encoding !== utf8 || isAsciiText(text)) return new RString(text, string.encoding);
  }
  // No code unit stands for less than a byte; one more keeps a surrogate pair whole.
  const ahead = new RString(self.remaining().slice(0, count + 1), string.encoding);
  if (isAscii(ahead)) return new RString(ahead.text.slice(0, count), string.encoding);
  return fromBytes(toBytes(ahead).subarray(0, count), string.encoding);
}

function peekByte(self: RScanner): Value {
  if (isAtEnd(self)) return nil;
  const { text, encoding } = self.string;
  const unit = unitAt(text, self.offset);
  return unit < 0x80 || encoding !== utf8 ? unit : toBytes(peek(self, 1))[0];
}

/** Records `text`, which comes next, as the match. */
function take(self: RScanner, text: string | undefined): void {
  self.record(text === undefined ? null : foundAt([text], 0), self.remaining());
}

function getByte(self: RScanner): Value {
  const byte = isAtEnd(self) ? undefined : peek(self, 1);
  take(self, byte?.text);
  if (!byte) return nil;
  if (self.searched.startsWith(byte.text)) self.advance(1);
  else self.moveTo(self.offset, 1);
  return byte;
}

privateMethod(ScannerClass, "initialize", 1, 2, (self, string, options) => {
  self.source = toStr(string);
  self.hasFixedAnchor = options instanceof RHash && truthy(options.get(symbol("fixed_anchor")) ?? nil);
  return self;
});

privateMethod(ScannerClass, "initialize_copy", 1, 1, (self, original) => {
  if (!(original instanceof RScanner)) raiseWrongType(original, "StringScanner");
  // Ruby does not copy `fixed_anchor`.
  const { source, found, regexp, searched, previousOffset, previousSkew } = original;
  self.moveTo(original.offset, original.skew);
  return Object.assign(self, { source, found, regexp, searched, previousOffset, previousSkew });
});

method(ScannerClass, "string", 0, 0, (self) => self.string);
method(ScannerClass, "fixed_anchor?", 0, 0, (self) => self.hasFixedAnchor);

method(ScannerClass, "string=", 1, 1, (self, string) => {
  self.source = toStr(string);
  return restart(self, 0).string;
});

method(ScannerClass, "concat <<", 1, 1, (self, string) => {
  const addition = toStr(string);
  checkMutable(self.string);
  append(self.string, addition);
  return self;
});

method(ScannerClass, "reset", 0, 0, (self) => restart(self, 0));
method(ScannerClass, "terminate", 0, 0, (self) => restart(self, self.string.text.length));
method(ScannerClass, "pos pointer", 0, 0, (self) => self.position());
method(ScannerClass, "charpos", 0, 0, (self) => indexAt(self.string, self.offset) + self.skew);

method(ScannerClass, "pos= pointer=", 1, 1, (self, position) => {
  const count = byteCount(self.string);
  let target = toIndex(position);
  if (target < 0) target += count;
  if (target < 0 || target > count) raise(RangeErrorClass, "index out of range");
  self.seek(target);
  return target;
});

method(ScannerClass, "unscan", 0, 0, (self) => {
  if (!self.found) raise(ScanErrorClass, "unscan failed: previous match record not exist");
  self.moveTo(self.previousOffset, self.previousSkew);
  self.found = null;
  return self;
});

method(ScannerClass, "eos?", 0, 0, isAtEnd);
method(ScannerClass, "rest?", 0, 0, (self) => !isAtEnd(self));
method(ScannerClass, "rest", 0, 0, (self) => portionOf(self.string, self.remaining()));
method(ScannerClass, "rest_size", 0, 0, (self) =>
  isAtEnd(self) ? 0 : byteCount(self.string) - self.position(),
);

method(ScannerClass, "beginning_of_line? bol?", 0, 0, (self) => {
  const { string, offset } = self;
  return offset > string.text.length
    ? nil
    : self.skew === 0 && (offset === 0 || string.text[offset - 1] === "\n");
});

method(ScannerClass, "getch", 0, 0, (self) => {
  const { string } = self;
  const character = isAtEnd(self)
    ? undefined
    : self.remaining().slice(0, self.skew ? 1 : widthAt(string, self.offset));
  take(self, character);
  if (character === undefined) return nil;
  self.advance(character.length);
  return new RString(character, string.encoding);
});

method(ScannerClass, "get_byte", 0, 0, getByte);
method(ScannerClass, "peek_byte", 0, 0, peekByte);

method(ScannerClass, "scan_byte", 0, 0, (self) => {
  const byte = peekByte(self);
  getByte(self);
  return byte;
});

method(ScannerClass, "peek", 1, 1, (self, length) => {
  const count = toIndex(length);
  if (count < 0 && !isAtEnd(self)) raise(ArgumentErrorClass, "negative string size (or size too big)");
  return peek(self, count);
});

method(ScannerClass, "inspect", 0, 0, (self) => {
  const describe = (state: string): RString => new RString(`#<${className(self)} ${state}>`, binary);
  const dump = (bytes: string): string => toStr(new RString(bytes, binary)[$dump](null)).text;
  if (!self.source) return describe("(uninitialized)");
  if (isAtEnd(self)) return describe("fin");
  const bytes = textAs(self.string, binary);
  const position = self.position();
  const before = (position > glimpse ? "..." : "") + bytes.slice(Math.max(position - glimpse, 0), position);
  const after = bytes.slice(position, position + glimpse) + (position + glimpse < bytes.length ? "..." : "");
  return describe(`${position}/${bytes.length} ${before && `${dump(before)} `}@ ${dump(after)}`);
});
