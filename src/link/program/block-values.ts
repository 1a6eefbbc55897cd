// Whether `&value` can be given a Symbol that is not written there, and so call a method that it does not name.
// Values are followed through variables and the results of the program's own methods, by name and in any order.
// Whatever comes from elsewhere may be a Symbol.
import { effectiveCall, isCallOn, isEval } from "../../analyze/calls.ts";
import { type AnyNode, forEachChild, staticText } from "../../analyze/children.ts";
import { parameterNames } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";

class Holder {
  mayBeSymbol = false;
  readonly sources = new Set<Holder>();

  constructor(
    /** The method whose results it stands for. */
    readonly method?: string,
  ) {}
}

type Kind = "local" | "instanceVariable" | "constant" | "call";

/** Also has the running method's result, under "return". */
type Locals = Map<string, Holder>;

/** Names that show that a program may set variables, or define methods, that it only knows of at run time. */
const reflectingNames: [Kind, string][] = [
  ["local", "local_variable_set"],
  ["instanceVariable", "instance_variable_set attr attr_writer attr_accessor"],
  ["constant", "const_set const_missing"],
  ["call", "method_missing define_method define_singleton_method alias_method Struct Data"],
  ["call", "attr attr_reader attr_accessor"],
];

const assigningChildren = /^(multipleTarget|for|(capture|array|find|hash)Pattern)$/;

export class BlockValues {
  private readonly converted = new Holder();
  /** By kind and name. The one with no name has what reflection may put in any of its kind. */
  private readonly holders = new Map<string, Holder>();
  private readonly mentioned = new Set<string | undefined>();

  add(program: Ruby.Program): void {
    this.visit(program, new Map());
    for (const [kind, names] of reflectingNames)
      if (names.split(" ").some((name) => this.mentioned.has(name))) this.holder(kind).mayBeSymbol = true;
  }

  mayBeSymbol(isCoreMethod: (name: string) => boolean): boolean {
    const holders = new Set([this.converted]);
    for (const { mayBeSymbol, method, sources } of holders) {
      if (mayBeSymbol || (method && isCoreMethod(method))) return true;
      for (const source of sources) holders.add(source);
    }
    return false;
  }

  private visit(node: AnyNode, outer: Locals): void {
    const locals = "locals" in node ? this.localsOf(node, outer) : outer;
    switch (node.type) {
      case "blockPass":
        this.convert(node.value, locals);
        break;
      case "call":
        this.visitCall(effectiveCall(node), locals);
        break;
      case "def":
        this.mentioned.add(node.name);
        this.flow(locals.get("return"), node.body, locals);
        break;
      case "return":
        this.flow(locals.get("return"), undefined, locals);
        break;
      case "alias":
        this.holder("call", staticText(node.newName)).mayBeSymbol = true;
        break;
      case "assignment":
      case "operatorAssignment":
        this.flow(this.holderOf(node.target, locals), keepsValue(node) ? node.value : undefined, locals);
        break;
      case "constant":
        this.mentioned.add(node.name);
        break;
      case "symbol":
      case "string":
        this.mentioned.add(staticText(node));
    }
    const assigns = assigningChildren.test(node.type);
    forEachChild(node, (child) => {
      if (assigns) this.flow(this.holderOf(child, locals), undefined, locals);
      this.visit(child, locals);
    });
  }

  private localsOf(node: AnyNode & Ruby.Scoped, outer: Locals): Locals {
    const parameters = "parameters" in node ? node.parameters : undefined;
    const given = parameters ? parameterNames(parameters) : [];
    const locals = new Map(outer);
    if (node.type === "def") locals.set("return", this.holder("call", node.name));
    for (const name of node.locals) {
      const holder = new Holder();
      locals.set(name, holder);
      if (name === parameters?.block) continue;
      holder.mayBeSymbol = given.includes(name) || /^(it|_\d)$/.test(name);
      holder.sources.add(this.holder("local"));
    }
    return locals;
  }

  private visitCall(call: Ruby.Call, locals: Locals): void {
    if (call.name === "to_proc") this.convert(call.receiver, locals);
    if (isEval(call)) this.holder("local").mayBeSymbol = true;
    const attributes = /^attr(_reader|_writer|_accessor)?$/.test(call.name) && call.arguments.map(staticText);
    if (!attributes || attributes.includes(undefined)) return void this.mentioned.add(call.name);
    for (const name of attributes) {
      const variable = this.holder("instanceVariable", `@${name}`);
      this.holder("call", name).sources.add(variable);
      if (call.name !== "attr_reader") variable.mayBeSymbol = true;
    }
  }

  private convert(value: Ruby.Node | undefined, locals: Locals): void {
    if (value?.type !== "symbol") this.flow(this.converted, value, locals);
  }

  private holder(kind: Kind, name = ""): Holder {
    const key = `${kind} ${name}`;
    let holder = this.holders.get(key);
    if (!holder) {
      this.holders.set(key, (holder = new Holder(kind === "call" ? name : undefined)));
      if (name) holder.sources.add(this.holder(kind));
    }
    return holder;
  }

  private holderOf(node: AnyNode, locals: Locals): Holder | undefined {
    if (node.type === "local") return locals.get(node.name);
    if (node.type === "instanceVariable" || node.type === "constant" || node.type === "call")
      return this.holder(node.type, node.name);
  }

  /** No `value` is one that cannot be seen. */
  private flow(into: Holder | undefined, value: AnyNode | undefined, locals: Locals): void {
    if (!into) return;
    const parts = value && partsOf(value);
    if (parts) return parts.forEach((part) => this.flow(into, part, locals));
    const source = value && this.holderOf(value, locals);
    if (source) into.sources.add(source);
    else into.mayBeSymbol = true;
  }
}

function keepsValue(node: Ruby.Assignment | Ruby.OperatorAssignment): boolean {
  return node.type === "assignment" || node.operator === "||" || node.operator === "&&";
}

function makesProc(call: Ruby.Call): boolean {
  if (call.name === "method") return call.arguments.length === 1;
  if (call.name === "proc" || call.name === "lambda") return !call.receiver && !!call.block;
  return call.name === "to_proc" || isCallOn(call, "Proc", "new");
}

/** `node` is no Symbol unless one of these is. Nothing if its text does not tell. */
function partsOf(node: AnyNode): AnyNode[] | undefined {
  switch (node.type) {
    case "lambda":
    case "nil":
    case "hash":
      return [];
    case "and":
    case "or":
      return [node.left, node.right];
    case "if":
      return [node.consequent, node.alternative].filter((branch) => branch !== undefined);
    case "sequence":
      return node.statements.slice(-1);
    case "assignment":
    case "operatorAssignment":
      return [node.target];
    case "call":
      if (makesProc(node)) return [];
      // A `break` gives the call its value.
      if (node.block?.type === "block") return [node.block];
      return node.receiver && /^(curry|freeze|>>|<<)$/.test(node.name) ? [node.receiver] : undefined;
  }
}
