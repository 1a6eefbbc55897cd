import type { Span } from "../../diagnostics/source.ts";

/** One line of text for tree-sitter. Each entry is one of the grammar's tokens, and remembers its source. */
export class Respelling {
  private readonly spellings: string[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  get length(): number {
    return this.spellings.length;
  }

  /** A token's spelling, counting back from the latest, which is 1. It may begin with a space. */
  recent(distance = 1): string {
    return this.spellings[this.length - distance] ?? " ;";
  }

  get lastSpan(): Span {
    return this.span(this.length - 1);
  }

  add(spelling: string, start: number, end: number): void {
    this.spellings.push(spelling);
    this.starts.push(start);
    this.ends.push(end);
  }

  /** Adds a token that the source does not have. */
  insert(spelling: string): void {
    const position = this.ends[this.length - 1] ?? 0;
    this.add(spelling, position, position);
  }

  respell(distance: number, spelling: string): void {
    this.spellings[this.length - distance] = spelling;
  }

  removeLast(): void {
    this.spellings.pop();
    this.starts.pop();
    this.ends.pop();
  }

  spelling(token: number): string {
    return this.spellings[token];
  }

  toString(): string {
    return this.spellings.join("");
  }

  /** Turns a span that counts tokens into one of the source. */
  relocate(span: Span): void {
    span.start = this.starts[span.start] ?? 0;
    span.end = this.ends[span.end - 1] ?? 0;
  }

  /** The first token of the source at or after an offset of the line. */
  sourceTokenAt(offset: number): Span | undefined {
    for (let token = 0, start = 0; token < this.length; start += this.spellings[token++].length) {
      const end = start + this.spellings[token].trimEnd().length;
      if (end > offset && this.starts[token] < this.ends[token]) return this.span(token);
    }
    return undefined;
  }

  span(token: number): Span {
    return { start: this.starts[token] ?? 0, end: this.ends[token] ?? 0 };
  }
}
