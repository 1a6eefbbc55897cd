// One walk that finds scopes, the uses of each variable, and the target of every jump.
import type * as Ruby from "../parse/ast.ts";
import { borrows, hasFlow } from "../model/core.ts";
import { type Facts, noFacts } from "../model/facts.ts";
import { anything } from "../model/patterns.ts";
import { Analysis, type JumpTarget } from "./analysis.ts";
import { effectiveCall, mayAskForReceiver, redefinesMethods, takesBinding } from "./calls.ts";
import { type AnyNode, forEachChild, forEachInParameters, staticText } from "./children.ts";
import { ProcBindings } from "./proc-bindings.ts";
import { isOnlyPassedOn, parameterNames, Scope, type ScopeKind, type ScopeNode } from "./scope.ts";

/** Where the walk stands within one JS function. */
interface Position {
  scope: Scope;
  loop: Ruby.While | undefined;
  rescuing: Ruby.Begin | undefined;
  isEnsured: boolean;
}

class Analyzer {
  readonly analysis: Analysis;
  private readonly procBindings: ProcBindings;
  /** Counts the places so far that may replace a method. `redefiners` are the file's methods that have one. */
  private redefinitions = 0;
  private readonly redefiners = new Set<string>();

  constructor(facts: Facts) {
    this.analysis = new Analysis(facts);
    this.procBindings = new ProcBindings(this.analysis);
  }

  run(program: Ruby.Program, outerLocals: string[]): Analysis {
    const { analysis } = this;
    const scope = new Scope("program", program, undefined);
    for (const name of outerLocals) scope.declare(name);
    this.visitBody(scope, [], program.body);
    this.settleStops();
    analysis.exposesTopLevel = analysis.facts.usesTopLevel && scope.locals.size > 0;
    if (analysis.exposesTopLevel) expose(scope);
    for (const each of analysis.scopes.values()) if (each.offersBinding) expose(each.parent!);
    return analysis;
  }

  private enter(
    kind: ScopeKind,
    node: Exclude<ScopeNode, Ruby.Program>,
    { scope: parent, isEnsured }: Position,
  ): Scope {
    const scope = new Scope(kind, node, parent);
    scope.isEnsured = isEnsured;
    if (!("parameters" in node))
      return this.visitBody(scope, node.type === "for" ? [node.target] : [], node.body);
    for (const name of parameterNames(node.parameters))
      if (scope.locals.has(name)) scope.locals.get(name)!.writes++;
    if (node.parameters.forwarding) scope.sharesBlock = true;
    const { required, post } = node.parameters;
    const head: AnyNode[] = [];
    forEachInParameters(
      node.parameters,
      (child) => {
        const isPlain = child.type === "local" && (required.includes(child) || post.includes(child));
        if (!isPlain) head.push(child);
      },
      undefined,
    );
    return this.visitBody(scope, head, node.body);
  }

  private visitBody(scope: Scope, head: AnyNode[], body: Ruby.Node): Scope {
    this.analysis.scopes.set(scope.node, scope);
    for (const name of scope.locals.keys()) this.analysis.localNames.add(name);
    const position: Position = { scope, loop: undefined, rescuing: undefined, isEnsured: false };
    for (const child of head) {
      if (scope.node.type === "for" || child.type === "multipleTarget")
        this.visitTarget(child as Ruby.Target, position);
      else this.visit(child, position);
    }
    for (const statement of body.type === "sequence" ? body.statements : [body]) {
      this.visit(statement, position);
      if (statement.type !== "assignment" || statement.target.type !== "local") continue;
      const local = scope.locals.get(statement.target.name);
      if (local?.mentions === 1 && local.writes === 1) local.declaration = statement;
    }
    return scope;
  }

  private visitTarget(target: Ruby.Target | "ignored" | "none" | undefined, position: Position): void {
    if (typeof target !== "object") return;
    if (target.type === "multipleTarget")
      return forEachChild(target, (child) => this.visitTarget(child as Ruby.Target, position));
    if (target.type === "constant" && target.name === "JS") this.analysis.awaits.definesConstant = true;
    if (target.type === "local") position.scope.find(target.name)!.writes++;
    this.visit(target, position);
  }

