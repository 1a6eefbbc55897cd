// What a method returns, where no signature says.
import { type AnyNode, contains, forEachChild, staticText } from "../../analyze/children.ts";
import type * as Ruby from "../../parse/ast.ts";
import { propertyName } from "./text.ts";
import { union } from "./types.ts";

/** Whether it returns a promise. */
export function awaits({ body }: Ruby.MethodDefinition): boolean {
  return contains(body, (node) => node.type === "call" && node.name === "await");
}

function entriesType(entries: Ruby.Entry[]): string {
  const members = new Map<string, string>();
  for (const entry of entries) {
    const key = entry.type === "pair" ? staticText(entry.key) : undefined;
    if (key === undefined) return "any";
    members.set(key, union(typesOf((entry as Ruby.Pair).value)));
  }
  return members.size > 0
    ? `{ ${[...members].map(([key, type]) => `${propertyName(key)}: ${type}`).join("; ")} }`
    : "any";
}

/** The types that an expression may have. One that leaves, as `return` does, has none. */
function typesOf(node: AnyNode | undefined): string[] {
  switch (node?.type) {
    case undefined:
    case "nil":
      return ["null"];
    case "true":
    case "false":
    case "matchTest":
      return ["boolean"];
    case "integer":
      return [Number.isSafeInteger(Number(node.value)) ? "number" : "bigint"];
    case "float":
      return ["number"];
    case "string":
    case "symbol":
      return ["string"];
    case "array":
      return ["any[]"];
    case "hash":
      return [entriesType(node.entries)];
    case "sequence":
      return typesOf(node.statements.at(-1));
    case "if":
      return [node.consequent, node.alternative].flatMap(typesOf);
    case "case":
      return [...node.clauses.map(({ body }) => body), node.alternative].flatMap(typesOf);
    case "caseMatch":
      return [
        ...node.clauses.map(({ body }) => body),
        ...(node.alternative ? [node.alternative] : []),
      ].flatMap(typesOf);
    case "begin":
      return [node.alternative ?? node.body, ...node.rescues.map(({ body }) => body)].flatMap(typesOf);
    case "return":
      return [];
    default:
      return ["any"];
  }
}

/** The type of a constant. Code may go on to change a Hash. */
export function provenValue(node: Ruby.Node | undefined): string {
  if (node?.type === "call" && node.name === "freeze") return union(typesOf(node.receiver));
  return node && node.type !== "hash" && node.type !== "nil" ? union(typesOf(node)) || "any" : "any";
}

/** What can be proved of a method's result. */
export function provenResult(method: Ruby.MethodDefinition): string {
  const types = typesOf(method.body);
  function visit(node: AnyNode): void {
    if (node.type === "return") types.push(...typesOf(node.value));
    // A string that is evaluated may return too.
    else if (node.type === "call" && /^(binding|(\w+_)?eval)$/.test(node.name)) types.push("any");
    if (node.type !== "def" && node.type !== "lambda") forEachChild(node, visit);
  }
  visit(method.body);
  // A method that only gives nil is one to be overridden, or one whose result means nothing.
  return awaits(method) || types.every((type) => type === "null") ? "any" : union(types);
}
