// Tells the runtime of the types that direct a conversion; runtime/interop/types/shapes.ts has the format.
//
//   #: (Float, ?unit: :kg | :lb) -> void      declareSignature("Scale#add", [{ required: [["float"]], keywords: ... }])
//   def add(weight, unit: :kg)
import type { Callable, Field, NamedType, RecordType, Type, TypeParameter } from "../rbs/ast.ts";
import { candidatesFor, Environment } from "../rbs/environment.ts";
import type { FileSignatures } from "../rbs/index.ts";
import * as js from "./builders.ts";
import type { Helper, Unit } from "./unit.ts";

/** Built only if it is used, since naming a helper links it. */
interface Shape {
  build(): js.Expression;
  /** The table alone would not give this type. */
  directs: boolean;
  /** As a result, it may hold a Hash that has to be a Map. */
  hasMap: boolean;
}

type Part = Shape | Part[] | string | number | boolean | (() => js.Expression);

/** What the type variables in scope stand for. */
type Variables = ReadonlyMap<string, Shape>;

const marks: Partial<Record<string, Helper>> = {
  Symbol: "symbolMark",
  Time: "timeMark",
  Date: "dateMark",
  DateTime: "dateTimeMark",
  BigDecimal: "decimalMark",
  Set: "setMark",
};

const plainKinds = new Map([
  ["String", "string"],
  ["string", "string"],
  ["interned", "string"],
  ["Integer", "integer"],
  ["int", "integer"],
  ["NilClass", "nil"],
  ["TrueClass", "boolean"],
  ["FalseClass", "boolean"],
  ...["Numeric", "Object", "BasicObject", "Comparable", "boolish", "real"].map(
    (name) => [name, "any"] as const,
  ),
]);

function build(part: Part): js.Expression {
  if (Array.isArray(part)) return js.array(part.map(build));
  return typeof part === "function" ? part() : typeof part === "object" ? part.build() : js.literal(part);
}

function has(part: Part, trait: "directs" | "hasMap"): boolean {
  return Array.isArray(part)
    ? part.some((each) => has(each, trait))
    : typeof part === "object" && part[trait];
}

function shapeOf(parts: Part[], { directs = false, hasMap = false } = {}): Shape {
  return {
    build: () => build(parts),
    directs: directs || has(parts, "directs"),
    hasMap: hasMap || has(parts, "hasMap"),
  };
}

const anything = shapeOf(["any"]);

/** Without its signature, such an argument would be taken for the block. */
function takesOptionalProc({ optional, rest }: Callable): boolean {
  const types = [...optional, ...(rest ? [rest] : [])].flatMap(({ type }) =>
    type.kind === "union" ? type.members : type,
  );
  return types.some(({ kind }) => kind === "proc");
}

class SignatureWriter {
  /** The aliases that are being spelled out. One that refers to itself is declared under its name. */
  private readonly expanding = new Set<string>();
  private readonly declaredAliases = new Set<string>();

  constructor(
    private readonly unit: Unit,
    private readonly environment: Environment,
    /** A result's shape names no class, since nothing is converted to one. */
    private readonly isResult = false,
  ) {}

  declareAlias(name: string): void {
    if (this.declaredAliases.has(name)) return;
    this.declaredAliases.add(name);
    const shape = this.named({ kind: "name", name, scope: [""], arguments: [] }, new Map());
    this.declare("declareAlias", name, shape.build());
  }

  /** `defined` are the instance methods that the file gives the module. */
  declareMethods(module: string, defined: ReadonlySet<string>): void {
    const { environment } = this;
    const variables = this.bind(environment.typeParameters(module), [], new Map());
    for (const side of ["instance", "singleton"] as const)
      for (const [name, callables] of environment.methods(module, side))
        this.declareMethod(`${module}${side === "instance" ? "#" : "."}${name}`, callables, variables);
    this.declareInherited(
      module,
      module,
      variables,
      new Set([...defined, ...environment.methods(module, "instance").keys()]),
    );
  }

  /** In `class Names < Box[Symbol]`, what Box declares takes a Symbol. `seen` has the names that are settled. */
  private declareInherited(heir: string, module: string, outer: Variables, seen: Set<string>): void {
    const { environment } = this;
    for (const parent of environment.parents(module)) {
      const owner = environment.resolve(parent);
      const given = parent.arguments.map((type) => this.shape(type, outer));
      if (!owner || seen.has(`::${owner}`) || !has(given, "directs")) continue;
      seen.add(`::${owner}`);
      const variables = this.bind(environment.typeParameters(owner), given, new Map());
      for (const [name, callables] of environment.methods(owner, "instance")) {
        if (!seen.has(name)) this.declareMethod(`${heir}#${name}`, callables, variables);
        seen.add(name);
      }
      this.declareInherited(heir, owner, variables, seen);
    }
  }

  private declareMethod(name: string, callables: Callable[], variables: Variables): void {
    const overloads = callables.map((callable) => this.overload(callable, variables));
    const matters = overloads.some((parts) =>
      parts.some(([key, part]) => key === "result" || has(part, "directs")),
    );
    if (!matters && !callables.some(takesOptionalProc) && callables.length > 0) return;
    const objects = overloads.map((parts) =>
      js.object(parts.map(([key, part]) => js.property(key, build(part)))),
    );
    this.declare("declareSignature", name, js.array(objects));
  }

  private declare(helper: Helper, name: string, value: js.Expression): void {
    this.unit.preamble.push(js.statement(js.call(this.unit.helper(helper), js.literal(name), value)));
  }

