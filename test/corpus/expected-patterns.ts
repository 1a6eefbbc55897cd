import { body, expected, optional, type Shape } from "./expected-tree.ts";
import type { PrismNode } from "./prism-node.ts";

export function inClause(node: PrismNode): Shape {
  const top = node.child("pattern");
  if (top.kind !== "If" && top.kind !== "Unless") return { pattern: pattern(top), body: body(node) };
  const guard = { condition: optional(top, "predicate"), unless: top.kind === "Unless" };
  return { pattern: pattern(top.child("statements").list("body")[0]), guard, body: body(node) };
}

function rest(node: PrismNode | undefined): unknown {
  if (node?.kind === "NoKeywordsParameter") return "none";
  return node && (optional(node, "expression") ?? optional(node, "value") ?? "ignored");
}

function entry(node: PrismNode): Shape {
  const value = node.child("value");
  return {
    key: node.child("key").text,
    pattern: pattern(value.kind === "Implicit" ? value.child("value") : value),
  };
}

export function pattern(node: PrismNode): Shape {
  const constant = optional(node, "constant");
  const patterns = (field: string): Shape[] => node.list(field).map(pattern);
  switch (node.kind) {
    case "Parentheses":
      return pattern(node.child("body"));
    case "LocalVariableTarget":
      return { type: "capturePattern", target: expected(node) };
    case "CapturePattern":
      return {
        type: "capturePattern",
        pattern: pattern(node.child("value")),
        target: optional(node, "target"),
      };
    case "AlternationPattern":
      return {
        type: "alternativePattern",
        alternatives: [pattern(node.child("left")), pattern(node.child("right"))],
      };
    case "ArrayPattern":
      return {
        type: "arrayPattern",
        constant,
        before: patterns("requireds"),
        rest: rest(node.optional("rest")),
        after: patterns("posts"),
      };
    case "FindPattern":
      return {
        type: "findPattern",
        constant,
        before: rest(node.child("left")),
        middle: patterns("requireds"),
        after: rest(node.child("right")),
      };
    case "HashPattern":
      return {
        type: "hashPattern",
        constant,
        entries: node.list("elements").map(entry),
        rest: rest(node.optional("rest")),
      };
    case "PinnedVariable":
    case "PinnedExpression":
      return { type: "valuePattern", value: optional(node, "variable") ?? optional(node, "expression") };
    default:
      return { type: "valuePattern", value: expected(node) };
  }
}
