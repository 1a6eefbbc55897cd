// Finds the RBS in a Ruby file's comments: `#: ...`, `# @rbs ...` and `#[...]`.
import type { Source, Span } from "../diagnostics/source.ts";
import { Cursor } from "./cursor.ts";

/** RDoc's directives, such as `#:nodoc:`, start like a type. */
const opener = /#(?::(?![\w-]+:(?!:))|[ \t]*@rbs(?:!|(?!\S))|(?=\[))/y;

export interface Annotation {
  kind: "type" | "tag" | "declarations" | "arguments";
  /** Of its first line. */
  start: number;
  lastLine: number;
  /** Code comes before it on its line. */
  isTrailing: boolean;
  /** At what follows the mark. */
  cursor: Cursor;
}

function indentOf(comment: string): number {
  return /^#[ \t]*/.exec(comment)![0].length;
}

/** `#:` goes on with `#|`, and `@rbs` with lines that are indented further. */
function continues(first: string, next: string): boolean {
  if (first.startsWith("#:")) return next.startsWith("#|");
  return first[1] !== "[" && (next.trim() === "#" || indentOf(next) > indentOf(first));
}

function kindOf(mark: string): Annotation["kind"] {
  if (mark === "#:") return "type";
  return mark === "#" ? "arguments" : mark.endsWith("!") ? "declarations" : "tag";
}

/** A file's comments, by the lines that they are on. */
export class Comments {
  readonly annotations: Annotation[] = [];
  /** Those that have their lines to themselves. */
  private readonly whole = new Map<number, string>();
  private readonly byLine = new Map<number, Annotation>();

  constructor(
    private readonly source: Source,
    spans: Span[],
  ) {
    const { text } = source;
    // A span may take in the blanks around its comment, or be a block between `=begin` and `=end`.
    const comments = spans.flatMap(({ start, end }) => {
      const [, blanks, comment] = /^([ \t]*)(#[^\r\n]*)/.exec(text.slice(start, end)) ?? [];
      return comment ? [{ start: start + blanks.length, comment }] : [];
    });
    const isTrailing = (start: number): boolean =>
      /\S/.test(text.slice(text.lastIndexOf("\n", start) + 1, start));
    for (const { start, comment } of comments)
      if (!isTrailing(start)) this.whole.set(source.line(start), comment);

    for (let index = 0; index < comments.length; index++) {
      const { start, comment } = comments[index];
      opener.lastIndex = start;
      const mark = opener.exec(text)?.[0];
      if (!mark) continue;
      const line = source.line(start);
      let lastLine = line;
      for (; continues(comment, this.whole.get(lastLine + 1) ?? "#end"); lastLine++) index++;
      const offset = start + mark.length;
      const body = text
        .slice(offset, comments[index].start + comments[index].comment.length)
        .replace(/(?<=\n[ \t]*)#\|?/g, (marks) => " ".repeat(marks.length));
      const cursor = new Cursor(source, body, offset);
      const annotation = { kind: kindOf(mark), start, lastLine, isTrailing: isTrailing(start), cursor };
      this.annotations.push(annotation);
      for (let each = line; each <= lastLine; each++) this.byLine.set(each, annotation);
    }
  }

  /** The annotations in the run of comments that ends just above the line of `start`. */
  above(start: number): Annotation[] {
    const found = this.linesAbove(start).map((line) => this.byLine.get(line));
    return [...new Set(found)].filter((annotation) => annotation !== undefined);
  }

  /** The annotation at the end of the line of `position`. */
  after(position: number): Annotation | undefined {
    const annotation = this.byLine.get(this.source.line(position));
    return annotation?.isTrailing && annotation.start >= position ? annotation : undefined;
  }

  /** The prose among the comments above `start`. */
  documentation(start: number): string {
    return this.linesAbove(start)
      .filter((line) => !this.byLine.has(line))
      .map((line) => this.whole.get(line)!)
      .filter((comment) => !/^#(!|:| *(-\*-|[\w-]+: *[\w-]+$|rubocop:))/.test(comment))
      .map((comment) => comment.replace(/^#+ ?/, ""))
      .join("\n")
      .trim();
  }

  private linesAbove(start: number): number[] {
    const lines: number[] = [];
    for (let line = this.source.line(start) - 1; this.whole.has(line); line--) lines.push(line);
    return lines.reverse();
  }
}

export function hasAnnotations({ text }: Source, spans: Span[]): boolean {
  return spans.some(({ start, end }) => /^[ \t]*#(:|[ \t]*@rbs)/.test(text.slice(start, end)));
}
