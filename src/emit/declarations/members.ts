// The methods of a class's handles, each with the signatures that JavaScript can call it by.
import type { Callable, SideName } from "../../rbs/ast.ts";
import { spellingsOf } from "../spellings.ts";
import type { Method, Outline, Side } from "./outline.ts";
import { parametersOf, typedParameterLists } from "./parameters.ts";
import { type Lookup, provenResult } from "./results.ts";
import { documented, propertyName } from "./text.ts";
import { type Forms, same, type TypeContext, type TypeWriter } from "./types.ts";

export interface Signature {
  generics: string;
  parameters: string;
  result: string;
}

export function lineage(outline: Outline): Outline[] {
  return [outline, ...(outline.superclass ? lineage(outline.superclass) : [])];
}

/** A program may reopen a class whose instances cross as copies. */
function isConverted(name: string): boolean {
  return /^(String|Array|Hash|Proc)$/.test(name);
}

export class Members {
  /** Where methods are looked for, nearest first, with what the type variables mean there. */
  private readonly sides = new Map<Side, TypeContext>();
  readonly methods: Map<string, Method>;

  /** `context` has the class's own type variables. */
  constructor(
    private readonly types: TypeWriter,
    private readonly outline: Outline,
    private readonly kind: SideName,
    private readonly context: TypeContext,
  ) {
    let inherited = context;
    for (const ancestor of lineage(outline)) {
      this.addSide(ancestor[kind], inherited);
      if (ancestor.superclass) inherited = this.contextOf(ancestor.superclass, ancestor, inherited);
    }
    this.methods = new Map(
      [...this.sides.keys()].reverse().flatMap((side) => [...this.declaredOnly(side), ...side.methods]),
    );
  }

  private addSide(side: Side, context: TypeContext): void {
    if (this.sides.has(side)) return;
    this.sides.set(side, context);
    for (const mixin of side.mixins.toReversed())
      this.addSide(mixin.instance, this.contextOf(mixin, side.owner, context));
  }

  /** A parent's type variables stand for the arguments that its heir gives it. */
  private contextOf(parent: Outline, heir: Outline, context: TypeContext): TypeContext {
    const { types } = this;
    const given = types.environment
      .parents(heir.name)
      .find((type) => types.outlineOf(type) === parent)?.arguments;
    const variables = new Map([...context.variables].filter(([name]) => /^[a-z]/.test(name)));
    types.environment.typeParameters(parent.name).forEach(({ name }, index) => {
      const type = given?.[index];
      const forms: Forms = type
        ? { in: types.type(type, "in", context), out: types.type(type, "out", context) }
        : same("any");
      variables.set(name, forms);
    });
    return { ...context, variables };
  }

  /** Where the text does not show all the methods, the signatures may. */
  private declaredOnly(side: Side): [string, Method][] {
    const declared = side.isOpen
      ? [...this.types.environment.methods(side.owner.name, side.kind).keys()]
      : [];
    return declared.map((name) => [name, { isPublic: name !== "initialize", shape: undefined }]);
  }

  /** By the rules of runtime/interop/types/calls.ts. */
  private declared(name: string): [Callable[], TypeContext] | undefined {
    const { environment } = this.types;
    for (const [side, context] of this.sides) {
      const own = side.methods.get(name);
      const overloads =
        environment.methods(side.owner.name, side.kind).get(name) ??
        (own?.origin && environment.methods(side.owner.name, own.origin.side).get(own.origin.name));
      if (overloads?.length) return [overloads, context];
      if (own && !overloads) return;
    }
  }

  /** What one method is proved to return says nothing of an override. */
  private untypedResult(name: string, { shape, result, resolve }: Method): string {
    const isOverridden = (outline: Outline): boolean =>
      outline.heirs.some((heir) => heir[this.kind].methods.has(name) || isOverridden(heir));
    if (result) return result === "self" ? (this.context.variables.get("self")?.out ?? "any") : result;
    const lookup: Lookup = (node) => {
      if (node.type === "self" && this.outline.isClass) return this.context.variables.get("self")?.out;
      const made = node.type === "call" && node.name === "new" && node.receiver && resolve?.(node.receiver);
      const isPlain =
        made && made.isClass && !lineage(made).some(({ singleton }) => singleton.methods.has("new"));
      return isPlain && !isConverted(made.name) ? this.types.instanceType(made, [], this.context) : undefined;
    };
    return typeof shape === "object" && !isOverridden(this.outline) ? provenResult(shape, lookup) : "any";
  }

