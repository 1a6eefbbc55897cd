// Sends each node to its construct's file. A construct lowers to an expression, to statements that
// are told where the value goes, or to either; so none needs a wrapper function.
import type * as Ruby from "../parse/ast.ts";
import { assignmentInto, assignmentValue, namedCaptures, operatorAssignment } from "./assignment.ts";
import { begin } from "./begin.ts";
import { atExit, forLoop, lambdaLiteral } from "./blocks.ts";
import * as js from "./builders.ts";
import { methodCall } from "./calls.ts";
import { caseWhen } from "./case.ts";
import { moduleDefinition, singletonClass } from "./classes.ts";
import { arrayLiteral, hashLiteral, rangeLiteral } from "./collections.ts";
import { flipFlop, ifInto, ifValue, logicalInto, logicalValue } from "./conditions.ts";
import type { Context, Destination } from "./context.ts";
import { defined, definedInto } from "./defined.ts";
import { selfOf } from "./implicits.ts";
import { jump, restart } from "./jumps.ts";
import { whileLoop } from "./loops.ts";
import { alias, globalAlias, methodDefinition, undef } from "./methods.ts";
import { numberLiteral } from "./numbers.ts";
import { caseMatch, matchRequired, matchTest } from "./patterns.ts";
import {
  command,
  regexpLiteral,
  sourceEncoding,
  sourceFile,
  stringLiteral,
  symbolLiteral,
} from "./strings.ts";
import { superCall } from "./super.ts";
import { readConstant, readVariable } from "./variables.ts";
import { yieldCall } from "./yield.ts";

interface Construct<Node> {
  value?: (context: Context, node: Node) => js.Expression;
  into?: (context: Context, node: Node, destination: Destination) => void;
}

const constructs: { [Node in Ruby.Node as Node["type"]]: Construct<Node> } = {
  nil: { value: (context) => context.nil },
  true: { value: () => js.literal(true) },
  false: { value: () => js.literal(false) },
  self: { value: selfOf },
  sourceFile: { value: sourceFile },
  sourceEncoding: { value: sourceEncoding },
  integer: { value: numberLiteral },
  float: { value: numberLiteral },
  rational: { value: numberLiteral },
  imaginary: { value: numberLiteral },
  string: { value: stringLiteral },
  symbol: { value: symbolLiteral },
  command: { value: command },
  regexp: { value: regexpLiteral },
  array: { value: arrayLiteral },
  hash: { value: hashLiteral },
  range: { value: rangeLiteral },
  local: { value: readVariable },
  instanceVariable: { value: readVariable },
  classVariable: { value: readVariable },
  global: { value: readVariable },
  constant: { value: readConstant },
  assignment: { value: assignmentValue, into: assignmentInto },
  operatorAssignment: { into: operatorAssignment },
  namedCaptures: { value: namedCaptures },
  call: { value: methodCall },
  super: { value: superCall },
  yield: { value: yieldCall },
  lambda: { value: lambdaLiteral },
  def: { value: methodDefinition },
  class: { value: moduleDefinition },
  module: { value: moduleDefinition },
  singletonClass: { value: singletonClass },
  alias: { value: alias },
  globalAlias: { value: globalAlias },
  undef: { value: undef },
  sequence: { value: sequenceValue, into: sequenceInto },
  and: { value: logicalValue, into: logicalInto },
  or: { value: logicalValue, into: logicalInto },
  defined: { value: defined, into: definedInto },
  if: { value: ifValue, into: ifInto },
  flipFlop: { value: flipFlop },
  while: { into: whileLoop },
  for: { value: forLoop },
  case: { into: caseWhen },
  begin: { into: begin },
  return: { into: jump },
  break: { into: jump },
  next: { into: jump },
  redo: { into: restart },
  retry: { into: restart },
  atExit: { value: atExit },
  caseMatch: { into: caseMatch },
  matchTest: { value: matchTest },
  matchRequired: { value: matchRequired },
};

/** An expression for the value of `node`. Statements that must run first are emitted. */
export function lowerValue(context: Context, node: Ruby.Node | undefined): js.Expression {
  if (!node) return context.nil;
  const { value, into } = constructs[node.type] as Construct<Ruby.Node>;
  if (value) {
    const expression = value(context, node);
    return expression.type === "CallExpression" && !expression.origin
      ? context.unit.locate(expression, node.start)
      : expression;
  }
  // A jump has no value; what stands for it is never reached.
  const result = into === jump || into === restart ? context.nil : context.variable("result");
  lowerInto(context, node, result);
  return result;
}

export function lowerInto(context: Context, node: Ruby.Node | undefined, destination: Destination): void {
  if (!node) return context.deliver(destination, context.nil);
  const { statements } = context;
  const first = statements.length;
  const { into } = constructs[node.type] as Construct<Ruby.Node>;
  if (into) into(context, node, destination);
  else context.deliver(destination, lowerValue(context, node));
  if (node.type === "sequence") return;
  for (let index = first; index < statements.length; index++) {
    if (!statements[index].origin) context.unit.locate(statements[index], node.start);
  }
}

export function lowerBranch(
  context: Context,
  node: Ruby.Node | undefined,
  destination: Destination,
): js.Statement[] {
  return context.collect(() => lowerInto(context, node, destination));
}

export function lowerValues(context: Context, nodes: (Ruby.Node | undefined)[]): js.Expression[] {
  return context.inOrder(nodes.map((node) => () => lowerValue(context, node)));
}

/** Runs all but the last statement, and gives that one back. */
export function runLeading(context: Context, { statements }: Ruby.Sequence): Ruby.Node | undefined {
  for (let index = 0; index < statements.length - 1; index++)
    lowerInto(context, statements[index], "discard");
  return statements.at(-1);
}

function sequenceValue(context: Context, node: Ruby.Sequence): js.Expression {
  return lowerValue(context, runLeading(context, node));
}

function sequenceInto(context: Context, node: Ruby.Sequence, destination: Destination): void {
  lowerInto(context, runLeading(context, node), destination);
}
