// Decides which parts of the runtime a program needs. It is the model's view of the runtime's code, which it reads
// as the model finds ways into it. docs/runtime.md gives the rules.
import type { Function as FunctionNode } from "acorn";
import { allArguments, type Arguments } from "../../model/arguments.ts";
import { type Call, invoke, send, unknownCall } from "../../model/calls.ts";
import type { CoreConstant, CoreMethod } from "../../model/core-table.ts";
import type { Model } from "../../model/model.ts";
import { ModuleObject } from "../../model/modules.ts";
import type { Natives } from "../../model/natives.ts";
import { mentionIn, singletonsOf } from "../../model/owners.ts";
import { matches } from "../../model/patterns.ts";
import { Flag, Table } from "../../model/tasks.ts";
import { anyValue, type Atom, escape, union, unionOf, type Values } from "../../model/values.ts";
import type { Catalogue, Selector, Statement } from "./catalogue.ts";
import { enter, leave } from "./conventions.ts";
import { FunctionFlow } from "./functions.ts";
import { instanceTester } from "./instances.ts";
import { KeptStatement } from "./kept.ts";
import { followMark } from "./marks.ts";
import { saturatedShare, Saturation } from "./saturation.ts";
import { fromRuby, thing, toRuby } from "./script-values.ts";
import type { Split } from "./tests.ts";

export class Pruner implements Natives {
  readonly kept = new Map<Statement, KeptStatement>();
  readonly variables = new Table<string, Flag>(() => new Flag());
  /** The JavaScript properties that kept code mentions. */
  readonly properties = new Table<string, Flag>(() => new Flag());
  /** The variables that kept code uses as values, as opposed to testing against them or setting them up. */
  readonly used = new Table<string, Flag>(() => new Flag());
  private readonly flows = new Table<FunctionNode, FunctionFlow>((node) => new FunctionFlow(node));
  private readonly called = new Table<Statement, Flag>(() => new Flag());
  private keptLength = 0;
  /** The statement that is being read. */
  reading: KeptStatement | undefined;

  /** `requireFeature` loads a library that the runtime itself asks for. */
  constructor(
    readonly catalogue: Catalogue,
    readonly model: Model,
    readonly requireFeature: (name: string) => void,
  ) {
    model.natives = this;
  }

  /** Keeps what every program has. */
  begin(): void {
    for (const statement of this.catalogue.dependents.of("")) this.keep(statement);
  }

  keep(statement: Statement): KeptStatement {
    let kept = this.kept.get(statement);
    if (kept) return kept;
    this.kept.set(statement, (kept = new KeptStatement(this, statement)));
    this.keptLength += statement.syntax.end - statement.syntax.start;
    if (this.keptLength > this.catalogue.code.length * saturatedShare) throw new Saturation();
    kept.start();
    for (const name of statement.names) this.keepVariable(name);
    for (const name of statement.features ?? []) this.model.features.of(name).raise();
    return kept;
  }

  /** The length of the statements that are kept, before their dead parts go. */
  size(): number {
    return this.keptLength;
  }

  /** The text of what is kept. */
  code(): string {
    const statements = [...this.kept].sort(([first], [second]) => first.index - second.index);
    return (
      statements
        .map(([, kept]) => kept.text())
        .filter(Boolean)
        .join("\n") + "\n"
    );
  }

  keepVariable(name: string): Values {
    const declaration = this.catalogue.declarations.get(name);
    if (declaration && this.variables.of(name).raise()) {
      this.keep(declaration);
      for (const dependent of this.catalogue.dependents.of(name)) this.keep(dependent);
    }
    return anyValue;
  }

