import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Block, BlockPass, Call, Node, Super, Yield } from "../ast.ts";
import { field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import { call } from "./builders.ts";
import { argumentList, plainArguments, type ArgumentList } from "./collections.ts";
import type { Context } from "./context.ts";
import { block } from "./definitions.ts";
import { expression, optionalExpression } from "./expression.ts";
import { methodName } from "./strings.ts";

export function methodCall(node: SyntaxNode, context: Context): Node {
  const receiver = optionalExpression(node, "receiver", context);
  const method = optionalField(node, "method");
  const operator = optionalField(node, "operator");
  const argumentsNode = optionalField(node, "arguments");
  if (method && !receiver) context.checkGuess(method, context.slice(method));
  if (method?.type === "self" || method?.type === "instance_variable")
    context.unexpected(argumentsNode ?? field(node, "block"));
  const list = argumentList(argumentsNode?.children ?? [], context);
  const given = blockOf(node, list, context);
  if (method?.type === "super") {
    return {
      type: "super",
      start: node.start,
      end: node.end,
      arguments: argumentsNode && list.values,
      block: given,
    };
  }
  const name = method ? methodName(context.slice(method)) : "call";
  const result = call(node, receiver, name, (method ?? operator ?? node).start, list.values);
  result.block = given;
  result.safe = operator !== undefined && context.text[operator.start] === "&";
  return result;
}

function blockOf(node: SyntaxNode, list: ArgumentList, context: Context): Block | BlockPass | undefined {
  const literal = optionalField(node, "block");
  if (!literal) return list.blockPass;
  if (list.blockPass || list.values.at(-1)?.type === "forwarding")
    context.fail(literal, syntaxErrors.twoBlocks());
  return block(literal, context);
}

export function index(node: SyntaxNode, context: Context): Call {
  const object = field(node, "object");
  const receiver = expression(object, context);
  const list = argumentList(
    node.children.filter((child) => child !== object && child.field !== "block"),
    context,
  );
  const result = call(node, receiver, "[]", object.end, list.values);
  result.block = blockOf(node, list, context);
  return result;
}

export function bareSuper({ start, end }: SyntaxNode): Super {
  return { type: "super", start, end, arguments: undefined, block: undefined };
}

export function yieldCall(node: SyntaxNode, context: Context): Yield {
  const values = plainArguments(node.children[0]?.children ?? [], context);
  return { type: "yield", start: node.start, end: node.end, arguments: values };
}
