// Decides which calls of a file may suspend, and so which of its methods and blocks get a generator twin.
// It goes by names. A wrong guess costs only speed: whether a callee has a twin is asked at run time.
import { isCallOn, isOnSelf } from "../../analyze/calls.ts";
import { type AnyNode, staticText } from "../../analyze/children.ts";
import { Groups } from "../../analyze/groups.ts";
import type { Analysis } from "../../analyze/analysis.ts";
import type { Local, Scope, ScopeNode } from "../../analyze/scope.ts";
import type { Source } from "../../diagnostics/source.ts";
import type * as Ruby from "../../parse/ast.ts";
import { type Await, findAwaits } from "./awaits.ts";
import { findSites, type Sites, type Transfer } from "./sites.ts";
import { findThreading, type Threading } from "./threads.ts";

/** Why code may suspend: not at all, through a block or yielder that it was given, or of its own accord. */
export const Reason = { none: 0, given: 1, own: 2 } as const;
export type Reason = (typeof Reason)[keyof typeof Reason];

export interface Plan {
  reasons: Map<Transfer | Scope, Reason>;
  /** Where suspension ends: the blocks of `Enumerator.new`, `Fiber.new` and `Thread.new`, and whatever an `await` pauses. */
  roots: Map<Scope, "Enumerator" | "Fiber" | "Thread" | "task">;
  /** The blocks between an `await` and its task. */
  awaiting: Set<Scope>;
  topLevelAwait?: Ruby.Call;
}

function emptyPlan(): Plan {
  return { reasons: new Map(), roots: new Map(), awaiting: new Set() };
}

const callingNames = new Set(["<<", "yield", "call", "[]", "==="]);

function calledName(node: Transfer): string | undefined {
  return node.type === "call" ? node.name : node.type === "for" ? "each" : undefined;
}

class Planner {
  readonly plan = emptyPlan();
  /** Variables that hold a yielder, or a Proc that may suspend. */
  private readonly carriers = new Set<Local>();
  /** Methods whose block may suspend. */
  private readonly iterators = new Set<Scope>();
  /** The names of the methods that suspend of their own accord. */
  private readonly suspendingNames = new Set<string>();
  /** The frames that call each name. */
  private readonly callers = new Groups<string | undefined, Scope>();
  /** The keys of `newlyGiven`. */
  private readonly given = new Set<string>();
  /** The frames to examine, or to examine again because more is known of them. */
  private readonly pending = new Set<Scope>();

  constructor(
    private readonly sites: Sites,
    private readonly analysis: Analysis,
  ) {}

