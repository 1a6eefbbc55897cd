// `Array#join`, and the separator that it falls back on.
import { nil } from "../../object/classes.ts";
import { toS, toStr, tryAry, tryStr } from "../../object/convert.ts";
import type { Value } from "../../object/model.ts";
import { warnDeprecated } from "../../object/warnings.ts";
import { ArgumentErrorClass, raise } from "../exception/exception.ts";
import { streams } from "../io/printing.ts";
import { usAscii } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { append } from "../string/text.ts";
import { RSymbol } from "../symbol/symbol.ts";
import { RArray } from "./array.ts";

/** Gives a String or an Array. */
function toPiece(value: Value): RString | RArray {
  if (value instanceof RString || value instanceof RArray) return value;
  const isPlain = typeof value === "number" || value instanceof RSymbol;
  return (isPlain ? undefined : (tryStr(value) ?? tryAry(value))) ?? toS(value);
}

/**
 * Appends to `result`, or starts it in the encoding of the first piece.
 * `outer` holds the Arrays that are being joined, and the objects that they were converted from.
 */
function joinOnto(result: RString | undefined, self: RArray, separator: RString | undefined, outer: Value[]): RString | undefined {
  for (let index = 0; index < self.items.length; index++) {
    const element = self.items[index];
    if (separator && index > 0) result = extended(result, separator);
    const piece = toPiece(element);
    if (piece instanceof RString) result = extended(result, piece);
    else if (outer.includes(piece) || outer.includes(element))
      raise(ArgumentErrorClass, "recursive array join");
    else result = joinOnto(result, piece, separator, [...outer, element, piece]);
  }
  return result;
}

function extended(result: RString | undefined, piece: RString): RString {
  return result ? append(result, piece) : new RString(piece.text, piece.encoding);
}

function defaultSeparator(): Value {
  const separator = streams.fieldSeparator ?? nil;
  if (separator !== nil) warnDeprecated("$, is set to non-nil value");
  return separator;
}

export function join(self: RArray, separator: Value = nil): RString {
  if (separator === nil) separator = defaultSeparator();
  const between = separator === nil || self.items.length === 0 ? undefined : toStr(separator);
  return joinOnto(undefined, self, between, [self]) ?? new RString("", usAscii);
}
