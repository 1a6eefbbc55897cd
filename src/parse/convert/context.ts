import type { Diagnostic } from "../../diagnostics/compile-error.ts";
import type { Span } from "../../diagnostics/source.ts";
import type { LiteralEncoding } from "../literal-encoding.ts";
import type { Scanner } from "../repair/scanner.ts";
import type { Scope } from "../scope.ts";
import { type SharingComment, sharingComments } from "./sharing.ts";

/** The state of one conversion from tree-sitter's tree to ours. */
export class Context {
  readonly text: string;
  /** Those that may still apply. */
  sharing: SharingComment[];

  constructor(
    readonly scanned: Scanner,
    public scope: Scope,
    readonly encoding: LiteralEncoding,
    /** Receives the truth about each name for which the scanner guessed wrongly whether it is a local. */
    private readonly corrections: Map<number, boolean>,
  ) {
    this.text = scanned.text;
    this.sharing = sharingComments(scanned.text, scanned.comments);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  within<Result>(scope: Scope, convert: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    const result = convert();
    this.scope = outer;
    return result;
  }

  checkGuess({ start }: Span, name: string): void {
    const guess = this.scanned.guesses.get(start);
    if (guess !== undefined && guess !== this.scope.sees(name)) this.corrections.set(start, !guess);
  }

  fail(span: Span, diagnostic: Diagnostic): never {
    this.scanned.fail(span, diagnostic);
  }

  unexpected(span: Span): never {
    this.scanned.unexpectedAt(span);
  }
}
