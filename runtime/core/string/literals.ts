// What String and Symbol literals compile to.
import type { Value } from "../../dispatch/model.ts";
import { $to_s } from "../../dispatch/selectors.ts";
import { inspect, toS } from "../../values/convert.ts";
import { type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { EncodingErrorClass, raise } from "../../values/exception.ts";
import { frozenString, keyOf } from "../../values/interning.ts";
import { isUserDefined } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol, symbols } from "../../values/symbol.ts";
import { isAsciiText, joinTexts } from "../../values/utf8.ts";
import { encodingNamed } from "../encoding/registry.ts";
import { append, compatibleEncoding, isAscii, isValid, textAs } from "./text.ts";

export { encodingNamed };

/** `"a#{b}"`. A JS string is literal text in UTF-8. */
export function interpolate(...parts: (string | Value)[]): RString {
  let text = "";
  let encoding: REncoding = utf8;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (encoding === utf8 && typeof part === "string") text = joinTexts(text, part);
    else if (encoding === utf8 && typeof part === "number" && !isUserDefined(part[$to_s])) text += part;
    else {
      const piece = typeof part === "string" ? new RString(part) : toS(part);
      if (piece.encoding !== encoding) encoding = compatibleEncoding(new RString(text, encoding), piece);
      text = joinTexts(text, piece.text);
    }
  }
  return new RString(text, encoding);
}

/** A literal in a file that is not in UTF-8. `text` is its bytes, read as UTF-8. */
export function encodedString(text: string, encodingName: string): RString {
  const encoding = encodingNamed(encodingName);
  return new RString(textAs(new RString(text), encoding), encoding);
}

/** `Symbol#name`. It is shared: copy it before handing it out as a new String. */
export function symbolString(source: RSymbol): RString {
  return (source.string ??= frozenString(source.name, isAsciiText(source.name) ? usAscii : utf8));
}

export function toSymbol(string: RString): RSymbol {
  const { text, encoding } = string;
  if (isAscii(string)) return symbol(text);
  if (!isValid(string))
    raise(EncodingErrorClass, `invalid symbol in encoding ${encoding.name} :${inspect(string)}`);
  const key = keyOf(text, encoding);
  let found = symbols.get(key);
  if (!found) {
    symbols.set(key, (found = new RSymbol(text)));
    found.string = frozenString(text, encoding);
  }
  return found;
}

/** Interpolation in a file that is not in UTF-8. */
export function concatenate(start: RString, parts: (string | Value)[]): RString {
  for (const part of parts) append(start, typeof part === "string" ? new RString(part) : toS(part));
  return start;
}
