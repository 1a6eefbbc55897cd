// What the declarations ask of a file. Few files are asked, so each answer is worked out when it is needed.
import type { Analysis } from "../../analyze/analysis.ts";
import { isAwait, passesAwait } from "../../analyze/awaits.ts";
import { contains } from "../../analyze/children.ts";
import { analyze } from "../../analyze/index.ts";
import type { Source } from "../../diagnostics/source.ts";
import type * as Ruby from "../../parse/ast.ts";
import { Comments } from "../../rbs/annotations.ts";
import type { Translation } from "../../translate.ts";

export interface DeclaredFile {
  source: Source;
  translation: Translation;
}

export type Awaiting = "always" | "perhaps" | "never";

export class FileFacts {
  private comments: Comments | undefined;
  private analysis: Analysis | undefined;

  constructor(private readonly file: DeclaredFile) {}

  documentation(start: number): string {
    const { source, translation } = this.file;
    return (this.comments ??= new Comments(source, translation.program.comments)).documentation(start);
  }

  /** Whether it gives a promise. In a file that does not use JavaScript, `await` may be any method. */
  awaits(method: Ruby.MethodDefinition): Awaiting {
    if (!contains(method, (node) => node.type === "call" && (isAwait(node) || passesAwait(node.block))))
      return "never";
    if (!this.analysis) (this.analysis = analyze(this.file.translation.program)).awaits.settle(false);
    if (this.analysis.scopes.get(method)?.awaits !== "task") return "never";
    return this.analysis.awaits.usesLibrary ? "always" : "perhaps";
  }
}
