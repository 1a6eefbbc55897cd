// Decides which calls of a file may suspend, and so which of its methods and blocks get a generator twin.
// It goes by names. A wrong guess costs only speed: whether a callee has a twin is asked at run time.
import type { Analysis } from "../../analyze/analysis.ts";
import { effectiveCall, isCallOn, isOnSelf } from "../../analyze/calls.ts";
import { type AnyNode, staticText } from "../../analyze/children.ts";
import { Groups } from "../../analyze/groups.ts";
import type { Neighbours } from "../../analyze/neighbours.ts";
import type { Local, Scope, ScopeNode } from "../../analyze/scope.ts";
import type { Source } from "../../diagnostics/source.ts";
import type * as Ruby from "../../parse/ast.ts";
import { type Await, findAwaits } from "./awaits.ts";
import { calledAs, calleeName, calleesOf, computedName, passedName } from "./callees.ts";
import { emptyPlan, mayBeKept, type Plan, Reason } from "./reasons.ts";
import { findSites, type Sites, type Transfer } from "./sites.ts";
import { findThreading, type Threading } from "./threads.ts";

class Planner {
  readonly plan = emptyPlan();
  /** Variables that hold a yielder, a Proc that may suspend, or an object made of one. `@name` goes by its name. */
  private readonly carriers = new Set<Local | string>();
  /** Methods whose block may suspend. */
  private readonly iterators = new Set<Scope>();
  private readonly callees: Groups<string | undefined, Scope>;
  /** The frames that call each name, or that mention each instance variable. */
  private readonly users = new Groups<string | undefined, Scope>();
  /** The frames to examine, or to examine again because more is known of them. */
  private readonly pending = new Set<Scope>();

  constructor(
    private readonly sites: Sites,
    private readonly analysis: Analysis,
    private readonly transfersFibers: boolean,
  ) {
    this.callees = calleesOf(sites);
  }

  run(awaits: Await[], threading: Threading, neighbours: Neighbours): Plan {
    const transfers = new Groups<Scope, [Transfer, Scope]>();
    const assignments = new Groups<Scope, [Ruby.Assignment, Scope]>();
    for (const site of this.sites.assignments) assignments.add(site[1].frame, site);
    for (const [name, { frame }] of this.sites.instanceVariables) this.users.add(name, frame);
    for (const site of this.sites.transfers) {
      const { frame } = site[1];
      transfers.add(frame, site);
      this.users.add(calleeName(...site), frame);
      this.users.add(passedName(...site), frame);
      this.pending.add(frame);
    }
    for (const block of this.sites.definitions.keys()) this.plan.roots.set(block, "method");
    for (const block of threading.roots) this.plan.roots.set(block, "Thread");
    for (const method of threading.locks) this.addIterator(method);
    for (const [node, scope] of threading.waits) this.mark(node, scope, Reason.given);
    for (const found of awaits) this.addAwait(found);
    if (this.transfersFibers && !this.callees.has("transfer")) this.addPausing("transfer", Reason.own);
    for (const name of neighbours.pausing) this.addPausing(name, Reason.indirect);
    for (const key of ["block each", ...neighbours.given]) this.give(...(key.split(" ") as [string, string]));
    for (const [node, scope] of this.sites.transfers) if (node.type === "call") this.seed(node, scope);
    // A Set's iterator also visits what is added on the way.
    for (const frame of this.pending) {
      this.pending.delete(frame);
      for (const [node, scope] of transfers.of(frame)) this.examine(node, scope);
      for (const [{ target, value }, scope] of assignments.of(frame)) {
        if (!this.carries(value, scope)) continue;
        if (target.type === "local") this.addCarrier(scope.find(target.name));
        else if (target.type === "instanceVariable") this.addCarrier(target.name);
      }
    }
    return this.plan;
  }

  private addAwait({ node, scopes }: Await): void {
    const task = scopes.at(-1)!;
    this.plan.roots.set(task, "task");
    this.addIterator(task);
    if (task.kind === "program") this.plan.topLevelAwait ??= node;
    for (const block of scopes.slice(0, -1)) this.plan.awaiting.add(block);
    // Not `own`, which would spread to the callers of the task.
    this.mark(node, scopes[0], Reason.given);
  }

