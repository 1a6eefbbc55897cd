import type * as ES from "estree";

function isNode(value: unknown): value is ES.Node {
  return typeof (value as ES.Node | undefined)?.type === "string";
}

export function childrenOf(node: ES.Node): ES.Node[] {
  const children: ES.Node[] = [];
  for (const key in node) {
    const value = node[key as keyof ES.Node] as unknown;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

export function nodesIn(node: ES.Node, found: ES.Node[] = []): ES.Node[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child, found);
  return found;
}

/** A copy in which each node, after its children, has been through `change`. Lowering shares nodes, so none is altered. */
export function rewrite<Root extends ES.Node>(root: Root, change: (node: ES.Node) => ES.Node): Root {
  const copy: Record<string, unknown> = { ...root };
  for (const key in copy) {
    const value = copy[key];
    if (isNode(value)) copy[key] = rewrite(value, change);
    else if (Array.isArray(value))
      copy[key] = value.map((item) => (isNode(item) ? rewrite(item, change) : item));
  }
  return change(copy as unknown as ES.Node) as Root;
}

export function isNamed(node: ES.Node | null | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

export function isCallOf(node: ES.Node | null | undefined, name: string): node is ES.SimpleCallExpression {
  return node?.type === "CallExpression" && isNamed(node.callee, name);
}

/** The variable and the value of a declaration that has just one. */
export function soleDeclarator(
  node: ES.Node | undefined,
): { name: string; init?: ES.Expression | null } | undefined {
  if (node?.type !== "VariableDeclaration" || node.declarations.length !== 1) return undefined;
  const [{ id, init }] = node.declarations;
  return id.type === "Identifier" ? { name: id.name, init } : undefined;
}
