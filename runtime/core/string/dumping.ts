// `inspect`, `dump` and `undump`.
import { method } from "../../dispatch/define.ts";
import { binary, type REncoding, utf8 } from "../../values/encoding.ts";
import { raise, RuntimeErrorClass } from "../../values/exception.ts";
import { RString, StringClass } from "../../values/string.ts";
import { isAsciiText, isStrayByte } from "../../values/utf8.ts";
import { findEncoding } from "../encoding/registry.ts";
import { checkAsciiCompatible } from "./codes.ts";
import { escapeCode, escapedCharacters, escapeLetters, quote, shortEscape, wrapInQuotes } from "./quoting.ts";
import { textAs } from "./text.ts";

method(StringClass, "inspect", 0, 0, quote);

export function dump({ text, encoding }: RString): RString {
  const quoted = wrapInQuotes(
    text.replace(/[^ !#-[\]-~]/gu, (character) => {
      const code = character.codePointAt(0)!;
      const isUnicode = encoding === utf8 && code > 0x7f && !isStrayByte(code);
      return shortEscape(character) ?? escapeCode(isUnicode ? code : code & 0xff, isUnicode);
    }),
  );
  if (encoding.isAsciiCompatible) return new RString(quoted, encoding);
  return new RString(`${quoted}.dup.force_encoding("${encoding.name}")`, binary);
}

method(StringClass, "dump", 0, 0, dump);

function refuse(problem: string): never {
  raise(RuntimeErrorClass, problem);
}

const malformed = `invalid dumped string; not wrapped with '"' nor '"...".force_encoding("...")' form`;

function unicodeCharacter(digits: string): string {
  if (!/^[\da-f]{1,6}$/i.test(digits)) refuse("invalid Unicode escape");
  const code = parseInt(digits, 16);
  if (code > 0x10ffff) refuse("invalid Unicode codepoint (too large)");
  return code >= 0xd800 && code <= 0xdfff ? refuse("invalid Unicode codepoint") : String.fromCodePoint(code);
}

/** The characters of what follows a `\u`. */
function unicodeEscape(body: string): string {
  if (body[0] !== "{") return body.length === 4 ? unicodeCharacter(body) : refuse("invalid Unicode escape");
  if (!body.endsWith("}")) refuse("invalid Unicode escape");
  return (body.slice(1, -1).match(/\S+/g) ?? []).map(unicodeCharacter).join("");
}

/** The encoding that the text after the closing quote names. */
function forcedEncoding(suffix: string): REncoding {
  const name = /^(?:\.dup)?\.force_encoding\("([^"]*)"\)$/.exec(suffix)?.[1] ?? refuse(malformed);
  return findEncoding(name) ?? refuse("dumped string has unknown encoding name");
}

method(StringClass, "undump", 0, 0, ({ text, encoding }) => {
  checkAsciiCompatible(encoding);
  if (!isAsciiText(text)) refuse("non-ASCII character detected");
  if (text.includes("\0")) refuse("string contains null byte");
  if (text.length < 2 || text[0] !== '"') refuse(malformed);
  const [, body, suffix] = /^"((?:[^"\\]+|\\[^]?)*)(?:"([^]*))?/.exec(text)!;
  let hasUnicode = false;
  let hasBytes = false;
  const result = body.replace(/\\(u\{[^}]*\}?|u.{0,4}|x.{0,2}|[^]?)/g, (escape, rest: string) => {
    if (rest === "") refuse("invalid escape");
    if (rest[0] === "x" && !/^x[\da-f]{2}$/i.test(rest)) refuse("invalid hex escape");
    hasUnicode ||= rest[0] === "u";
    hasBytes ||= rest[0] === "x" && rest[1] > "7";
    if (hasUnicode && hasBytes) refuse("hex escape and Unicode escape are mixed");
    if (rest[0] === "u") return unicodeEscape(rest.slice(1));
    if (rest[0] === "x") return String.fromCharCode(parseInt(rest.slice(1), 16));
    return rest === "#" ? rest : (escapedCharacters[escapeLetters.indexOf(rest)] ?? escape);
  });
  if (suffix === undefined) refuse("unterminated dumped string");
  if (hasUnicode)
    return suffix
      ? refuse("dumped string contained Unicode escape but used force_encoding")
      : new RString(result);
  const target = suffix ? forcedEncoding(suffix) : encoding;
  return new RString(textAs(new RString(result, binary), target), target);
});
