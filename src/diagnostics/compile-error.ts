import type { Source, Span } from "./source.ts";

/** What went wrong and how to mend it. Every one comes from a catalogue in this folder. */
export interface Diagnostic {
  title: string;
  hint?: string;
}

/** Source that is not valid Ruby, or that Rubellite cannot compile exactly. */
export class CompileError extends Error {
  override readonly name = "CompileError";
  readonly filename: string;
  /** Counts from 1. */
  readonly line: number;
  /** Counts from 1. */
  readonly column: number;
  /** Of the faulty part, in UTF-16 units. */
  readonly length: number;
  readonly lineText: string;
  readonly title: string;
  readonly hint: string | undefined;
  /** The source line, with the faulty part underlined. */
  readonly frame: string;

  constructor(source: Source, span: Span, { title, hint }: Diagnostic) {
    const { line, column } = source.position(span.start);
    const frame = codeFrame(source.lineText(line), line, column, span.end - span.start);
    super(`${source.filename}:${line}:${column}: ${title}\n${frame}${hint ? `\nhint: ${hint}` : ""}`);
    this.filename = source.filename;
    this.line = line;
    this.column = column;
    this.length = span.end - span.start;
    this.lineText = source.lineText(line);
    this.title = title;
    this.hint = hint;
    this.frame = frame;
  }
}

const widestExcerpt = 160;

function codeFrame(text: string, line: number, column: number, length: number): string {
  const skipped = Math.max(0, column - widestExcerpt / 2);
  const excerpt = text.slice(skipped, skipped + widestExcerpt);
  const before = excerpt.slice(0, column - 1 - skipped);
  const underline = "^".repeat(Math.max(1, Math.min(length, excerpt.length - before.length)));
  const gutter = " ".repeat(String(line).length);
  return `  ${line} | ${excerpt}\n  ${gutter} | ${before.replace(/[^\t]/gu, " ")}${underline}`;
}