  private readonly visit = (node: AnyNode | "top" | undefined, position: Position): void => {
    if (typeof node !== "object") return;
    const { analysis } = this;
    const { scope } = position;
    switch (node.type) {
      case "local":
        scope.find(node.name)!.mentions++;
        return;
      case "constant":
        if (node.name === "TOPLEVEL_BINDING") analysis.usesTopLevel = true;
        break;
      case "symbol":
        analysis.symbolNames.add(staticText(node) ?? anything);
        break;
      case "alias":
        analysis.mayAlias = true;
        break;
      case "callTarget":
        analysis.calledNames.add(node.name).add(`${node.name}=`);
        break;
      case "global":
        if (analysis.special(node.name)) scope.frame.usesSpecials = true;
        return;
      case "globalAlias":
        if (analysis.special(node.oldName))
          analysis.specialAliases.set(node.newName, analysis.special(node.oldName)!);
        return;
      case "assignment":
      case "operatorAssignment":
        if (node.type === "operatorAssignment") analysis.calledNames.add(node.operator);
        this.visitTarget(node.target, position);
        return this.visit(node.value, position);
      case "namedCaptures":
        scope.frame.usesSpecials = true;
        for (const target of node.targets) this.visitTarget(target, position);
        return this.visit(node.call, position);
      case "capturePattern":
        this.visitTarget(node.target, position);
        break;
      case "arrayPattern":
      case "hashPattern":
        this.visitTarget(node.rest, position);
        break;
      case "findPattern":
        this.visitTarget(node.before, position);
        this.visitTarget(node.after, position);
        break;
      case "blockPass":
        if (node.value.type === "local") scope.find(node.value.name)!.blockPasses++;
        if (passesOwnBlock(node, scope)) noteBlockUse(position);
        break;
      case "call":
        return this.visitCall(node, position);
      case "super":
        scope.frame.sharesBlock = scope.frame.knowsItsPlace = true;
        if (!node.arguments && scope.isClosure) scope.frame.hasImplicitSuper = true;
        break;
      case "yield":
        noteBlockUse(position);
        break;
      case "lambda":
        analysis.calledNames.add("lambda");
        this.enter("lambda", node, position).offersBinding = analysis.facts.bindingTakers.includes("lambda");
        return;
      case "block":
      case "atExit":
        return void this.enter("block", node, position);
      case "for":
        analysis.calledNames.add("each");
        this.visit(node.collection, position);
        return this.noteExits("each", this.enter("block", node, position));
      case "def":
        return this.visitDefinition(node, position);
      case "class":
      case "module":
        if (node.path.name === "JS") analysis.awaits.definesConstant = true;
        this.visit(node.path.parent, position);
        this.visit(node.superclass, position);
        return void this.enter("class", node, position);
      case "singletonClass":
        this.visit(node.object, position);
        return void this.enter("class", node, position);
      case "while":
        position = { ...position, loop: node };
        break;
      case "begin":
        return this.visitBegin(node, position);
      case "return":
      case "break":
      case "next":
      case "redo":
      case "retry":
        this.resolveJump(node, position);
        break;
    }
    forEachChild(node, this.visit, position);
  };

  private visitDefinition(node: Ruby.MethodDefinition, position: Position): void {
    if (node.name === "lambda") this.analysis.definesLambda = true;
    this.analysis.awaits.noteMethod(node);
    this.visit(node.singleton, position);
    const before = this.redefinitions;
    this.enter("method", node, position);
    if (this.redefinitions > before) this.redefiners.add(node.name);
    this.redefinitions = before + Number(!!node.singleton && node.singleton.type !== "self");
  }

