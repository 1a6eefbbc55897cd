// RBS's types in TypeScript. A value is converted as it crosses, so a type has a form for each direction.
import type { Callable, NamedType, RecordType, Type, TypeParameter } from "../../rbs/ast.ts";
import { candidatesFor, type Environment, isInterfaceName } from "../../rbs/environment.ts";
import { quote } from "../escapes.ts";
import type { Outline } from "./outline.ts";
import { typedParameterLists } from "./parameters.ts";
import { braced, propertyName } from "./text.ts";

/** "in" is from JavaScript to Ruby. */
export type Direction = "in" | "out";
export type Forms = Record<Direction, string>;

export interface TypeContext {
  /** The class in whose namespace the text will stand. */
  within?: Outline;
  /** What the type variables stand for, and `self`, `instance` and `class`. */
  variables: ReadonlyMap<string, Forms>;
}

export function same(text: string): Forms {
  return { in: text, out: text };
}

export function opposite(direction: Direction): Direction {
  return direction === "in" ? "out" : "in";
}

export function union(members: string[]): string {
  const distinct = [...new Set(members)];
  if (distinct.includes("any")) return "any";
  return distinct
    .map((text) => (distinct.length > 1 && text.includes("=>") ? `(${text})` : text))
    .join(" | ");
}

export function arrayOf(element: string): string {
  return /^[\w.$]+$/.test(element) ? `${element}[]` : `(${element})[]`;
}

const simpleTypes = new Map(
  Object.entries({
    "String string Symbol interned": same("string"),
    "Integer int": { in: "number | bigint", out: "number" },
    "Float float": same("number"),
    "Numeric real": { in: "number | bigint", out: "number" },
    TrueClass: same("true"),
    FalseClass: same("false"),
    NilClass: { in: "null | undefined", out: "null" },
    "boolish Object BasicObject Comparable": same("unknown"),
    "Proc Method": same("(...values: any[]) => any"),
  }).flatMap(([names, forms]) => names.split(" ").map((name) => [name, forms] as const)),
);

const sharedInterfaces = {
  RubyValue: `<Name extends string> {
  readonly [globalThis.Symbol.toStringTag]: Name | \`Ruby \${Name}\`;
  toJSON(): string;
  to_s(): string;
}`,
  RubyCollection: `<Element> extends globalThis.Iterable<Element> {
  to_s(): string;
}`,
};

function pascalCase(name: string): string {
  return name.replace(/(?:^|::|_)_*(.)/g, (_, letter: string) => letter.toUpperCase());
}

export class TypeWriter {
  /** The aliases and interfaces that the types so far refer to. */
  readonly definitions = new Set<string>();
  /** The outermost modules of the classes that they refer to. */
  readonly mentioned = new Set<Outline>();
  private readonly definedNames = new Map<string, Forms>();
  private readonly taken: Set<string>;

  /** `outlines` are by their full names. */
  constructor(
    readonly environment: Environment,
    private readonly outlines: ReadonlyMap<string, Outline>,
  ) {
    this.taken = new Set([...outlines.values()].flatMap(({ path }) => path));
  }

  type(type: Type, direction: Direction, context: TypeContext): string {
    const inner = (each: Type): string => this.type(each, direction, context);
    switch (type.kind) {
      case "name":
        return this.named(type, direction, context);
      case "singleton": {
        const outline = this.outlineOf(type);
        return outline?.isClass
          ? `{ readonly prototype: ${this.instanceType(outline, [], context)} }`
          : "any";
      }
      case "literal":
        return typeof type.value === "string" ? quote(type.value) : `${type.value}`;
      case "union":
        return union([
          ...type.members.map(inner),
          ...(direction === "in" ? explicitValuesIn(type.members) : []),
        ]);
      case "intersection":
        return type.members.map((member) => `(${inner(member)})`).join(" & ");
      case "tuple":
        return `${direction === "in" ? "readonly " : ""}[${type.members.map(inner).join(", ")}]`;
      case "record":
        return this.record(type.fields, direction, context);
      case "proc":
        return this.functionType(type.callable, direction, context);
      case "nil":
        return simpleTypes.get("NilClass")![direction];
      case "bool":
        return "boolean";
      case "bot":
        return "never";
      case "top":
      case "void":
        return "unknown";
      default:
        return context.variables.get(type.kind)?.[direction] ?? "any";
    }
  }

  result(type: Type, direction: Direction, context: TypeContext): string {
    return type.kind === "void" ? "void" : this.type(type, direction, context);
  }

