// The methods of ARGF, and those of Kernel that read it.
import { takeCaller } from "../../control/caller.ts";
import { Kernel, nil, ObjectClass, truthy } from "../../dispatch/classes.ts";
import {
  constant,
  many,
  method,
  moduleFunction,
  privateMethod,
  readingCaller,
  withKeywords,
} from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { specialGlobal } from "../../object/globals.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, IOErrorClass, raise, unsupported } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { defaultEncodings } from "../encoding/registry.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { codesOf } from "../string/codes.ts";
import { append, byteCount } from "../string/text.ts";
import {
  advance,
  argumentFiles,
  ArgumentFilesClass,
  finishFile,
  nextLine,
  pull,
  type RArgumentFiles,
  sourceOf,
} from "./argument-files.ts";
import { encodingsFrom, setEncodings } from "./encodings.ts";
import { deliver, readPartial } from "./input-methods.ts";
import { positionOf, seek, toIO } from "./io.ts";
import { lastRead, rememberLine, unlessAtEnd } from "./reading.ts";

const $getc = selector("getc");
const $getbyte = selector("getbyte");
const $read = selector("read");
const $fileno = selector("fileno");
const $seek = selector("seek");
const $isAtEnd = selector("eof?");
const $each_line = selector("each_line");
const $each_char = selector("each_char");
const $each_codepoint = selector("each_codepoint");
const $each_byte = selector("each_byte");

const nextCharacter = (files: RArgumentFiles): Value => pull(files, (source) => source[$getc](null));
const nextByte = (files: RArgumentFiles): Value => pull(files, (source) => source[$getbyte](null));

privateMethod(ArgumentFilesClass, "initialize", 0, many, (self, paths) => (self.paths = new RArray(paths)));

function allLines(files: RArgumentFiles, values: Value[]): RArray {
  const lines: Value[] = [];
  for (let line; (line = nextLine(files, values)) !== nil;) lines.push(line);
  return new RArray(lines);
}

function fileName(files: RArgumentFiles): RString {
  advance(files);
  return new RString(files.file?.path?.text ?? "-");
}

constant(ObjectClass, "ARGF", () => argumentFiles());
specialGlobal("$<", () => argumentFiles());
specialGlobal("$FILENAME", () => fileName(argumentFiles()));
specialGlobal(
  "$.",
  () => lastRead.lineNumber,
  (value) => (lastRead.lineNumber = argumentFiles().lineNumber = toIndex(value)),
);

moduleFunction(
  Kernel,
  "gets",
  0,
  many,
  withKeywords(
    readingCaller((_self, values) => rememberLine(takeCaller(), nextLine(argumentFiles(), values))),
  ),
);
moduleFunction(
  Kernel,
  "readline",
  0,
  many,
  withKeywords(
    readingCaller((_self, values) =>
      unlessAtEnd(rememberLine(takeCaller(), nextLine(argumentFiles(), values))),
    ),
  ),
);
moduleFunction(
  Kernel,
  "readlines",
  0,
  many,
  withKeywords((_self, values) => allLines(argumentFiles(), values)),
);

method(
  ArgumentFilesClass,
  "gets",
  0,
  many,
  withKeywords(readingCaller((self, values) => rememberLine(takeCaller(), nextLine(self, values)))),
);
method(
  ArgumentFilesClass,
  "readline",
  0,
  many,
  withKeywords(
    readingCaller((self, values) => unlessAtEnd(rememberLine(takeCaller(), nextLine(self, values)))),
  ),
);
method(
  ArgumentFilesClass,
  "readlines to_a",
  0,
  many,
  withKeywords((self, values) => allLines(self, values)),
);
method(ArgumentFilesClass, "getc", 0, 0, (self) => nextCharacter(self));
method(ArgumentFilesClass, "getbyte", 0, 0, (self) => nextByte(self));
method(ArgumentFilesClass, "readchar", 0, 0, (self) => unlessAtEnd(nextCharacter(self)));
method(ArgumentFilesClass, "readbyte", 0, 0, (self) => unlessAtEnd(nextByte(self)));

function drain(files: RArgumentFiles, next: () => Value, block: Block): Value {
  for (let value; (value = next()) !== nil;) block(value);
  return files;
}

method(
  ArgumentFilesClass,
  "each_line each",
  0,
  many,
  withKeywords((self, values, block) =>
    block ? drain(self, () => nextLine(self, values), block) : enumeratorFor(self, $each_line, values),
  ),
);
method(ArgumentFilesClass, "each_char", 0, 0, (self, block) =>
  block ? drain(self, () => nextCharacter(self), block) : enumeratorFor(self, $each_char),
);
method(ArgumentFilesClass, "each_byte", 0, 0, (self, block) =>
  block ? drain(self, () => nextByte(self), block) : enumeratorFor(self, $each_byte),
);

