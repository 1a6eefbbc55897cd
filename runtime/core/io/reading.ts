// Reads bytes, characters and lines. Bytes are passed around as text with a code unit for each.
import { checkArity } from "../../control/arguments.ts";
import type { Caller } from "../../control/caller.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { toStr, tryStr } from "../../values/convert.ts";
import { binary, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, EOFErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { sequenceWidth, unitsToText } from "../../values/utf8.ts";
import { defaultEncodings } from "../encoding/registry.ts";
import { lineSeparator } from "../string/separator.ts";
import { textAs, widthAt } from "../string/text.ts";
import type { Channel } from "./channel.ts";
import { readableChannel, type RIO } from "./io.ts";

/** `$.` */
export const lastRead = { lineNumber: 0 };

/** Reads until `count` bytes are waiting. False if the end comes first. */
export function fill(io: RIO, count: number): boolean {
  const channel = readableChannel(io);
  while (channel.unread.length < count) {
    channel.flush();
    const chunk = channel.fetch(channel.position);
    if (chunk === "") return false;
    channel.unread += chunk;
    if (channel.position !== null) channel.position += chunk.length;
  }
  return true;
}

function take(channel: Channel, count: number): string {
  const { unread } = channel;
  channel.unread = unread.slice(count);
  return unread.slice(0, count);
}

export function readBytes(io: RIO, count: number): string {
  fill(io, count);
  return take(io.channel!, count);
}

function asExternal(io: RIO, bytes: string): RString {
  const encoding = io.external ?? defaultEncodings.external;
  return new RString(encoding === utf8 ? unitsToText(bytes) : bytes, encoding);
}

export function decode(io: RIO, bytes: string): RString {
  const string = asExternal(io, bytes);
  return io.convertRead ? io.convertRead(string) : string;
}

/** Of the "\r" or "\r\n" at `start`. */
function newlineWidth(io: RIO, start: number): number {
  return fill(io, start + 2) && io.channel!.unread[start + 1] === "\n" ? 2 : 1;
}

/** How many bytes the character that starts at `start` has. */
function characterWidth(io: RIO, start: number): number {
  const { channel } = io;
  const first = channel!.unread.charCodeAt(start);
  const encoding = io.external ?? defaultEncodings.external;
  if (first < 0x80 && encoding.isAsciiCompatible)
    return io.unifiesNewlines && first === 13 ? newlineWidth(io, start) : 1;
  fill(io, start + (encoding === utf8 ? sequenceWidth(first) : 4));
  const head = asExternal(io, channel!.unread.slice(start, start + 4));
  return textAs(new RString(head.text.slice(0, widthAt(head, 0)), head.encoding), binary).length;
}

export function readCharacter(io: RIO): Value {
  return fill(io, 1) ? decode(io, readBytes(io, characterWidth(io, 0))) : nil;
}

export interface LineFormat {
  /** Nothing reads to the end, and an empty one reads paragraphs. */
  separator: string | undefined;
  limit: number;
  chomps: boolean;
}

/** The arguments of `gets`: a separator, a limit, both or neither, then `chomp:`. */
export function lineFormat(given: Value[]): LineFormat {
  const values = given.slice();
  const chomp = popOptions(values)?.get(symbol("chomp"));
  checkArity(values.length, 0, 2);
  if (values.length === 1 && values[0] !== nil) values[0] = tryStr(values[0]) ?? values[0];
  const hasSeparator = values.length === 2 || values[0] === nil || values[0] instanceof RString;
  const separator = hasSeparator ? values.shift()! : lineSeparator();
  const limit = (values[0] ?? nil) === nil ? -1 : toIndex(values[0]);
  return {
    separator: separator === nil ? undefined : textAs(toStr(separator), binary),
    limit: limit < 0 ? Infinity : limit,
    chomps: truthy(chomp ?? nil),
  };
}

function skipNewlines(io: RIO): void {
  while (fill(io, 1) && io.channel!.unread[0] === "\n") readBytes(io, 1);
}

/** A limit never cuts a UTF-8 character in two. */
function wholeCharacters(io: RIO, limit: number): number {
  if ((io.external ?? defaultEncodings.external) !== utf8) return limit;
  let start = limit - 1;
  while (start > 0 && limit - start < 4 && io.channel!.unread.charCodeAt(start) >> 6 === 2) start--;
  return Math.max(limit, start + characterWidth(io, start));
}

/** Where the first `ending` at or after `from` starts, as far as bytes have been fetched. */
function findEnding(io: RIO, ending: string, from: number): number {
  const { unread } = io.channel!;
  if (io.unifiesNewlines && ending === "\n") return unread.search(/[\r\n]/);
  let found = unread.indexOf(ending, from);
  const unit = io.external?.multibyte?.unit ?? 1;
  while (found > 0 && found % unit > 0) found = unread.indexOf(ending, found + 1);
  return found;
}

/** The length of the line that ends at `found`, without its ending. */
function chompedLength(io: RIO, line: string, found: number, separator: string): number {
  if (separator !== "\n") return found;
  const carriageReturn = io.convertSeparator ? io.convertSeparator("\r") : "\r";
  return line.endsWith(carriageReturn, found) ? found - carriageReturn.length : found;
}

export function readLine(io: RIO, { separator, limit, chomps }: LineFormat): Value {
  const channel = readableChannel(io);
  if (limit === 0) return decode(io, "");
  if (separator === "") skipNewlines(io);
  if (!fill(io, 1)) return nil;
  let ending = separator === "" ? "\n\n" : separator;
  if (ending && io.convertSeparator) ending = io.convertSeparator(ending);
  let found = -1;
  for (let searched = 0; ;) {
    if (ending) found = findEnding(io, ending, searched - ending.length);
    searched = channel.unread.length;
    if (found >= 0 || searched >= limit || !fill(io, searched + 1)) break;
  }
  let length = found < 0 ? channel.unread.length : found + ending!.length;
  if (io.unifiesNewlines && ending === "\n" && channel.unread[found] === "\r")
    length = found + newlineWidth(io, found);
  const isCut = length > limit || (found < 0 && length === limit);
  let line = take(channel, isCut ? wholeCharacters(io, limit) : length);
  if (!isCut) lastRead.lineNumber = ++io.lineNumber;
  if (chomps && found >= 0 && !isCut) line = line.slice(0, chompedLength(io, line, found, separator!));
  if (separator === "") skipNewlines(io);
  return decode(io, line);
}

export function eachLine(io: RIO, values: Value[], name: string, visit: (line: Value) => unknown): void {
  const format = lineFormat(values);
  if (format.limit === 0) raise(ArgumentErrorClass, `invalid limit: 0 for ${name}`);
  for (let line; (line = readLine(io, format)) !== nil;) visit(line);
}

export function readLength(length: Value): number {
  const count = toIndex(length);
  return count < 0 ? raise(ArgumentErrorClass, `negative length ${count} given`) : count;
}

/** `IO#read` */
export function read(io: RIO, length: Value = nil): Value {
  if (length === nil) return decode(io, readBytes(io, Infinity));
  const count = readLength(length);
  const bytes = readBytes(io, count);
  return bytes === "" && count > 0 ? nil : new RString(bytes, binary);
}

export function unlessAtEnd(value: Value): Value {
  return value === nil ? raise(EOFErrorClass, "end of file reached") : value;
}

/** Sets the caller's `$_`. */
export function rememberLine(caller: Caller | undefined, line: Value): Value {
  if (caller) caller.line = line;
  return line;
}
