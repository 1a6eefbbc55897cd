// The calls that are the last act of their function. Most core methods pause only there, on their way to a
// slow path or an error, so their forms need no generator.
import type * as ES from "estree";
import { forEachChild, isFunction, type Node } from "./children.ts";
import type { Outline } from "./outline.ts";

function hasReturn(node: Node): boolean {
  let isFound = node.type === "ReturnStatement";
  forEachChild(node, (child) => (isFound ||= !isFunction(child) && hasReturn(child)));
  return isFound;
}

export function findTailCalls({ routines, shared }: Outline): Set<Node> {
  const calls = new Set<Node>();
  const raising = new Map<string, boolean>();

  function alwaysRaises(statement: Node | undefined): boolean {
    if (statement?.type !== "ExpressionStatement") return statement?.type === "ThrowStatement";
    const { expression } = statement;
    if (expression.type !== "CallExpression" || expression.callee.type !== "Identifier") return false;
    const { name } = expression.callee;
    const callee = shared.get(name)?.value;
    if (callee?.type !== "FunctionDeclaration") return false;
    if (!raising.has(name)) {
      raising.set(name, false);
      raising.set(name, !hasReturn(callee.body) && alwaysRaises(callee.body.body.at(-1)));
    }
    return raising.get(name)!;
  }

  function noteResult(node: ES.Expression | null | undefined): void {
    if (node?.type === "CallExpression") calls.add(node);
    else if (node?.type === "ChainExpression") noteResult(node.expression);
    else if (node?.type === "LogicalExpression") noteResult(node.right);
    else if (node?.type === "SequenceExpression") noteResult(node.expressions.at(-1));
    else if (node?.type === "ConditionalExpression") [node.consequent, node.alternate].forEach(noteResult);
  }

  function visit(node: Node): void {
    if (node.type === "ReturnStatement") noteResult(node.argument);
    else if (node.type === "ExpressionStatement" && alwaysRaises(node)) calls.add(node.expression);
    // These have work left once the call is over: a handler, or an iterator to close.
    else if (
      node.type !== "TryStatement" &&
      node.type !== "ForOfStatement" &&
      /Statement|Case/.test(node.type)
    )
      forEachChild(node, visit);
  }

  for (const { node } of routines.values()) {
    if (node.body.type === "BlockStatement") visit(node.body);
    else noteResult(node.body);
  }
  return calls;
}
