import { takeCaller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { isInteger, toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { modulo } from "../numeric/arithmetic.ts";
import { toInt32 } from "../numeric/convert.ts";
import { characterFor, codesOf } from "../string/codes.ts";
import { textAs } from "../string/text.ts";
import { atOffset, IOClass, readableChannel, type RIO } from "./io.ts";
import {
  eachLine,
  fill,
  lineFormat,
  read,
  readBytes,
  readCharacter,
  readLength,
  readLine,
  rememberLine,
  unlessAtEnd,
} from "./reading.ts";

const $each_line = selector("each_line");
const $each_byte = selector("each_byte");
const $each_char = selector("each_char");
const $each_codepoint = selector("each_codepoint");

/** Puts what was read into the String that the caller gave for it, if any. */
export function deliver(result: Value, target: Value, keepsEncoding: boolean): Value {
  if (target === nil) return result;
  const buffer = toStr(target);
  checkMutable(buffer);
  if (result instanceof RString && !keepsEncoding) buffer.encoding = result.encoding;
  buffer.text = result instanceof RString ? textAs(result, buffer.encoding) : "";
  return result === nil ? nil : buffer;
}

method(IOClass, "read", 0, 2, (self, length = nil, target = nil) =>
  deliver(read(self, length), target, length !== nil),
);

/** Up to `length` bytes, of those that come first. Nil at the end. */
export function readPartial(io: RIO, length: Value, target: Value): Value {
  const count = readLength(length);
  const channel = readableChannel(io);
  const isAtEnd = count > 0 && !fill(io, 1);
  return deliver(isAtEnd ? nil : read(io, Math.min(count, channel.unread.length)), target, true);
}

method(IOClass, "readpartial", 1, 2, (self, length, target = nil) =>
  unlessAtEnd(readPartial(self, length, target)),
);
method(IOClass, "sysread", 1, 2, (self, length, target = nil) =>
  length === 0 && target !== nil ? toStr(target) : unlessAtEnd(readPartial(self, length, target)),
);

method(IOClass, "pread", 2, 3, (self, length, offset, target = nil) => {
  const [count, start] = [toIndex(length), toIndex(offset)];
  if (count < 0) raise(ArgumentErrorClass, "negative string size (or size too big)");
  if (count === 0) return target === nil ? new RString("", binary) : toStr(target);
  const buffer = target === nil ? nil : toStr(target);
  readableChannel(self);
  return deliver(unlessAtEnd(atOffset(self, start, () => read(self, count))), buffer, true);
});

method(
  IOClass,
  "gets",
  0,
  many,
  readingCaller((self, values) => rememberLine(takeCaller(), readLine(self, lineFormat(values)))),
);
method(
  IOClass,
  "readline",
  0,
  many,
  readingCaller((self, values) =>
    unlessAtEnd(rememberLine(takeCaller(), readLine(self, lineFormat(values)))),
  ),
);

method(IOClass, "each_line each", 0, many, (self, values, block) => {
  if (!block) return enumeratorFor(self, $each_line, values);
  eachLine(self, values, "each_line", block);
  return self;
});

method(IOClass, "readlines", 0, many, (self, values) => {
  const lines: Value[] = [];
  eachLine(self, values, "readlines", (line) => lines.push(line));
  return new RArray(lines);
});

function readByte(io: RIO): Value {
  return fill(io, 1) ? readBytes(io, 1).charCodeAt(0) : nil;
}

method(IOClass, "getc", 0, 0, (self) => readCharacter(self));
method(IOClass, "readchar", 0, 0, (self) => unlessAtEnd(readCharacter(self)));
method(IOClass, "getbyte", 0, 0, (self) => readByte(self));
method(IOClass, "readbyte", 0, 0, (self) => unlessAtEnd(readByte(self)));
method(IOClass, "eof? eof", 0, 0, (self) => !fill(self, 1));

method(IOClass, "each_byte", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $each_byte);
  while (fill(self, 1)) block(readByte(self));
  return self;
});

method(IOClass, "each_char", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $each_char);
  while (fill(self, 1)) block(readCharacter(self));
  return self;
});

method(IOClass, "each_codepoint", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $each_codepoint);
  while (fill(self, 1)) block(codesOf(toStr(readCharacter(self)))[0]);
  return self;
});

function unread(io: RIO, string: RString): Value {
  const channel = readableChannel(io);
  channel.unread = textAs(string, binary) + channel.unread;
  return nil;
}

method(IOClass, "ungetc", 1, 1, (self, value) =>
  unread(
    self,
    typeof value === "number" ? new RString(characterFor(value, self.external), self.external) : toStr(value),
  ),
);
method(IOClass, "ungetbyte", 1, 1, (self, value) =>
  value === nil
    ? nil
    : unread(
        self,
        isInteger(value)
          ? new RString(String.fromCharCode(Number(modulo(value, 256))), binary)
          : toStr(value),
      ),
);

method(IOClass, "lineno", 0, 0, (self) => readableChannel(self) && self.lineNumber);
method(
  IOClass,
  "lineno=",
  1,
  1,
  (self, number) => readableChannel(self) && (self.lineNumber = toInt32(number)),
);
