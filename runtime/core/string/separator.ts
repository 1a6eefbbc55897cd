import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { specialGlobal } from "../../object/globals.ts";
import { warnDeprecated } from "../../object/warnings.ts";
import { usAscii } from "../../values/encoding.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { frozenString } from "../../values/interning.ts";
import { RString, StringClass } from "../../values/string.ts";

let separator: Value | undefined;

/** `$/`: a String or nil. */
export function lineSeparator(): Value {
  return (separator ??= frozenString("\n", usAscii));
}

function setLineSeparator(value: Value, name: string): void {
  if (value instanceof RString) {
    const isKept = !value.mutable && value.rubyClass === StringClass;
    separator = isKept ? value : frozenString(value.text, value.encoding);
    warnDeprecated(`non-nil '${name}' is deprecated`);
  } else separator = value === nil ? nil : raise(TypeErrorClass, `value of ${name} must be String`);
}

specialGlobal("$/ $-0", lineSeparator, setLineSeparator);
