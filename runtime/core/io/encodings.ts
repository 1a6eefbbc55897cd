// The encodings of an IO, and the conversions that follow from them.
import { nil, truthy } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { warn } from "../../object/warnings.ts";
import { toStr, tryStr } from "../../values/convert.ts";
import { binary, REncoding } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import type { RHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { type ConversionOptions, readConversionOptions, unifyNewlines } from "../encoding/options.ts";
import { defaultEncodings, encodingNamed, findEncoding, toEncoding } from "../encoding/registry.ts";
import { transcode } from "../encoding/transcode.ts";
import { asciiAs } from "../string/codes.ts";
import { textAs } from "../string/text.ts";
import type { RIO } from "./io.ts";
import { fill, readBytes } from "./reading.ts";

/** An option that was given as nil counts as left out. */
export function option(options: RHash | undefined, name: string): Value | undefined {
  const value = options?.get(symbol(name));
  return value === nil ? undefined : value;
}

export interface Encodings {
  external?: REncoding;
  /** Null asks for no conversion, whatever `Encoding.default_internal` is. */
  internal?: REncoding | null;
  /** A byte order mark, if the file has one, overrides `external`. */
  readsMark?: boolean;
}

function lenientEncoding(name: string): REncoding | undefined {
  if (!findEncoding(name)) warn(`Unsupported encoding ${name} ignored`);
  return findEncoding(name);
}

/** From an Encoding, or a text such as "bom|utf-16le:utf-8". */
export function parseEncodings(value: Value): Encodings {
  if (value instanceof REncoding) return { external: value };
  const { text, encoding } = toStr(value);
  if (!encoding.isAsciiCompatible) raise(ArgumentErrorClass, "invalid encoding name (non ASCII)");
  const [, mark, outer, inner] = /^(bom\|)?([^:]*):?(.*)/is.exec(text)!;
  const readsMark = !!mark && /^utf/i.test(outer);
  if (mark && !readsMark) warn(`BOM with non-UTF encoding ${outer} is nonsense`);
  return {
    external: lenientEncoding(outer),
    internal: inner === "-" ? null : inner ? lenientEncoding(inner) : undefined,
    readsMark,
  };
}

export function toInternalEncoding(value: Value): REncoding | null {
  const given = tryStr(value) ?? value;
  return given === nil || (given instanceof RString && given.text === "-") ? null : toEncoding(given);
}

/** "universal", "crlf", "cr" or "lf", if the options ask for one. */
function newlineStyle(options: RHash | undefined): string | undefined {
  const named = option(options, "newline");
  if (named instanceof RSymbol) return named.name;
  return ["universal", "crlf", "cr", "lf"].find((name) => truthy(option(options, `${name}_newline`) ?? nil));
}

function writeConversion({ external }: RIO, settings: ConversionOptions): RIO["convertWritten"] {
  const target = external === binary ? undefined : external;
  if (!target && !settings.decorate) return;
  const mayPass = !settings.decorate && !settings.replacesInvalid;
  return (string) =>
    mayPass && string.encoding === target ? string : transcode(string, target ?? string.encoding, settings);
}

function readConversion({ internal, unifiesNewlines }: RIO, settings: ConversionOptions): RIO["convertRead"] {
  if (!internal && !unifiesNewlines) return;
  const chosen = { ...(internal && settings), decorate: unifiesNewlines ? unifyNewlines : undefined };
  return (string) => transcode(string, internal ?? string.encoding, chosen);
}

function separatorConversion({ external, internal }: RIO): RIO["convertSeparator"] {
  if (!external || (!internal && external.isAsciiCompatible)) return;
  return (bytes) => {
    if (/^[\r\n]+$/.test(bytes)) return asciiAs(bytes, external);
    if (!internal) return bytes;
    const separator = new RString(textAs(new RString(bytes, binary), internal), internal);
    return textAs(transcode(separator, external), binary);
  };
}

export function setEncodings(io: RIO, given: Encodings, options?: RHash): void {
  const settings = readConversionOptions(options);
  const external = given.external ?? defaultEncodings.external;
  const wanted = given.internal === undefined ? defaultEncodings.internal : given.internal;
  const internal = external === binary || !wanted ? undefined : wanted;
  const newline = newlineStyle(options);
  if (io.isReadable && !io.isBinary && !internal && !external.isAsciiCompatible)
    raise(ArgumentErrorClass, "ASCII incompatible encoding needs binmode");
  if (io.isBinary && newline) raise(ArgumentErrorClass, "newline decorator with binary mode");
  io.external = internal ? external : given.external;
  io.internal = internal === external ? undefined : internal;
  if (newline) io.unifiesNewlines = newline === "universal";
  io.convertWritten = writeConversion(
    io,
    settings.decorate === unifyNewlines ? { ...settings, decorate: undefined } : settings,
  );
  io.convertRead = readConversion(io, settings);
  io.convertSeparator = separatorConversion(io);
}

/** The arguments of `set_encoding`. */
export function encodingsFrom(external: Value = nil, internal: Value = nil): Encodings {
  if (internal !== nil) return { external: toEncoding(external), internal: toInternalEncoding(internal) };
  return external === nil ? {} : parseEncodings(external);
}

export const byteOrderMarks = {
  "\xef\xbb\xbf": "UTF-8",
  "\xff\xfe\0\0": "UTF-32LE",
  "\xff\xfe": "UTF-16LE",
  "\xfe\xff": "UTF-16BE",
  "\0\0\xfe\xff": "UTF-32BE",
};

/** Reads a byte order mark if one comes next, and gives the encoding that it stands for. */
export function readByteOrderMark(io: RIO): REncoding | undefined {
  if (!io.isReadable) return;
  fill(io, 4);
  const found = Object.entries(byteOrderMarks).find(([mark]) => io.channel!.unread.startsWith(mark));
  if (!found) return;
  readBytes(io, found[0].length);
  return encodingNamed(found[1]);
}