method(ArgumentFilesClass, "each_codepoint", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $each_codepoint);
  return drain(
    self,
    () => nextCharacter(self),
    (character = nil) => block(codesOf(toStr(character))[0]),
  );
});

method(ArgumentFilesClass, "read", 0, 2, (self, length = nil, target = nil) => {
  let result: RString | undefined;
  while (advance(self)) {
    const wanted = length === nil ? [] : [toIndex(length) - (result ? byteCount(result) : 0)];
    const part = sourceOf(self)[$read](null, ...wanted);
    if (part !== nil) result = result ? append(result, toStr(part)) : toStr(part);
    if ((result && byteCount(result) === length) || !finishFile(self)) break;
  }
  return deliver(result ?? nil, target, length !== nil);
});

method(ArgumentFilesClass, "readpartial", 1, 2, (self, length, target = nil) => {
  const part = advance(self) ? readPartial(toIO(sourceOf(self)), length, target) : deliver(nil, target, true);
  return unlessAtEnd(part === nil && finishFile(self) ? deliver(new RString(), target, true) : part);
});

/** `purpose` ends the message for when all files have been read. */
function current(files: RArgumentFiles, purpose = ""): Value {
  return advance(files) ? sourceOf(files) : raise(ArgumentErrorClass, `no stream${purpose}`);
}

method(ArgumentFilesClass, "fileno to_i", 0, 0, (self) => current(self)[$fileno](null));
method(ArgumentFilesClass, "pos tell", 0, 0, (self) => positionOf(toIO(current(self, " to tell"))));
method(ArgumentFilesClass, "pos=", 1, 1, (self, offset) =>
  seek(toIO(current(self, " to set position")), toIndex(offset)),
);
method(ArgumentFilesClass, "seek", 1, many, (self, values) =>
  current(self, " to seek")[$seek](null, ...values),
);
method(ArgumentFilesClass, "rewind", 0, 0, (self) => {
  const io = toIO(current(self, " to rewind"));
  self.lineNumber -= io.lineNumber;
  return (io.lineNumber = seek(io, 0));
});

method(ArgumentFilesClass, "binmode?", 0, 0, (self) => self.isBinary);
method(ArgumentFilesClass, "binmode", 0, 0, (self) => Object.assign(self, { isBinary: true }));
method(ArgumentFilesClass, "set_encoding", 1, 2, (self, external, internal) => {
  self.encodings = encodingsFrom(external, internal);
  setEncodings(toIO(current(self, " to set encoding")), self.encodings);
  return self;
});
method(
  ArgumentFilesClass,
  "external_encoding",
  0,
  0,
  (self) => self.encodings?.external ?? defaultEncodings.external,
);
method(ArgumentFilesClass, "internal_encoding", 0, 0, (self) => self.encodings?.internal ?? nil);
method(ArgumentFilesClass, "inplace_mode", 0, 0, () => nil);
method(ArgumentFilesClass, "inplace_mode=", 1, 1, () => unsupported("Editing files in place"));

method(ArgumentFilesClass, "eof? eof", 0, 0, (self) =>
  advance(self) ? truthy(sourceOf(self)[$isAtEnd](null)) : raise(IOErrorClass, "closed stream"),
);
method(ArgumentFilesClass, "file to_io", 0, 0, (self) => {
  advance(self);
  return sourceOf(self);
});
method(ArgumentFilesClass, "skip", 0, 0, (self) => {
  finishFile(self);
  return self;
});
method(ArgumentFilesClass, "close", 0, 0, (self) => {
  advance(self);
  if (!finishFile(self)) self.lineNumber = 0;
  return self;
});
method(ArgumentFilesClass, "closed?", 0, 0, (self) => !advance(self) || (!!self.file && !self.file.channel));
method(ArgumentFilesClass, "filename path", 0, 0, (self) => fileName(self));
method(ArgumentFilesClass, "argv", 0, 0, (self) => self.paths);
method(ArgumentFilesClass, "lineno", 0, 0, (self) => self.lineNumber);
method(
  ArgumentFilesClass,
  "lineno=",
  1,
  1,
  (self, number) => (lastRead.lineNumber = self.lineNumber = toIndex(number)),
);
method(ArgumentFilesClass, "to_s inspect", 0, 0, () => new RString("ARGF"));
