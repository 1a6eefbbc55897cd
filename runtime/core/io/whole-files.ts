// `File.open`, and the class methods that read or write a file in one go.
import { checkArity } from "../../control/arguments.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { invoke } from "../../control/keywords.ts";
import { Kernel, nil } from "../../dispatch/classes.ts";
import { many, moduleFunction, privateMethod, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, Selector, Value } from "../../dispatch/model.ts";
import { $new, $to_int } from "../../dispatch/selectors.ts";
import { $write } from "../../object/streams.ts";
import { RArray } from "../../values/array.ts";
import { toAry, toS, toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { ArgumentErrorClass, EOFErrorClass, raise } from "../../values/exception.ts";
import type { RHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { respondsTo } from "../../values/probing.ts";
import { attempt } from "../../values/rescue.ts";
import { RString } from "../../values/string.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { toPathString } from "../file/paths.ts";
import { toInt32 } from "../numeric/convert.ts";
import { byteCount } from "../string/text.ts";
import { fileSystem } from "./descriptors.ts";
import { option } from "./encodings.ts";
import { readPartial } from "./input-methods.ts";
import {
  atOffset,
  close,
  FileClass,
  IOClass,
  openChannel,
  RIO,
  seek,
  tryIO,
  writableChannel,
  writeBytes,
  writeString,
} from "./io.ts";
import { closingAfter, openFile, openNumbered, parseMode } from "./opening.ts";
import { eachLine, read } from "./reading.ts";

const $foreach = selector("foreach");
const $read = selector("read");
const $readpartial = selector("readpartial");
const $to_open = selector("to_open");
const $to_path = selector("to_path");

privateMethod(FileClass, "initialize", 1, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 1, 3);
  const [path, mode, permissions = nil] = values;
  if (values.length < 3 && respondsTo(path, $to_int)) return openNumbered(self, toInt32(path), mode, options);
  if (permissions !== nil && option(options, "perm") !== undefined)
    raise(ArgumentErrorClass, "perm specified twice");
  return openFile(self, path, parseMode(mode, options), option(options, "perm") ?? permissions);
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
singletonMethod(IOClass, "for_fd", 1, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 1, 2);
  return openNumbered(new self.Instance!(), toInt32(values[0]), values[1], options);
});

moduleFunction(
  Kernel,
  "open",
  1,
  many,
  withKeywords((_self, [source, ...rest], block) => {
    if (!respondsTo(source, $to_open)) return open(FileClass, [toPathString(source), ...rest], block);
    const opened = invoke(source[$to_open], source, null, rest);
    return block ? closingAfter(opened, block) : opened;
  }),
);

function withFile(
  path: Value,
  options: RHash | undefined,
  mode: string | number,
  use: (io: RIO) => Value,
): Value {
  const given = option(options, "open_args");
  const values = given === undefined ? [] : toAry(given).items.slice();
  const settings = given === undefined ? options : popOptions(values);
  const parsed = parseMode(values[0], settings, given === undefined ? mode : "r");
  const io = openFile(new RIO(), path, parsed, values[1] ?? option(settings, "perm"));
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
  const start = offset === nil ? 0 : toIndex(offset);
  if (start < 0 && mode === "r") raise(ArgumentErrorClass, `negative offset ${start} given`);
  return withFile(path, options, mode, (io) => {
    if (offset !== nil) seek(io, start);
    return read(io, length);
  });
}

function writeFile(values: Value[], isBinary: boolean): Value {
  const options = values.length > 2 ? popOptions(values) : undefined;
  checkArity(values.length, 2, 3);
  const [path, content, offset = nil] = values;
  const { O_WRONLY, O_CREAT, O_TRUNC } = fileSystem().constants;
  return withFile(path, options, O_WRONLY | O_CREAT | (offset === nil ? O_TRUNC : 0), (io) => {
    if (offset !== nil) seek(io, toIndex(offset));
    return (isBinary ? writeBytes : writeString)(io, toS(content));
  });
}

singletonMethod(IOClass, "read", 1, many, (_self, values) => readFile(values, "r"));
singletonMethod(IOClass, "binread", 1, many, (_self, values) => readFile(values, "rb"));
singletonMethod(IOClass, "write", 2, many, (_self, values) => writeFile(values, false));
singletonMethod(IOClass, "binwrite", 2, many, (_self, values) => writeFile(values, true));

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

/** Lends `use` an end of `IO.copy_stream`: an object that has one of `keys`, or else the file that it names. */
function withStream(given: Value, keys: Selector[], mode: string, use: (stream: Value) => Value): Value {
  const io = tryIO(given);
  if (io) return use(io);
  const isStream = !respondsTo(given, $to_path) && keys.some((key) => respondsTo(given, key));
  return isStream ? use(given) : withFile(given, undefined, mode, use);
}

function nextPiece(source: Value, count: number): Value {
  if (source instanceof RIO) return readPartial(source, count, nil);
  const buffer = new RString("", binary);
  if (!respondsTo(source, $readpartial)) return source[$read](null, count, buffer) === nil ? nil : buffer;
  const attemptRead = (): Value => {
    source[$readpartial](null, count, buffer);
    return buffer;
  };
  return attempt(attemptRead, EOFErrorClass, () => nil);
}

function copy(source: Value, target: Value, limit: number): number {
  if (target instanceof RIO) writableChannel(target);
  let total = 0;
  for (let piece; total < limit && (piece = nextPiece(source, Math.min(limit - total, 16384))) !== nil;) {
    const bytes = toStr(piece);
    total += byteCount(bytes);
    if (target instanceof RIO) writeBytes(target, bytes);
    else target[$write](null, bytes);
  }
  if (target instanceof RIO) openChannel(target).flush();
  return total;
}

singletonMethod(IOClass, "copy_stream", 2, many, (_self, values) => {
  checkArity(values.length, 2, 4);
  const [from, to, length = nil, offset = nil] = values;
  const limit = length === nil ? Infinity : toIndex(length);
  const start = offset === nil ? undefined : toIndex(offset);
  return withStream(from, [$readpartial, $read], "rb", (source) =>
    withStream(to, [$write], "wb", (target) => {
      if (start === undefined) return copy(source, target, limit);
      if (!(source instanceof RIO)) raise(ArgumentErrorClass, "cannot specify src_offset for non-IO");
      return atOffset(source, start, () => copy(source, target, limit));
    }),
  );
});
