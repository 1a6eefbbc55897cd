// What `puts`, `print` and `p` write, and where.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { writeOutput } from "../../host/output.ts";
import { $write, hostText, streams } from "../../object/streams.ts";
import { toS, tryAry } from "../../values/convert.ts";
import { RString } from "../../values/string.ts";

/** A Ruby object with a `write` method, or `undefined` for the host's standard output. */
export type Sink = Value | undefined;

export function writeTo(sink: Sink, string: RString): void {
  if (sink === undefined) writeOutput(hostText(string));
  else sink[$write](null, string);
}

export function writeLine(sink: Sink, string: RString): void {
  if (sink === undefined) return writeOutput(`${hostText(string)}\n`);
  const write = sink[$write];
  // A `write` that takes just one argument gets the line and its end in turn.
  if (write.minimum !== 1 || write.maximum !== 1) write.call(sink, null, string, new RString("\n"));
  else for (const part of [string, new RString("\n")]) writeTo(sink, part);
}

function putLine(sink: Sink, value: Value, enclosing: Value[]): void {
  const array = value instanceof RString ? undefined : tryAry(value);
  if (array && !enclosing.includes(array)) {
    for (const item of array.items) putLine(sink, item, [...enclosing, array]);
    return;
  }
  const line = array ? new RString("[...]") : toS(value);
  if (line.text.endsWith("\n")) writeTo(sink, line);
  else writeLine(sink, line);
}

/** `IO#puts` */
export function putLines(sink: Sink, values: Value[]): Value {
  if (values.length === 0) writeTo(sink, new RString("\n"));
  for (const value of values) putLine(sink, value, []);
  return nil;
}

/** `IO#print`. `lastLine` is the caller's `$_`. */
export function printValues(sink: Sink, values: Value[], lastLine: Value = nil): Value {
  (values.length > 0 ? values : [lastLine]).forEach((value, index) => {
    if (index > 0 && streams.fieldSeparator) writeTo(sink, streams.fieldSeparator);
    if (sink === undefined) writeTo(sink, toS(value));
    else sink[$write](null, value);
  });
  if (streams.recordSeparator) writeTo(sink, streams.recordSeparator);
  return nil;
}
