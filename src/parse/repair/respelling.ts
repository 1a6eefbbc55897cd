import type { Span } from "../../diagnostics/source.ts";

/** One line of text for tree-sitter, in which every token remembers the source that it stands for. */
export class Respelling {
  private readonly spellings: string[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** For each character of the finished line, the token that it belongs to. */
  private owners = new Int32Array();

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

  finish(): string {
    const line = this.spellings.join("");
    this.owners = new Int32Array(line.length);
    let offset = 0;
    for (let token = 0; token < this.length; token++) {
      for (let count = this.spellings[token].length; count > 0; count--) this.owners[offset++] = token;
    }
    return line;
  }

  /** Moves a span of the finished line to the source. */
  relocate(span: Span): void {
    span.start = this.starts[this.owners[span.start]] ?? 0;
    span.end = this.ends[this.owners[span.end - 1]] ?? span.start;
  }

  /** The first token of the source at or after an offset of the finished line. */
  sourceTokenAt(offset: number): Span | undefined {
    let token = this.owners[offset] ?? this.length;
    while (token < this.length && this.starts[token] === this.ends[token]) token++;
    return token < this.length ? this.span(token) : undefined;
  }

  span(token: number): Span {
    return { start: this.starts[token] ?? 0, end: this.ends[token] ?? 0 };
  }
}
