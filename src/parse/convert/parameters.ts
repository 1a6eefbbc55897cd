import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { MultipleTarget, Parameters, Variable } from "../ast.ts";
import { field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import { variable } from "./builders.ts";
import type { Context } from "./context.ts";
import { expression, optionalExpression } from "./expression.ts";
import { checkNotNumbered, isLocalName } from "./variables.ts";

/** The order in which the kinds of parameter must come. */
const rank = { required: 0, optional: 1, rest: 2, post: 3, keyword: 4, keywordRest: 5, block: 6 };

export function noParameters(): Parameters {
  return {
    required: [],
    optional: [],
    rest: undefined,
    post: [],
    keywords: [],
    keywordRest: undefined,
    block: undefined,
    forwarding: false,
    trailingComma: false,
    implicit: undefined,
  };
}

export function parameterList(list: SyntaxNode | undefined, context: Context): Parameters {
  const result = noParameters();
  if (!list) return result;
  context.scope.hasParameterList = true;
  let reached = rank.required;
  let previous: SyntaxNode | undefined;
  for (const node of list.children) {
    if (context.scanned.blockLocals.has(node.start)) {
      if (context.scope.kind !== "block") context.unexpected(node);
      declare(node, context);
      continue;
    }
    if (result.forwarding) context.fail(node, syntaxErrors.parameterOrder());
    const next = addParameter(node, result, reached, context);
    const isSingular = next === rank.rest || next >= rank.keywordRest;
    if (next < reached || (next === reached && isSingular)) context.fail(node, syntaxErrors.parameterOrder());
    reached = next;
    previous = node;
  }
  if (previous && /^\s*,/.test(context.text.slice(previous.end, list.end))) {
    if (reached !== rank.required) context.fail(previous, syntaxErrors.trailingCommaInParameters());
    result.trailingComma = true;
  }
  return result;
}

/** Returns the parameter's rank. */
function addParameter(node: SyntaxNode, result: Parameters, reached: number, context: Context): number {
  const { start, end } = node;
  switch (node.type) {
    case "optional_parameter": {
      const name = declare(field(node, "name"), context);
      result.optional.push({ start, end, name, value: expression(field(node, "value"), context) });
      return rank.optional;
    }
    case "keyword_parameter": {
      const name = declare(field(node, "name"), context);
      result.keywords.push({ start, end, name, value: optionalExpression(node, "value", context) });
      return rank.keyword;
    }
    case "splat_parameter":
      result.rest = declareNamedOr("*", node, context);
      return rank.rest;
    case "hash_splat_parameter":
      result.keywordRest = declareNamedOr("**", node, context);
      return rank.keywordRest;
    case "hash_splat_nil":
      if (result.keywords.length > 0) context.fail(node, syntaxErrors.parameterOrder());
      result.keywordRest = false;
      return rank.keywordRest;
    case "block_parameter":
      result.block = declareNamedOr("&", node, context);
      return rank.block;
    case "forward_parameter":
      if (context.scope.kind !== "method") context.fail(node, syntaxErrors.forwardingInBlock());
      result.forwarding = true;
      return rank.rest;
    default:
      (reached === rank.required ? result.required : result.post).push(requiredParameter(node, context));
      return reached === rank.required ? rank.required : rank.post;
  }
}

function requiredParameter(node: SyntaxNode, context: Context): Variable | MultipleTarget {
  if (node.type === "identifier") return variable(node, "local", declare(node, context));
  if (node.type !== "destructured_parameter" || node.children.length === 0) context.unexpected(node);
  const result: MultipleTarget = {
    type: "multipleTarget",
    start: node.start,
    end: node.end,
    before: [],
    rest: undefined,
    after: [],
  };
  for (const child of node.children) {
    if (child.type !== "splat_parameter")
      (result.rest ? result.after : result.before).push(requiredParameter(child, context));
    else if (result.rest) context.fail(child, syntaxErrors.multipleSplats());
    else result.rest = child.children.length > 0 ? requiredParameter(child.children[0], context) : "ignored";
  }
  return result;
}

function declareNamedOr(anonymous: string, node: SyntaxNode, context: Context): string {
  const name = optionalField(node, "name");
  if (name) return declare(name, context);
  context.scope.declare(anonymous);
  return anonymous;
}

function declare(node: SyntaxNode, context: Context): string {
  const name = context.slice(node);
  if (!isLocalName(name)) context.fail(node, syntaxErrors.invalidParameterName(name));
  checkNotNumbered(node, name, context);
  if (context.scope.owns(name) && name[0] !== "_") context.fail(node, syntaxErrors.duplicatedParameter());
  context.scope.declare(name);
  return name;
}
