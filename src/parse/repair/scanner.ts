import { CompileError, type Diagnostic } from "../../diagnostics/compile-error.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import { limits } from "../limits.ts";
import { Scope } from "../scope.ts";
import { Frame, type Content } from "./frame.ts";
import { spaces } from "./lexicon.ts";
import type { Quoted } from "./quoted.ts";
import { Respelling } from "./respelling.ts";

/** A position in the source, what is open there, and all that has been learned so far. */
export class Scanner {
  readonly text: string;
  position = 0;
  /** Whether the last token ended an operand, so that `-`, `[`, `/` or `if` would continue it. */
  afterOperand = false;
  /** Whether `name:` would be a label here, as after a comma. */
  allowsLabel = false;
  /** Where code resumes after the bodies of the heredocs opened on this line. */
  heredocsEnd: number | undefined;
  interpolationDepth = 0;
  frame: Frame;
  private readonly outerFrames: Frame[] = [];

  readonly output = new Respelling();
  /** By where each begins. */
  readonly literals = new Map<number, Quoted>();
  /** Where each variable after the `;` of a parameter list begins. */
  readonly blockLocals = new Set<number>();
  /** For each name whose being a local decided how the next token was read, what was assumed. */
  readonly guesses = new Map<number, boolean>();
  /** Each construct closed by `end`, for finding the one that lacks it. */
  readonly closed: { frame: Frame; closerStart: number }[] = [];
  readonly comments: Span[] = [];
  /** The text after `__END__`. */
  data: string | undefined;

  constructor(
    readonly source: Source,
    outerScope: Scope,
    /** Answers to use in place of guesses. */
    readonly corrections: ReadonlyMap<number, boolean>,
  ) {
    this.text = source.text;
    this.frame = new Frame("statements", { start: 0, end: 0 }, "", new Scope("program", outerScope));
  }

  get outerFrame(): Frame | undefined {
    return this.outerFrames.at(-1);
  }

  /** Whether some construct around the innermost one is waiting for this closer. */
  outerFrameAwaits(closer: string): boolean {
    return this.outerFrames.some((frame) => frame.closer === closer);
  }

  /** The length of a sticky pattern's match, or 0. */
  lengthOf(pattern: RegExp, position = this.position): number {
    pattern.lastIndex = position;
    return pattern.test(this.text) ? pattern.lastIndex - position : 0;
  }

  /** Where the next token of this line begins, counting lines joined by a backslash as one. */
  afterSpaces(position = this.position): number {
    // A pattern is slower than these tests, which settle nearly every case.
    if (this.text[position] === " ") position++;
    const code = this.text.charCodeAt(position);
    return code > 32 && code !== 92 ? position : position + this.lengthOf(spaces, position);
  }

  span(length: number): Span {
    return { start: this.position, end: this.position + length };
  }

  /** Consumes a token after which an operand is expected. */
  take(length: number, spelling: string, allowsLabel = false): void {
    if (this.output.length >= limits.tokens)
      this.fail(this.span(length), syntaxErrors.overLimit("tokens", limits.tokens));
    // The grammar tells `&block` and `-x` from binary operators by the lack of a space.
    const previous = this.output.recent();
    const isGlued = previous === " &" || previous === " -" || previous === "&" || previous === "-";
    this.output.add(isGlued ? spelling.trimStart() : spelling, this.position, (this.position += length));
    this.afterOperand = false;
    this.allowsLabel = allowsLabel;
  }

  /** Consumes a token that ends an operand. */
  takeOperand(length: number, spelling: string): void {
    this.take(length, spelling);
    this.afterOperand = true;
  }

  skipComment(length: number): void {
    this.comments.push(this.span(length));
    this.position += length;
  }

  /** Moves to the line after the newline at `position`, past any heredoc bodies. */
  nextLine(): void {
    this.position = this.heredocsEnd ?? this.position + 1;
    this.heredocsEnd = undefined;
  }

  /** Opens a construct at the token just taken. */
  open(content: Content, closer: string, scope = this.frame.scope): Frame {
    const opener = this.output.lastSpan;
    if (this.outerFrames.length >= limits.nesting)
      this.fail(opener, syntaxErrors.overLimit("levels of nesting", limits.nesting));
    this.outerFrames.push(this.frame);
    return (this.frame = new Frame(content, opener, closer, scope));
  }

  /** Opens parentheses that the source leaves out. */
  openImplied(content: Content): Frame {
    this.output.insert("(");
    this.afterOperand = false;
    this.allowsLabel = content !== "jump";
    this.frame.allowsCommandAfterRescue = true;
    return this.open(content, "");
  }

  closeImplied(): void {
    if (this.output.recent() === ",") this.unexpectedAt(this.output.lastSpan);
    this.output.insert(")");
    this.afterOperand = true;
    this.close();
  }

  closeCommands(): void {
    while (this.frame.content === "command" || this.frame.content === "jump") this.closeImplied();
  }

  close(): void {
    const { afterClose } = this.frame;
    this.frame = this.outerFrames.pop() ?? this.frame;
    afterClose?.();
  }

  /** Ends the statement with a token of this length: a newline, a `;`, or the `do` of a loop. */
  terminate(length: number): void {
    this.closeCommands();
    if (this.frame.content === "parameters" && this.frame.closer === "") this.closeImplied();
    if (this.output.recent() === " ;") this.position += length;
    else this.take(length, " ;");
    this.afterOperand = this.allowsLabel = false;
    this.frame.clause = undefined;
    this.frame.startExpression();
  }

  fail(span: Span, diagnostic: Diagnostic): never {
    throw new CompileError(this.source, span, diagnostic);
  }

  unexpected(length = 1): never {
    this.unexpectedAt(this.span(length));
  }

  unexpectedAt(span: Span): never {
    this.fail(span, syntaxErrors.unexpected(this.text.slice(span.start, span.end)));
  }
}
