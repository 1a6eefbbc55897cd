/** A stretch of a source's text, in UTF-16 offsets. */
export interface Span {
  start: number;
  end: number;
}

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** One Ruby text with the name that messages and `__FILE__` give it. */
export class Source {
  private readonly lineStarts: number[] = [0];

  constructor(
    readonly text: string,
    readonly filename: string,
    /** `eval` can number its lines from anywhere. */
    readonly firstLine: number = 1,
    /** If the file was transcoded: the bytes of each character beyond ASCII, written as in parse/literals/bytes.ts. */
    readonly savedAs?: Map<string, string>,
  ) {
    for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) {
      this.lineStarts.push(index + 1);
    }
  }

  /** A piece of the text, with the bytes that it has in the file. */
  asSaved(piece: string): string {
    const { savedAs } = this;
    return savedAs ? Array.from(piece, (character) => savedAs.get(character) ?? character).join("") : piece;
  }

  position(offset: number): Position {
    const index = this.lineIndex(offset);
    return { line: index + this.firstLine, column: offset - this.lineStarts[index] + 1 };
  }

  line(offset: number): number {
    return this.lineIndex(offset) + this.firstLine;
  }

  lineText(line: number): string {
    const index = line - this.firstLine;
    return this.text.slice(this.lineStarts[index], this.lineStarts[index + 1]).replace(/\r?\n$/, "");
  }

  private lineIndex(offset: number): number {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
