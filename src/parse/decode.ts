import { CompileError } from "../diagnostics/compile-error.ts";
import { Source } from "../diagnostics/source.ts";
import { syntaxErrors } from "../diagnostics/syntax-errors.ts";
import { transcode } from "./encodings.ts";
import { bytesAsText } from "./literals/bytes.ts";
import { declaredEncoding } from "./magic-comments.ts";

/**
 * Reads the bytes of a Ruby file. A file that declares a legacy encoding is transcoded. In any other,
 * invalid bytes are kept for `parse` to judge, since comments and binary sources may hold them.
 */
export function decodeSource(bytes: Uint8Array, filename: string): Source {
  if (isUtf16(bytes))
    throw new CompileError(new Source("", filename), { start: 0, end: 0 }, syntaxErrors.utf16Source());
  const source = new Source(bytesAsText(bytes).replace(/^\ufeff/, ""), filename);
  const encoding = declaredEncoding(source);
  if (!encoding?.label) return source;
  const { text, savedAs } = transcode(bytes, encoding);
  const transcoded = new Source(text, filename, 1, savedAs);
  const start = transcoded.text.indexOf("\ufffd");
  if (start >= 0)
    throw new CompileError(transcoded, { start, end: start + 1 }, syntaxErrors.invalidBytes(encoding.name));
  return transcoded;
}

/** By its byte-order mark, or by the zero bytes that it puts beside ASCII characters. */
function isUtf16([first, second, third, fourth]: Uint8Array): boolean {
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return true;
  return (first === 0 && third === 0 && second > 0) || (second === 0 && fourth === 0 && first > 0);
}
