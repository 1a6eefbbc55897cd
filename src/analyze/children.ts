import type * as Ruby from "../parse/ast.ts";

/** Everything in a tree that has a `type`. */
export type AnyNode =
  Ruby.Program | Ruby.Argument | Ruby.Entry | Ruby.Target | Ruby.Block | Ruby.BlockPass | Ruby.Pattern;

type Child = AnyNode | string | undefined;

export function parameterChildren({ required, optional, post, keywords }: Ruby.Parameters): Child[] {
  return [...required, ...optional.map(({ value }) => value), ...post, ...keywords.map(({ value }) => value)];
}

function childrenOf(node: AnyNode): readonly Child[] {
  switch (node.type) {
    case "string":
    case "symbol":
    case "command":
    case "regexp":
      return node.parts;
    case "array":
      return node.elements;
    case "hash":
    case "keywords":
      return node.entries;
    case "pair":
      return [node.key, node.value];
    case "range":
    case "and":
    case "or":
    case "flipFlop":
      return [node.left, node.right];
    case "constant":
      return [node.parent];
    case "callTarget":
      return [node.receiver, ...node.arguments];
    case "multipleTarget":
      return [...node.before, node.rest, ...node.after];
    case "assignment":
    case "operatorAssignment":
      return [node.target, node.value];
    case "imaginary":
    case "splat":
    case "doubleSplat":
    case "blockPass":
    case "defined":
    case "return":
    case "break":
    case "next":
    case "valuePattern":
      return [node.value];
    case "call":
      return [node.receiver, ...node.arguments, node.block];
    case "namedCaptures":
      return [node.call, ...node.targets];
    case "super":
      return [...(node.arguments ?? []), node.block];
    case "yield":
      return node.arguments;
    case "block":
    case "lambda":
      return [...parameterChildren(node.parameters), node.body];
    case "def":
      return [node.singleton, ...parameterChildren(node.parameters), node.body];
    case "class":
    case "module":
      return [node.path.parent, node.superclass, node.body];
    case "singletonClass":
      return [node.object, node.body];
    case "alias":
      return [node.newName, node.oldName];
    case "undef":
      return node.names;
    case "sequence":
      return node.statements;
    case "if":
      return [node.condition, node.consequent, node.alternative];
    case "while":
      return [node.condition, node.body];
    case "for":
      return [node.collection, node.target, node.body];
    case "case":
      return [node.subject, ...node.clauses.flatMap(({ tests, body }) => [...tests, body]), node.alternative];
    case "begin":
      return [
        node.body,
        ...node.rescues.flatMap(({ classes, target, body }) => [...classes, target, body]),
        node.alternative,
        node.ensure,
      ];
    case "program":
    case "atExit":
      return [node.body];
    case "caseMatch":
      return [
        node.subject,
        ...node.clauses.flatMap(({ pattern, guard, body }) => [pattern, guard?.condition, body]),
        node.alternative,
      ];
    case "matchTest":
    case "matchRequired":
      return [node.subject, node.pattern];
    case "capturePattern":
      return [node.pattern, node.target];
    case "alternativePattern":
      return node.alternatives;
    case "arrayPattern":
      return [node.constant, ...node.before, node.rest, ...node.after];
    case "findPattern":
      return [node.constant, node.before, ...node.middle, node.after];
    case "hashPattern":
      return [node.constant, ...node.entries.map(({ pattern }) => pattern), node.rest];
    default:
      return [];
  }
}

/** Visits the direct children of `node`, in the order of evaluation. */
export function forEachChild(node: AnyNode, visit: (child: AnyNode) => void): void {
  for (const child of childrenOf(node)) if (typeof child === "object") visit(child);
}

export function contains(node: AnyNode, test: (candidate: AnyNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => typeof child === "object" && contains(child, test));
}

/** The text of a String or Symbol literal that has no interpolation. */
export function staticText(node: AnyNode | undefined): string | undefined {
  if (node?.type !== "string" && node?.type !== "symbol") return;
  return node.parts.every((part) => typeof part === "string") ? node.parts.join("") : undefined;
}