  /** A variable that is given no argument stands for its bound. */
  private bind(parameters: TypeParameter[], given: Shape[], outer: Variables): Variables {
    const variables = new Map(outer);
    for (const { name } of parameters) variables.set(name, anything);
    parameters.forEach(({ name, bound }, index) =>
      variables.set(name, given[index] ?? (bound ? this.shape(bound, variables) : anything)),
    );
    return variables;
  }

  private overload(callable: Callable, outer: Variables): [string, Part][] {
    const { typeParameters, rest, keywords, keywordRest, block, result } = callable;
    const variables = this.bind(typeParameters, [], outer);
    const shape = (type: Type): Shape => this.shape(type, variables);
    const parts: [string, Part][] = [];
    for (const key of ["required", "optional", "trailing"] as const)
      if (callable[key].length > 0) parts.push([key, callable[key].map(({ type }) => shape(type))]);
    if (rest) parts.push(["rest", shape(rest.type)]);
    if (keywords.length > 0 || keywordRest) {
      const fields = keywords.map((field) => this.field(field, variables));
      parts.push(["keywords", shapeOf(["record", fields, ...(keywordRest ? [shape(keywordRest)] : [])])]);
    }
    if (block) parts.push(["block", shape({ kind: "proc", callable: block.callable })]);
    const returned =
      result && new SignatureWriter(this.unit, this.environment, true).shape(result, variables);
    if (returned?.hasMap) parts.push(["result", returned]);
    return parts;
  }

  private field({ name, type, isOptional }: Field, variables: Variables): Part[] {
    return [name, this.shape(type, variables), isOptional];
  }

  private symbol(name: string): () => js.Expression {
    return () => this.unit.symbol(name);
  }

  private shape(type: Type, variables: Variables): Shape {
    switch (type.kind) {
      case "name":
        return this.named(type, variables);
      case "literal":
        return type.isSymbol && !this.isResult
          ? shapeOf(["symbol", this.symbol(`${type.value}`)], { directs: true })
          : shapeOf(["literal", type.value]);
      case "union":
      case "tuple":
        return shapeOf([type.kind, type.members.map((member) => this.shape(member, variables))]);
      case "intersection":
        return (
          type.members.map((member) => this.shape(member, variables)).find(({ directs }) => directs) ??
          anything
        );
      case "record":
        return this.record(type, variables);
      case "proc": {
        const result = type.callable.result && this.shape(type.callable.result, variables);
        return { ...shapeOf(["function", result?.directs ? result : anything]), hasMap: false };
      }
      case "nil":
        return shapeOf(["nil"]);
      case "bool":
        return shapeOf(["boolean"]);
      default:
        return anything;
    }
  }

  private record({ fields }: RecordType, variables: Variables): Shape {
    const hasStrings = fields.some(({ isSymbol }) => !isSymbol);
    const parts = fields.map((field) => [
      ...this.field(field, variables),
      ...(hasStrings && field.isSymbol ? [this.symbol(field.name)] : []),
    ]);
    return shapeOf([hasStrings ? "stringRecord" : "record", parts], { directs: hasStrings });
  }

  private named(type: NamedType, variables: Variables): Shape {
    const { environment, expanding } = this;
    const given = type.arguments.map((each) => this.shape(each, variables));
    const variable = variables.get(type.name);
    if (variable) return variable;
    const name = environment.resolve(type) ?? type.name;
    const alias = environment.alias(name);
    if (!alias) return this.core(name, type, given);
    if (expanding.has(name)) {
      const reference = (): js.Expression => (
        this.isResult || this.declareAlias(name),
        js.data(["alias", [name]])
      );
      return { build: reference, directs: false, hasMap: false };
    }
    expanding.add(name);
    const shape = this.shape(alias.type, this.bind(alias.typeParameters, given, new Map()));
    expanding.delete(name);
    return shape;
  }

  private core(name: string, type: NamedType, [first = anything, second = anything]: Shape[]): Shape {
    const mark = Object.hasOwn(marks, name) ? marks[name] : undefined;
    if (mark && this.isResult) return shapeOf([name === "Symbol" ? "string" : "object"]);
    if (mark)
      return shapeOf(["marked", () => this.unit.helper(mark), ...(name === "Set" ? [first] : [])], {
        directs: true,
      });
    if (name === "Float" || name === "float") return shapeOf(["float"], { directs: true });
    if (name === "Array" || name === "array" || name === "Enumerable") return shapeOf(["array", first]);
    if (name === "Hash" || name === "hash") return this.hash(type.arguments[0], first, second);
    if (plainKinds.has(name))
      return plainKinds.get(name) === "any" ? anything : shapeOf([plainKinds.get(name)!]);
    // The comments of another file may declare it.
    if (/(^|::)\p{Ll}[^:]*$/u.test(name))
      return shapeOf(["alias", candidatesFor(type)], { directs: true, hasMap: true });
    return /(^|::)_[^:]*$/.test(name) ? anything : shapeOf(["object"]);
  }

  private hash(keyType: Type | undefined, key: Shape, value: Shape): Shape {
    const names = (keyType?.kind === "union" ? keyType.members : [keyType]).map(
      (each) => each?.kind === "name" && each.name,
    );
    if (key === anything || names.includes("Symbol") || names.includes("interned"))
      return shapeOf(["hash", value]);
    const isText = names.includes("String");
    return shapeOf(["map", key, isText && value === anything ? ["data"] : value], {
      directs: true,
      hasMap: !isText,
    });
  }
}

export function lowerSignatures(unit: Unit, signatures: FileSignatures): void {
  const [inline] = signatures;
  const writer = new SignatureWriter(unit, new Environment(signatures));
  for (const name of inline.aliases.keys()) writer.declareAlias(name);
  for (const [name, defined] of inline.opened) writer.declareMethods(name, defined);
}
