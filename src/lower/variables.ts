// Reading and writing variables and constants.
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { readPair, writePair } from "./fast/float-locals.ts";
import { constantReference, scopeOf, selfOf, specialsOf } from "./implicits.ts";
import { localNamed } from "./locals.ts";
import { lowerValue } from "./lower.ts";
import { spell } from "./names.ts";

export function globalNamed(context: Context, name: string): js.Expression {
  const { unit } = context;
  unit.usage.globals.add(name);
  return unit.hoist(`global ${name}`, `${spell(name.slice(1))}Global`, () =>
    context.call("globalNamed", js.literal(name)),
  );
}

function readSpecial(context: Context, name: string): js.Expression {
  if (name === "$_") return js.member(specialsOf(context), "line");
  const match = js.member(specialsOf(context), "match");
  if (name === "$~") return match;
  if (name === "$`") return context.call("preMatch", match);
  if (name === "$'") return context.call("postMatch", match);
  if (name === "$+") return context.call("lastGroup", match);
  return context.call("matchGroup", match, js.literal(name === "$&" ? 0 : Number(name.slice(1))));
}

function writeSpecial(context: Context, name: string, special: string, value: js.Expression): js.Expression {
  if (special === "$_") return js.assign(js.member(specialsOf(context), "line"), value);
  if (special === "$~")
    return js.assign(js.member(specialsOf(context), "match"), context.call("checkMatch", value));
  return js.sequence(value, context.call("refuseReadOnly", js.literal(name)));
}

function classVariableBase(context: Context): js.Expression {
  return context.call("classVariableBase", scopeOf(context));
}

export function isClassVariableDefined(context: Context, name: string): js.Expression {
  return context.call("isClassVariableDefined", scopeOf(context), js.literal(name));
}

export function readVariable(context: Context, { type, name }: Ruby.Variable): js.Expression {
  switch (type) {
    case "local":
      return readPair(context, name) ?? localNamed(context, name);
    case "instanceVariable":
      return js.logical(js.index(selfOf(context), name), "??", context.nil);
    case "classVariable":
      return context.call("getClassVariable", classVariableBase(context), js.literal(name));
    case "global": {
      const special = context.unit.analysis.special(name);
      return special ? readSpecial(context, special) : js.invoke(globalNamed(context, name), "get");
    }
  }
}

/** The check stands at each write, not in a helper, so that V8 sees only this class's objects there. */
export function writeInstanceVariable(
  context: Context,
  self: js.Expression,
  name: string,
  value: js.Expression,
): js.Expression {
  return js.assign(
    js.index(self, name),
    js.conditional(js.member(self, "mutable"), value, context.call("raiseFrozen", self)),
  );
}

/** An expression that stores `value` and gives it back. */
export function writeVariable(
  context: Context,
  { type, name }: Ruby.Variable,
  value: js.Expression,
): js.Expression {
  switch (type) {
    case "local":
      return writePair(context, name, value) ?? js.assign(localNamed(context, name), value);
    case "instanceVariable":
      return writeInstanceVariable(
        context,
        selfOf(context),
        name,
        value.type === "Identifier" ? value : context.hold(value),
      );
    case "classVariable":
      return context.call("setClassVariable", classVariableBase(context), js.literal(name), value);
    case "global": {
      const special = context.unit.analysis.special(name);
      return special
        ? writeSpecial(context, name, special, value)
        : js.invoke(globalNamed(context, name), "set", value);
    }
  }
}

/** The `A` of `A::B`, or Object for `::B`. */
export function constantParent(context: Context, { parent }: Ruby.Constant): js.Expression | undefined {
  return parent === "top" ? context.unit.helper("ObjectClass") : parent && lowerValue(context, parent);
}

function pathOf({ parent, name, start }: Ruby.Constant): string {
  if (typeof parent !== "object") return parent ? `::${name}` : name;
  return `${parent.type === "constant" ? pathOf(parent) : start}::${name}`;
}

export function readConstantIn(
  context: Context,
  node: Ruby.Constant,
  parent: js.Expression | undefined,
): js.Expression {
  const reference = constantReference(context, pathOf(node), node.name);
  return parent ? js.invoke(reference, "in", parent) : js.invoke(reference, "get");
}

export function readConstant(context: Context, node: Ruby.Constant): js.Expression {
  return readConstantIn(context, node, constantParent(context, node));
}

/** For a path of names alone: its value, or nil if finding that would raise or run any code. */
export function peekConstant(context: Context, node: Ruby.Constant): js.Expression {
  const reference = constantReference(context, pathOf(node), node.name);
  if (!node.parent) return js.invokeInert(reference, "peek");
  const parent =
    node.parent === "top"
      ? constantParent(context, node)!
      : peekConstant(context, node.parent as Ruby.Constant);
  return js.invokeInert(reference, "peekIn", parent);
}

export function writeConstantIn(
  context: Context,
  node: Ruby.Constant,
  parent: js.Expression | undefined,
  value: js.Expression,
): js.Expression {
  const { unit } = context;
  return context.call(
    "setConstant",
    parent ?? js.member(scopeOf(context), "module"),
    js.literal(node.name),
    node.sharing ? context.call("shareable", value, js.literal(node.sharing === "freeze")) : value,
    js.literal(unit.location(node)),
  );
}

export function isConstantDefined(
  context: Context,
  { name }: Ruby.Constant,
  parent: js.Expression | undefined,
): js.Expression {
  return parent
    ? context.call("hasConstant", parent, js.literal(name))
    : context.call("seesConstant", scopeOf(context), js.literal(name));
}
