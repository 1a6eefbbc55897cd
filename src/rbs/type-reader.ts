// Reads RBS's types, and the types of methods.
import {
  type BaseType,
  type Callable,
  callableOf,
  type LiteralType,
  type NamedType,
  type Parameter,
  type RecordType,
  type Type,
  type TypeParameter,
  untyped,
} from "./ast.ts";
import type { Cursor } from "./cursor.ts";

export const typeName = /(?:::)?(?:\p{Lu}[\p{L}\w]*::)*[\p{L}_][\p{L}\w]*/uy;
export const identifier = /[\p{L}_][\p{L}\w]*|`[^`\n]+`/uy;
export const label = /[\p{L}_][\p{L}\w]*[?!]?:(?!:)/uy;

const baseType = /(?:untyped|top|bot|void|nil|bool|self|instance|class)\b/y;
const quoted = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y;
const bareSymbol = /:(?:[@$]*[\p{L}_][\p{L}\w]*(?:[?!]|=(?!>))?|\[\]=?|[-+*/%<>=!~&|^]+@?)/uy;

const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", s: " ", e: "\x1b", "0": "\0" };

function unquoted(text: string): string {
  const inside = text.slice(1, -1);
  if (text[0] === "'") return inside.replace(/\\([\\'])/g, "$1");
  return inside.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (escapes[letter] ?? letter),
  );
}

export function withoutBackticks(name: string): string {
  return name.replace(/^`(.+)`$/, "$1");
}

export class TypeReader {
  constructor(
    readonly cursor: Cursor,
    readonly scope: string[],
    /** The names that `use` brings in. */
    private readonly imported: ReadonlyMap<string, string> = new Map(),
  ) {}

  type(): Type {
    return this.joined("union", "|", () => this.joined("intersection", "&", () => this.optional()));
  }

  /** One or more, with `|` between them. `...`, which stands for overloads declared elsewhere, is skipped. */
  overloads(): Callable[] {
    const overloads: Callable[] = [];
    do {
      if (!this.cursor.take("...")) overloads.push(this.callable(this.typeParameters()));
    } while (this.cursor.take("|"));
    return overloads;
  }

  /** `(parameters) { block } -> result` */
  callable(typeParameters: TypeParameter[] = []): Callable {
    const { cursor } = this;
    const callable = callableOf({ typeParameters });
    if (cursor.take(/\(\s*\?\s*\)/y)) callable.rest = { type: untyped };
    else if (cursor.take("(")) cursor.list(")", () => this.addParameter(callable));
    if (cursor.take(/\[\s*self:/y)) cursor.list("]", () => this.type());
    const opener = cursor.take(/\??\s*\{/y);
    if (opener) {
      callable.block = { callable: cursor.nested(() => this.callable()), isOptional: opener[0] === "?" };
      cursor.expect("}");
    }
    cursor.expect("->");
    callable.result = this.optional();
    return callable;
  }

  typeParameters(): TypeParameter[] {
    return this.cursor.take("[") ? this.cursor.list("]", () => this.typeParameter()) : [];
  }

  typeParameter(): TypeParameter {
    const { cursor } = this;
    cursor.take(/(?:unchecked\s+)?(?:(?:in|out)\s+)?/y);
    const parameter: TypeParameter = { name: cursor.expect(/\p{Lu}\w*/uy, "the name of a type parameter") };
    for (let mark; (mark = cursor.take(/[<>=]/y));) {
      const type = this.type();
      if (mark === "<") parameter.bound = type;
    }
    return parameter;
  }

  named(kind: NamedType["kind"] = "name"): NamedType {
    const written = this.cursor.expect(typeName, "a type");
    const full = written.replace(/^[^:]+/, (head) => this.imported.get(head) ?? head);
    const name = full.replace(/^::/, "");
    return { kind, name, scope: name === full ? this.scope : [""], arguments: this.typeArguments() };
  }

  typeArguments(): Type[] {
    return this.cursor.takeAdjacent("[") ? this.cursor.list("]", () => this.type()) : [];
  }

  private joined(kind: "union" | "intersection", mark: string, read: () => Type): Type {
    const members = [read()];
    while (this.cursor.take(mark)) members.push(read());
    return members.length > 1 ? { kind, members } : members[0];
  }

  private optional(): Type {
    const type = this.cursor.nested(() => this.primary());
    return this.cursor.take(/\?(?!\s*\{)/y) ? { kind: "union", members: [type, { kind: "nil" }] } : type;
  }

  private primary(): Type {
    const { cursor } = this;
    if (cursor.take("(")) {
      const type = this.type();
      cursor.expect(")");
      return type;
    }
    if (cursor.take("[")) return { kind: "tuple", members: cursor.list("]", () => this.type()) };
    if (cursor.take("{")) return { kind: "record", fields: cursor.list("}", () => this.field()) };
    if (cursor.take("^")) return { kind: "proc", callable: this.callable() };
    if (cursor.take(/singleton\s*\(/y)) {
      const type = this.named("singleton");
      cursor.expect(")");
      this.typeArguments();
      return type;
    }
    const base = cursor.take(baseType) as BaseType["kind"] | undefined;
    return base ? { kind: base } : (this.literal() ?? this.named());
  }

  private literal(): LiteralType | undefined {
    const { cursor } = this;
    const literal = (value: LiteralType["value"], isSymbol = false): LiteralType => ({
      kind: "literal",
      value,
      isSymbol,
    });
    let text: string | undefined;
    if ((text = cursor.take(/(?:true|false)\b/y))) return literal(text === "true");
    if ((text = cursor.take(/[-+]?\d[\d_]*/y))) return literal(Number(text.replaceAll("_", "")));
    if ((text = cursor.take(quoted))) return literal(unquoted(text));
    if (cursor.take(/:(?=["'])/y)) return literal(unquoted(cursor.expect(quoted, "a closing quote")), true);
    if ((text = cursor.take(bareSymbol))) return literal(text.slice(1), true);
  }

  private field(): RecordType["fields"][number] {
    const { cursor } = this;
    const isOptional = cursor.take("?") !== undefined;
    const name = cursor.take(label)?.slice(0, -1);
    if (name) return { name, isSymbol: true, isOptional, type: this.type() };
    const key = this.literal();
    if (typeof key?.value !== "string") return cursor.fail("a record's key must be a Symbol or a String");
    cursor.expect("=>");
    return { name: key.value, isSymbol: key.isSymbol, isOptional, type: this.type() };
  }

  private parameter(): Parameter {
    const type = this.type();
    const name = this.cursor.take(identifier);
    return { type, name: name && withoutBackticks(name) };
  }

  private addParameter(callable: Callable): void {
    const { cursor } = this;
    const mark = cursor.take(/\*\*|[*?]/y);
    const name = mark?.startsWith("*") ? undefined : cursor.take(label)?.slice(0, -1);
    const parameter = this.parameter();
    if (name) callable.keywords.push({ name, type: parameter.type, isOptional: mark === "?" });
    else if (mark === "**") callable.keywordRest = parameter.type;
    else if (mark === "*") callable.rest = parameter;
    else if (mark === "?") callable.optional.push(parameter);
    else
      (callable.rest || callable.optional.length > 0 ? callable.trailing : callable.required).push(parameter);
  }
}
