// What a method returns, where no signature says.
import { type AnyNode, forEachChild, staticText } from "../../analyze/children.ts";
import type * as Ruby from "../../parse/ast.ts";
import { propertyName } from "./text.ts";
import { union } from "./types.ts";

/** The type of what only the method's class can tell, such as `self` or `Cart.new`. */
export type Lookup = (node: AnyNode) => string | undefined;

function entriesType(entries: Ruby.Entry[], lookup: Lookup): string {
  const members = new Map<string, string>();
  for (const entry of entries) {
    const key = entry.type === "pair" ? staticText(entry.key) : undefined;
    if (key === undefined) return "any";
    members.set(key, union(typesOf((entry as Ruby.Pair).value, lookup)) || "never");
  }
  return members.size > 0
    ? `{ ${[...members].map(([key, type]) => `${propertyName(key)}: ${type}`).join("; ")} }`
    : "any";
}

/** The types that an expression may have. One that leaves, as `return` does, has none. */
function typesOf(node: AnyNode | undefined, lookup: Lookup = () => undefined): string[] {
  const inner = (part: AnyNode | undefined): string[] => typesOf(part, lookup);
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
      return [entriesType(node.entries, lookup)];
    case "sequence":
      return inner(node.statements.at(-1));
    case "if":
      return [node.consequent, node.alternative].flatMap(inner);
    case "case":
      return [...node.clauses.map(({ body }) => body), node.alternative].flatMap(inner);
    case "caseMatch":
      return [
        ...node.clauses.map(({ body }) => body),
        ...(node.alternative ? [node.alternative] : []),
      ].flatMap(inner);
    case "begin":
      return [node.alternative ?? node.body, ...node.rescues.map(({ body }) => body)].flatMap(inner);
    case "return":
      return [];
    default:
      return node?.type === "call" && node.name === "raise" && !node.receiver ? [] : [lookup(node!) ?? "any"];
  }
}

/** The type of a constant. Code may go on to change a Hash. */
export function provenValue(node: Ruby.Node | undefined): string {
  if (node?.type === "call" && node.name === "freeze") return union(typesOf(node.receiver));
  return node && node.type !== "hash" && node.type !== "nil" ? union(typesOf(node)) || "any" : "any";
}

/** What can be proved of a method's result. */
export function provenResult(method: Ruby.MethodDefinition, lookup: Lookup): string {
  const types = typesOf(method.body, lookup);
  function visit(node: AnyNode): void {
    if (node.type === "return") types.push(...typesOf(node.value, lookup));
    // A string that is evaluated may return too.
    else if (node.type === "call" && /^(binding|(\w+_)?eval)$/.test(node.name)) types.push("any");
    if (node.type !== "def" && node.type !== "lambda") forEachChild(node, visit);
  }
  visit(method.body);
  // A method that only gives nil is one to be overridden, or one whose result means nothing.
  return types.every((type) => type === "null") ? "any" : union(types);
}
