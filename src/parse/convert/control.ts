import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { AtExit, Case, For, If, Jump, Node, Restart, When, While } from "../ast.ts";
import { childrenOfType, field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import { target } from "./assignments.ts";
import { plainArguments, valueOrSplat } from "./collections.ts";
import { asCondition } from "./conditions.ts";
import type { Context } from "./context.ts";
import { expression, optionalExpression, statements, statementsIn } from "./expression.ts";

export function conditionOf(node: SyntaxNode, context: Context): Node {
  return asCondition(expression(field(node, "condition"), context));
}

export function branch(node: SyntaxNode | undefined, context: Context): Node | undefined {
  if (node?.type === "then" || node?.type === "else") return statements(node, node.children, context);
  return node && expression(node, context);
}

function choice(node: SyntaxNode, condition: Node, first: Node | undefined, second: Node | undefined): If {
  const [consequent, alternative] = node.type.startsWith("unless") ? [second, first] : [first, second];
  return { type: "if", start: node.start, end: node.end, condition, consequent, alternative };
}

export function conditional(node: SyntaxNode, context: Context): If {
  const condition = conditionOf(node, context);
  const first = branch(optionalField(node, "consequence"), context);
  const rest = optionalField(node, "alternative");
  if (node.type === "unless" && rest?.type === "elsif") context.unexpected(rest);
  return choice(node, condition, first, branch(rest, context));
}

export function conditionalModifier(node: SyntaxNode, context: Context): If {
  const body = expression(field(node, "body"), context);
  return choice(node, conditionOf(node, context), body, undefined);
}

export function loop(node: SyntaxNode, context: Context): While {
  const { start, end } = node;
  const condition = conditionOf(node, context);
  const body = statementsIn(node, "body", context);
  return { type: "while", start, end, condition, body, until: node.type === "until", bodyFirst: false };
}

export function loopModifier(node: SyntaxNode, context: Context): While {
  const { start, end } = node;
  const bodyNode = field(node, "body");
  const body = expression(bodyNode, context);
  const condition = conditionOf(node, context);
  const until = node.type === "until_modifier";
  return { type: "while", start, end, condition, body, until, bodyFirst: bodyNode.type === "begin" };
}

export function forLoop(node: SyntaxNode, context: Context): For {
  return {
    type: "for",
    start: node.start,
    end: node.end,
    target: target(field(node, "pattern"), context),
    collection: expression(field(node, "value").children[0], context),
    body: statementsIn(node, "body", context),
  };
}

export function caseWhen(node: SyntaxNode, context: Context): Case {
  const subject = optionalExpression(node, "value", context);
  const clauses = childrenOfType(node, "when").map((clause): When => {
    const tests = childrenOfType(clause, "pattern").map((test) => valueOrSplat(test.children[0], context));
    return { start: clause.start, end: clause.end, tests, body: statementsIn(clause, "body", context) };
  });
  if (clauses.length === 0) context.fail(node, syntaxErrors.caseWithoutClause());
  const alternative = branch(childrenOfType(node, "else")[0], context);
  return { type: "case", start: node.start, end: node.end, subject, clauses, alternative };
}

export function jump(node: SyntaxNode, context: Context): Jump {
  const list: SyntaxNode | undefined = node.children[0];
  const type = node.type as Jump["type"];
  return { type, start: node.start, end: node.end, value: list && jumpValue(list, context) };
}

function jumpValue(list: SyntaxNode, context: Context): Node | undefined {
  const elements = plainArguments(list.children, context);
  const [first] = elements;
  if (!first) return undefined;
  if (elements.length > 1 || first.type === "splat" || first.type === "forwarding") {
    return { type: "array", start: list.start, end: list.end, elements };
  }
  return first.type === "keywords" ? { ...first, type: "hash" } : first;
}

export function restart(node: SyntaxNode, context: Context): Restart {
  if (node.children.length > 0) context.unexpected(node.children[0]);
  return { type: node.type as Restart["type"], start: node.start, end: node.end };
}

export function atExit(node: SyntaxNode, context: Context): AtExit {
  return { type: "atExit", start: node.start, end: node.end, body: statements(node, node.children, context) };
}

export function misplacedBeginBlock(node: SyntaxNode, context: Context): never {
  context.fail(node, syntaxErrors.beginBlockNotAtTop());
}
