import type { Span } from "../../diagnostics/source.ts";
import type { Scope } from "../scope.ts";

/**
 * What a construct holds. "command" is the arguments of a call without parentheses, and "jump" those of
 * `return`, `break` or `next`. "list" is an array, a hash or a bracketed pattern. "lambda" lasts from
 * `->` to its body.
 */
export type Content = "statements" | "arguments" | "command" | "jump" | "list" | "parameters" | "lambda";

/** The line of a construct that has rules of its own. "values" follows `when` or `rescue`. */
export type Clause = "loopCondition" | "forVariables" | "caseSubject" | "moduleName" | "values";

/** A construct that has been opened and not yet closed. */
export class Frame {
  clause: Clause | undefined;
  inPattern = false;
  /** Each `?` that waits for its `:`. */
  ternaries = 0;
  /** Whether the current statement, argument or parameter has had its `=`. */
  isAssigning = false;
  /** After an operator or a comma, a call's arguments need parentheses. */
  allowsCommand: boolean;
  /** Not so in `a = b rescue c`, unless the value is a command or the assignment is multiple. */
  allowsCommandAfterRescue = true;
  /** Whether a parameter list has reached its `;`. */
  inBlockLocals = false;
  afterClose: (() => void) | undefined;

  constructor(
    readonly content: Content,
    readonly opener: Span,
    /** Empty if nothing in the source closes it. */
    readonly closer: string,
    /** A guess at the local variables, which the conversion checks wherever it mattered. */
    public scope: Scope,
  ) {
    this.allowsCommand = content !== "list" && content !== "parameters";
  }

  startExpression(): void {
    this.clause = this.clause === "loopCondition" || this.clause === "caseSubject" ? this.clause : undefined;
    this.isAssigning = this.inPattern = false;
    this.allowsCommandAfterRescue = true;
    this.allowsCommand = this.content !== "list" && this.content !== "parameters";
  }
}