  run(awaits: Await[], threading: Threading): Plan {
    const transfers = new Groups<Scope, [Transfer, Scope]>();
    const assignments = new Groups<Scope, [Ruby.Assignment, Scope]>();
    for (const site of this.sites.assignments) assignments.add(site[1].frame, site);
    for (const site of this.sites.transfers) {
      const [node, { frame }] = site;
      transfers.add(frame, site);
      this.callers.add(calledName(node), frame);
      this.pending.add(frame);
    }
    for (const block of threading.roots) this.plan.roots.set(block, "Thread");
    for (const method of threading.locks) this.addIterator(method);
    for (const [node, scope] of threading.waits) this.mark(node, scope, Reason.given);
    for (const found of awaits) this.addAwait(found);
    for (const method of this.newlyGiven("each", "block")) this.addIterator(method);
    for (const [node, scope] of this.sites.transfers) if (node.type === "call") this.seed(node, scope);
    // A Set's iterator also visits what is added on the way.
    for (const frame of this.pending) {
      this.pending.delete(frame);
      for (const [node, scope] of transfers.of(frame)) this.examine(node, scope);
      for (const [{ target, value }, scope] of assignments.of(frame)) {
        if (target.type === "local" && this.carries(value, scope)) this.addCarrier(scope.find(target.name));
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
      const methods =
        name === undefined ? (isOnSelf(node) ? [scope.frame] : []) : this.newlyGiven(name, "block");
      for (const method of methods) this.addIterator(method);
    }
    const block = this.literalBlockOf(node);
    if (!block) return;
    if (isCallOn(node, "Enumerator", "new")) {
      this.plan.roots.set(block, "Enumerator");
      this.addParameter(block, 0);
    } else if (isCallOn(node, "Fiber", "new")) {
      this.plan.roots.set(block, "Fiber");
      // A fiber often just starts a method that another file defines.
      const { body } = block.node as Ruby.Block;
      for (const statement of body.type === "sequence" ? body.statements : [body]) {
        if (statement.type === "call") this.mark(statement, block, Reason.given);
      }
    }
  }

  private examine(node: Transfer, scope: Scope): void {
    const literal = this.literalBlockOf(node);
    const ofBlock = literal && !this.plan.roots.has(literal) ? this.reasonOf(literal) : Reason.none;
    const name = calledName(node);
    this.mark(node, scope, ofBlock);
    if (ofBlock || this.passesBlockOn(node, scope)) {
      this.mark(node, scope, Reason.given);
      for (const callee of this.newlyGiven(name, "block")) this.addIterator(callee);
    }
    if (isCallOn(node, "Fiber", "yield") || (name !== undefined && this.suspendingNames.has(name)))
      this.mark(node, scope, Reason.own);
    if (this.callsCarrier(node, scope)) this.mark(node, scope, Reason.given);
    if (node.type !== "call") return;
    node.arguments.forEach((argument, position) => {
      if (!this.carries(argument, scope)) return;
      this.mark(node, scope, Reason.given);
      for (const callee of this.newlyGiven(name, position)) this.addParameter(callee, position);
    });
  }

  private passesBlockOn(node: Transfer, scope: Scope): boolean {
    if (node.type === "for" || node.type === "yield") return false;
    if (node.block) return node.block.type === "blockPass" && this.carries(node.block.value, scope);
    const isImplicit = node.type === "super" || node.arguments.at(-1)?.type === "forwarding";
    return isImplicit && this.iterators.has(scope.frame);
  }

  private callsCarrier(node: Transfer, scope: Scope): boolean {
    // Within a root, any block may be one that suspends.
    const isInRoot = (): boolean => scope.chain().some((outer) => this.plan.roots.has(outer));
    if (node.type === "yield") return this.iterators.has(scope.frame) || isInRoot();
    if (node.type !== "call" || !callingNames.has(node.name)) return false;
    return this.carries(node.receiver, scope) || (node.name === "call" && isInRoot());
  }

  private carries(node: AnyNode | undefined, scope: Scope): boolean {
    if (node?.type === "local") return this.carriers.has(scope.find(node.name)!);
    if (node?.type === "lambda") return this.reasonOf(this.scopeOf(node)) !== Reason.none;
    if (node?.type !== "call") return false;
    if (node.name === "<<" || node.name === "to_proc") return this.carries(node.receiver, scope);
    const block = node.name === "proc" || node.name === "lambda" ? this.literalBlockOf(node) : undefined;
    return !!block && this.reasonOf(block) !== Reason.none;
  }

  private mark(node: Transfer, scope: Scope, reason: Reason): void {
    if (reason === Reason.none) return;
    if (reason > this.reasonOf(node)) this.plan.reasons.set(node, reason);
    if (reason <= this.reasonOf(scope)) return;
    this.plan.reasons.set(scope, reason);
    this.pending.add(scope.frame);
    if (reason !== Reason.own || scope.node.type !== "def" || this.suspendingNames.has(scope.node.name))
      return;
    this.suspendingNames.add(scope.node.name);
    for (const caller of this.callers.of(scope.node.name)) this.pending.add(caller);
  }

  private addIterator(method: Scope): void {
    if (method.node.type !== "def" || this.iterators.has(method)) return;
    this.iterators.add(method);
    this.pending.add(method);
    const { block } = method.node.parameters;
    if (block !== undefined) this.addCarrier(method.locals.get(block));
  }

  private addParameter(scope: Scope, position: number): void {
    const { required, optional } = (scope.node as Ruby.Block | Ruby.MethodDefinition).parameters;
    const parameter = [...required, ...optional].at(position);
    if (parameter && "name" in parameter) this.addCarrier(scope.locals.get(parameter.name));
  }

  private addCarrier(local: Local | undefined): void {
    if (!local || this.carriers.has(local)) return;
    this.carriers.add(local);
    this.pending.add(local.scope.frame);
  }

  private reasonOf(subject: Transfer | Scope): Reason {
    return this.plan.reasons.get(subject) ?? Reason.none;
  }

  /** The methods of a name, the first time that their block or that argument turns out to suspend. */
  private newlyGiven(name: string | undefined, what: "block" | number): Scope[] {
    const key = `${what} ${name}`;
    if (name === undefined || this.given.has(key)) return [];
    this.given.add(key);
    return this.sites.methods.of(name);
  }

  private scopeOf(node: ScopeNode): Scope {
    return this.analysis.scopes.get(node)!;
  }

  private literalBlockOf(node: Transfer): Scope | undefined {
    if (node.type === "for") return this.scopeOf(node);
    return node.type !== "yield" && node.block?.type === "block" ? this.scopeOf(node.block) : undefined;
  }
}

/** @throws CompileError for an `await` that cannot work. */
export function planSuspension(
  program: Ruby.Program,
  analysis: Analysis,
  source: Source,
  isEval: boolean,
): Plan {
  // Most files are spared the walk.
  if (!/Fiber|Thread|Monitor|Enumerator|enum_for|to_enum|await|def[ \t]+(\w+\.)?each\b/.test(source.text))
    return emptyPlan();
  const sites = findSites(program, analysis);
  return new Planner(sites, analysis).run(
    findAwaits(sites, source, isEval),
    findThreading(sites, analysis, source.text),
  );
}
