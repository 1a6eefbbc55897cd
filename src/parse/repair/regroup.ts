// Corrects the places where the grammar's precedence is not Ruby's.
import { field, type SyntaxNode } from "../grammar/syntax-node.ts";

/** Returns what should stand in the place of `node`, whose children are already right. */
export function regroup(node: SyntaxNode, text: string): SyntaxNode {
  return node;
}