  record(
    fields: Omit<RecordType["fields"][number], "isSymbol">[],
    direction: Direction,
    context: TypeContext,
  ): string {
    const members = fields.map(
      ({ name, type, isOptional }) =>
        `${propertyName(name)}${isOptional ? "?" : ""}: ${this.type(type, direction, context)}`,
    );
    return members.length > 0 ? `{ ${members.join("; ")} }` : `${this.global("Record")}<string, never>`;
  }

  /** A function that goes in is called with values that come out. */
  functionType(callable: Callable, direction: Direction, context: TypeContext): string {
    const result = callable.result ? this.result(callable.result, direction, context) : "any";
    const lists = typedParameterLists(this, { ...callable, block: undefined }, opposite(direction), context);
    if (lists.length === 1 || direction === "in") return `(${lists.at(-1)}) => ${result}`;
    return `{ ${lists.map((list) => `(${list}): ${result}`).join("; ")} }`;
  }

  /** `<T extends Item>`, and the context in which those names mean something. */
  generics(parameters: TypeParameter[], outer: TypeContext, suffix = ""): [text: string, TypeContext] {
    const variables = new Map([
      ...outer.variables,
      ...parameters.map(({ name }) => [name, same(name)] as const),
    ]);
    const context = { ...outer, variables };
    const list = parameters.map(
      ({ name, bound }) => `${name}${bound ? ` extends ${this.type(bound, "in", context)}` : ""}${suffix}`,
    );
    return [list.length > 0 ? `<${list.join(", ")}>` : "", context];
  }

  /** The type of an instance. Within a namespace, the name of a class may mean another that is nearer. */
  instanceType(outline: Outline, given: string[], { within, variables }: TypeContext): string {
    const { path } = outline;
    this.mentioned.add(this.outlines.get(path[0]) ?? outline);
    const parameters = this.environment.typeParameters(outline.name);
    const applied = (values: string[]): string => (values.length > 0 ? `<${values.join(", ")}>` : "");
    const values = given.length > 0 ? parameters.map((_, index) => given[index] ?? "any") : [];
    const isHidden =
      variables.has(path[0]) ||
      within?.path.some(
        (_, index) => index > 0 && this.outlines.has([...within.path.slice(0, index), path[0]].join("::")),
      );
    if (!isHidden) return path.join(".") + applied(values);
    const name = `top$${path.join("$")}`;
    const [generics] = this.generics(parameters, { variables: new Map() }, " = any");
    this.definitions.add(
      `type ${name}${generics} = ${path.join(".")}${applied(parameters.map((each) => each.name))};`,
    );
    return name + applied(values);
  }

  outlineOf(type: NamedType): Outline | undefined {
    return candidatesFor(type)
      .map((name) => this.outlines.get(name))
      .find(Boolean);
  }

  /** One of JavaScript's own types, which a class of the program may hide. */
  global(name: string): string {
    return this.taken.has(name) ? `globalThis.${name}` : name;
  }

  shared(name: keyof typeof sharedInterfaces, argument: string): string {
    const own = this.taken.has(name) ? `${name}$` : name;
    this.definitions.add(`interface ${own}${sharedInterfaces[name]}`);
    return `${own}<${argument}>`;
  }

  private named(type: NamedType, direction: Direction, context: TypeContext): string {
    const variable = context.variables.get(type.name);
    if (variable) return variable[direction];
    const { environment, outlines } = this;
    const name =
      candidatesFor(type).find(
        (each) => outlines.has(each) || environment.hasModule(each) || environment.alias(each),
      ) ?? type.name;
    const given = type.arguments.map((each) => this.type(each, direction, context));
    if (environment.alias(name) || (isInterfaceName(name) && environment.hasModule(name))) {
      const count = (environment.alias(name)?.typeParameters ?? environment.typeParameters(name)).length;
      return (
        this.define(name)[direction] +
        (count > 0 && given.length > 0 ? `<${given.slice(0, count).join(", ")}>` : "")
      );
    }
    const outline = outlines.get(name);
    return (
      this.core(name, type.arguments[0], given, direction) ??
      (outline
        ? this.instanceType(outline, given, context)
        : /(Error|^Exception)$/.test(name)
          ? this.global("Error")
          : "any")
    );
  }

