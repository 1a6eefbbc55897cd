import type { Span } from "../../diagnostics/source.ts";

/** A plain copy of a tree-sitter node. Its type and field are the grammar's names. */
export interface SyntaxNode extends Span {
  /** Of the punctuation and keywords, only operators are kept. They have the type "token". */
  type: string;
  field: string | undefined;
  children: SyntaxNode[];
}

export function optionalField(node: SyntaxNode, name: string): SyntaxNode | undefined {
  for (const child of node.children) if (child.field === name) return child;
  return undefined;
}

/** A child that the grammar always supplies. */
export function field(node: SyntaxNode, name: string): SyntaxNode {
  const child = optionalField(node, name);
  if (!child) throw new Error(`The grammar gave a ${node.type} without its ${name}`);
  return child;
}

export function childrenOfType(node: SyntaxNode, type: string): SyntaxNode[] {
  return node.children.filter((child) => child.type === type);
}
