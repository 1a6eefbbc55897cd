// An IO's state: its descriptor, position, encodings and end.
import { checkArity } from "../../control/arguments.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { isTerminal } from "../../host/output.ts";
import { coreClass, nil } from "../../object/classes.ts";
import { tryConvert } from "../../object/convert.ts";
import { constant, many, method, privateMethod, singletonMethod } from "../../object/define.ts";
import { className } from "../../object/describe.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { defaultEncodings } from "../encoding/registry.ts";
import { IOErrorClass, raise, unsupported } from "../exception/exception.ts";
import { toPath } from "../file/paths.ts";
import { toIndex } from "../numeric/integer.ts";
import { binary } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { RSymbol } from "../symbol/symbol.ts";
import { raiseErrno } from "./errno.ts";
import { Channel, channelSize, close, IOClass, openChannel, RIO } from "./io.ts";
import { applyMode, openFile, setEncodings } from "./opening.ts";

const $to_io = selector("to_io");

constant(IOClass, "SEEK_SET", () => 0);
constant(IOClass, "SEEK_CUR", () => 1);
constant(IOClass, "SEEK_END", () => 2);

// Nothing raises this, since every read and write blocks, but libraries name it in `rescue`.
constant(IOClass, "TimeoutError", () => coreClass("TimeoutError", IOErrorClass, undefined, IOClass));

privateMethod(IOClass, "initialize", 1, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 1, 2);
  const descriptor = toIndex(values[0]);
  applyMode(self, values[1], options, descriptor === 1 || descriptor === 2 ? "w" : "r");
  self.channel = new Channel(descriptor);
  return self;
});

function share(io: RIO, other: RIO): RIO {
  const channel = openChannel(other);
  const { path, isReadable, isWritable, isBinary, isSynchronous, lineNumber, external, internal, transcode } =
    other;
  channel.users++;
  close(io);
  return Object.assign(io, {
    channel,
    path,
    isReadable,
    isWritable,
    isBinary,
    isSynchronous,
    lineNumber,
    external,
    internal,
    transcode,
  });
}

function tryIO(value: Value): RIO | undefined {
  return tryConvert(value, $to_io, "IO", (result) => result instanceof RIO);
}

privateMethod(IOClass, "initialize_copy", 1, 1, (self, original) => share(self, original as RIO));

method(IOClass, "reopen", 1, many, (self, values) => {
  const options = popOptions(values);
  const other = tryIO(values[0]);
  if (other) return share(self, other);
  close(self);
  return openFile(self, toPath(values[0]), applyMode(self, values[1], options, self.isWritable ? "w" : "r"));
});

singletonMethod(IOClass, "try_convert", 1, 1, (_self, value) => tryIO(value) ?? nil);
singletonMethod(IOClass, "popen", 0, many, () => unsupported("Starting a process"));
singletonMethod(IOClass, "pipe select", 0, many, () => unsupported("Waiting on a pipe"));

method(IOClass, "to_io", 0, 0, (self) => self);
method(IOClass, "fileno to_i", 0, 0, (self) => openChannel(self).descriptor);
method(IOClass, "path to_path", 0, 0, (self) => (self.path === undefined ? nil : new RString(self.path)));
method(IOClass, "tty? isatty", 0, 0, (self) => isTerminal(openChannel(self).descriptor));
method(IOClass, "pid", 0, 0, () => nil);
method(IOClass, "closed?", 0, 0, (self) => !self.channel);

method(IOClass, "inspect", 0, 0, (self) => {
  const name = self.path ?? (self.channel ? `fd ${self.channel.descriptor}` : "");
  return new RString(`#<${className(self)}:${self.channel ? name : `${name} (closed)`.trimStart()}>`);
});

method(IOClass, "close", 0, 0, (self) => {
  close(self);
  return nil;
});

function closeOneWay(io: RIO, hasOtherWay: boolean, way: string): Value {
  if (io.channel && hasOtherWay) raise(IOErrorClass, `closing non-duplex IO for ${way}`);
  close(io);
  return nil;
}

method(IOClass, "close_read", 0, 0, (self) => closeOneWay(self, self.isWritable, "reading"));
method(IOClass, "close_write", 0, 0, (self) => closeOneWay(self, self.isReadable, "writing"));

function positionOf(io: RIO): number {
  const { position, unread } = openChannel(io);
  return (position ?? raiseErrno("ESPIPE")) - unread.length;
}

function seek(io: RIO, offset: Value, whence: Value): number {
  const origin = whence instanceof RSymbol ? ["SET", "CUR", "END"].indexOf(whence.name) : toIndex(whence);
  const position = toIndex(offset) + [0, positionOf(io), channelSize(io.channel!)][origin];
  if (!(position >= 0)) raiseErrno("EINVAL", ` @ rb_io_seek - ${io.path}`);
  Object.assign(io.channel!, { position, unread: "" });
  return position;
}

method(IOClass, "pos tell", 0, 0, (self) => positionOf(self));
method(IOClass, "pos= sysseek", 1, 2, (self, offset, whence = 0) => seek(self, offset, whence));
method(IOClass, "seek", 1, 2, (self, offset, whence = 0) => {
  seek(self, offset, whence);
  return 0;
});
method(IOClass, "rewind", 0, 0, (self) => (self.lineNumber = seek(self, 0, 0)));

method(IOClass, "binmode?", 0, 0, (self) => openChannel(self) && self.isBinary);
method(IOClass, "binmode", 0, 0, (self) => {
  openChannel(self);
  return Object.assign(self, { isBinary: true, external: binary, internal: undefined, transcode: undefined });
});

method(
  IOClass,
  "external_encoding",
  0,
  0,
  (self) => self.external ?? (self.isWritable ? nil : defaultEncodings.external),
);
method(IOClass, "internal_encoding", 0, 0, ({ internal, external }) =>
  internal && internal !== external ? internal : nil,
);
method(IOClass, "set_encoding", 1, many, (self, values) => {
  popOptions(values);
  setEncodings(self, values[0], values[1]);
  return self;
});
