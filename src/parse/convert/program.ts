import type { Node, Program } from "../ast.ts";
import type { SyntaxNode } from "../grammar/syntax-node.ts";
import { frozenStringLiterals } from "../magic-comments.ts";
import { sequence } from "./builders.ts";
import type { Context } from "./context.ts";
import { expression, statements } from "./expression.ts";

export function program(root: SyntaxNode, context: Context): Program {
  const { text, scanned, encoding } = context;
  const beginBlocks: Node[] = [];
  const rest: Node[] = [];
  for (const node of root.children) {
    if (node.type === "begin_block") beginBlocks.push(statements(node, node.children, context));
    else rest.push(expression(node, context));
  }
  const span = { start: 0, end: text.length };
  return {
    type: "program",
    ...span,
    body: sequence(span, [...beginBlocks, ...rest]),
    beginBlockCount: beginBlocks.length,
    locals: context.scope.locals,
    frozenStringLiterals: frozenStringLiterals(text.slice(0, root.children[0]?.start)),
    encoding: encoding.name,
    data: scanned.data,
    comments: scanned.comments,
  };
}
