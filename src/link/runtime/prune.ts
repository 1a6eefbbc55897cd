// Decides which statements of the runtime a program needs. docs/runtime.md gives the rules.
import { type CallSite, namesAt, type ProgramNames } from "../program/names.ts";
import { anything, isExact, matcherOf, type Pattern } from "../program/patterns.ts";
import { shapeFacts } from "./call-shapes.ts";
import type { RuntimeCatalogue, Statement } from "./catalogue.ts";
import { anyDefinition, type Fact, type Kind, kindOf, nameOf } from "./facts.ts";
import { anyModule } from "./inheritance.ts";
import type { Lookup } from "./reflection.ts";
import { type Edit, scan } from "./scan.ts";

/** A call whose arguments nobody can see, as through `send` or an alias. */
const unseenCall: CallSite = { values: undefined, hasBlock: false };

export class Pruner {
  /** Each fact that holds, with the statement that first made it so, if that was not the program. */
  readonly facts = new Map<Fact, Statement | undefined>();
  private readonly kept = new Map<Statement, Edit[]>();
  private readonly reasons = new Map<Statement, Fact | undefined>();
  /** The statements to read again once a fact holds. */
  private readonly waiting = new Map<Fact, Set<Statement>>();
  private readonly queue: Set<Statement>;
  /** Methods that can be called other than by a call that spells out their name. */
  private readonly indirect = new Set<string>();
  private readonly widened = new Set<string>();

  constructor(
    private readonly runtime: RuntimeCatalogue,
    private readonly lookups: Map<Statement, Set<Lookup>>,
    private readonly names: ProgramNames,
  ) {
    this.queue = new Set(runtime.statements);
  }

  add(fact: Fact, cause?: Statement): void {
    if (this.facts.has(fact)) return;
    this.facts.set(fact, cause);
    for (const statement of this.waiting.get(fact) ?? []) this.queue.add(statement);
  }

  /** Adds the program's own calls of a method. */
  addCalls(name: string): void {
    if (!this.names.showsAllCalls(name)) return this.add(`method ${name}`);
    for (const { values, hasBlock } of this.names.calls.get(name)!) {
      for (const fact of shapeFacts(name, values!.length, hasBlock)) this.add(fact);
    }
  }

  /** Follows the facts to their end. More can be added afterwards, and this called again. */
  settle(): void {
    for (let size = -1; size !== this.facts.size + this.indirect.size;) {
      size = this.facts.size + this.indirect.size;
      for (const statement of this.queue) {
        this.queue.delete(statement);
        this.read(statement);
      }
      this.widen();
    }
  }

  /** The text of what is kept. */
  code(): string {
    const { statements, code } = this.runtime;
    let text = "";
    for (const statement of statements) {
      const edits = this.kept.get(statement);
      if (!edits) continue;
      let position = statement.syntax.start;
      for (const edit of edits) {
        text += code.slice(position, edit.start) + edit.text;
        position = edit.end;
      }
      text += `${code.slice(position, statement.syntax.end)}\n`;
    }
    return text;
  }

  /** The chain of statements, by their first lines, through which the program reaches `name`. */
  explain(name: string): string[] | undefined {
    let fact = [...this.facts.keys()].find(
      (known) => !/^(property|symbol|shape|definition) /.test(known) && nameOf(known) === name,
    );
    if (!fact) return undefined;
    const chain: string[] = [fact];
    for (let cause; (cause = this.facts.get(fact!));) {
      chain.push(
        this.runtime.code.slice(cause.syntax.start, cause.syntax.end).replace(/\s+/g, " ").slice(0, 90),
      );
      fact = this.reasons.get(cause);
    }
    return [...chain, fact ? `the program's use of the ${fact}` : "every program"];
  }

  private read(statement: Statement): void {
    const holds = (fact: Fact): boolean => {
      if (this.facts.has(fact)) return true;
      if (!this.waiting.has(fact)) this.waiting.set(fact, new Set());
      this.waiting.get(fact)!.add(statement);
      return false;
    };
    const { serves, conditions, implies } = statement;
    if (!serves.some(holds) && !conditions?.every((choices) => choices.some(holds))) return;
    if (!this.kept.has(statement))
      this.reasons.set(statement, serves.find(holds) ?? conditions!.at(-1)?.find(holds));
    const { facts, edits } = scan(statement, this.runtime, holds);
    this.kept.set(statement, edits);
    for (const fact of [...implies, ...facts]) this.add(fact, statement);
  }

  /** Adds the names that reflection and `Symbol#to_proc` can reach. */
  private widen(): void {
    const { names, runtime } = this;
    if (this.indirect.has("initialize") || names.callsInitialize) this.add(anyModule);
    for (const name of [...names.overriding, ...this.indirect]) {
      this.add(`shape ${name} overridden`);
    }
    for (const name of names.definitions) this.reach("definition", name);
    for (const name of names.methods) this.reach("method", name);
    if (names.blockValues.mayBeSymbol((name) => runtime.definitions.has(`method ${name}`))) {
      for (const name of names.symbols) this.reach("method", name);
      for (const fact of this.facts.keys()) if (kindOf(fact) === "symbol") this.reach("method", nameOf(fact));
      const { toSymbol, keyToSymbol } = runtime.landmarks;
      if ([toSymbol, keyToSymbol].some((maker) => this.facts.has(`variable ${maker}`)))
        this.reach("method", anything);
    }
    for (const [statement, lookups] of this.lookups) {
      if (!this.kept.has(statement)) continue;
      const sites = statement.methods.flatMap((name) =>
        this.indirect.has(name) ? [unseenCall] : (names.calls.get(name) ?? []),
      );
      for (const { kind, place } of lookups) {
        const patterns = place === "none" ? [anything] : sites.flatMap((site) => namesAt(site, place));
        for (const pattern of patterns) this.reach(kind, pattern, statement);
      }
    }
  }

  /** Keeps whatever `pattern` can name. */
  reach(kind: Kind, pattern: Pattern, cause?: Statement): void {
    if (kind === "module") return this.add(anyModule, cause);
    if (kind === "definition")
      return this.add(isExact(pattern) ? `definition ${pattern}` : anyDefinition, cause);
    if (this.widened.has(`${kind} ${pattern}`)) return;
    this.widened.add(`${kind} ${pattern}`);
    // What is computed in the path of a constant may itself hold "::".
    const isOpenPath = kind === "constant" && !isExact(pattern);
    const parts =
      kind === "constant" && !isOpenPath ? pattern.split("::") : [isOpenPath ? anything : pattern];
    for (const part of parts) {
      const matcher = isExact(part) ? undefined : matcherOf(`${kind} ${part}`);
      const found: Fact[] = matcher
        ? [...this.runtime.definitions].filter((fact) => matcher.test(fact))
        : [`${kind} ${part}`];
      for (const fact of found) {
        this.add(fact, cause);
        if (kind === "method") this.indirect.add(nameOf(fact));
      }
    }
  }
}
