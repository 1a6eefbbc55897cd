// What String and Symbol literals compile to.
import { inspect, toS } from "../../object/convert.ts";
import type { Value } from "../../object/model.ts";
import { $to_s } from "../../object/selectors.ts";
import { isUserDefined } from "../../object/send.ts";
import { encodingNamed } from "../encoding/registry.ts";
import { EncodingErrorClass, raise } from "../exception/exception.ts";
import { RSymbol, symbol, symbols } from "../symbol/symbol.ts";
import { type REncoding, usAscii, utf8 } from "./encoding.ts";
import { RString } from "./string.ts";
import { append, compatibleEncoding, isAscii, isValid, textAs } from "./text.ts";
import { isAsciiText, joinTexts } from "./utf8.ts";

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

/** A key for the pair. No text holds a lone high surrogate, so it cannot meet the key of another. */
function keyOf(text: string, encoding: REncoding): string {
  return encoding === utf8 ? text : `${text}\ud800${encoding.name}`;
}

const internedStrings = new Map<string, RString>();

/** The one frozen String with this text and encoding. If there is none yet, `candidate` becomes it. */
export function frozenString(text: string, encoding: REncoding = utf8, candidate?: RString): RString {
  const key = keyOf(text, encoding);
  let found = internedStrings.get(key);
  if (!found) {
    internedStrings.set(key, (found = candidate ?? new RString(text, encoding)));
    found.mutable = false;
  }
  return found;
}

/** Whether it is one of the shared copies that `-text` and frozen literals give. A flag would give Strings two shapes. */
export function isInterned(string: RString): boolean {
  return !string.mutable && internedStrings.get(keyOf(string.text, string.encoding)) === string;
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

export function internString({ text, encoding }: RString): RString {
  return frozenString(text, encoding);
}
