import type { Source } from "../diagnostics/source.ts";
import { syntaxErrors } from "../diagnostics/syntax-errors.ts";
import type { SourceEncoding } from "./encodings.ts";
import { byteAsText, bytesAsText } from "./literals/bytes.ts";
import type { Scanner } from "./repair/scanner.ts";

export interface LiteralEncoding {
  /** Ruby's name. */
  name: string;
  /** Reads bytes that were written as escapes. */
  decode: (bytes: Uint8Array) => string;
}

const strayByte = /[\udc80-\udcff]/gu;
const nonAscii = /\P{ASCII}/gu;

export function literalEncoding({ savedAs }: Source, declared: SourceEncoding | undefined): LiteralEncoding {
  // In a transcoded file, escapes that spell a character of UTF-8 must not pass for one that the file has.
  const decode = savedAs ? (bytes: Uint8Array) => Array.from(bytes, byteAsText).join("") : bytesAsText;
  return { name: declared?.name ?? "UTF-8", decode };
}

export function checkBytes(scanned: Scanner, { name }: LiteralEncoding): void {
  if (name !== "UTF-8" && name !== "US-ASCII") return;
  const start = findInCode(scanned, name === "UTF-8" ? strayByte : nonAscii);
  if (start !== undefined) scanned.fail({ start, end: start + 1 }, syntaxErrors.invalidBytes(name));
}

/** The first match that is neither in a comment nor after `__END__`. */
function findInCode({ text, position, comments }: Scanner, pattern: RegExp): number | undefined {
  let next = 0;
  for (const { index } of text.slice(0, position).matchAll(pattern)) {
    while (comments[next]?.end <= index) next++;
    if (!(comments[next]?.start <= index)) return index;
  }
  return undefined;
}
