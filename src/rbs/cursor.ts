// A position in the text of some RBS.
import { catalogue } from "../diagnostics/catalogue.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Source } from "../diagnostics/source.ts";

/** Spaces, comments, and annotations such as `%a{pure}`. */
const blanks = /(?:\s+|#[^\n]*|%a(?:\{[^}]*\}|\([^)]*\)|\[[^\]]*\]|<[^>]*>|\|[^|]*\|))*/y;

const deepestNesting = 200;

export class Cursor {
  position = 0;
  private depth = 0;

  /** `text` stands at `offset` in the source, with any marks of Ruby's comments blanked out. */
  constructor(
    private readonly source: Source,
    readonly text = source.text,
    private readonly offset = 0,
  ) {}

  /** The match of a sticky pattern at the next token. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.tokenStart();
    return pattern.exec(this.text);
  }

  take(token: RegExp | string): string | undefined {
    const start = this.tokenStart();
    const found =
      typeof token !== "string"
        ? this.peek(token)?.[0]
        : this.text.startsWith(token, start)
          ? token
          : undefined;
    if (found !== undefined) this.position = start + found.length;
    return found;
  }

  /** Takes `token` only if no space comes before it. */
  takeAdjacent(token: string): boolean {
    return this.text.startsWith(token, this.position) && this.take(token) !== undefined;
  }

  expect(token: RegExp | string, description = `\`${token}\``): string {
    return this.take(token) ?? this.fail(`expected ${description}`);
  }

  /** Reads items with commas between them, up to and including `closer`. */
  list<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closer)) {
      items.push(read());
      if (this.take(",")) continue;
      this.expect(closer, `\`,\` or \`${closer}\``);
      break;
    }
    return items;
  }

  nested<Result>(read: () => Result): Result {
    if (this.depth === deepestNesting) this.fail("it is nested too deeply");
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  isAtEnd(): boolean {
    return this.tokenStart() === this.text.length;
  }

  fail(problem: string): never {
    const start = this.offset + (this.isAtEnd() ? this.position : this.tokenStart());
    const length = this.peek(/\w+|\S/y)?.[0].length ?? 1;
    throw new CompileError(this.source, { start, end: start + length }, catalogue.unreadableRbs(problem));
  }

  tokenStart(): number {
    blanks.lastIndex = this.position;
    blanks.test(this.text);
    return blanks.lastIndex;
  }
}

/** What cannot be read becomes a warning, and gives nothing. */
export function tolerating<Result>(warnings: CompileError[], read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    warnings.push(error);
  }
}
