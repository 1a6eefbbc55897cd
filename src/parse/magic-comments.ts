import { CompileError } from "../diagnostics/compile-error.ts";
import type { Source } from "../diagnostics/source.ts";
import { syntaxErrors } from "../diagnostics/syntax-errors.ts";
import { findEncoding, type SourceEncoding } from "./encodings.ts";

/** The comment must be on the first line, or on the second after a shebang. */
const encodingComment = /^\ufeff?(?:#!.*\r?\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*"?([\w.-]+)/i;

export function declaredEncoding(source: Source): SourceEncoding | undefined {
  const match = encodingComment.exec(source.text);
  if (!match) return undefined;
  const encoding = findEncoding(match[1]);
  if (encoding) return encoding;
  const span = { start: match[0].length - match[1].length, end: match[0].length };
  throw new CompileError(source, span, syntaxErrors.unknownEncoding(match[1]));
}

const frozenComment =
  /^[ \t]*#(?:\s*|.*-\*-(?:.*;)?\s*)frozen[_-]string[_-]literal\s*:\s*(true|false)\s*(?:$|(?:;.*)?-\*-)/gim;

/** `header` is the text before the first token, after which the comment has no effect. */
export function frozenStringLiterals(header: string): boolean | undefined {
  const last = [...header.replace("\ufeff", "").matchAll(frozenComment)].at(-1);
  return last && last[1].toLowerCase() === "true";
}

/** Ruby's name for the encoding of literals. A source that `decodeSource` had to transcode is UTF-8. */
export function sourceEncoding(source: Source): string {
  const declared = declaredEncoding(source);
  const isTranscoded = declared?.label && /[^\0-\x7f\udc80-\udcff]/.test(source.text);
  return !declared || isTranscoded ? "UTF-8" : declared.name;
}
