// Opening and closing a StringIO, and its String and encoding.
import { checkArity } from "../../control/arguments.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { invoke } from "../../control/keywords.ts";
import { defaultEncodings, encodingNamed, toEncoding } from "../../core/encoding/registry.ts";
import { byteOrderMarks, option } from "../../core/io/encodings.ts";
import { raiseErrno } from "../../core/io/errno.ts";
import { closingAfter } from "../../core/io/opening.ts";
import { update } from "../../core/string/editing.ts";
import { textAs } from "../../core/string/text.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { defaultText } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $new } from "../../dispatch/selectors.ts";
import { convert, toStr } from "../../values/convert.ts";
import { binary, type REncoding } from "../../values/encoding.ts";
import { ArgumentErrorClass, IOErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import type { RHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";
import { Cursor, RStringIO, StringIOClass } from "./string-io.ts";

const $to_strio = selector("to_strio");

/** The flags of `File::Constants`, as Linux numbers them. */
const [readOnly, writeOnly, readWrite, truncateFlag, appendFlag] = [0, 1, 2, 0x200, 0x400];

function flagsOf(access: string): number {
  if (!/^[rwa][+bt]*$/.test(access)) raise(ArgumentErrorClass, `invalid access mode ${access}`);
  const direction = access.includes("+") ? readWrite : access[0] === "r" ? readOnly : writeOnly;
  return direction | (access[0] === "w" ? truncateFlag : access[0] === "a" ? appendFlag : 0);
}

function encodingOfMode(
  access: string,
  name: string | undefined,
  options: RHash | undefined,
): REncoding | undefined {
  const [binmode, textmode] = [option(options, "binmode"), option(options, "textmode")];
  if (
    /[bt]/.test(access)
      ? (binmode ?? textmode) !== undefined
      : truthy(binmode ?? nil) && truthy(textmode ?? nil)
  ) {
    raise(ArgumentErrorClass, "both textmode and binmode specified");
  }
  const named = option(options, "external_encoding") ?? option(options, "encoding");
  if (name && (named ?? option(options, "internal_encoding")))
    raise(ArgumentErrorClass, "encoding specified twice");
  if (name) return encodingNamed(name);
  return named ? toEncoding(named) : access.includes("b") || truthy(binmode ?? nil) ? binary : undefined;
}

function open(io: RStringIO, values: Value[]): RStringIO {
  const options = popOptions(values);
  checkArity(values.length, 0, 2);
  const [source = nil, given = nil] = values;
  if (given !== nil && option(options, "mode")) raise(ArgumentErrorClass, "mode specified twice");
  const string = source === nil ? new RString("", defaultEncodings.external) : toStr(source);
  const mode = given !== nil ? given : (option(options, "mode") ?? (string.mutable ? readWrite : readOnly));
  const [access, encodingName] = typeof mode === "number" ? [""] : toStr(mode).text.split(":");
  const flags = typeof mode === "number" ? mode : flagsOf(access);
  const cursor = new Cursor(string);
  cursor.chosenEncoding = encodingOfMode(access, encodingName, options);
  cursor.appends = (flags & appendFlag) !== 0;
  const [reads, writes] = [(flags & 3) !== writeOnly, (flags & 3) !== readOnly];
  if (writes && !string.mutable) raiseErrno("EACCES");
  if (flags & truncateFlag) update(string, "");
  return Object.assign(io, { cursor, isReadable: reads, isWritable: writes, access: { reads, writes } });
}

privateMethod(StringIOClass, "initialize", 0, many, open);

singletonMethod(StringIOClass, "open", 0, many, (self, values, block) => {
  const io = invoke(self[$new], self, null, values);
  return block ? closingAfter(io, block) : io;
});

function share(io: RStringIO, other: Value): RStringIO {
  const isStringIO = (value: Value): value is RStringIO => value instanceof RStringIO;
  const { cursor, isReadable, isWritable, access } = isStringIO(other)
    ? other
    : convert(other, $to_strio, "StringIO", isStringIO);
  return Object.assign(io, { cursor, isReadable, isWritable, access });
}

privateMethod(StringIOClass, "initialize_copy", 1, 1, share);

method(StringIOClass, "reopen", 0, many, (self, values) => {
  checkMutable(self);
  if (values.length === 1 && !(values[0] instanceof RString)) return share(self, values[0]);
  return open(self, values.length > 0 ? values : [self.cursor.string]);
});

method(StringIOClass, "string", 0, 0, (self) => self.cursor.string);

method(StringIOClass, "string=", 1, 1, (self, value) => {
  const string = toStr(value);
  Object.assign(self.cursor, { string, position: 0, lineNumber: 0, appends: false });
  return string;
});

method(StringIOClass, "close", 0, 0, (self) => {
  self.isReadable = self.isWritable = false;
  return nil;
});

method(StringIOClass, "close_read", 0, 0, (self) => {
  if (!self.access.reads) raise(IOErrorClass, "closing non-duplex IO for reading");
  self.isReadable = false;
  return nil;
});

method(StringIOClass, "close_write", 0, 0, (self) => {
  if (!self.access.writes) raise(IOErrorClass, "closing non-duplex IO for writing");
  self.isWritable = false;
  return nil;
});

method(StringIOClass, "closed?", 0, 0, (self) => !self.isReadable && !self.isWritable);
method(StringIOClass, "closed_read?", 0, 0, (self) => !self.isReadable);
method(StringIOClass, "closed_write?", 0, 0, (self) => !self.isWritable);
method(StringIOClass, "inspect", 0, 0, (self) => new RString(defaultText(self)));

function setEncoding(io: RStringIO, encoding: REncoding): RStringIO {
  const { string } = io.cursor;
  io.cursor.chosenEncoding = encoding;
  if (io.isWritable && string.mutable) Object.assign(string, { text: textAs(string, encoding), encoding });
  return io;
}

method(StringIOClass, "external_encoding", 0, 0, (self) => self.cursor.encoding);
method(StringIOClass, "internal_encoding", 0, 0, () => nil);
method(StringIOClass, "binmode", 0, 0, (self) => setEncoding(self, binary));

method(StringIOClass, "set_encoding", 1, 3, (self, value) => {
  if (value instanceof RString) return setEncoding(self, encodingNamed(value.text.split(":")[0]));
  return setEncoding(self, value === nil ? defaultEncodings.external : toEncoding(value));
});

method(StringIOClass, "set_encoding_by_bom", 0, 0, (self) => {
  checkMutable(self);
  const { cursor } = self;
  const found =
    self.isReadable && Object.entries(byteOrderMarks).find(([mark]) => cursor.bytes.startsWith(mark));
  if (!found || cursor.position > 0) return nil;
  cursor.position = found[0].length;
  return (cursor.chosenEncoding = encodingNamed(found[1]));
});