  private seed(node: Ruby.Call, scope: Scope): void {
    if (node.name === "enum_for" || node.name === "to_enum") {
      const name = staticText(node.arguments[0]);
      // Any other argument is nearly always `__method__`.
      if (name !== undefined) this.give("block", name);
      else if (isOnSelf(node)) this.addIterator(this.methodAround(scope));
    }
    const block = this.literalBlockOf(node);
    if (!block) return;
    if (isCallOn(node, "Enumerator", "new")) {
      this.plan.roots.set(block, "Enumerator");
      this.addParameter(block, "0");
    } else if (isCallOn(node, "Fiber", "new")) {
      this.plan.roots.set(block, "Fiber");
      // A fiber often just starts a method, which may be in a file that nothing is known of.
      const { body } = block.node as Ruby.Block;
      for (const statement of body.type === "sequence" ? body.statements : [body]) {
        if (statement.type === "call") this.mark(statement, block, Reason.given);
      }
    }
  }

  private examine(node: Transfer, scope: Scope): void {
    const literal = this.literalBlockOf(node);
    const name = calleeName(node, scope);
    const ofBlock = literal
      ? this.plan.roots.has(literal)
        ? Reason.none
        : this.reasonOf(literal)
      : this.blockPassedOn(node, scope);
    if (ofBlock) this.give("block", name);
    this.mark(node, scope, ofBlock);
    this.mark(node, scope, isCallOn(node, "Fiber", "yield") ? Reason.own : this.reasonOfName(name));
    this.mark(node, scope, this.callsCarrier(node, scope));
    if (node.type === "for" || node.type === "yield") return;
    const values = node.type === "call" ? effectiveCall(node).arguments : (node.arguments ?? []);
    values.forEach((argument, position) => {
      if (argument.type !== "keywords") return this.examineArgument(node, scope, `${position}`, argument);
      for (const entry of argument.entries) {
        if (entry.type === "pair")
          this.examineArgument(node, scope, `${staticText(entry.key)}:`, entry.value);
      }
    });
  }

  private examineArgument(node: Transfer, scope: Scope, place: string, argument: AnyNode): void {
    const reason = this.carries(argument, scope);
    if (reason) this.give(place, calleeName(node, scope));
    this.mark(node, scope, reason);
  }

  private blockPassedOn(node: Transfer, scope: Scope): Reason {
    if (node.type === "for" || node.type === "yield") return Reason.none;
    if (node.block?.type === "blockPass")
      return this.reasonOfName(passedName(node, scope)) || this.carries(node.block.value, scope);
    const isImplicit = node.type === "super" || node.arguments.at(-1)?.type === "forwarding";
    return isImplicit && this.iterators.has(scope.frame) ? Reason.given : Reason.none;
  }

  private callsCarrier(node: Transfer, scope: Scope): Reason {
    // Within a root, any block may be one that suspends.
    const inRoot = (): Reason =>
      scope.chain().some((outer) => (this.plan.roots.get(outer) ?? "method") !== "method")
        ? Reason.given
        : Reason.none;
    if (node.type === "yield") return this.iterators.has(scope.frame) ? Reason.given : inRoot();
    if (node.type !== "call") return Reason.none;
    return this.carries(node.receiver, scope) || (node.name === "call" ? inRoot() : Reason.none);
  }

  /** Why a call of this value may suspend. What an object keeps concerns the callers of its methods too. */
  private carries(node: AnyNode | undefined, scope: Scope): Reason {
    const holds = (key: Local | string, reason: Reason): Reason =>
      this.carriers.has(key) ? reason : Reason.none;
    if (node?.type === "local") return holds(scope.find(node.name)!, Reason.given);
    if (node?.type === "instanceVariable") return holds(node.name, Reason.kept);
    if (node?.type === "lambda") return this.reasonOf(this.scopeOf(node)) && Reason.given;
    if (node?.type !== "call") return Reason.none;
    if (node.bare) return holds(`@${node.name}`, Reason.kept);
    if (node.name === "<<" || node.name === "to_proc") return this.carries(node.receiver, scope);
    if (node.name === "new")
      return Math.max(0, ...node.arguments.map((value) => this.carries(value, scope))) as Reason;
    if (node.name === "method") return this.reasonOfName(staticText(node.arguments[0])) && Reason.given;
    const block = node.name === "proc" || node.name === "lambda" ? this.literalBlockOf(node) : undefined;
    return block ? this.reasonOf(block) && Reason.given : Reason.none;
  }

