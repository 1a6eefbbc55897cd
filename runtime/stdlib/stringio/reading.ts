import { takeCaller } from "../../control/caller.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { enumeratorFor } from "../../core/enumerator/enumerator.ts";
import { option } from "../../core/io/encodings.ts";
import { raiseErrno } from "../../core/io/errno.ts";
import { deliver } from "../../core/io/input-methods.ts";
import { type LineFormat, lineFormat, readLength, rememberLine, unlessAtEnd } from "../../core/io/reading.ts";
import { characterFor, codesOf } from "../../core/string/codes.ts";
import { byteCount, substring, textAs } from "../../core/string/text.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, Selector, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { type Cursor, readable, type RStringIO, StringIOClass } from "./string-io.ts";

const $each_line = selector("each_line");
const $each_byte = selector("each_byte");
const $each_char = selector("each_char");
const $each_codepoint = selector("each_codepoint");

const longestCharacter = 4;

const isAtEnd = (cursor: Cursor): boolean => cursor.position >= cursor.size;

function read(io: RStringIO, length: Value = nil, target: Value = nil): Value {
  const cursor = readable(io);
  if (length === nil) return deliver(cursor.decode(cursor.take(Infinity)), target, false);
  const count = readLength(length);
  return deliver(count > 0 && isAtEnd(cursor) ? nil : new RString(cursor.take(count), binary), target, true);
}

method(StringIOClass, "read", 0, 2, read);
method(StringIOClass, "sysread readpartial", 0, 2, (self, length, target) =>
  unlessAtEnd(read(self, length, target)),
);

method(StringIOClass, "read_nonblock", 1, many, (self, values) => {
  const raises = option(popOptions(values), "exception") !== false;
  const result = read(self, values[0], values[1]);
  return raises ? unlessAtEnd(result) : result;
});

method(StringIOClass, "pread", 2, 3, (self, length, offset, target = nil) => {
  const [count, start] = [toIndex(length), toIndex(offset)];
  if (count < 0) raise(ArgumentErrorClass, `negative string size (or size too big): ${count}`);
  if (count === 0) return target === nil ? new RString("", binary) : target;
  if (start < 0) raiseErrno("EINVAL", ` - pread: Invalid offset argument: ${start}`);
  const bytes = readable(self).bytes.slice(start, start + count);
  return deliver(unlessAtEnd(bytes ? new RString(bytes, binary) : nil), target, true);
});

method(StringIOClass, "eof? eof", 0, 0, (self) => isAtEnd(readable(self)));

function readByte(io: RStringIO): Value {
  return isAtEnd(readable(io)) ? nil : io.cursor.take(1).charCodeAt(0);
}

function characterAt(cursor: Cursor, position: number): RString {
  return substring(cursor.decode(cursor.bytes.slice(position, position + longestCharacter)), 0, 1);
}

function readCharacter(io: RStringIO): Value {
  const cursor = readable(io);
  if (isAtEnd(cursor)) return nil;
  const character = characterAt(cursor, cursor.position);
  cursor.position += byteCount(character);
  return character;
}

function readCodepoint(io: RStringIO): Value {
  const character = readCharacter(io);
  return character instanceof RString ? codesOf(character)[0] : nil;
}

method(StringIOClass, "getbyte", 0, 0, readByte);
method(StringIOClass, "getc", 0, 0, readCharacter);
method(StringIOClass, "readbyte", 0, 0, (self) => unlessAtEnd(readByte(self)));
method(StringIOClass, "readchar", 0, 0, (self) => unlessAtEnd(readCharacter(self)));

function each(io: RStringIO, key: Selector, next: (io: RStringIO) => Value, block: MaybeBlock): Value {
  if (!block) return enumeratorFor(io, key);
  for (let value; (value = next(io)) !== nil;) block(value);
  return io;
}

method(StringIOClass, "each_byte", 0, 0, (self, block) => each(self, $each_byte, readByte, block));
method(StringIOClass, "each_char", 0, 0, (self, block) => each(self, $each_char, readCharacter, block));
method(StringIOClass, "each_codepoint", 0, 0, (self, block) =>
  each(self, $each_codepoint, readCodepoint, block),
);

/** The bytes that a line may have: a limit never cuts a character in two. */
function withinLimit(cursor: Cursor, limit: number): string {
  const { bytes, position } = cursor;
  if (position + limit >= bytes.length) return bytes.slice(position);
  let end = position;
  while (end < position + limit) end += byteCount(characterAt(cursor, end));
  return bytes.slice(position, end);
}

/** Where in `bytes` the text of the first line ends, and where its separator does. */
function lineEnds(bytes: string, separator: string | undefined): [text: number, line: number] {
  if (separator === "") {
    const match = /(?:\r?\n){2,}/.exec(bytes);
    if (match) return [match.index, match.index + match[0].length];
  } else if (separator !== undefined) {
    const found = bytes.indexOf(separator);
    if (found >= 0)
      return [separator === "\n" && bytes[found - 1] === "\r" ? found - 1 : found, found + separator.length];
  }
  return [bytes.length, bytes.length];
}

function readLine(io: RStringIO, { separator, limit, chomps }: LineFormat): Value {
  const cursor = readable(io);
  if (limit === 0) return cursor.decode("");
  while (separator === "" && cursor.bytes[cursor.position] === "\n") cursor.position++;
  if (isAtEnd(cursor)) return nil;
  const bytes = withinLimit(cursor, limit);
  const [textEnd, lineEnd] = lineEnds(bytes, separator);
  cursor.position += lineEnd;
  cursor.lineNumber++;
  return cursor.decode(bytes.slice(0, chomps ? textEnd : lineEnd));
}

method(
  StringIOClass,
  "gets",
  0,
  many,
  readingCaller((self, values) => rememberLine(takeCaller(), readLine(self, lineFormat(values)))),
);

method(
  StringIOClass,
  "readline",
  0,
  many,
  readingCaller((self, values) =>
    unlessAtEnd(rememberLine(takeCaller(), readLine(self, lineFormat(values)))),
  ),
);

function eachLine(io: RStringIO, values: Value[], name: string, visit: (line: Value) => unknown): RStringIO {
  const format = lineFormat(values);
  if (format.limit === 0) raise(ArgumentErrorClass, `invalid limit: 0 for ${name}`);
  for (let line; (line = readLine(io, format)) !== nil;) visit(line);
  return io;
}

method(StringIOClass, "each_line each", 0, many, (self, values, block) =>
  block ? eachLine(self, values, "each_line", block) : enumeratorFor(self, $each_line, values),
);

method(StringIOClass, "readlines", 0, many, (self, values) => {
  const lines: Value[] = [];
  eachLine(self, values, "readlines", (line) => lines.push(line));
  return new RArray(lines);
});

function unread(io: RStringIO, value: Value, stringOfCode: (code: number) => RString): Value {
  const cursor = readable(io);
  cursor.checkModifiable();
  if (value !== nil)
    cursor.unread(textAs(typeof value === "number" ? stringOfCode(value) : toStr(value), binary));
  return nil;
}

method(StringIOClass, "ungetc", 1, 1, (self, value) => {
  const { encoding } = self.cursor;
  return unread(self, value, (code) => new RString(characterFor(code, encoding), encoding));
});

method(StringIOClass, "ungetbyte", 1, 1, (self, value) =>
  unread(self, value, (code) => new RString(String.fromCharCode(code & 0xff), binary)),
);