  /** Code has the variable's value, and may do anything with it. */
  useVariable(name: string): Values {
    const { catalogue, model } = this;
    const held = catalogue.held.get(name);
    const written = catalogue.functions.get(name);
    const selector = catalogue.selectors.get(name);
    const isNews = this.used.of(name).raise();
    if (written && isNews) this.flows.of(written).lose();
    this.keepVariable(name);
    if (selector && isNews) this.callSelector(selector, anyValue);
    if (!held) return written || selector ? [thing] : anyValue;
    if ("module" in held) {
      const module = model.coreModules[held.module];
      // The singleton class of an object such as ENV leads to that object.
      if (!module.name) module.instantiate();
      return [module.object];
    }
    const rubyClass = model.coreModules[("instanceOf" in held ? held.instanceOf : held.represents) ?? -1];
    rubyClass?.instantiate();
    return "instanceOf" in held ? [rubyClass.instance] : [thing];
  }

  useProperty(name: string): void {
    this.properties.of(name).raise();
  }

  isLinked(name: string): boolean {
    const held = this.catalogue.held.get(name);
    const rubyClass = held && "classes" in held ? this.model.coreModules[held.represents ?? -1] : undefined;
    return rubyClass ? rubyClass.heirs.read().size > 0 : this.variables.of(name).read();
  }

  isCalled(statement: Statement): boolean {
    return this.called.of(statement).read();
  }

  mayBeUserDefined(name: string): boolean {
    const { model } = this;
    const isDefined = model.definitionsOf(name).some(({ implementation }) => implementation.kind !== "core");
    if (isDefined)
      for (const definition of model.definitionsOf(name))
        if (definition.implementation.kind === "ruby") definition.implementation.routine.isMentioned = true;
    return isDefined || [...model.hubs.definedUnseen.read()].some((pattern) => matches(pattern, name));
  }

  flowOf(node: FunctionNode): FunctionFlow | undefined {
    return this.catalogue.homes.has(node) ? this.flows.of(node) : undefined;
  }

  /** Whether a call of this function, so deep in others, only sets up the modules that it is given. */
  setsUp(name: string, depth: number): boolean {
    const { landmarks } = this.catalogue;
    const {
      method,
      privateMethod,
      singletonMethod,
      moduleFunction,
      rawMethod,
      directMethod,
      constant,
      includeModule,
      singletonOf,
    } = landmarks;
    return (
      depth === 0 ||
      [
        method,
        privateMethod,
        singletonMethod,
        moduleFunction,
        rawMethod,
        directMethod,
        constant,
        includeModule,
        singletonOf,
      ].includes(name)
    );
  }

  callFunction(name: string, given: Arguments): Values {
    const flow = this.flows.of(this.catalogue.functions.get(name)!);
    flow.feed(given);
    this.keepVariable(name);
    return flow.result.read();
  }

  /** Without `given`, the method is taken from its slot, to be called in some other way. */
  callSelector({ name, maker }: Selector, receivers: Values, given?: Arguments): Values {
    const { model } = this;
    const { publicSelector, overrideSelector, iteratorSelector, followedSelector } = this.catalogue.landmarks;
    if (maker === followedSelector) return anyValue;
    const call = leave(model, given);
    if (maker === iteratorSelector) call.block = model.nativeBlock;
    const site = this.reading?.site ?? this.keep(this.catalogue.declarations.get(maker)!).site;
    const result = send(name, {
      ...call,
      receiver: toRuby(receivers),
      site,
      isOwn: maker !== publicSelector,
      skipsCore: maker === overrideSelector,
    });
    escape(result.filter((atom) => atom.general !== atom));
    // A stoppable method may give `stop`, and one that the program has not defined is only a guess.
    return call.block === model.nil || call.block.every((atom) => atom === model.nil[0])
      ? maker === overrideSelector
        ? anyValue
        : fromRuby(result)
      : anyValue;
  }

  mentionSelector({ name, maker }: Selector, receivers: Values): void {
    const { model } = this;
    const { landmarks } = this.catalogue;
    if (![landmarks.overrideSelector, landmarks.followedSelector].includes(maker))
      mentionIn(model, singletonsOf(model, toRuby(receivers)), name);
    this.mayBeUserDefined(name);
  }

