import type * as Ruby from "../parse/ast.ts";

/** Everything in a tree that has a `type`. */
export type AnyNode =
  Ruby.Program | Ruby.Argument | Ruby.Entry | Ruby.Target | Ruby.Block | Ruby.BlockPass | Ruby.Pattern;

type Child = AnyNode | string | undefined;

type Visit<State> = (child: AnyNode, state: State) => void;

function one<State>(child: Child, visit: Visit<State>, state: State): void {
  if (typeof child === "object") visit(child, state);
}

function all<State>(children: readonly Child[], visit: Visit<State>, state: State): void {
  for (let index = 0; index < children.length; index++) one(children[index], visit, state);
}

/** Visits the variables and default values of a parameter list. */
export function forEachInParameters<State>(
  { required, optional, post, keywords }: Ruby.Parameters,
  visit: Visit<State>,
  state: State,
): void {
  all(required, visit, state);
  for (const { value } of optional) visit(value, state);
  all(post, visit, state);
  for (const { value } of keywords) one(value, visit, state);
}

/**
 * Visits the direct children of `node`, in the order of evaluation. `state` is handed on to `visit`, so that a
 * walk needs no closure for each node.
 */
export function forEachChild(node: AnyNode, visit: (child: AnyNode) => void): void;
export function forEachChild<State>(node: AnyNode, visit: Visit<State>, state: State): void;
export function forEachChild(node: AnyNode, visit: Visit<unknown>, state?: unknown): void {
  switch (node.type) {
    case "call":
      one(node.receiver, visit, state);
      all(node.arguments, visit, state);
      return one(node.block, visit, state);
    case "string":
    case "symbol":
    case "command":
    case "regexp":
      return all(node.parts, visit, state);
    case "sequence":
      return all(node.statements, visit, state);
    case "constant":
      return one(node.parent, visit, state);
    case "assignment":
    case "operatorAssignment":
      one(node.target, visit, state);
      return one(node.value, visit, state);
    case "if":
      one(node.condition, visit, state);
      one(node.consequent, visit, state);
      return one(node.alternative, visit, state);
    case "array":
      return all(node.elements, visit, state);
    case "hash":
    case "keywords":
      return all(node.entries, visit, state);
    case "pair":
      one(node.key, visit, state);
      return one(node.value, visit, state);
    case "range":
    case "and":
    case "or":
    case "flipFlop":
      one(node.left, visit, state);
      return one(node.right, visit, state);
    case "callTarget":
      one(node.receiver, visit, state);
      return all(node.arguments, visit, state);
    case "multipleTarget":
      all(node.before, visit, state);
      one(node.rest, visit, state);
      return all(node.after, visit, state);
    case "imaginary":
    case "splat":
    case "doubleSplat":
    case "blockPass":
    case "defined":
    case "return":
    case "break":
    case "next":
    case "valuePattern":
      return one(node.value, visit, state);
    case "namedCaptures":
      one(node.call, visit, state);
      return all(node.targets, visit, state);
    case "super":
      all(node.arguments ?? [], visit, state);
      return one(node.block, visit, state);
    case "yield":
      return all(node.arguments, visit, state);
    case "block":
    case "lambda":
      forEachInParameters(node.parameters, visit, state);
      return one(node.body, visit, state);
    case "def":
      one(node.singleton, visit, state);
      forEachInParameters(node.parameters, visit, state);
      return one(node.body, visit, state);
    case "class":
    case "module":
      one(node.path.parent, visit, state);
      one(node.superclass, visit, state);
      return one(node.body, visit, state);
    case "singletonClass":
      one(node.object, visit, state);
      return one(node.body, visit, state);
    case "alias":
      one(node.newName, visit, state);
      return one(node.oldName, visit, state);
    case "undef":
      return all(node.names, visit, state);
    case "while":
      one(node.condition, visit, state);
      return one(node.body, visit, state);
    case "for":
      one(node.collection, visit, state);
      one(node.target, visit, state);
      return one(node.body, visit, state);
    case "case":
      one(node.subject, visit, state);
      for (const { tests, body } of node.clauses) {
        all(tests, visit, state);
        one(body, visit, state);
      }
      return one(node.alternative, visit, state);
    case "begin":
      one(node.body, visit, state);
      for (const { classes, target, body } of node.rescues) all([...classes, target, body], visit, state);
      one(node.alternative, visit, state);
      return one(node.ensure, visit, state);
    case "program":
    case "atExit":
      return one(node.body, visit, state);
    case "caseMatch":
      one(node.subject, visit, state);
      for (const { pattern, guard, body } of node.clauses)
        all([pattern, guard?.condition, body], visit, state);
      return one(node.alternative, visit, state);
    case "matchTest":
    case "matchRequired":
      one(node.subject, visit, state);
      return one(node.pattern, visit, state);
    case "capturePattern":
      one(node.pattern, visit, state);
      return one(node.target, visit, state);
    case "alternativePattern":
      return all(node.alternatives, visit, state);
    case "arrayPattern":
      return all([node.constant, ...node.before, node.rest, ...node.after], visit, state);
    case "findPattern":
      return all([node.constant, node.before, ...node.middle, node.after], visit, state);
    case "hashPattern":
      return all([node.constant, ...node.entries.map(({ pattern }) => pattern), node.rest], visit, state);
  }
}

export function contains(root: AnyNode, test: (candidate: AnyNode) => boolean): boolean {
  let isFound = false;
  function visit(node: AnyNode): void {
    isFound ||= test(node);
    if (!isFound) forEachChild(node, visit);
  }
  visit(root);
  return isFound;
}

/** The text of a String or Symbol literal that has no interpolation. */
export function staticText(node: AnyNode | undefined): string | undefined {
  if (node?.type !== "string" && node?.type !== "symbol") return;
  let text = "";
  for (const part of node.parts) {
    if (typeof part !== "string") return;
    text += part;
  }
  return text;
}
