// `Array#join`, and the separator that it falls back on.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { streams } from "../../object/streams.ts";
import { warnDeprecated } from "../../object/warnings.ts";
import { RArray } from "../../values/array.ts";
import { toS, toStr, tryAry, tryStr } from "../../values/convert.ts";
import { type REncoding, usAscii } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { startsInsideCharacter } from "../../values/utf8.ts";
import { append, isAscii } from "../string/text.ts";

/** Gives a String or an Array. */
function toPiece(value: Value): RString | RArray {
  if (value instanceof RString || value instanceof RArray) return value;
  const isPlain = typeof value === "number" || value instanceof RSymbol;
  return (isPlain ? undefined : (tryStr(value) ?? tryAry(value))) ?? toS(value);
}

/** Gathers texts for the host to join at once: appending each would leave a rope with a node for every piece. */
class Joiner {
  texts: string[] = [];
  /** At first, that of the first piece. */
  encoding: REncoding | undefined = undefined;

  add(piece: RString): void {
    const encoding = (this.encoding ??= piece.encoding);
    const standsAsItIs =
      piece.encoding === encoding
        ? !startsInsideCharacter(piece.text)
        : encoding.isAsciiCompatible && isAscii(piece);
    if (standsAsItIs) return void this.texts.push(piece.text);
    const joined = append(this.result(), piece);
    this.texts = [joined.text];
    this.encoding = joined.encoding;
  }

  /** `outer` holds the Arrays that are being joined, and the objects that they were converted from. */
  addAll(self: RArray, separator: RString | undefined, outer: Value[]): void {
    for (let index = 0; index < self.items.length; index++) {
      const element = self.items[index];
      if (separator && index > 0) this.add(separator);
      const piece = toPiece(element);
      if (piece instanceof RString) this.add(piece);
      else if (outer.includes(piece) || outer.includes(element))
        raise(ArgumentErrorClass, "recursive array join");
      else this.addAll(piece, separator, [...outer, element, piece]);
    }
  }

  result(): RString {
    return new RString(this.texts.join(""), this.encoding ?? usAscii);
  }
}

function defaultSeparator(): Value {
  const separator = streams.fieldSeparator ?? nil;
  if (separator !== nil) warnDeprecated("$, is set to non-nil value");
  return separator;
}

export function join(self: RArray, separator: Value = nil): RString {
  if (separator === nil) separator = defaultSeparator();
  const joiner = new Joiner();
  if (self.items.length > 0) joiner.addAll(self, separator === nil ? undefined : toStr(separator), [self]);
  return joiner.result();
}
