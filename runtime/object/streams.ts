// Where `$stdout` and `$stderr` lead.
import { isLinked } from "../dispatch/reflection.ts";
import { selector } from "../dispatch/dispatch.ts";
import type { Value } from "../dispatch/model.ts";
import { writeError } from "../host/output.ts";
import { utf8 } from "../values/encoding.ts";
import { RString } from "../values/string.ts";

export const $write = selector("write");

interface Streams {
  output?: Value;
  error?: Value;
  input?: Value;
  /** `$,` */
  fieldSeparator?: RString;
  /** `$\` */
  recordSeparator?: RString;
}

/** `$stdout` and `$stderr` are unset until the program asks for an IO, so most programs carry none. */
export const streams: Streams = {};

export function setStream(name: "input" | "output" | "error", stream: Value): void {
  streams[name] = stream;
}

/** `$stdout`, or nothing for the host's own. */
export function outputSink(): Value | undefined {
  return isLinked(setStream) ? streams.output : undefined;
}

/** The String's bytes, in the form that the host takes. */
export function hostText({ text, encoding }: RString): string {
  if (encoding === utf8) return text;
  return text.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
}

/** Writes to `$stderr`, whatever that is now. */
export function writeToStandardError(string: RString): void {
  if (!isLinked(setStream) || streams.error === undefined) writeError(hostText(string));
  else streams.error[$write](null, string);
}

export function redirectStandardError(sink: Value): void {
  setStream("error", sink);
}
