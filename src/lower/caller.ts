// What a call lends to core methods that act on their caller's frame; see runtime/control/caller.ts.
import { effectiveCall, isEval, takesBinding } from "../analyze/calls.ts";
import type * as Ruby from "../parse/ast.ts";
import { newBinding } from "./bindings.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { precompiledEval } from "./evals.ts";
import { defineeOf, methodOf, scopeOf, specialsOf } from "./implicits.ts";

type Field = "definee" | "scope" | "file" | "location" | "method";

const lentByNames: [names: string, fields: Field[]][] = [
  ["private public protected module_function define_method", ["definee"]],
  ["attr attr_reader attr_writer attr_accessor", ["definee", "location"]],
  ["using", ["scope", "method"]],
  ["nesting used_modules used_refinements", ["scope"]],
  ["autoload autoload?", ["scope", "location"]],
  ["const_set", ["location"]],
  ["require_relative __dir__", ["file"]],
  ["__method__ __callee__", ["method"]],
];
const lentFields = new Map(
  lentByNames.flatMap(([names, fields]) => names.split(" ").map((name) => [name, fields])),
);

/** Methods that set or read `$~` or `$_`, or may be asked to call one that does. */
const usingSpecials = new Set(
  `=~ !~ === ~ match last_match []= slice slice! scan sub sub! gsub gsub! index rindex byteindex byterindex
  partition rpartition start_with? grep grep_v any? all? none? one? gets readline print send __send__
  public_send to_enum enum_for`.split(/\s+/),
);

function fieldValue(context: Context, field: Field, call: Ruby.Call): js.Expression {
  switch (field) {
    case "definee":
      return defineeOf(context);
    case "scope":
      return scopeOf(context);
    case "file":
      return js.literal(context.unit.source.filename);
    case "location":
      return js.literal(context.unit.location(call));
    case "method":
      return methodOf(context) ?? js.undefinedValue();
  }
}

export function specialsIfUsed(context: Context): js.Expression | undefined {
  return context.frame.scope.usesSpecials ? specialsOf(context) : undefined;
}

/** Most indexing plainly has no pattern in it, and should stay a plain call. */
export function specialsForIndex(
  context: Context,
  index: Ruby.Argument | undefined,
): js.Expression | undefined {
  return !index || /^(integer|symbol|string|range)$/.test(index.type) ? undefined : specialsIfUsed(context);
}

export function callerFor(context: Context, node: Ruby.Call): js.Expression | undefined {
  const call = effectiveCall(node);
  if (call.name === "[]") return specialsForIndex(context, call.arguments[0]);
  if (usingSpecials.has(call.name)) return specialsIfUsed(context);
  const properties = (lentFields.get(call.name) ?? []).map((field) =>
    js.property(field, fieldValue(context, field, call)),
  );
  if (takesBinding(call)) properties.push(js.property("binding", newBinding(context, call)));
  const precompiled = isEval(call) ? precompiledEval(context, call) : undefined;
  if (precompiled) properties.push(js.property("precompiled", precompiled));
  return properties.length > 0 ? js.object(properties) : undefined;
}
