// What String and Symbol literals compile to.
import type { Value } from "../../dispatch/model.ts";
import { $to_s } from "../../dispatch/selectors.ts";
import { inspect, toS } from "../../values/convert.ts";
import { usAscii, utf8 } from "../../values/encoding.ts";
import { EncodingErrorClass, raise } from "../../values/exception.ts";
import { frozenString, keyOf } from "../../values/interning.ts";
import { isUserDefined } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol, symbols } from "../../values/symbol.ts";
import { isAsciiText, joinTexts } from "../../values/utf8.ts";
import { encodingNamed } from "../encoding/registry.ts";
import { compatibleEncoding, isAscii, isValid, textAs } from "./text.ts";

export { encodingNamed };

/**
 * `"a#{b}"`. A JS string is literal text in UTF-8. The result has the encoding of its first part that is not US-ASCII,
 * unless a later part needs another. A lone `#{}` follows an empty text.
 */
export function interpolate(...parts: (string | Value)[]): RString {
  let text = "";
  let encoding = parts.length > 1 ? usAscii : utf8;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const isPlain = encoding === utf8 || (encoding === usAscii && (index === 0 || isAsciiText(text)));
    if (isPlain && typeof part === "string") {
      text = joinTexts(text, part);
      encoding = utf8;
    } else if (isPlain && typeof part === "number" && !isUserDefined(part[$to_s])) text += part;
    else {
      const piece = typeof part === "string" ? new RString(part) : toS(part);
      if (isPlain && encoding === usAscii && (!text || piece.encoding.isAsciiCompatible))
        encoding = piece.encoding;
      else if (piece.encoding !== encoding) encoding = compatibleEncoding(new RString(text, encoding), piece);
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

/** A Symbol in a file with a legacy encoding. It names the method that has this `spelling` in Unicode. */
export function spelledSymbol(spelling: string, string: RString): RSymbol {
  return Object.assign(toSymbol(string), { name: spelling });
}
