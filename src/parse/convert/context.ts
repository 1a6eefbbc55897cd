import { CompileError, type Diagnostic } from "../../diagnostics/compile-error.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Node } from "../ast.ts";
import type { SyntaxNode } from "../grammar/syntax-node.ts";
import type { Scope } from "./scope.ts";

/** The state of one conversion from tree-sitter's tree to ours. */
export class Context {
  readonly text: string;
  readonly beginBlocks: Node[] = [];

  constructor(
    readonly source: Source,
    public scope: Scope,
    readonly heredocBodies: SyntaxNode[],
  ) {
    this.text = source.text;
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

  fail(span: Span, diagnostic: Diagnostic): never {
    throw new CompileError(this.source, span, diagnostic);
  }

  unexpected(span: Span): never {
    this.fail(span, syntaxErrors.unexpected(this.slice(span)));
  }
}