  signatures(name: string, method = this.methods.get(name)): Signature[] {
    const { types } = this;
    const shape = method?.shape;
    const untyped = (): string => (method ? this.untypedResult(name, method) : "any");
    const promised = (value: string): string =>
      ({ always: `${types.global("Promise")}<${value}>`, perhaps: "any", never: value })[
        method?.awaits?.() ?? "never"
      ];
    const [overloads, outer] = this.declared(name) ?? [];
    if (!overloads) return [{ generics: "", parameters: parametersOf(shape), result: promised(untyped()) }];
    const definition = typeof shape === "object" ? shape : undefined;
    return overloads.flatMap((callable) => {
      const [generics, context] = types.generics(callable.typeParameters, outer!);
      const value = callable.result ? types.result(callable.result, "out", context) : untyped();
      const result = promised(value);
      const lists = typedParameterLists(types, callable, "in", context, definition);
      return lists.map((parameters) => ({ generics, parameters, result }));
    });
  }

  /** `hidden` are the names that JavaScript has other uses for. */
  lines(hidden: string[]): string[] {
    const { methods } = this;
    const sides = [...this.sides.keys()];
    const visible = [...methods]
      .filter(([name, { isPublic }]) => isPublic && !hidden.includes(name))
      .map(([name]) => name);
    const spellings = [...spellingsOf(visible)].filter(
      ([, key]) => !hidden.includes(key) && !(key in Object.prototype),
    );
    const keys = new Map([
      ...visible.map((name) => [name, name] as const),
      ...spellings.map(([name, key]) => [key, name] as const),
    ]);
    const lines = [...keys].flatMap(([key, name]) => this.linesOf(key, name, keys, hidden));
    if (!methods.has("to_s")) lines.push("to_s(): string;");
    if (this.kind === "instance" && !this.outline.isException && !keys.has("toJSON"))
      lines.push("toJSON(): any;");
    if (methods.has("each") || sides.some(({ isEnumerable }) => isEnumerable))
      lines.push(`[globalThis.Symbol.iterator](): globalThis.Iterator<${this.elementType()}>;`);
    if (methods.has("method_missing") || sides.some(({ isOpen }) => isOpen))
      lines.push("[name: string]: any;");
    return lines;
  }

  private linesOf(key: string, name: string, keys: Map<string, string>, hidden: string[]): string[] {
    const signatures = this.signatures(name);
    const texts = signatures.map(
      ({ generics, parameters, result }) => `${generics}(${parameters}): ${result};`,
    );
    const attribute = /^(\w+)=$/.exec(key)?.[1];
    const [{ generics, parameters, result }] = signatures;
    const isPaired = /^\w+$/.test(key) && keys.has(`${key}=`);
    const reader = texts.length === 1 ? `${generics}(${parameters}) => ${result}` : `{ ${texts.join(" ")} }`;
    const lines = isPaired
      ? [`get ${propertyName(key)}(): ${reader};`]
      : texts.map((text) => propertyName(key) + text);
    if (attribute && !hidden.includes(attribute))
      lines.unshift(`set ${propertyName(attribute)}(value: ${this.assigned(name)});`);
    const prose = this.methods.get(name)!.documentation?.();
    return lines.map((line) => documented(prose, line));
  }

  private assigned(writer: string): string {
    const [overloads = [], context] = this.declared(writer) ?? [];
    const given = overloads.filter(
      ({ required, typeParameters }) => required.length === 1 && typeParameters.length === 0,
    );
    const texts = given.map(({ required }) => `(${this.types.type(required[0].type, "in", context!)})`);
    return texts.length === 1 ? texts[0].slice(1, -1) : texts.join(" | ") || "argument";
  }

  /** What `each` yields. Several values make an array. */
  private elementType(): string {
    const [overloads, context] = this.declared("each") ?? [];
    const each = overloads?.find(({ block, typeParameters }) => block && typeParameters.length === 0);
    const yielded =
      each?.block!.callable.required.map(({ type }) => this.types.type(type, "out", context!)) ?? [];
    return yielded.length > 1 ? `[${yielded.join(", ")}]` : (yielded[0] ?? "any");
  }
}
