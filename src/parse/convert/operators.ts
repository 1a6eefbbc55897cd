import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Call, Node, RangeLiteral } from "../ast.ts";
import { field, type SyntaxNode } from "../grammar/syntax-node.ts";
import { call } from "./builders.ts";
import { asCondition } from "./conditions.ts";
import type { Context } from "./context.ts";
import { expression, optionalExpression } from "./expression.ts";
import { assignedLocal, isLocalName } from "./variables.ts";

const equalityOperator = /^(?:===?|[!=]~|!=|<=>)$/;

/** The grammar lets a multiple assignment follow any operator. */
function operandOf(node: SyntaxNode, context: Context): Node {
  if (node.type === "assignment" && node.children.some(({ type }) => type.endsWith("_assignment_list"))) {
    context.fail(node, syntaxErrors.multipleAssignmentAsOperand());
  }
  return expression(node, context);
}

export function binary(node: SyntaxNode, context: Context): Node {
  const { start, end } = node;
  const operatorNode = field(node, "operator");
  const operator = context.slice(operatorNode);
  const rightNode = field(node, "right");
  const left = expression(field(node, "left"), context);
  const right = operandOf(rightNode, context);
  if (rightNode.type === "binary" && equalityOperator.test(operator)) {
    const next = field(rightNode, "operator");
    if (equalityOperator.test(context.slice(next)))
      context.fail(next, syntaxErrors.nonAssociative(context.slice(next)));
  }
  if (operator === "&&" || operator === "and") return { type: "and", start, end, left, right };
  if (operator === "||" || operator === "or") return { type: "or", start, end, left, right };
  const result = call(node, left, operator, operatorNode.start, [right]);
  return operator === "=~" ? withNamedCaptures(result, left, context) : result;
}

const groupsAndWhatHidesThem = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?(?:<([^>=!][^>]*)>|'([^']+)')/g;
const sameInExtendedMode = new RegExp(`${groupsAndWhatHidesThem.source}|#.*`, "g");

function withNamedCaptures(match: Call, pattern: Node, context: Context): Node {
  while (pattern.type === "sequence" && pattern.statements.length === 1) pattern = pattern.statements[0];
  if (pattern.type !== "regexp" || pattern.parts.some((part) => typeof part !== "string")) return match;
  const groups = pattern.parts
    .join("")
    .matchAll(pattern.flags.includes("x") ? sameInExtendedMode : groupsAndWhatHidesThem);
  const names = new Set(Array.from(groups, (group) => group[1] ?? group[2] ?? ""));
  const targets = [...names].filter(isLocalName).map((name) => assignedLocal(pattern, name, context));
  return targets.length > 0
    ? { type: "namedCaptures", start: match.start, end: match.end, call: match, targets }
    : match;
}

export function unary(node: SyntaxNode, context: Context): Node {
  const operatorNode = field(node, "operator");
  const operandNode = field(node, "operand");
  const operator = context.slice(operatorNode);
  const isSign = operator === "-" || operator === "+";
  const operand = operandOf(operandNode, context);
  // The scanner inserted this operator, only to guide the grammar.
  if (operator === "") return operand;
  if (operator === "defined?") {
    const isWrapped = operand.type === "sequence" && operand.statements.length === 1;
    return {
      type: "defined",
      start: node.start,
      end: node.end,
      value: isWrapped ? operand.statements[0] : operand,
    };
  }
  if (operator === "!" || operator === "not") return call(node, asCondition(operand), "!", node.start, []);
  return call(node, operand, isSign ? `${operator}@` : operator, node.start, []);
}

export function range(node: SyntaxNode, context: Context): RangeLiteral {
  const inner = node.children.find(
    (child) => child.type === "range" && (child.field === "begin" || child.children[0].field === "begin"),
  );
  if (inner) context.fail(inner, syntaxErrors.nonAssociative(context.slice(field(inner, "operator"))));
  return {
    type: "range",
    start: node.start,
    end: node.end,
    left: optionalExpression(node, "begin", context),
    right: optionalExpression(node, "end", context),
    exclusive: context.slice(field(node, "operator")) === "...",
  };
}
