// The constants and globals that name the standard streams and their separators.
import { nil, ObjectClass } from "../../dispatch/classes.ts";
import { constant } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { specialGlobal } from "../../object/globals.ts";
import { $write, redirectStandardError, setStream, streams } from "../../object/streams.ts";
import { warnDeprecated } from "../../object/warnings.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { respondsTo } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { standardStream } from "./io.ts";

constant(ObjectClass, "STDIN", () => standardStream(0));
constant(ObjectClass, "STDOUT", () => standardStream(1));
constant(ObjectClass, "STDERR", () => standardStream(2));

function writable(value: Value, name: string): Value {
  if (!respondsTo(value, $write))
    raise(TypeErrorClass, `${name} must have write method, ${className(value)} given`);
  return value;
}

specialGlobal(
  "$stdin",
  () => streams.input ?? standardStream(0),
  (value) => (streams.input = value),
);
specialGlobal(
  "$stdout $>",
  () => streams.output ?? standardStream(1),
  (value, name) => setStream("output", writable(value, name)),
);
specialGlobal(
  "$stderr",
  () => streams.error ?? standardStream(2),
  (value, name) => redirectStandardError(writable(value, name)),
);

function separator(value: Value, name: string): RString | undefined {
  if (value === nil) return;
  if (!(value instanceof RString)) raise(TypeErrorClass, `value of ${name} must be String`);
  warnDeprecated(`non-nil '${name}' is deprecated`);
  return value;
}

specialGlobal(
  "$,",
  () => streams.fieldSeparator ?? nil,
  (value, name) => (streams.fieldSeparator = separator(value, name)),
);
specialGlobal(
  "$\\",
  () => streams.recordSeparator ?? nil,
  (value, name) => (streams.recordSeparator = separator(value, name)),
);