  private mark(node: Transfer, scope: Scope, reason: Reason): void {
    if (reason === Reason.none) return;
    if (reason > this.reasonOf(node)) this.plan.reasons.set(node, reason);
    if (reason <= this.reasonOf(scope)) return;
    this.plan.reasons.set(scope, reason);
    this.pending.add(scope.frame);
    if (reason === Reason.given) return;
    const isMethod = scope.node.type === "def" || this.sites.definitions.has(scope);
    const name =
      scope.node.type === "def" ? calledAs(scope.node, scope.parent!) : this.sites.definitions.get(scope);
    // Nearly every method calls `<<` or its like, and seldom this one.
    if (isMethod && (reason > Reason.kept || /^\w/.test(name ?? ""))) this.addPausing(name, reason);
    if (reason === Reason.kept) return;
    if (isMethod) this.addPausing(computedName, Reason.indirect);
    else if (mayBeKept(scope) && !this.plan.roots.has(scope)) this.addPausing("call", Reason.indirect);
  }

  private addPausing(name: string | undefined, reason: Reason): void {
    if (name === undefined || reason <= this.reasonOfName(name)) return;
    this.plan.pausing.set(name, reason);
    for (const caller of this.users.of(name)) this.pending.add(caller);
    for (const alias of this.sites.aliases.of(name)) this.addPausing(alias, reason);
  }

  /** Notes that the methods of a name get something that suspends: as "block", at a position or as a keyword. */
  private give(place: string, name: string | undefined): void {
    if (name === undefined || name === computedName || this.plan.given.has(`${place} ${name}`)) return;
    this.plan.given.add(`${place} ${name}`);
    for (const method of this.callees.of(name)) {
      if (place === "block") this.addIterator(method);
      else this.addParameter(method, place);
    }
    for (const [original, aliases] of this.sites.aliases)
      if (aliases.includes(name)) this.give(place, original);
  }

  private addIterator(method: Scope): void {
    if (this.iterators.has(method) || !(method.node.type === "def" || this.sites.definitions.has(method)))
      return;
    this.iterators.add(method);
    this.pending.add(method.frame);
    const { block } = (method.node as Ruby.Block | Ruby.MethodDefinition).parameters;
    if (block !== undefined) this.addCarrier(method.locals.get(block));
  }

  private addParameter(scope: Scope, place: string): void {
    if (place.endsWith(":")) return this.addCarrier(scope.locals.get(place.slice(0, -1)));
    const { required, optional } = (scope.node as Ruby.Block | Ruby.MethodDefinition).parameters;
    const parameter = [...required, ...optional].at(Number(place));
    if (parameter && "name" in parameter) this.addCarrier(scope.locals.get(parameter.name));
  }

  private addCarrier(variable: Local | string | undefined): void {
    if (!variable || this.carriers.has(variable)) return;
    this.carriers.add(variable);
    // An instance variable may also be read by way of its attribute.
    const frames =
      typeof variable === "string"
        ? [...this.users.of(variable), ...this.users.of(variable.slice(1))]
        : [variable.scope.frame];
    for (const frame of frames) this.pending.add(frame);
  }

  private reasonOf(subject: Transfer | Scope): Reason {
    return this.plan.reasons.get(subject) ?? Reason.none;
  }

  private reasonOfName(name: string | undefined): Reason {
    return this.plan.pausing.get(name!) ?? Reason.none;
  }

  private methodAround(scope: Scope): Scope {
    return scope.chain().find((outer) => this.sites.definitions.has(outer)) ?? scope.frame;
  }

  private scopeOf(node: ScopeNode): Scope {
    return this.analysis.scopes.get(node)!;
  }

  private literalBlockOf(node: Transfer): Scope | undefined {
    if (node.type === "for") return this.scopeOf(node);
    return node.type !== "yield" && node.block?.type === "block" ? this.scopeOf(node.block) : undefined;
  }
}

/** False for most files, which are spared the walk. */
export function mayPause(text: string, { pausing, given }: Neighbours): boolean {
  return (
    pausing.length + given.length > 0 ||
    /Fiber|Thread|Monitor|Enumerator|enum_for|to_enum|await|(def[ \t]+(\w+\.)?|_method\W+)each\b/.test(text)
  );
}

/** @throws CompileError for an `await` that cannot work. */
export function planSuspension(
  program: Ruby.Program,
  analysis: Analysis,
  source: Source,
  isEval: boolean,
  neighbours: Neighbours,
): Plan {
  if (!mayPause(source.text, neighbours)) return emptyPlan();
  const sites = findSites(program, analysis);
  return new Planner(sites, analysis, source.text.includes("Fiber") && source.text.includes(".transfer")).run(
    findAwaits(sites, source, isEval),
    findThreading(sites, analysis, source.text),
    neighbours,
  );
}
