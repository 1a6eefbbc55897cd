// ARGF, the files named in ARGV or else standard input, and the Kernel methods that read it.
import { takeCaller } from "../../control/caller.ts";
import { invoke } from "../../control/keywords.ts";
import { programArguments } from "../../loading/arguments.ts";
import { includeModule } from "../../object/ancestry.ts";
import { createClass, Enumerable, Kernel, nil, ObjectClass, truthy } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { constant, many, method, moduleFunction, readingCaller, withKeywords } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import { specialGlobal } from "../../object/globals.ts";
import { type Block, RObject, type Selector, type Value } from "../../object/model.ts";
import { RArray } from "../array/array.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { IOErrorClass, raise } from "../exception/exception.ts";
import { toPath } from "../file/paths.ts";
import { toIndex } from "../numeric/integer.ts";
import { RString } from "../string/string.ts";
import { append, byteCount } from "../string/text.ts";
import { close, FileClass, type RIO, standardStream } from "./io.ts";
import { applyMode, openFile } from "./opening.ts";
import { streams } from "./printing.ts";
import { lastRead, rememberLine, unlessAtEnd } from "./reading.ts";

const $gets = selector("gets");
const $getc = selector("getc");
const $getbyte = selector("getbyte");
const $read = selector("read");
const $isAtEnd = selector("eof?");
const $each_line = selector("each_line");
const $each_char = selector("each_char");
const $each_byte = selector("each_byte");

class RArgumentFiles extends RObject {
  /** The file being read, or nothing for `$stdin`. */
  file: RIO | undefined = undefined;
  hasStarted = false;
  isFileDone = true;
  lineNumber = 0;
}

const ArgumentFilesClass = Object.assign(createClass(ObjectClass, RArgumentFiles), { name: "ARGF.class" });
includeModule(ArgumentFilesClass, Enumerable);

let shared: RArgumentFiles | undefined;

function argumentFiles(): RArgumentFiles {
  return (shared ??= new ArgumentFilesClass.Instance!());
}

function sourceOf({ file }: RArgumentFiles): Value {
  return file ?? streams.input ?? standardStream(0);
}

/** Opens the next file if the last is done with. False if there is none. */
function advance(files: RArgumentFiles): boolean {
  const { items } = programArguments();
  if (files.isFileDone && (items.length > 0 || !files.hasStarted)) {
    const path = items.length > 0 ? toPath(items.shift()!) : "-";
    files.hasStarted = true;
    const io = new FileClass.Instance!();
    files.file = path === "-" ? undefined : openFile(io, path, applyMode(io, undefined, undefined));
    files.isFileDone = false;
  }
  return !files.isFileDone || !files.file;
}

/** False if nothing can follow. */
function finishFile(files: RArgumentFiles): boolean {
  if (files.file) close(files.file);
  files.isFileDone = true;
  return programArguments().items.length > 0;
}

/** The first answer other than nil from the files in turn. */
function pull(files: RArgumentFiles, key: Selector, values: Value[] = []): Value {
  while (advance(files)) {
    const source = sourceOf(files);
    const result = invoke(source[key], source, null, values);
    if (result !== nil || !finishFile(files)) return result;
  }
  return nil;
}

function nextLine(files: RArgumentFiles, values: Value[]): Value {
  const line = pull(files, $gets, values);
  if (line !== nil) lastRead.lineNumber = ++files.lineNumber;
  return line;
}

function allLines(files: RArgumentFiles, values: Value[]): RArray {
  const lines: Value[] = [];
  for (let line; (line = nextLine(files, values)) !== nil;) lines.push(line);
  return new RArray(lines);
}

function fileName(files: RArgumentFiles): RString {
  advance(files);
  return new RString(files.file?.path ?? "-");
}

constant(ObjectClass, "ARGF", () => argumentFiles());
specialGlobal("$<", () => argumentFiles());
specialGlobal("$FILENAME", () => fileName(argumentFiles()));
specialGlobal(
  "$.",
  () => lastRead.lineNumber,
  (value) => (lastRead.lineNumber = toIndex(value)),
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
method(ArgumentFilesClass, "getc", 0, 0, (self) => pull(self, $getc));
method(ArgumentFilesClass, "getbyte", 0, 0, (self) => pull(self, $getbyte));
method(ArgumentFilesClass, "readchar", 0, 0, (self) => unlessAtEnd(pull(self, $getc)));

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
  block ? drain(self, () => pull(self, $getc), block) : enumeratorFor(self, $each_char),
);
method(ArgumentFilesClass, "each_byte", 0, 0, (self, block) =>
  block ? drain(self, () => pull(self, $getbyte), block) : enumeratorFor(self, $each_byte),
);

method(ArgumentFilesClass, "read", 0, 1, (self, length = nil) => {
  let result: RString | undefined;
  while (advance(self)) {
    const wanted = length === nil ? [] : [toIndex(length) - (result ? byteCount(result) : 0)];
    const part = sourceOf(self)[$read](null, ...wanted);
    if (part !== nil) result = result ? append(result, toStr(part)) : toStr(part);
    if ((result && byteCount(result) === length) || !finishFile(self)) break;
  }
  return result ?? nil;
});

method(ArgumentFilesClass, "eof? eof", 0, 0, (self) =>
  advance(self) ? truthy(sourceOf(self)[$isAtEnd](null)) : raise(IOErrorClass, "closed stream"),
);
method(ArgumentFilesClass, "file to_io", 0, 0, (self) => {
  advance(self);
  return sourceOf(self);
});
method(ArgumentFilesClass, "skip close", 0, 0, (self) => {
  finishFile(self);
  return self;
});
method(ArgumentFilesClass, "filename path", 0, 0, (self) => fileName(self));
method(ArgumentFilesClass, "argv", 0, 0, () => programArguments());
method(ArgumentFilesClass, "lineno", 0, 0, (self) => self.lineNumber);
method(ArgumentFilesClass, "lineno=", 1, 1, (self, number) => (self.lineNumber = toIndex(number)));
method(ArgumentFilesClass, "to_s inspect", 0, 0, () => new RString("ARGF"));
