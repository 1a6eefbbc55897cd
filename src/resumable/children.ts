// Walking and copying ESTree, for both lowered Ruby and the runtime as acorn reads it.
import type * as ES from "estree";

export type Node = ES.Node;

type Fields = Record<string, Node | (Node | null)[] | null | undefined>;

const test = ["test", "consequent", "alternate"];
const sides = ["left", "right"];
const argument = ["argument"];
const body = ["body"];
const expression = ["expression"];
const iteration = ["left", "right", "body"];
const classParts = ["superClass", "body"];
const none: string[] = [];

/** In the order of evaluation, and without the names that are not variables. */
const childKeys: Partial<Record<Node["type"], string[]>> = {
  ArrayExpression: ["elements"],
  ArrayPattern: ["elements"],
  ArrowFunctionExpression: ["params", "body"],
  AssignmentExpression: sides,
  AssignmentPattern: sides,
  AwaitExpression: argument,
  BinaryExpression: sides,
  BlockStatement: body,
  CallExpression: ["callee", "arguments"],
  CatchClause: ["param", "body"],
  ChainExpression: expression,
  ClassBody: body,
  ClassDeclaration: classParts,
  ClassExpression: classParts,
  ConditionalExpression: test,
  DoWhileStatement: ["body", "test"],
  ExpressionStatement: expression,
  ForInStatement: iteration,
  ForOfStatement: iteration,
  ForStatement: ["init", "test", "update", "body"],
  FunctionDeclaration: ["params", "body"],
  FunctionExpression: ["params", "body"],
  IfStatement: test,
  ImportExpression: ["source"],
  LabeledStatement: body,
  LogicalExpression: sides,
  NewExpression: ["callee", "arguments"],
  ObjectExpression: ["properties"],
  ObjectPattern: ["properties"],
  Program: body,
  RestElement: argument,
  ReturnStatement: argument,
  SequenceExpression: ["expressions"],
  SpreadElement: argument,
  StaticBlock: body,
  SwitchCase: ["test", "consequent"],
  SwitchStatement: ["discriminant", "cases"],
  TaggedTemplateExpression: ["tag", "quasi"],
  TemplateLiteral: ["expressions"],
  ThrowStatement: argument,
  TryStatement: ["block", "handler", "finalizer"],
  UnaryExpression: argument,
  UpdateExpression: argument,
  VariableDeclaration: ["declarations"],
  VariableDeclarator: ["id", "init"],
  WhileStatement: ["test", "body"],
  YieldExpression: argument,
};

const memberKeys = [["object"], ["object", "property"]];
const propertyKeys = [["value"], ["key", "value"]];

function keysOf(node: Node): string[] {
  switch (node.type) {
    case "MemberExpression":
      return memberKeys[Number(node.computed)];
    case "Property":
    case "PropertyDefinition":
    case "MethodDefinition":
      return propertyKeys[Number(node.computed)];
    default:
      return childKeys[node.type] ?? none;
  }
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of keysOf(node)) {
    const value = (node as unknown as Fields)[key];
    if (Array.isArray(value)) {
      for (const child of value) if (child) visit(child);
    } else if (value) visit(value);
  }
}

function mapList(list: (Node | null)[], change: (child: Node) => Node): (Node | null)[] {
  let result = list;
  for (let index = 0; index < list.length; index++) {
    const child = list[index];
    const changed = child && change(child);
    if (changed === child) continue;
    if (result === list) result = list.slice();
    result[index] = changed;
  }
  return result;
}

/** `node` itself if no child changes, else a copy. The two forms of a function share all that they can. */
export function mapChildren<Parent extends Node>(node: Parent, change: (child: Node) => Node): Parent {
  let result = node;
  for (const key of keysOf(node)) {
    const value = (node as unknown as Fields)[key];
    const changed = Array.isArray(value) ? mapList(value, change) : value && change(value);
    if (changed === value) continue;
    if (result === node) result = { ...node };
    (result as unknown as Fields)[key] = changed;
  }
  return result;
}

export function isFunction(node: Node): node is ES.Function & Node {
  const { type } = node;
  return (
    type === "FunctionExpression" || type === "ArrowFunctionExpression" || type === "FunctionDeclaration"
  );
}

/** The variables that a pattern binds or assigns. */
export function variablesOf(pattern: Node | null, found: ES.Identifier[] = []): ES.Identifier[] {
  if (pattern?.type === "Identifier") found.push(pattern);
  else if (pattern?.type === "AssignmentPattern") variablesOf(pattern.left, found);
  else if (pattern?.type === "Property") variablesOf(pattern.value, found);
  else if (pattern && pattern.type !== "MemberExpression")
    forEachChild(pattern, (child) => variablesOf(child, found));
  return found;
}
