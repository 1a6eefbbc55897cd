import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Begin, Node, Rescue } from "../ast.ts";
import { field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import { assignedValue, singleTarget } from "./assignments.ts";
import { valueOrSplat } from "./collections.ts";
import type { Context } from "./context.ts";
import { expression, statements, statementsIn } from "./expression.ts";

function isClause({ type }: SyntaxNode): boolean {
  return type === "rescue" || type === "else" || type === "ensure";
}

function guarded({ start, end }: SyntaxNode, body: Node, rescues: Rescue[]): Begin {
  return { type: "begin", start, end, body, rescues, alternative: undefined, ensure: undefined };
}

export function begin(node: SyntaxNode, context: Context): Begin {
  const result = guarded(
    node,
    statements(
      node,
      node.children.filter((child) => !isClause(child)),
      context,
    ),
    [],
  );
  for (const clause of node.children.filter(isClause)) {
    if (result.ensure || (result.alternative && clause.type !== "ensure")) context.unexpected(clause);
    if (clause.type === "rescue") result.rescues.push(rescue(clause, context));
    else if (clause.type === "ensure") result.ensure = statements(clause, clause.children, context);
    else if (result.rescues.length === 0) context.fail(clause, syntaxErrors.elseWithoutRescue());
    else result.alternative = statements(clause, clause.children, context);
  }
  return result;
}

/** The body of a method, class or block, which may have `rescue` and `ensure` clauses. */
export function bodyOf(parent: SyntaxNode, context: Context): Node {
  const body = optionalField(parent, "body");
  if (body && body.type !== "body_statement" && body.type !== "block_body") return expression(body, context);
  return body?.children.some(isClause) ? begin(body, context) : statementsIn(parent, "body", context);
}

function rescue(node: SyntaxNode, context: Context): Rescue {
  const classes =
    optionalField(node, "exceptions")?.children.map((child) => valueOrSplat(child, context)) ?? [];
  const variable = optionalField(node, "variable");
  const target = variable && singleTarget(variable.children[0], context);
  return { start: node.start, end: node.end, classes, target, body: statementsIn(node, "body", context) };
}

export function rescueModifier(node: SyntaxNode, context: Context): Begin {
  const body = assignedValue(field(node, "body"), context);
  const handler = expression(field(node, "handler"), context);
  return guarded(node, body, [
    { start: handler.start, end: handler.end, classes: [], target: undefined, body: handler },
  ]);
}
