// `IO.pipe`, and waiting until an IO is ready.
import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { constant, many, method, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { array, RArray } from "../../values/array.ts";
import { inspect, raiseWrongType, toS } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { ArgumentErrorClass, type ErrorClass, IOErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { waitReadableError, waitWritableError } from "../exception/system-call-error.ts";
import { textAs } from "../string/text.ts";
import { toSeconds, waiting } from "../thread/scheduler.ts";
import { encodingsFrom, option, setEncodings } from "./encodings.ts";
import { readPartial } from "./input-methods.ts";
import {
  attach,
  close,
  IOClass,
  openChannel,
  readableChannel,
  type RIO,
  toIO,
  writableChannel,
} from "./io.ts";
import { writeAtOnce } from "./output-methods.ts";
import { Pipe, PipeChannel } from "./pipes.ts";
import { readLength, unlessAtEnd } from "./reading.ts";

constant(IOClass, "READABLE", () => 1);
constant(IOClass, "PRIORITY", () => 2);
constant(IOClass, "WRITABLE", () => 4);

singletonMethod(IOClass, "pipe", 0, many, (self, values, block) => {
  const options = popOptions(values);
  checkArity(values.length, 0, 2);
  const pipe = new Pipe();
  const reader = Object.assign(new self.Instance!(), { isReadable: true });
  const writer = Object.assign(new self.Instance!(), { isWritable: true, isSynchronous: true });
  setEncodings(reader, encodingsFrom(...values), options);
  if (truthy(option(options, "binmode") ?? nil)) {
    for (const io of [reader, writer]) Object.assign(io, { isBinary: true, external: io.external ?? binary });
  }
  attach(reader, new PipeChannel(pipe, undefined));
  attach(writer, new PipeChannel(undefined, pipe));
  const ends = array([reader, writer]);
  if (!block) return ends;
  try {
    return block(ends);
  } finally {
    close(reader);
    close(writer);
  }
});

function closeOneWay(io: RIO, way: "reading" | "writing"): Value {
  const { channel } = io;
  const hasOtherWay = way === "reading" ? io.isWritable : io.isReadable;
  if (!channel || !hasOtherWay) close(io);
  else if (!(channel instanceof PipeChannel && channel.flags === 2))
    raise(IOErrorClass, `closing non-duplex IO for ${way}`);
  else if (way === "reading") {
    io.isReadable = false;
    channel.stopReading();
  } else {
    io.isWritable = false;
    channel.stopWriting();
  }
  return nil;
}

method(IOClass, "close_read", 0, 0, (self) => closeOneWay(self, "reading"));
method(IOClass, "close_write", 0, 0, (self) => closeOneWay(self, "writing"));

function canRead(io: RIO): boolean {
  const channel = openChannel(io);
  // The writing end of a pipe never has input.
  if (channel instanceof PipeChannel && !io.isReadable) return false;
  return channel.unread !== "" || channel.canFetch();
}

/** How often a stream of the system's is asked again, in seconds. */
const pollingInterval = 0.005;

/** Gives false if `limit` passes before one of `readers` has input. */
function awaitInput(readers: RIO[], limit: Value | undefined): boolean {
  const end = performance.now() + toSeconds(limit) * 1000;
  const needsPolling = readers.some((io) => !(openChannel(io) instanceof PipeChannel));
  const isReady = (): boolean => readers.some((io) => !io.channel || canRead(io));
  for (;;) {
    const left = Math.max(end - performance.now(), 0) / 1000;
    if (waiting(isReady, needsPolling ? Math.min(left, pollingInterval) : left, "sleep")) return true;
    if (performance.now() >= end) return false;
  }
}

function select(_self: Value, values: Value[]): Value {
  checkArity(values.length, 1, 4);
  const [reading, writing = nil, failing = nil, limit] = values;
  toSeconds(limit);
  const [readers, writers] = [reading, writing, failing].map((list) => {
    if (list !== nil && !(list instanceof RArray)) raiseWrongType(list, "Array");
    const givens = list instanceof RArray ? list.items : [];
    return givens.map((given) => ({ given, io: toIO(given) })).filter(({ io }) => openChannel(io));
  });
  const writable = writers.filter(({ io }) => io.isWritable || !(io.channel instanceof PipeChannel));
  const sources = readers.map(({ io }) => io);
  if (writable.length === 0 && !awaitInput(sources, limit)) return nil;
  const ready = [readers.filter(({ io }) => canRead(io)), writable, []];
  return array(ready.map((list) => array(list.map(({ given }) => given))));
}

// There is no `Kernel#select`, which every program that filters a list would have to carry.
singletonMethod(IOClass, "select", 0, many, select);

function waitReadable(io: RIO, limit?: Value): Value {
  readableChannel(io);
  return awaitInput([io], limit) ? io : nil;
}

method(IOClass, "wait_readable", 0, 1, waitReadable);
method(IOClass, "wait_writable", 0, 1, (self) => writableChannel(self) && self);

/** Removes `exception:` from the arguments of a nonblocking method, and checks how many are left. */
function wantsException(values: Value[], most: number): boolean {
  const [raises = true] = readOptions(values.length > 1 ? popOptions(values) : undefined, "exception");
  checkArity(values.length, 1, most);
  if (typeof raises === "boolean") return raises;
  raise(ArgumentErrorClass, `expected true or false as exception: ${inspect(raises)}`);
}

function wouldBlock(errorClass: ErrorClass, action: string): never {
  raise(errorClass, `Resource temporarily unavailable - ${action} would block`, { errno: 11 });
}

method(IOClass, "read_nonblock", 1, many, (self, values) => {
  const raises = wantsException(values, 2);
  const [length, target = nil] = values;
  if (readLength(length) > 0 && readableChannel(self) && !canRead(self))
    return raises ? wouldBlock(waitReadableError(), "read") : symbol("wait_readable");
  const result = readPartial(self, length, target);
  return raises ? unlessAtEnd(result) : result;
});

/** What a pipe holds on Linux. Only `write_nonblock` keeps to it. */
const pipeCapacity = 65536;

method(IOClass, "write_nonblock", 1, many, (self, values) => {
  const raises = wantsException(values, 1);
  const bytes = textAs(toS(values[0]), binary);
  const channel = writableChannel(self);
  const room = channel instanceof PipeChannel ? pipeCapacity - (channel.sink?.bytes.length ?? 0) : Infinity;
  if (room <= 0) return raises ? wouldBlock(waitWritableError(), "write") : symbol("wait_writable");
  return writeAtOnce(self, new RString(bytes.slice(0, room), binary));
});
