// The state of one file's summary: its variables, and the routine that is being read.
import type { Analysis } from "../../analyze/analysis.ts";
import { type Local, parameterNames, type Scope, type ScopeNode } from "../../analyze/scope.ts";
import { assignTo } from "./assignments.ts";
import { termOf } from "./constructs.ts";
import { nilTerm, read, sequence, unknownTerm, write } from "./terms.ts";
import type { Argument, CallTerm, ParameterSummary, RoutineSummary, Term } from "./types.ts";
import type * as Ruby from "../../parse/ast.ts";

function hasParameter({ node }: Scope, name: string): boolean {
  return "parameters" in node && parameterNames(node.parameters).includes(name);
}

export class Summarizer {
  readonly calls = new Set<string>();
  scope!: Scope;
  /** For each `while`, the variable that its `break` gives a value. */
  readonly loops = new Map<object, number>();
  /** The arguments that a bare `super` passes, or `...`, in each method. */
  readonly passedOn = new Map<Scope, { all: Argument[]; forwarded: Argument[] }>();
  private readonly variables = new Map<Local, number>();
  private variableCount = 0;

  constructor(
    readonly program: Ruby.Program,
    readonly analysis: Analysis,
    private readonly isEval: boolean,
  ) {}

  temporary(): number {
    return this.variableCount++;
  }

  variableOf(name: string): number {
    const local = this.scope.find(name)!;
    if (!this.variables.has(local)) this.variables.set(local, this.temporary());
    return this.variables.get(local)!;
  }

  readLocal(name: string): Term {
    const { writes, declaration, scope } = this.scope.find(name)!;
    return read(
      this.variableOf(name),
      writes === 1 && !scope.isExposed && (!!declaration || hasParameter(scope, name)),
    );
  }

  /** What evaluates `value` once, and what reads it afterwards. */
  hold(value: Term): [first: Term, again: Term] {
    if (value.kind === "self" || (value.kind === "read" && value.isFixed)) return [value, value];
    const variable = this.temporary();
    return [write(variable, value), read(variable, true)];
  }

  call(receiver: Term | undefined, name: string | undefined, values: Argument[], at: number): CallTerm {
    if (name) this.calls.add(name);
    return { kind: "call", receiver, name, arguments: values, block: undefined, at };
  }

  /** `head` gives the parameters of a routine that has none written. */
  routine(node: ScopeNode, head?: (prologue: Term[]) => ParameterSummary): RoutineSummary {
    const outer = this.scope;
    const scope = (this.scope = this.analysis.scopes.get(node)!);
    const kind = scope.kind !== "program" ? scope.kind : this.isEval ? "eval" : "file";
    const isExposed = scope.isExposed || kind === "eval";
    const prologue: Term[] = [];
    for (const { name, declaration } of scope.locals.values()) {
      if (isExposed) prologue.push(write(this.variableOf(name), unknownTerm()));
      else if (!declaration && !hasParameter(scope, name))
        prologue.push(write(this.variableOf(name), nilTerm));
    }
    const parameters = "parameters" in node ? this.parameters(node.parameters, prologue) : head?.(prologue);
    const body = termOf(this, node.body);
    if (kind === "class" || kind === "file") markDirect(body);
    this.scope = outer;
    return { kind, at: node.start, parameters, isExposed, body: sequence([...prologue, body]) };
  }

  private parameters(written: Ruby.Parameters, prologue: Term[]): ParameterSummary {
    const positional = (parameter: Ruby.Variable | Ruby.MultipleTarget): number => {
      if (parameter.type !== "multipleTarget") return this.variableOf(parameter.name);
      const whole = this.temporary();
      prologue.push(assignTo(this, parameter, read(whole)));
      return whole;
    };
    const defaulted = ({ name, value }: Ruby.KeywordParameter): number => {
      // A default may read a parameter that has no value yet.
      if (value) prologue.push(write(this.variableOf(name), termOf(this, value)));
      return this.variableOf(name);
    };
    const named = (name: string | false | undefined): number | undefined =>
      typeof name === "string" ? this.variableOf(name) : undefined;
    const forwarded = written.forwarding ? this.temporary() : undefined;
    const required = written.required.map(positional);
    const post = written.post.map(positional);
    const rest = forwarded ?? named(written.rest);
    const keywordRest = named(written.keywordRest);
    const spread: Argument[] = rest === undefined ? [] : [{ kind: "splat", value: read(rest) }];
    const entries: [Term | undefined, Term][] = written.keywords.map(({ name }) => [
      { kind: "text", isSymbol: true, isFrozen: true, parts: [name] },
      read(this.variableOf(name)),
    ]);
    if (keywordRest !== undefined) entries.push([undefined, read(keywordRest)]);
    const plain = [...required, ...written.optional.map(({ name }) => this.variableOf(name))].map((each) =>
      read(each),
    );
    const keywords: Argument[] =
      entries.length > 0
        ? [{ kind: "splat", value: { kind: "array", items: [{ kind: "hash", entries }] } }]
        : [];
    this.passedOn.set(this.scope, {
      all: [...plain, ...spread, ...post.map((each) => read(each)), ...keywords],
      forwarded: spread,
    });
    const count = required.length + written.optional.length + post.length;
    return {
      required,
      optional: written.optional.map(defaulted),
      rest,
      post,
      keywords: written.keywords.map((keyword) => [keyword.name, defaulted(keyword)]),
      keywordRest,
      block: named(written.block),
      spreads: written.trailingComma || count > 1 || (count === 1 && rest !== undefined),
    };
  }
}

function markDirect(term: Term): void {
  if (term.kind === "sequence") term.terms.forEach(markDirect);
  else if (term.kind === "def") term.isDirect = true;
  else if (term.kind === "call") {
    term.isDirect = true;
    // As in `private def`.
    for (const argument of term.arguments) if (argument.kind === "def") argument.isDirect = true;
  }
}