  private visitCall(node: Ruby.Call, position: Position): void {
    const { analysis } = this;
    const call = effectiveCall(node);
    analysis.calledNames.add(node.name).add(call.name);
    this.procBindings.note(call);
    if (hasFlow(call.name, "alias")) {
      analysis.mayAlias = true;
      analysis.symbolNames.add(staticText(call.arguments[1]) ?? anything);
    }
    analysis.awaits.noteCall(node, position.scope);
    if (takesBinding(call)) expose(position.scope);
    else if (call.name === "last_match") position.scope.frame.usesSpecials = true;
    else if (call.name === "__callee__") position.scope.frame.knowsItsPlace = true;
    else if (hasFlow(call.name, "moduleFunction")) position.scope.moduleFunctions.push(call);
    else if (
      (borrows(call.name, "newRefinements") && call.arguments.length === 1) ||
      (call.name === "refine" && call.block)
    ) {
      analysis.refinedFrom = Math.min(analysis.refinedFrom, node.start);
    }
    this.visit(node.receiver, position);
    const before = this.redefinitions;
    for (const argument of node.arguments) this.visit(argument, position);
    if (this.redefinitions > before) analysis.lateLookups.add(node);
    if (redefinesMethods(call) || this.redefiners.has(call.name)) this.redefinitions++;
    if (node.block?.type === "blockPass" && passesOwnBlock(node.block, position.scope))
      this.noteHandOver(position.scope, node.name);
    if (node.block?.type !== "block") return this.visit(node.block, position);
    const block = this.enter(analysis.isLambdaCall(node) ? "lambda" : "block", node.block, position);
    block.givenTo = node;
    block.showsReceiver =
      block.kind === "block" && (analysis.facts.asksForReceivers || mayAskForReceiver(node));
    block.offersBinding = analysis.facts.bindingTakers.includes(call.name);
    this.noteExits(node.name, block);
  }

  private noteExits(name: string, block: Scope): void {
    if (block.breaks || block.returns) this.analysis.leftEarly.add(name);
    if (block.relays) this.noteHandOver(block, name);
  }

  private noteHandOver({ frame: { node } }: Scope, to: string): void {
    if (node.type === "def") this.analysis.handOvers.add(node.name, to);
  }

  private settleStops(): void {
    const { scopes, leftEarly } = this.analysis;
    for (const scope of scopes.values()) {
      const name = scope.node.type === "def" ? scope.node.parameters.block : undefined;
      if (name !== undefined && !isOnlyPassedOn(scope.locals.get(name)!)) scope.sharesBlock = true;
    }
    // A Set's iterator also visits what is added on the way.
    for (const name of leftEarly) for (const to of this.analysis.handOvers.of(name)) leftEarly.add(to);
  }

  private visitBegin(node: Ruby.Begin, outer: Position): void {
    const position = node.ensure ? { ...outer, isEnsured: true } : outer;
    this.visit(node.body, position);
    for (const { classes, target, body } of node.rescues) {
      for (const candidate of classes) this.visit(candidate, position);
      this.visitTarget(target, position);
      this.visit(body, { ...position, rescuing: node });
    }
    this.visit(node.alternative, position);
    this.visit(node.ensure, position);
  }

  private resolveJump(node: Ruby.Jump | Ruby.Restart, { scope, loop, rescuing }: Position): void {
    let target: JumpTarget | undefined;
    if (node.type === "return") target = returnTarget(scope);
    else if (node.type === "retry") target = rescuing;
    else target = loop ?? (scope.isClosure ? scope : undefined);
    if (!target) return;
    this.analysis.targets.set(node, target);
    if (node.type === "redo" || node.type === "retry") this.analysis.restarted.add(target);
    if (node.type === "break" && target === scope && scope.kind === "block") scope.breaks = true;
  }
}

function passesOwnBlock({ value }: Ruby.BlockPass, scope: Scope): boolean {
  const { node, locals } = scope.frame;
  return (
    value.type === "local" &&
    node.type === "def" &&
    node.parameters.block === value.name &&
    scope.find(value.name) === locals.get(value.name)
  );
}

/** The method's block is called or passed on here, so a `stop` from it must get back out from here. */
function noteBlockUse({ scope, isEnsured }: Position): void {
  const closures = scope.chain().slice(0, -1);
  for (const closure of closures) closure.relays = true;
  if (
    isEnsured ||
    closures.some((each) => each.kind === "lambda" || each.node.type === "atExit" || each.isEnsured)
  )
    scope.frame.sharesBlock = true;
}

function returnTarget(from: Scope): Scope {
  let scope = from;
  for (; scope.kind === "block" || scope.node.type === "singletonClass"; scope = scope.parent!)
    scope.returns = true;
  if (scope !== from) scope.catchesReturn = true;
  return scope;
}

/** Code that is given a Binding can do anything that could be written at its place. */
function expose(scope: Scope): void {
  for (const visible of scope.chain()) visible.isExposed = true;
  scope.frame.usesSpecials = scope.frame.sharesBlock = true;
  returnTarget(scope).catchesReturn = true;
}

export function analyze(program: Ruby.Program, outerLocals: string[] = [], facts = noFacts): Analysis {
  return new Analyzer(facts).run(program, outerLocals);
}
