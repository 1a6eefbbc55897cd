// JavaScriptCore has proper tail calls: there `return f()` drops the caller's frame, so a backtrace misses it and
// endless recursion never ends. `return f() ?? undefined` is no tail call, and no minifier makes it one.
import type * as ES from "estree";

function keepingFrame(left: ES.Expression): ES.Expression {
  return {
    type: "LogicalExpression",
    operator: "??",
    left,
    right: { type: "Identifier", name: "undefined" },
  };
}

/** `result` with no call in tail position. `fresh` is a variable whose value a minifier could put in its place. */
export function withoutTailCalls(result: ES.Expression, fresh?: string): ES.Expression {
  switch (result.type) {
    case "CallExpression":
      return keepingFrame(result);
    case "Identifier":
      return result.name === fresh ? keepingFrame(result) : result;
    case "ConditionalExpression":
      return {
        ...result,
        consequent: withoutTailCalls(result.consequent),
        alternate: withoutTailCalls(result.alternate),
      };
    case "LogicalExpression":
    // A minifier drops an assignment that nothing reads.
    // falls through
    case "AssignmentExpression":
      return { ...result, right: withoutTailCalls(result.right) };
    case "SequenceExpression": {
      const { expressions } = result;
      const last = withoutTailCalls(expressions.at(-1)!, assignedBy(expressions.at(-2)));
      return { ...result, expressions: expressions.with(-1, last) };
    }
    default:
      return result;
  }
}

/** The variable to which `node` gives a value, as the last thing that it does. */
export function assignedBy(node: ES.Node | undefined): string | undefined {
  if (node?.type === "ExpressionStatement") return assignedBy(node.expression);
  const target =
    node?.type === "AssignmentExpression"
      ? node.left
      : node?.type === "VariableDeclaration"
        ? node.declarations.at(-1)!.id
        : undefined;
  return target?.type === "Identifier" ? target.name : undefined;
}
