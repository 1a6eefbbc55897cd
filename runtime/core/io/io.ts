import { includeModule } from "../../dispatch/ancestry.ts";
import { coreClass, coreModule, Enumerable, ObjectClass } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { setStream, streams } from "../../object/streams.ts";
import { convert, tryConvert } from "../../values/convert.ts";
import type { REncoding } from "../../values/encoding.ts";
import { IOErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { byteCount } from "../string/text.ts";
import { Channel, release } from "./channel.ts";
import { raiseErrno } from "./errno.ts";

export class RIO extends RObject {
  /** Nothing once it is closed. */
  channel: Channel | undefined = undefined;
  /** Its `fileno`. */
  number = -1;
  path: RString | undefined = undefined;
  isReadable = false;
  isWritable = false;
  isBinary = false;
  isSynchronous = false;
  closesDescriptor = true;
  closesOnExec = true;
  lineNumber = 0;
  external: REncoding | undefined = undefined;
  /** Set only if it differs from `external`. */
  internal: REncoding | undefined = undefined;
  /** Whether "\r\n" and "\r" are read as "\n". */
  unifiesNewlines = false;
  /** What the encodings and options do to text on its way out and in; see encodings.ts. */
  convertWritten: ((string: RString) => RString) | undefined = undefined;
  convertRead: ((string: RString) => RString) | undefined = undefined;
  /** The bytes in the file that a line's separator stands for, if they may differ. */
  convertSeparator: ((bytes: string) => string) | undefined = undefined;
}

export const IOClass = coreClass("IO", ObjectClass, RIO);
export const FileClass = coreClass<RIO>("File", IOClass);
export const FileConstants = coreModule("Constants", FileClass);
includeModule(IOClass, FileConstants);
includeModule(IOClass, Enumerable);

/** By `fileno`. */
export const openChannels = new Map<number, Channel>();

/** Node has no `dup` or `pipe`, so their results get numbers that are far above the system's. */
const firstSpareNumber = 1 << 24;

/** Gives `channel` a `fileno`. */
export function register(channel: Channel): number {
  let number = channel.descriptor ?? firstSpareNumber;
  if (channel.users > 1) number = firstSpareNumber;
  while (number >= firstSpareNumber && openChannels.has(number)) number++;
  openChannels.set(number, channel);
  return number;
}

/** A standard stream keeps its number. */
export function attach(io: RIO, channel: Channel): RIO {
  if (standardStreams[io.number] === io) openChannels.set(io.number, channel);
  else io.number = register(channel);
  io.channel = channel;
  return io;
}

export function openChannel(io: RIO): Channel {
  return io.channel ?? raise(IOErrorClass, io.number < 0 ? "uninitialized stream" : "closed stream");
}

export function readableChannel(io: RIO): Channel {
  return openChannel(io) && io.isReadable ? io.channel! : raise(IOErrorClass, "not opened for reading");
}

export function writableChannel(io: RIO): Channel {
  return openChannel(io) && io.isWritable ? io.channel! : raise(IOErrorClass, "not opened for writing");
}

/** Writes the bytes as they are, and gives their number. */
export function writeBytes(io: RIO, string: RString): number {
  const channel = writableChannel(io);
  const count = byteCount(string);
  if (count > 0) channel.put(string);
  if (io.isSynchronous) channel.flush();
  return count;
}

export function writeString(io: RIO, string: RString): number {
  if (string.text === "") return 0;
  return writeBytes(io, io.convertWritten ? io.convertWritten(string) : string);
}

export function close(io: RIO): void {
  const { channel, number } = io;
  if (!channel) return;
  io.channel = undefined;
  if (!io.closesDescriptor) return channel.flush();
  // Another IO that was made from the same number has closed it.
  if (openChannels.get(number) !== channel) raiseErrno("EBADF");
  if (number > 2) openChannels.delete(number);
  release(channel);
}

export const standardStreams: RIO[] = [];

function openStandard(number: 0 | 1 | 2): RIO {
  const path = ["<STDIN>", "<STDOUT>", "<STDERR>"][number];
  const channel = Object.assign(new Channel(number, path), { flags: number && 1 });
  openChannels.set(number, channel);
  return Object.assign(new RIO(), {
    channel,
    number,
    path: new RString(path),
    isReadable: number === 0,
    isWritable: number > 0,
    isSynchronous: number === 2,
    closesOnExec: false,
  });
}

/** STDIN, STDOUT or STDERR. From here on `puts` and `warn` go through it, since the program may change it. */
export function standardStream(number: 0 | 1 | 2): RIO {
  const io = (standardStreams[number] ??= openStandard(number));
  const name = (["input", "output", "error"] as const)[number];
  setStream(name, streams[name] ?? io);
  return io;
}

const $to_io = selector("to_io");

const isIO = (value: Value): value is RIO => value instanceof RIO;

export function tryIO(value: Value): RIO | undefined {
  return isIO(value) ? value : tryConvert(value, $to_io, "IO", isIO);
}

export function toIO(value: Value): RIO {
  return isIO(value) ? value : convert(value, $to_io, "IO", isIO);
}

export function positionOf(io: RIO): number {
  const channel = openChannel(io);
  channel.flush();
  return (channel.position ?? raiseErrno("ESPIPE")) - channel.unread.length;
}

export function seek(io: RIO, position: number): number {
  positionOf(io);
  if (!(position >= 0)) raiseErrno("EINVAL", io.path ? ` @ rb_io_seek - ${io.path.text}` : "");
  io.channel!.moveTo(position);
  return position;
}

/** Reads or writes somewhere else, and comes back. */
export function atOffset(io: RIO, offset: number, work: () => Value): Value {
  const before = positionOf(io);
  seek(io, offset);
  try {
    return work();
  } finally {
    io.channel?.moveTo(before);
  }
}
