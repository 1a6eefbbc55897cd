// class Name < Parent; ...; end   ->   defineClass(scope, null, "Name", Parent.get(), "file:1", function (self, scope2) { ... })
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import { Context } from "./context.ts";
import { lowerFunction } from "./functions.ts";
import { scopeOf } from "./implicits.ts";
import { lowerValue } from "./lower.ts";
import { constantParent } from "./variables.ts";

/** Gives `context` its `self` and `scope` as parameters. */
export function bindNesting(context: Context): js.Parameter[] {
  const parameters = [context.name("self"), context.unit.names.unique("scope")];
  context.implicits.set("self", parameters[0]).set("scope", parameters[1]);
  return parameters;
}

function body(
  outer: Context,
  node: Ruby.ModuleDefinition | Ruby.SingletonClass,
  label: string,
): js.Expression {
  const context = new Context(outer.unit, outer.unit.analysis.scopes.get(node)!, outer, label);
  return lowerFunction(context, node.body, () => bindNesting(context));
}

export function moduleDefinition(context: Context, node: Ruby.ModuleDefinition): js.Expression {
  const { unit } = context;
  const { name } = node.path;
  const [parent, superclass] = context.inOrder([
    () => constantParent(context, node.path) ?? js.literal(null),
    () => (node.superclass ? lowerValue(context, node.superclass) : js.literal(null)),
  ]);
  const head = [scopeOf(context), parent, js.literal(name)];
  const tail = [js.literal(unit.location(node)), body(context, node, `<${node.type}:${name}>`)];
  return node.type === "class"
    ? context.call("defineClass", ...head, superclass, ...tail)
    : context.call("defineModule", ...head, ...tail);
}

export function singletonClass(context: Context, node: Ruby.SingletonClass): js.Expression {
  return context.call(
    "openSingleton",
    scopeOf(context),
    lowerValue(context, node.object),
    body(context, node, "singleton class"),
  );
}
