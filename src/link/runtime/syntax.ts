// Questions about the runtime's top-level statements.
import type { AnyNode } from "acorn";

export function declaredNames(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "VariableDeclarator":
      return declaredNames(node.id);
    case "VariableDeclaration":
      return node.declarations.flatMap(declaredNames);
    case "ArrayPattern":
      return node.elements.flatMap(declaredNames);
    case "ObjectPattern":
      return node.properties.flatMap((part) => declaredNames(part.type === "Property" ? part.value : part));
    case "RestElement":
      return declaredNames(node.argument);
    case "AssignmentPattern":
      return declaredNames(node.left);
    default:
      return [];
  }
}

/** The variable that a statement adds to: the object that it assigns to or calls, or else its first argument. */
export function ownerOf(
  node: AnyNode | undefined,
  isVariable: (name: string) => boolean,
): string | undefined {
  switch (node?.type) {
    case "Identifier":
      return isVariable(node.name) ? node.name : undefined;
    case "ExpressionStatement":
      return ownerOf(node.expression, isVariable);
    case "AssignmentExpression":
      return ownerOf(node.left, isVariable);
    case "MemberExpression":
      return ownerOf(node.object, isVariable);
    case "CallExpression": {
      const receiver = node.callee.type === "MemberExpression" ? node.callee.object : undefined;
      return ownerOf(receiver, isVariable) ?? ownerOf(node.arguments[0], isVariable);
    }
  }
}

/** The value of `const name = value`. */
export function initializerOf(node: AnyNode | undefined): AnyNode | undefined {
  if (node?.type !== "VariableDeclaration" || node.kind !== "const") return undefined;
  const [{ id, init }, ...others] = node.declarations;
  return id.type === "Identifier" && others.length === 0 ? (init ?? undefined) : undefined;
}

/** The name of the function that `node` calls, if it is a call of a plain name. */
export function calleeName(node: AnyNode | undefined): string | undefined {
  return node?.type === "CallExpression" && node.callee.type === "Identifier" ? node.callee.name : undefined;
}

/** The strings that an expression can be, as far as it writes them out. */
export function literalTexts(node: AnyNode | undefined): string[] {
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(literalTexts);
  return node?.type === "Literal" && typeof node.value === "string" ? [node.value] : [];
}

/** Visits each child of any ESTree node. */
export function forEachNode(node: object, visit: (child: AnyNode, key: string) => void): void {
  for (const key in node) {
    const value = (node as Record<string, unknown>)[key];
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) {
      for (const item of value as (AnyNode | null)[]) if (item?.type) visit(item, key);
    } else if ((value as AnyNode).type) visit(value as AnyNode, key);
  }
}
