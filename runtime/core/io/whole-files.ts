// `File.open`, and the class methods that read or write a file in one go.
import { checkArity } from "../../control/arguments.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { invoke } from "../../control/keywords.ts";
import { Kernel, nil } from "../../object/classes.ts";
import { toS } from "../../object/convert.ts";
import { many, moduleFunction, privateMethod, singletonMethod, withKeywords } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import type { MaybeBlock, Value } from "../../object/model.ts";
import { $new } from "../../object/selectors.ts";
import { respondsTo } from "../../object/send.ts";
import { RArray } from "../array/array.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { toPath } from "../file/paths.ts";
import type { RHash } from "../hash/hash.ts";
import { toIndex } from "../numeric/integer.ts";
import { RString } from "../string/string.ts";
import { byteCount } from "../string/text.ts";
import { fileSystem } from "../../host/files.ts";
import { Channel, close, FileClass, IOClass, RIO, writeString } from "./io.ts";
import { applyMode, closingAfter, openFile, option } from "./opening.ts";
import { $write } from "./printing.ts";
import { eachLine, read } from "./reading.ts";

const $foreach = selector("foreach");
const $read = selector("read");
const $to_path = selector("to_path");

privateMethod(FileClass, "initialize", 1, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 1, 3);
  const [path, mode, permissions = option(options, "perm")] = values;
  if (typeof path !== "number")
    return openFile(self, toPath(path), applyMode(self, mode, options), permissions);
  applyMode(self, mode, options);
  self.channel = new Channel(path);
  return self;
});

function open(rubyClass: Value, values: Value[], block: MaybeBlock): Value {
  const io = invoke(rubyClass[$new], rubyClass, null, values);
  return block ? closingAfter(io, block) : io;
}

singletonMethod(
  IOClass,
  "open",
  0,
  many,
  withKeywords((self, values, block) => open(self, values, block)),
);
singletonMethod(IOClass, "for_fd", 1, many, (self, values) => open(self, values, null));
moduleFunction(Kernel, "open", 1, many, (_self, values, block) => open(FileClass, values, block));

function withFile(path: Value, options: RHash | undefined, mode: string, use: (io: RIO) => Value): Value {
  const io = new FileClass.Instance!();
  openFile(io, toPath(path), applyMode(io, undefined, options, mode), option(options, "perm"));
  try {
    return use(io);
  } finally {
    close(io);
  }
}

function readFile(values: Value[], mode: string): Value {
  const options = popOptions(values);
  checkArity(values.length, 1, 3);
  const [path, length, offset = nil] = values;
  return withFile(path, options, mode, (io) => {
    if (offset !== nil) io.channel!.position = toIndex(offset);
    return read(io, length);
  });
}

function writeFile(values: Value[], suffix: string): Value {
  const options = popOptions(values);
  checkArity(values.length, 2, 3);
  const [path, content, offset = nil] = values;
  if (offset !== nil) fileSystem().appendFileSync(toPath(path), "");
  return withFile(path, options, (offset === nil ? "w" : "r+") + suffix, (io) => {
    if (offset !== nil) io.channel!.position = toIndex(offset);
    return writeString(io, toS(content));
  });
}

singletonMethod(IOClass, "read", 1, many, (_self, values) => readFile(values, "r"));
singletonMethod(IOClass, "binread", 1, many, (_self, values) => readFile(values, "rb"));
singletonMethod(IOClass, "write", 2, many, (_self, values) => writeFile(values, ""));
singletonMethod(IOClass, "binwrite", 2, many, (_self, values) => writeFile(values, "b"));

function eachLineOfFile([path, ...values]: Value[], name: string, visit: (line: Value) => unknown): Value {
  return withFile(path, popOptions(values.slice()), "r", (io) => {
    eachLine(io, values, name, visit);
    return nil;
  });
}

singletonMethod(IOClass, "foreach", 1, many, (self, values, block) =>
  block ? eachLineOfFile(values, "foreach", block) : enumeratorFor(self, $foreach, values),
);
singletonMethod(IOClass, "readlines", 1, many, (_self, values) => {
  const lines: Value[] = [];
  eachLineOfFile(values, "readlines", (line) => lines.push(line));
  return new RArray(lines);
});

singletonMethod(IOClass, "copy_stream", 2, 3, (_self, source, target, length = nil) => {
  const isStream = (value: Value): boolean => value instanceof RIO || !respondsTo(value, $to_path);
  const content =
    source instanceof RString || !isStream(source)
      ? readFile([source, length], "rb")
      : source[$read](null, length);
  const string = content instanceof RString ? content : new RString();
  if (target instanceof RString || !isStream(target)) writeFile([target, string], "b");
  else target[$write](null, string);
  return byteCount(string);
});
