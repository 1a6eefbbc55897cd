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

const frozenSetting = /^frozen[_-]string[_-]literal\s*:\s*(true|false)$/i;

/** `header` is the text before the first token, after which the comment has no effect. */
export function frozenStringLiterals(header: string): boolean | undefined {
  let result: boolean | undefined;
  for (const text of header.split("\n")) {
    const line = text.trim();
    if (line[0] !== "#" || !/frozen/i.test(line)) continue;
    // A comment is one setting, or has several between Emacs's markers.
    const sections = line.slice(1).split("-*-");
    for (const setting of sections.length > 2 ? sections[1].split(";") : sections) {
      const value = frozenSetting.exec(setting.trim())?.[1];
      if (value) result = value.toLowerCase() === "true";
    }
  }
  return result;
}
