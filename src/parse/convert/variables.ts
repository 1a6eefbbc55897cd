import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Span } from "../../diagnostics/source.ts";
import type { Constant, Node, Variable } from "../ast.ts";
import { field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import { isNumberedParameter } from "../repair/lexicon.ts";
import { call, variable } from "./builders.ts";
import type { Context } from "./context.ts";
import { expression } from "./expression.ts";

export function keyword(node: Span, context: Context): Node {
  const { start, end } = node;
  const name = context.slice(node);
  if (name === "__LINE__")
    return { type: "integer", start, end, value: BigInt(context.scanned.source.line(start)) };
  if (name === "__FILE__") return { type: "sourceFile", start, end };
  if (name === "__ENCODING__") return { type: "sourceEncoding", start, end };
  return { type: name as "nil" | "true" | "false" | "self", start, end };
}

export function identifier(node: Span, context: Context): Node {
  const name = context.slice(node);
  context.checkGuess(node, name);
  return localOrCall(node, name, context);
}

export function localOrCall(span: Span, name: string, context: Context): Node {
  if (readsImplicitParameter(span, name, context) || context.scope.sees(name)) {
    return variable(span, "local", name);
  }
  const result = call(span, undefined, name, span.start, []);
  result.bare = !/[?!]$/.test(name);
  return result;
}

/** Notes a use of `it` or of `_1` to `_9`, which gives the enclosing block its parameters. */
function readsImplicitParameter(span: Span, name: string, context: Context): boolean {
  const { scope } = context;
  if (scope.kind !== "block" || name.length !== 2) return false;
  if (name === "it") {
    if (scope.sees(name)) return false;
    if (scope.hasParameterList) context.fail(span, syntaxErrors.implicitWithOrdinary("'it' is"));
    if (scope.numberedParameters > 0) context.fail(span, syntaxErrors.itAfterNumbered());
    return (scope.readsIt = true);
  }
  if (!isNumberedParameter(name)) return false;
  if (scope.hasParameterList)
    context.fail(span, syntaxErrors.implicitWithOrdinary("numbered parameters are"));
  if (scope.readsIt) context.fail(span, syntaxErrors.numberedAfterIt());
  if (scope.enclosesNumbered) context.fail(span, syntaxErrors.nestedNumbered("inner"));
  for (let outer = scope.parent; outer?.kind === "block"; outer = outer.parent) {
    if (outer.numberedParameters > 0) context.fail(span, syntaxErrors.nestedNumbered("outer"));
    outer.enclosesNumbered = true;
  }
  scope.numberedParameters = Math.max(scope.numberedParameters, Number(name[1]));
  return true;
}

export function checkNotNumbered(span: Span, name: string, context: Context): void {
  if (isNumberedParameter(name)) context.fail(span, syntaxErrors.reservedForNumbered(name));
}

export function assignedLocal(span: Span, name: string, context: Context): Variable {
  if (!isLocalName(name)) context.fail(span, syntaxErrors.notAssignable(name));
  checkNotNumbered(span, name, context);
  context.scope.assign(name);
  return variable(span, "local", name);
}

export function sigilVariable(node: Span, context: Context): Variable {
  const name = context.slice(node);
  const type = name[0] === "$" ? "global" : name[1] === "@" ? "classVariable" : "instanceVariable";
  return variable(node, type, name);
}

export function constant(node: SyntaxNode, context: Context): Constant {
  const { start, end } = node;
  if (node.type === "constant")
    return { type: "constant", start, end, parent: undefined, name: context.slice(node) };
  const scope = optionalField(node, "scope");
  const parent = scope ? expression(scope, context) : "top";
  return { type: "constant", start, end, parent, name: context.slice(field(node, "name")) };
}

export function isLocalName(name: string): boolean {
  return /^(?![\p{Uppercase}\p{Lt}\d])[\w\P{ASCII}]+$/u.test(name);
}
