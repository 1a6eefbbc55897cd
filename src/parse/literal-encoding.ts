import { syntaxErrors } from "../diagnostics/syntax-errors.ts";
import { transcode, type SourceEncoding } from "./encodings.ts";
import { bytesAsText } from "./literals/bytes.ts";
import type { Scanner } from "./repair/scanner.ts";

export interface LiteralEncoding {
  /** Ruby's name. */
  name: string;
  /** Reads bytes that were written as escapes. */
  decode: (bytes: Uint8Array) => string;
}

const strayByte = /[\udc80-\udcff]/gu;
const nonAscii = /\P{ASCII}/gu;
const transcodedCharacter = /[^\p{ASCII}\udc80-\udcff]/gu;

/** Code that `decodeSource` had to transcode means what it would if it had been saved as UTF-8. */
export function literalEncoding(scanned: Scanner, declared: SourceEncoding | undefined): LiteralEncoding {
  if (declared?.label && findInCode(scanned, transcodedCharacter) !== undefined) {
    return { name: "UTF-8", decode: (bytes) => transcode(bytes, declared) };
  }
  return { name: declared?.name ?? "UTF-8", decode: bytesAsText };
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
