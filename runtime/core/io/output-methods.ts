import { takeCaller } from "../../control/caller.ts";
import { Kernel, nil, truthy } from "../../dispatch/classes.ts";
import { many, method, moduleFunction, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $write, streams } from "../../object/streams.ts";
import { toS, toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { format } from "../format/format.ts";
import { substring } from "../string/text.ts";
import { fileSystem } from "./descriptors.ts";
import { atOffset, IOClass, openChannel, type RIO, writableChannel, writeBytes, writeString } from "./io.ts";
import { printValues, putLines, type Sink, writeTo } from "./printing.ts";

const $putc = selector("putc");

method(IOClass, "write", 0, many, (self, values) => {
  let count = 0;
  for (const value of values) count += writeString(self, toS(value));
  return count;
});

export function writeAtOnce(io: RIO, string: RString): number {
  const count = writeBytes(io, string);
  flush(io);
  return count;
}

method(IOClass, "syswrite", 1, 1, (self, value) => writeAtOnce(self, toS(value)));
method(IOClass, "pwrite", 2, 2, (self, value, offset) => {
  const [string, start] = [toS(value), toIndex(offset)];
  writableChannel(self);
  return atOffset(self, start, () => writeAtOnce(self, string));
});

method(IOClass, "<<", 1, 1, (self, value) => {
  self[$write](null, value);
  return self;
});

method(IOClass, "puts", 0, many, (self, values) => putLines(self, values));
method(
  IOClass,
  "print",
  0,
  many,
  readingCaller((self, values) => printValues(self, values, takeCaller()?.line)),
);

export function putCharacter(sink: Sink, value: Value): Value {
  writeTo(
    sink,
    value instanceof RString
      ? substring(value, 0, 1)
      : new RString(String.fromCharCode(toIndex(value) & 255), binary),
  );
  return value;
}

method(IOClass, "putc", 1, 1, (self, value) => putCharacter(self, value));
moduleFunction(Kernel, "putc", 1, 1, (self, value) => {
  const { output } = streams;
  return output === undefined || output === self ? putCharacter(output, value) : output[$putc](null, value);
});

export function printFormatted(sink: Sink, values: Value[]): Value {
  if (values.length > 0) writeTo(sink, format(toStr(values[0]), values.slice(1)));
  return nil;
}

method(IOClass, "printf", 0, many, (self, values) => printFormatted(self, values));
moduleFunction(Kernel, "printf", 0, many, (_self, values) =>
  printFormatted(values[0] instanceof RString ? streams.output : values.shift(), values),
);

function flush(io: RIO): RIO {
  openChannel(io).flush();
  return io;
}

method(IOClass, "flush", 0, 0, (self) => flush(self));
method(IOClass, "fsync fdatasync", 0, 0, (self) => {
  const { descriptor, position } = openChannel(flush(self));
  if (descriptor !== undefined && position !== null) fileSystem().fsyncSync(descriptor);
  return 0;
});
method(IOClass, "sync", 0, 0, (self) => openChannel(self) && self.isSynchronous);
method(IOClass, "sync=", 1, 1, (self, value) => {
  flush(self).isSynchronous = truthy(value);
  return value;
});