  /** `texts` are the strings that each argument of a call of `callee` is written as. */
  noteNames(callee: string, texts: string[][]): void {
    const { model, catalogue } = this;
    followMark(this, callee, texts[0]?.[0]);
    catalogue.nameParameters.get(callee)?.forEach((kinds, position) => {
      for (const name of texts[position] ?? []) {
        if (kinds.has("call")) this.callSelector({ name, maker: catalogue.landmarks.selector }, anyValue);
        if (kinds.has("lookup")) mentionIn(model, [model.anywhere], name);
        if (kinds.has("enumerable")) this.callEnumerable(name);
        if (kinds.has("constant")) escape(model.constants.read(name, anyValue));
        if (kinds.has("global")) this.keepGlobal(name);
        if (kinds.has("feature")) this.requireFeature(name);
      }
    });
  }

  private callEnumerable(name: string): void {
    const call = unknownCall(this.reading!.site, anyValue);
    for (const definition of this.model.core("Enumerable").methods.of(name).read())
      escape(invoke(definition, name, call, true));
  }

  keepGlobal(pattern: string): void {
    for (const statement of this.catalogue.statements)
      if (statement.globals?.some((name) => matches(pattern, name))) this.keep(statement);
  }

  keepFeature(name: string): void {
    for (const statement of this.catalogue.statements)
      if (statement.features?.includes(name)) this.keep(statement);
  }

  instanceTester(name: string): ((atom: Atom) => Split) | undefined {
    const held = this.catalogue.held.get(name);
    return held && "classes" in held ? instanceTester(this.model, held, this.used.of(name)) : undefined;
  }

  constructedBy(name: string): Values {
    const held = this.catalogue.held.get(name);
    if (!held || !("classes" in held)) return anyValue;
    const rubyClass = this.model.coreModules[held.represents ?? -1];
    return rubyClass && !rubyClass.ancestors().has(this.model.core("Module"))
      ? [rubyClass.instance]
      : anyValue;
  }

  instancesOf(classes: Values): Values {
    return unionOf(classes, (atom) => {
      if (!(atom instanceof ModuleObject)) return anyValue;
      atom.module.instantiate();
      return atom.module.ancestors().has(this.model.core("Module")) ? anyValue : [atom.module.instance];
    });
  }

  call(method: CoreMethod, call: Call): Values {
    const statement = this.catalogue.statements[method.statement];
    const { written, convention } = statement.definer ?? {};
    const flow = written && this.flows.of(written);
    this.called.of(statement).raise();
    if (flow) flow.feed(...enter(this.model, call, convention!, flow.gathered));
    else if (!method.flow)
      escape(union(call.receiver, allArguments(call)).filter((atom) => atom instanceof ModuleObject));
    this.keep(statement);
    if (!flow) return anyValue;
    this.keep(this.catalogue.homes.get(written)!);
    return toRuby(flow.result.read());
  }

  mention({ statement }: CoreMethod): void {
    this.keep(this.catalogue.statements[statement]);
  }

  constant(constant: CoreConstant): Values {
    const statement = this.catalogue.statements[constant.statement];
    const flow = statement.definer?.written && this.flows.of(statement.definer.written);
    this.called.of(statement).raise();
    flow?.feed({ values: [] });
    this.keep(statement);
    return flow ? toRuby(flow.result.read()) : anyValue;
  }

  expectFailure(): void {
    const { model, catalogue } = this;
    if (this.variables.of(catalogue.landmarks.callFailures).read()) return;
    this.keepVariable(catalogue.landmarks.callFailures);
    const [{ implementation }] = model.core("BasicObject").methods.of("method_missing").read();
    if (implementation.kind === "core")
      this.call(implementation.method, unknownCall(this.kept.values().next().value!.site, anyValue));
  }
}
