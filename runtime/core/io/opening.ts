// Opening a file: modes and options.
import { nil, truthy } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { $to_int } from "../../dispatch/selectors.ts";
import { absolutePath, bundledData } from "../../loading/files.ts";
import { warn } from "../../object/warnings.ts";
import { toS, toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import type { RHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { respondsTo } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { toEncoding } from "../encoding/registry.ts";
import { toPath, toPathString } from "../file/paths.ts";
import { toInt32 } from "../numeric/convert.ts";
import { BundledChannel, type Channel, FileChannel } from "./channel.ts";
import { fileSystem } from "./descriptors.ts";
import {
  type Encodings,
  option,
  parseEncodings,
  readByteOrderMark,
  setEncodings,
  toInternalEncoding,
} from "./encodings.ts";
import { raiseErrno, systemCall } from "./errno.ts";
import { attach, openChannels, register, type RIO, standardStream, standardStreams } from "./io.ts";

const $close = selector("close");

function flagsOf(access: string): number {
  if (!/^([ra][+bt]*|w[+btx]*)$/.test(access) || /b.*t|t.*b/.test(access))
    raise(ArgumentErrorClass, `invalid access mode ${access}`);
  const direction = access.includes("+") ? 2 : Number(access[0] !== "r");
  if (access[0] === "r") return direction;
  const { O_CREAT, O_TRUNC, O_APPEND, O_EXCL } = fileSystem().constants;
  return direction | O_CREAT | (access[0] === "w" ? O_TRUNC : O_APPEND) | (access.includes("x") ? O_EXCL : 0);
}

/** "b", "t" or nothing: from the mode or from the options, but not from both. */
function styleOf(access: string, options: RHash | undefined): string | undefined {
  const written = /[bt]/.exec(access)?.[0];
  let style = written;
  for (const name of ["textmode", "binmode"]) {
    const value = option(options, name);
    if (value === undefined) continue;
    if (written === name[0]) raise(ArgumentErrorClass, `${name} specified twice`);
    if (written || (style && truthy(value))) raise(ArgumentErrorClass, "both textmode and binmode specified");
    if (truthy(value)) style = name[0];
  }
  return style;
}

function encodingsInOptions(options: RHash | undefined): Encodings | undefined {
  const [both, external] = [option(options, "encoding"), option(options, "external_encoding")];
  const internal = options?.get(symbol("internal_encoding"));
  if (external === undefined && internal === undefined)
    return both === undefined ? undefined : parseEncodings(both);
  if (both !== undefined) {
    const winner = external === undefined ? "internal" : "external";
    warn(`Ignoring encoding parameter '${toS(both).text}': ${winner}_encoding is used`);
  }
  return {
    external: external === undefined ? undefined : toEncoding(external),
    internal: internal === undefined ? undefined : toInternalEncoding(internal),
  };
}

export interface Mode {
  flags: number;
  style: string | undefined;
  encodings: Encodings;
  options: RHash | undefined;
}

/** Reads a mode such as "r+b:utf-8" or `File::RDWR`, and the options that go with it. */
export function parseMode(given: Value = nil, options?: RHash, fallback: string | number = "r"): Mode {
  if (given !== nil && option(options, "mode") !== undefined)
    raise(ArgumentErrorClass, "mode specified twice");
  const chosen = given === nil ? option(options, "mode") : given;
  const mode =
    chosen === undefined ? fallback : respondsTo(chosen, $to_int) ? toInt32(chosen) : toStr(chosen).text;
  const [access, ...names] = typeof mode === "number" ? [""] : mode.split(":");
  const flags = (typeof mode === "number" ? mode : flagsOf(access)) | toIndex(option(options, "flags") ?? 0);
  const style = styleOf(access, options);
  let encodings = encodingsInOptions(options);
  if (names.length > 0) {
    if (encodings) raise(ArgumentErrorClass, "encoding specified twice");
    encodings = parseEncodings(new RString(names.join(":")));
  }
  return { flags, style, encodings: encodings ?? { external: style === "b" ? binary : undefined }, options };
}

export function applyMode(io: RIO, { flags, style, encodings, options }: Mode): RIO {
  io.isReadable = (flags & 3) !== 1;
  io.isWritable = (flags & 3) !== 0;
  io.isBinary = style === "b";
  io.unifiesNewlines = style === "t";
  setEncodings(io, encodings, options);
  return io;
}

function channelOn(descriptor: number, flags: number, path: string): Channel {
  const files = fileSystem();
  const status = systemCall("", () => files.fstatSync(descriptor));
  const channel = new FileChannel(descriptor, path);
  channel.flags = flags;
  channel.appends = (flags & files.constants.O_APPEND) !== 0;
  if (status.isFile()) channel.position = channel.appends && (flags & 3) === 1 ? status.size : 0;
  return channel;
}

export function openOnDisk(
  path: string,
  flags: number,
  permissions: Value = nil,
  detail = ` @ rb_sysopen - ${path}`,
): Channel {
  const mode = permissions === nil ? 0o666 : toIndex(permissions) & 0o7777;
  const descriptor = systemCall(detail, () => fileSystem().openSync(path, flags, mode));
  return channelOn(descriptor, flags, path);
}

function openBundled(path: string): Channel | undefined {
  const base64 = bundledData.size > 0 ? bundledData.get(absolutePath(path)) : undefined;
  return base64 === undefined ? undefined : new BundledChannel(atob(base64));
}

export function openFile(io: RIO, given: Value, mode: Mode, permissions?: Value): RIO {
  const name = toPathString(given);
  const path = toPath(name);
  const { flags, encodings, options } = mode;
  applyMode(io, mode);
  attach(io, (io.isWritable ? undefined : openBundled(path)) ?? openOnDisk(path, flags, permissions));
  io.path = new RString(name.text, name.encoding);
  // Nothing but its mark says in which order "UTF-16" has its bytes.
  if (encodings.readsMark || (io.internal && io.external!.isDummy)) {
    const external = readByteOrderMark(io);
    if (external) setEncodings(io, { ...encodings, external }, options);
  }
  return io;
}

/** The channel of a `fileno`, which may be a descriptor that the program has inherited. */
export function channelNumbered(number: number): Channel {
  if (number === 0 || number === 1 || number === 2) standardStream(number);
  if (!openChannels.has(number)) {
    if (number < 0) raiseErrno("EBADF");
    // Where it stands is known only to the system.
    register(Object.assign(channelOn(number, 2, `fd ${number}`), { position: null }));
  }
  return openChannels.get(number)!;
}

/** `IO.new` */
export function openNumbered(io: RIO, number: number, given: Value | undefined, options?: RHash): RIO {
  const channel = channelNumbered(number);
  const access = channel.flags & 3;
  const mode = parseMode(given, options, access);
  if (number > 2 && access !== 2 && (mode.flags & 3) !== access) raiseErrno("EINVAL");
  const path = option(options, "path");
  return Object.assign(applyMode(io, mode), {
    channel,
    number,
    path: path === undefined ? standardStreams[number]?.path : toStr(path),
    isSynchronous: number === 2,
    closesDescriptor: number > 2 && options?.get(symbol("autoclose")) !== false,
  });
}

/** The block form of `open`. */
export function closingAfter(opened: Value, block: Block): Value {
  try {
    return block(opened);
  } finally {
    opened[$close](null);
  }
}
