import { fileSystem, writeChunk } from "../../host/files.ts";
import { flushOutput, writeError, writeOutput } from "../../host/output.ts";
import { includeModule } from "../../object/ancestry.ts";
import { coreClass, coreModule, Enumerable, ObjectClass } from "../../object/classes.ts";
import { RObject } from "../../object/model.ts";
import { IOErrorClass, raise } from "../exception/exception.ts";
import type { REncoding } from "../string/encoding.ts";
import type { RString } from "../string/string.ts";
import { byteCount, toBytes } from "../string/text.ts";
import { systemCall } from "./errno.ts";
import { hostText, streams } from "./printing.ts";

/** An open descriptor, which the copies of an IO share. */
export class Channel {
  users = 1;
  appends = false;
  /** Read from the descriptor but not yet by the program, one byte to a code unit. */
  unread = "";
  /** All the bytes of a file that a build has bundled, which has no descriptor. */
  contents: string | undefined = undefined;

  constructor(
    readonly descriptor: number,
    /** Node cannot seek, so each read and write says where. Null for a pipe or a terminal. */
    public position: number | null = null,
  ) {}
}

export class RIO extends RObject {
  /** Nothing once it is closed. */
  channel: Channel | undefined = undefined;
  path: string | undefined = undefined;
  isReadable = false;
  isWritable = false;
  isBinary = false;
  isSynchronous = false;
  lineNumber = 0;
  external: REncoding | undefined = undefined;
  internal: REncoding | undefined = undefined;
  /** Converts what is written, once an external encoding has been named. */
  transcode: ((string: RString) => RString) | undefined = undefined;
}

export const IOClass = coreClass("IO", ObjectClass, RIO);
export const FileClass = coreClass<RIO>("File", IOClass);
export const FileConstants = coreModule("Constants", FileClass);
includeModule(IOClass, FileConstants);
includeModule(IOClass, Enumerable);

export function openChannel(io: RIO): Channel {
  return io.channel ?? raise(IOErrorClass, "closed stream");
}

export function readableChannel(io: RIO): Channel {
  return openChannel(io) && io.isReadable ? io.channel! : raise(IOErrorClass, "not opened for reading");
}

export function writableChannel(io: RIO): Channel {
  return openChannel(io) && io.isWritable ? io.channel! : raise(IOErrorClass, "not opened for writing");
}

export function channelSize(channel: Channel): number {
  return channel.contents?.length ?? fileSystem().fstatSync(channel.descriptor).size;
}

/** Gives the number of bytes. Only standard output is buffered. */
export function writeString(io: RIO, given: RString): number {
  const channel = writableChannel(io);
  const string = io.transcode?.(given) ?? given;
  const count = byteCount(string);
  if (channel.descriptor === 1) {
    writeOutput(hostText(string));
    if (io.isSynchronous) flushOutput();
  } else if (channel.descriptor === 2) writeError(hostText(string));
  else {
    const { position, unread, appends } = channel;
    const start = position === null ? null : appends ? channelSize(channel) : position - unread.length;
    systemCall(` @ io_write - ${io.path}`, () => writeChunk(channel.descriptor, toBytes(string), start));
    if (start !== null) Object.assign(channel, { position: start + count, unread: "" });
  }
  return count;
}

export function close(io: RIO): void {
  const { channel } = io;
  io.channel = undefined;
  if (channel && --channel.users === 0 && channel.descriptor > 2)
    systemCall("", () => fileSystem().closeSync(channel.descriptor));
}

const standardStreams: RIO[] = [];

/** STDIN, STDOUT or STDERR. From here on `puts` and `warn` go through it, since the program may change it. */
export function standardStream(descriptor: 0 | 1 | 2): RIO {
  const io = (standardStreams[descriptor] ??= Object.assign(new RIO(), {
    channel: new Channel(descriptor),
    path: ["<STDIN>", "<STDOUT>", "<STDERR>"][descriptor],
    isReadable: descriptor === 0,
    isWritable: descriptor > 0,
    isSynchronous: descriptor === 2,
  }));
  streams[(["input", "output", "error"] as const)[descriptor]] ??= io;
  return io;
}
