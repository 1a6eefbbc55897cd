// Opening a file: modes, encodings and options.
import { fileSystem } from "../../host/files.ts";
import { absolutePath, bundledData } from "../../loading/files.ts";
import { nil, truthy } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { selector } from "../../object/dispatch.ts";
import type { Block, Value } from "../../object/model.ts";
import { findEncoding, toEncoding } from "../encoding/registry.ts";
import { ArgumentErrorClass, raise, unsupported } from "../exception/exception.ts";
import type { RHash } from "../hash/hash.ts";
import { toIndex } from "../numeric/integer.ts";
import { binary, REncoding } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { symbol } from "../symbol/symbol.ts";
import { systemCall } from "./errno.ts";
import { Channel, channelSize, type RIO } from "./io.ts";
import { fill, readBytes } from "./reading.ts";
import { warn } from "../../object/warnings.ts";

const $close = selector("close");
const $encode = selector("encode");

/** An option that was given as nil counts as left out. */
export function option(options: RHash | undefined, name: string): Value | undefined {
  const value = options?.get(symbol(name));
  return value === nil ? undefined : value;
}

function lenientEncoding(value: Value | undefined): REncoding | undefined {
  if (value === undefined || value === nil) return;
  if (value instanceof REncoding) return value;
  const name = toStr(value).text.replace(/^bom\|/i, "");
  if (name !== "-" && !findEncoding(name)) warn(`Unsupported encoding ${name} ignored`);
  return findEncoding(name);
}

/** `external` may also be "external:internal". */
export function setEncodings(io: RIO, external: Value | undefined, internal?: Value): void {
  if (external instanceof RString && external.text.includes(":"))
    [external, internal] = external.text.split(":").map((name) => new RString(name));
  const encoding = (io.external = lenientEncoding(external));
  io.internal = lenientEncoding(internal);
  io.transcode =
    encoding && encoding !== binary ? (string) => toStr(string[$encode](null, encoding)) : undefined;
}

function flagsOf(access: string): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND, O_EXCL } = fileSystem().constants;
  if (!/^([ra][+bt]*|w[+btx]*)$/.test(access) || /b.*t|t.*b/.test(access))
    raise(ArgumentErrorClass, `invalid access mode ${access}`);
  const direction = access.includes("+") ? O_RDWR : access[0] === "r" ? O_RDONLY : O_WRONLY;
  const creation = access[0] === "r" ? 0 : O_CREAT | (access[0] === "w" ? O_TRUNC : O_APPEND);
  return direction | creation | (access.includes("x") ? O_EXCL : 0);
}

interface Mode {
  flags: number;
  skipsByteOrderMark: boolean;
}

/** Sets `io` up as a mode such as "r+b:utf-8" or `File::RDWR` and the options say. */
export function applyMode(
  io: RIO,
  given: Value | undefined,
  options: RHash | undefined,
  fallback = "r",
): Mode {
  if (given === nil) given = undefined;
  if (given !== undefined && option(options, "mode") !== undefined)
    raise(ArgumentErrorClass, "mode specified twice");
  const mode = given ?? option(options, "mode") ?? new RString(fallback);
  const [access, ...names] = typeof mode === "number" ? [""] : toStr(mode).text.split(":");
  const flags = (typeof mode === "number" ? mode : flagsOf(access)) | toIndex(option(options, "flags") ?? 0);
  io.isReadable = (flags & 3) !== 1;
  io.isWritable = (flags & 3) !== 0;
  io.isBinary = access.includes("b") || truthy(option(options, "binmode") ?? nil);
  const named = option(options, "external_encoding") ?? option(options, "encoding");
  if (names.length > 0 && named !== undefined) raise(ArgumentErrorClass, "encoding specified twice");
  const external = names.length > 0 ? new RString(names.join(":")) : named;
  setEncodings(io, external ?? (io.isBinary ? binary : undefined), option(options, "internal_encoding"));
  for (const name of ["newline", "universal_newline", "crlf_newline", "cr_newline"]) {
    if (truthy(option(options, name) ?? nil)) unsupported(`The option ${name}:`);
  }
  return { flags, skipsByteOrderMark: external instanceof RString && /^bom\|/i.test(external.text) };
}

export const byteOrderMarks = {
  "\xef\xbb\xbf": "UTF-8",
  "\xff\xfe\0\0": "UTF-32LE",
  "\xff\xfe": "UTF-16LE",
  "\xfe\xff": "UTF-16BE",
  "\0\0\xfe\xff": "UTF-32BE",
};

function skipByteOrderMark(io: RIO): void {
  fill(io, 4);
  const found = Object.entries(byteOrderMarks).find(([mark]) => io.channel!.unread.startsWith(mark));
  if (!found) return;
  readBytes(io, found[0].length);
  io.external = toEncoding(new RString(found[1]));
}

function openOnDisk(path: string, flags: number, permissions: Value): Channel {
  const files = fileSystem();
  const descriptor = systemCall(` @ rb_sysopen - ${path}`, () =>
    files.openSync(path, flags, permissions === nil ? 0o666 : toIndex(permissions)),
  );
  const channel = new Channel(descriptor, files.fstatSync(descriptor).isFile() ? 0 : null);
  channel.appends = (flags & files.constants.O_APPEND) !== 0;
  return channel;
}

function openBundled(path: string): Channel | undefined {
  const base64 = bundledData.get(absolutePath(path));
  return base64 === undefined ? undefined : Object.assign(new Channel(-1, 0), { contents: atob(base64) });
}

export function openFile(
  io: RIO,
  path: string,
  { flags, skipsByteOrderMark }: Mode,
  permissions: Value = nil,
): RIO {
  const channel = (io.isWritable ? undefined : openBundled(path)) ?? openOnDisk(path, flags, permissions);
  if (channel.appends && !io.isReadable && channel.position === 0) channel.position = channelSize(channel);
  io.channel = channel;
  io.path = path;
  if (skipsByteOrderMark && io.isReadable) skipByteOrderMark(io);
  return io;
}

/** The block form of `open`. */
export function closingAfter(opened: Value, block: Block): Value {
  try {
    return block(opened);
  } finally {
    opened[$close](null);
  }
}
