import { specialGlobal } from "../../object/globals.ts";
import { nil } from "../../object/classes.ts";
import type { Value } from "../../object/model.ts";
import { warnDeprecated } from "../../object/warnings.ts";
import { raise, TypeErrorClass } from "../exception/exception.ts";
import { usAscii } from "./encoding.ts";
import { frozenString } from "./literals.ts";
import { RString, StringClass } from "./string.ts";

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
