// A statement of the runtime that a program needs, and as much of it as that needs.
import { ModuleObject } from "../../model/modules.ts";
import { Site } from "../../model/sites.ts";
import { type Step, Task } from "../../model/tasks.ts";
import { anyValue } from "../../model/values.ts";
import type { Statement } from "./catalogue.ts";
import type { Pruner } from "./prune.ts";
import { type Edit, Reader } from "./reader.ts";
import { execute } from "./statements.ts";
import { calleeName } from "./syntax.ts";

const longestDescription = 80;

export class KeptStatement extends Task {
  readonly site: Site;
  private edits: Edit[] = [];

  constructor(
    private readonly pruner: Pruner,
    private readonly statement: Statement,
  ) {
    super(pruner.model.schedule);
    this.site = new Site(pruner.model, () => this.describe());
  }

  describe(): Step {
    const { catalogue } = this.pruner;
    const { location, syntax } = this.statement;
    return {
      location,
      get description(): string {
        return catalogue.code
          .slice(syntax.start, Math.min(syntax.end, syntax.start + 400))
          .replace(/\s+/g, " ")
          .slice(0, longestDescription);
      },
    };
  }

  protected run(): void {
    const { pruner, statement } = this;
    const { catalogue } = pruner;
    const outer = pruner.reading;
    const reader = new Reader(pruner, statement);
    pruner.reading = this;
    if (this.isWanted()) execute(reader, statement.syntax);
    else reader.replace(statement.syntax, "");
    if (!catalogue.selectors.has(statement.names[0]) && reader.edits[0]?.text !== "")
      for (const name of statement.selectors ?? [])
        pruner.callSelector({ name, maker: catalogue.landmarks.selector }, anyValue);
    pruner.reading = outer;
    this.edits = reader.edits;
  }

  /** `needsMethod` waits for an instance of its class that the core would not have made by itself. */
  private isWanted(): boolean {
    const { catalogue, model } = this.pruner;
    const { syntax } = this.statement;
    if (
      syntax.type !== "ExpressionStatement" ||
      calleeName(syntax.expression) !== catalogue.landmarks.needsMethod
    )
      return true;
    const owner = (syntax.expression as { arguments: { name?: string }[] }).arguments[0].name!;
    const module = model.coreModules[(catalogue.held.get(owner) as { module: number }).module];
    return [...module.heirs.read()].some(
      (heir) => !(heir instanceof ModuleObject) && (heir.dispatch === module || !heir.dispatch!.isCore),
    );
  }

  text(): string {
    const { code } = this.pruner.catalogue;
    const { start, end } = this.statement.syntax;
    let text = "";
    let position = start;
    for (const edit of this.edits.toSorted(
      (first, second) => first.start - second.start || second.end - first.end,
    )) {
      if (edit.start < position) continue;
      text += code.slice(position, edit.start) + edit.text;
      position = edit.end;
    }
    return text + code.slice(position, end);
  }
}
