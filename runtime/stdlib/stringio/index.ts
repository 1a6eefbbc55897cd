// Writing to a StringIO and moving about in it.
import "./opening.ts";
import "./reading.ts";
import { takeCaller } from "../../control/caller.ts";
import { transcode } from "../../core/encoding/transcode.ts";
import { raiseErrno } from "../../core/io/errno.ts";
import { printFormatted, putCharacter } from "../../core/io/output-methods.ts";
import { printValues, putLines } from "../../core/io/printing.ts";
import { byteCount, isValid } from "../../core/string/text.ts";
import { expose, nil } from "../../dispatch/classes.ts";
import { constant, many, method, readingCaller } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { feature } from "../../loading/features.ts";
import { $write } from "../../object/streams.ts";
import { toS } from "../../values/convert.ts";
import { binary, usAscii } from "../../values/encoding.ts";
import { IOErrorClass, NotImplementedErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { frozenString } from "../../values/interning.ts";
import { type RStringIO, StringIOClass, writable } from "./string-io.ts";

function write(io: RStringIO, value: Value): number {
  const cursor = writable(io);
  const { encoding } = cursor;
  let piece = toS(value);
  const isAsItStands =
    piece.encoding === encoding || encoding === binary || encoding === usAscii || piece.encoding === binary;
  if (!isAsItStands && isValid(piece)) piece = transcode(piece, encoding);
  if (piece.text !== "") cursor.write(piece);
  return byteCount(piece);
}

method(StringIOClass, "write", 0, many, (self, values) =>
  values.reduce<number>((count, value) => count + write(self, value), 0),
);
method(StringIOClass, "syswrite", 1, 1, (self, value) => self[$write](null, value));
method(StringIOClass, "write_nonblock", 1, 2, (self, value) => self[$write](null, value));

method(StringIOClass, "<<", 1, 1, (self, value) => {
  self[$write](null, value);
  return self;
});

method(StringIOClass, "puts", 0, many, putLines);
method(
  StringIOClass,
  "print",
  0,
  many,
  readingCaller((self, values) => printValues(self, values, takeCaller()?.line)),
);
method(StringIOClass, "printf", 0, many, printFormatted);
method(StringIOClass, "putc", 1, 1, putCharacter);

method(StringIOClass, "truncate", 1, 1, (self, value) => {
  const cursor = writable(self);
  const length = toIndex(value);
  if (length < 0) raiseErrno("EINVAL", " - negative length");
  cursor.bytes = cursor.bytes.slice(0, length).padEnd(length, "\0");
  return 0;
});

function moveTo(io: RStringIO, position: number): number {
  return (io.cursor.position = position < 0 ? raiseErrno("EINVAL") : position);
}

method(StringIOClass, "pos tell", 0, 0, (self) => self.cursor.position);
method(StringIOClass, "pos=", 1, 1, (self, position) => moveTo(self, toIndex(position)));
method(StringIOClass, "rewind", 0, 0, (self) => (self.cursor.lineNumber = moveTo(self, 0)));

method(StringIOClass, "seek", 1, 2, (self, amount, whence = 0) => {
  const distance = toIndex(amount);
  if (!self.isReadable && !self.isWritable) raise(IOErrorClass, "closed stream");
  const origins = [0, self.cursor.position, self.cursor.size];
  moveTo(self, (origins[toIndex(whence)] ?? raiseErrno("EINVAL", " - Invalid whence")) + distance);
  return 0;
});

method(StringIOClass, "size length", 0, 0, (self) => self.cursor.size);
method(StringIOClass, "lineno", 0, 0, (self) => self.cursor.lineNumber);
method(StringIOClass, "lineno=", 1, 1, (self, value) => (self.cursor.lineNumber = toIndex(value)));

// What an IO answers, for a stream with nothing behind it.
method(StringIOClass, "flush", 0, 0, (self) => self);
method(StringIOClass, "fsync", 0, 0, () => 0);
method(StringIOClass, "sync", 0, 0, () => true);
method(StringIOClass, "sync=", 1, 1, (_self, value) => value);
method(StringIOClass, "tty? isatty", 0, 0, () => false);
method(StringIOClass, "pid fileno", 0, 0, () => nil);
method(StringIOClass, "fcntl", 0, many, () =>
  raise(NotImplementedErrorClass, "fcntl() function is unimplemented on this machine"),
);

constant(StringIOClass, "VERSION", () => frozenString("3.2.0"));

feature("stringio", () => expose(StringIOClass, "StringIO"));
