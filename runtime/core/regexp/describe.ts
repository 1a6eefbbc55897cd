// A Regexp as text, and text as a Regexp's source.
import { type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { unsupported } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { hexadecimal } from "../string/quoting.ts";
import { isAscii } from "../string/text.ts";
import { extended, ignoreCase, multiline, optionsOf, type RRegexp } from "./regexp.ts";

export function optionLetters(options: number): string {
  return (
    (options & multiline ? "m" : "") + (options & ignoreCase ? "i" : "") + (options & extended ? "x" : "")
  );
}

function escapeUnprintable(token: string): string {
  if (token.length > 1) return token;
  const byte = token.charCodeAt(0) & 0xff;
  return token === "/" ? "\\/" : `\\x${hexadecimal(byte, 2)}`;
}

/** `source` as it would be written between slashes. */
export function printableSource(source: string, encoding: REncoding): string {
  const tokens =
    encoding === utf8 ? /\\[\0-\x7f]|[/\0-\b\x0e-\x1f\x7f\p{Cs}]/gu : /\\[\0-\x7f]|[^\t-\r -.0-~]/g;
  return source.replace(tokens, escapeUnprintable);
}

/** Whether no parenthesis in `source` closes a group that began before it. */
function isSelfContained(source: string): boolean {
  let depth = 0;
  for (const [token] of source.matchAll(/\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]])*\]|[()]/gs)) {
    if (token === "(") depth++;
    else if (token === ")" && --depth < 0) return false;
  }
  return true;
}

/** `Regexp#to_s`. Options that already enclose the whole source are merged into the new group. */
export function embeddableSource(regexp: RRegexp): string {
  let { source, options } = regexp;
  for (let found; (found = /^\(\?([mix]*)(?:-([mix]*))?(?:\)(.*)|:(.*)\))$/s.exec(source));) {
    const [, on, off = "", rest, inner] = found;
    if (inner !== undefined && !isSelfContained(inner)) {
      ({ source, options } = regexp);
      break;
    }
    options = (options | optionsOf(on)) & ~optionsOf(off);
    source = rest ?? inner;
    if (rest === undefined) break;
  }
  const off = optionLetters(~options);
  // Only `inspect` escapes the bytes of a character.
  const body = printableSource(source, regexp.encoding.multibyte ? utf8 : regexp.encoding);
  return `(?${optionLetters(options)}${off && `-${off}`}:${body})`;
}

/** `Regexp.escape` */
export function quote(string: RString): RString {
  const { text, encoding } = string;
  const special = /[[\]{}()|\-*.\\?+^$# \t-\r]/g;
  if (encoding.multibyte && !isAscii(string) && special.test(text))
    unsupported(`Escaping ${encoding.name} text for a Regexp`);
  const quoted = text.replace(
    special,
    (character) => `\\${"tnvfr"[character.charCodeAt(0) - 9] ?? character}`,
  );
  return new RString(quoted, isAscii(string) ? usAscii : encoding);
}