  private core(
    name: string,
    firstType: Type | undefined,
    given: string[],
    direction: Direction,
  ): string | undefined {
    const [first = "any", second = "any"] = given;
    const isIn = direction === "in";
    const handle = (): string => this.shared("RubyValue", quote(name));
    const openHandle = (): string => `(${handle()} & { [name: string]: any })`;
    const collection = (): string => this.shared("RubyCollection", first);
    switch (name) {
      case "Array":
      case "array":
        return (isIn ? "readonly " : "") + arrayOf(first);
      case "Hash":
      case "hash":
        return this.hash(firstType, first, second, isIn);
      case "Set":
        return isIn
          ? `${this.global("ReadonlySet")}<${first}> | readonly ${arrayOf(first)} | ${collection()}`
          : collection();
      case "Range":
      case "Enumerator":
        return collection();
      case "Enumerable":
      case "_Each":
        return isIn ? `readonly ${arrayOf(first)} | ${collection()}` : `${this.global("Iterable")}<${first}>`;
      case "Time":
        return isIn ? `${this.global("Date")} | ${handle()}` : handle();
      case "Date":
        return isIn
          ? `${this.global("Date")} | \`\${number}-\${number}-\${number}\` | ${handle()}`
          : openHandle();
      case "DateTime":
        return isIn ? `${this.global("Date")} | ${handle()}` : openHandle();
      case "BigDecimal":
        return isIn ? `string | number | bigint | ${handle()}` : openHandle();
      case "Rational":
      case "Complex":
      case "Regexp":
        return handle();
      default:
        return simpleTypes.get(name)?.[direction];
    }
  }

  /** Keys that are names make a plain object, and others a Map. */
  private hash(keyType: Type | undefined, key: string, value: string, isIn: boolean): string {
    const map = `${this.global(isIn ? "ReadonlyMap" : "Map")}<${key}, ${value}>`;
    const record = `{ ${isIn ? "readonly " : ""}[key: string]: ${value} }`;
    const keys = this.leavesOf(keyType);
    const isText = (each: Type): boolean =>
      each.kind === "name" && simpleTypes.get(each.name)?.out === "string";
    const isLiteral = (each: Type): boolean => each.kind === "literal" && typeof each.value === "string";
    if (key === "any") return isIn ? `${record} | ${map}` : "any";
    if (keys.every(isLiteral)) return `{ [key in ${key}]?: ${value} }`;
    if (!keys.some((each) => isText(each) || isLiteral(each))) return map;
    const takesMap = isIn && !keys.some((each) => each.kind === "name" && each.name === "Symbol");
    return keys.every((each) => isText(each) || isLiteral(each)) && !takesMap ? record : `${record} | ${map}`;
  }

  private leavesOf(type: Type | undefined, depth = 0): Type[] {
    if (!type || depth > 8) return [];
    if (type.kind === "union") return type.members.flatMap((member) => this.leavesOf(member, depth + 1));
    const alias = type.kind === "name" && this.environment.alias(this.environment.resolve(type) ?? "");
    return alias ? this.leavesOf(alias.type, depth + 1) : [type];
  }

  /** `Shop::line_item` becomes `ShopLineItem`, and `ShopLineItemInput` if that differs. */
  private define(name: string): Forms {
    if (this.definedNames.has(name)) return this.definedNames.get(name)!;
    const alias = this.environment.alias(name);
    const out = this.unique(pascalCase(name));
    const names = alias ? { out, in: this.unique(`${out}Input`) } : same(out);
    this.definedNames.set(name, names);
    const parameters = alias?.typeParameters ?? this.environment.typeParameters(name);
    const [generics, context] = this.generics(parameters, { variables: new Map() }, " = any");
    const text = (direction: Direction): string =>
      alias ? this.type(alias.type, direction, context) : this.interfaceType(name, context);
    const texts = { out: text("out"), in: text("in") };
    if (texts.in === texts.out) names.in = out;
    for (const direction of ["out", "in"] as const)
      this.definitions.add(`export type ${names[direction]}${generics} = ${texts[direction]};`);
    return names;
  }

  private interfaceType(name: string, outer: TypeContext): string {
    const lines = [...this.environment.methods(name, "instance")].flatMap(([method, overloads]) =>
      overloads.flatMap((callable) => {
        const [generics, context] = this.generics(callable.typeParameters, outer);
        const result = this.result(callable.result!, "out", context);
        const lists = typedParameterLists(this, callable, "in", context);
        return lists.map((list) => `${propertyName(method)}${generics}(${list}): ${result};`);
      }),
    );
    return braced(lines);
  }

  private unique(wanted: string): string {
    let name = wanted;
    // A name that JavaScript has is left to it.
    while (this.taken.has(name) || name in globalThis || /^(Record|Iterable|Readonly(Map|Set))$/.test(name))
      name += "Type";
    this.taken.add(name);
    return name;
  }
}

/** Where a string or a whole number would arrive as another member, "rubellite/values" says which is meant. */
function explicitValuesIn(members: Type[]): string[] {
  const has = (name: string): boolean =>
    members.some((member) => member.kind === "name" && member.name === name);
  return [
    ["Symbol", "String"],
    ["Float", "Integer"],
  ].flatMap(([meant, other]) => (has(meant) && has(other) ? `{ readonly rubyClass: "${meant}" }` : []));
}
