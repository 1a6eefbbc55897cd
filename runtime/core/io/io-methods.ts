// An IO's state: its descriptor, encodings and end.
import { checkArity } from "../../control/arguments.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { coreClass, nil, truthy } from "../../dispatch/classes.ts";
import { constant, many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { className, defaultText } from "../../dispatch/describe.ts";
import { isTerminal } from "../../host/output.ts";
import { inspect, raiseWrongType } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import {
  ArgumentErrorClass,
  IOErrorClass,
  NotImplementedErrorClass,
  raise,
  unsupported,
} from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { defaultEncodings } from "../encoding/registry.ts";
import { toPath } from "../file/paths.ts";
import { toInt32 } from "../numeric/convert.ts";
import { fileSystem } from "./descriptors.ts";
import { encodingsFrom, readByteOrderMark, setEncodings } from "./encodings.ts";
import { attach, close, IOClass, openChannel, register, RIO, standardStreams, toIO, tryIO } from "./io.ts";
import { openFile, openNumbered, openOnDisk, parseMode } from "./opening.ts";

// Nothing raises this, since every read and write blocks, but libraries name it in `rescue`.
constant(IOClass, "TimeoutError", () => coreClass("TimeoutError", IOErrorClass, undefined, IOClass));

privateMethod(IOClass, "initialize", 1, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 1, 2);
  return openNumbered(self, toInt32(values[0]), values[1], options);
});

singletonMethod(IOClass, "sysopen", 1, 3, (_self, path, mode, permissions) =>
  register(openOnDisk(toPath(path), parseMode(mode).flags, permissions)),
);

/** Makes `io` one more user of the channel of `other`. */
function share(io: RIO, other: RIO): RIO {
  const channel = openChannel(other);
  if (io === other) return io;
  channel.flush();
  channel.users++;
  close(io);
  const { path, isReadable, isWritable, isBinary, isSynchronous, lineNumber, external, internal } = other;
  const { unifiesNewlines, convertWritten, convertRead, convertSeparator } = other;
  Object.assign(io, {
    path,
    isReadable,
    isWritable,
    isBinary,
    isSynchronous,
    lineNumber,
    external,
    internal,
  });
  Object.assign(io, { unifiesNewlines, convertWritten, convertRead, convertSeparator });
  io.closesDescriptor = true;
  io.closesOnExec ||= standardStreams[io.number] !== io;
  return attach(io, channel);
}

privateMethod(IOClass, "initialize_copy", 1, 1, (self, original) => share(self, toIO(original)));

/** What `reopen` opens a file with when it is given no mode. */
function modeOf({ isReadable, isWritable, isBinary, channel }: RIO): string {
  const { flags = 0, appends = false } = channel ?? {};
  const kind = appends ? "a" : isReadable && !(flags & fileSystem().constants.O_TRUNC) ? "r" : "w";
  return `${kind}${isReadable && isWritable ? "+" : ""}${isBinary ? "b" : ""}`;
}

method(IOClass, "reopen", 1, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 1, 2);
  checkMutable(self);
  const other = values.length === 1 ? tryIO(values[0]) : undefined;
  if (other) return openChannel(self) && share(self, other);
  const opened = openFile(new RIO(), values[0], parseMode(values[1], options, modeOf(self)));
  opened.isSynchronous = self.number === 2;
  share(self, opened);
  close(opened);
  return self;
});

singletonMethod(IOClass, "try_convert", 1, 1, (_self, value) => tryIO(value) ?? nil);

method(IOClass, "to_io", 0, 0, (self) => self);
method(IOClass, "fileno to_i", 0, 0, (self) => openChannel(self) && self.number);
method(IOClass, "path to_path", 0, 0, ({ path }) => (path ? new RString(path.text, path.encoding) : nil));
method(IOClass, "tty? isatty", 0, 0, (self) => {
  const { descriptor } = openChannel(self);
  return descriptor !== undefined && isTerminal(descriptor);
});
method(IOClass, "closed?", 0, 0, (self) => (self.number < 0 ? openChannel(self) && false : !self.channel));
method(IOClass, "autoclose?", 0, 0, (self) => openChannel(self) && self.closesDescriptor);
method(
  IOClass,
  "autoclose=",
  1,
  1,
  (self, flag) => openChannel(self) && (self.closesDescriptor = truthy(flag)),
);
method(IOClass, "close_on_exec?", 0, 0, (self) => openChannel(self) && self.closesOnExec);
method(
  IOClass,
  "close_on_exec=",
  1,
  1,
  (self, flag) => openChannel(self) && (self.closesOnExec = truthy(flag)),
);
method(IOClass, "fcntl ioctl", 1, 2, (self) => openChannel(self) && unsupported("Controlling a descriptor"));

// Ruby too ignores advice that the system cannot take.
method(IOClass, "advise", 1, 3, (self, advice, offset = 0, length = 0) => {
  if (!(advice instanceof RSymbol)) raiseWrongType(advice, "Symbol");
  if (!/^(normal|sequential|random|willneed|dontneed|noreuse)$/.test(advice.name))
    raise(NotImplementedErrorClass, `Unsupported advice: ${inspect(advice)}`);
  for (const number of [offset, length]) if (number !== nil) toIndex(number);
  return openChannel(self) && nil;
});

method(IOClass, "inspect", 0, 0, (self) => {
  if (self.number < 0) return new RString(defaultText(self));
  const name = self.path?.text ?? (self.channel ? `fd ${self.number}` : "");
  return new RString(`#<${className(self)}:${self.channel ? name : `${name} (closed)`.trimStart()}>`);
});

method(IOClass, "close", 0, 0, (self) => {
  close(self);
  return nil;
});

method(IOClass, "binmode?", 0, 0, (self) => openChannel(self) && self.isBinary);
method(IOClass, "binmode", 0, 0, (self) => {
  openChannel(self);
  self.internal = self.convertWritten = self.convertRead = self.convertSeparator = undefined;
  return Object.assign(self, { isBinary: true, external: binary, unifiesNewlines: false });
});

method(
  IOClass,
  "external_encoding",
  0,
  0,
  (self) => self.external ?? (self.isWritable ? nil : defaultEncodings.external),
);
method(IOClass, "internal_encoding", 0, 0, (self) => self.internal ?? nil);
method(IOClass, "set_encoding", 1, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 1, 2);
  setEncodings(self, encodingsFrom(...values), options);
  return self;
});

method(IOClass, "set_encoding_by_bom", 0, 0, (self) => {
  checkMutable(self);
  openChannel(self);
  if (!self.isBinary) raise(ArgumentErrorClass, "ASCII incompatible encoding needs binmode");
  if (self.internal) raise(ArgumentErrorClass, "encoding conversion is set");
  if (self.external && self.external !== binary)
    raise(ArgumentErrorClass, `encoding is set to ${self.external.name} already`);
  const external = readByteOrderMark(self);
  if (external) setEncodings(self, { external });
  return external ?? nil;
});
