// `def`, `alias` and `undef`.
import { staticText } from "../analyze/children.ts";
import { awaitingIn } from "./awaits.ts";
import { Context } from "./context.ts";
import { lowerFunction } from "./functions.ts";
import { defineeOf } from "./implicits.ts";
import { methodLabel } from "./labels.ts";
import { lowerValue } from "./lower.ts";
import { spell } from "./names.ts";
import { bindParameters, takesKeywords } from "./parameters.ts";
import { signature } from "./signature.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";

export function methodDefinition(outer: Context, node: Ruby.MethodDefinition): js.Expression {
  const { unit } = outer;
  const owner = node.singleton ? lowerValue(outer, node.singleton) : defineeOf(outer);
  const scope = unit.analysis.scopes.get(node)!;
  // Only worth its checks where this file leaves such a call early.
  const isStoppable = !scope.sharesBlock && !scope.awaits && unit.analysis.leftEarly.has(node.name);
  const label = methodLabel(outer, node);
  const place = `${unit.location(node)} ${node.name}`;
  const context = new Context(unit, scope, outer, label ?? `\0${place}`);
  context.isStoppable = isStoppable;
  context.implicits.set("method", unit.names.unique(spell(node.name)));
  const code = lowerFunction(context, node.body, () => {
    const block = context.name("block");
    context.implicits.set("block", block);
    return [block, ...bindParameters(context, node.parameters)];
  });
  let body = awaitingIn(outer, scope, code);
  if (takesKeywords(node.parameters)) body = outer.call("withKeywords", body);
  if (isStoppable) body = outer.call("stoppable", body);
  if (scope.knowsItsPlace) body = outer.call("remakable", js.arrow([], [js.returns(body)]));
  if (!label) body = outer.call("labelledLater", js.literal(place), body);
  const isPlain =
    !outer.scope.isClosure && outer.scope.kind !== "method" && (node.singleton?.type ?? "self") === "self";
  const definition = outer.call(
    node.singleton ? "defOn" : "def",
    owner,
    js.literal(node.name),
    signature(unit, node, node.parameters),
    body,
  );
  if (!unit.options.isEval) body.methodAt = node.start;
  if (!unit.options.isEval && isPlain) definition.definesAt = node.start;
  return definition;
}

function methodName(context: Context, node: Ruby.StringLiteral): js.Expression {
  const name = staticText(node);
  if (name === undefined) return context.call("toMethodName", lowerValue(context, node));
  return js.literal(name);
}

export function alias(context: Context, { newName, oldName }: Ruby.Alias): js.Expression {
  const names = context.inOrder([newName, oldName].map((name) => () => methodName(context, name)));
  return context.call("aliasMethod", js.member(defineeOf(context), "module"), ...names);
}

export function globalAlias(context: Context, { newName, oldName }: Ruby.GlobalAlias): js.Expression {
  context.unit.usage.globals.add(oldName);
  return context.call("aliasGlobal", js.literal(newName), js.literal(oldName));
}

export function undef(context: Context, { names }: Ruby.Undef): js.Expression {
  for (const name of names)
    context.run(
      context.call("undefMethod", js.member(defineeOf(context), "module"), methodName(context, name)),
    );
  return context.nil;
}
