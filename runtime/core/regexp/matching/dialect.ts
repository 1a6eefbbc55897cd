// A translated pattern is exact for ASCII text. For other text it is adjusted here, when first needed,
// so that the common case keeps JS's own quick `\b`.

export const asciiDialect = 0;
export const unicodeDialect = 1;
/** Binary text, whose high bytes are not the Latin-1 letters that JS takes them for. */
export const bytesDialect = 2;

export type Dialect = typeof asciiDialect | typeof unicodeDialect | typeof bytesDialect;

/** Ruby counts a few Latin-1 numbers here that `\p{Word}` does not. */
const word = "[\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}²³¹¼-¾]";

function withUnicodeBoundary(escape: string): string {
  if (escape === "\\b") return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  return escape === "\\B" ? `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))` : escape;
}

/** The translator writes bytes as `\xNN`, so a bare Latin-1 character is one that no byte can be. */
function forBytes(token: string): string {
  if (token.length < 3) return token.length === 1 ? "\uffff" : token;
  const property = RegExp(token, "u");
  let members = token[1] === "P" ? "\\x80-\\xff" : "";
  for (let code = 0; code < 0x80; code++) {
    if (property.test(String.fromCharCode(code))) members += `\\u{${code.toString(16)}}`;
  }
  return members;
}

export function compileNative(source: string, dialect: Dialect, flags: string): RegExp {
  if (dialect === unicodeDialect) source = source.replace(/\\./g, withUnicodeBoundary);
  if (dialect === bytesDialect) source = source.replace(/\\[pP]\{.*?\}|\\.|[\x80-\xff]/g, forBytes);
  return RegExp(source, `${flags}u`);
}
