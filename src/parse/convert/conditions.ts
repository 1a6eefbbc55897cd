import type { Span } from "../../diagnostics/source.ts";
import type { Node } from "../ast.ts";
import { call, sequence, variable } from "./builders.ts";

/** In a condition, a regexp literal matches against `$_` and a range is a flip-flop. */
export function asCondition(node: Node): Node {
  switch (node.type) {
    case "regexp":
      return call(node, node, "=~", node.start, [variable(node, "global", "$_")]);
    case "range":
      return {
        ...node,
        type: "flipFlop",
        left: flipFlopEnd(node.left, node),
        right: flipFlopEnd(node.right, node),
      };
    case "and":
    case "or":
      return { ...node, left: asCondition(node.left), right: asCondition(node.right) };
    case "begin":
      return node.rescues.length > 0 || node.ensure ? node : { ...node, body: asCondition(node.body) };
    case "sequence":
      return node.statements.length === 1 ? sequence(node, [asCondition(node.statements[0])]) : node;
    default:
      return node;
  }
}

function flipFlopEnd(node: Node | undefined, { start, end }: Span): Node {
  if (!node) return { type: "nil", start, end };
  if (node.type === "integer") return call(node, node, "==", node.start, [variable(node, "global", "$.")]);
  return asCondition(node);
}
