// What a call lends to core methods that act on their caller's frame; see runtime/control/caller.ts.
import { effectiveCall, isEval, isOnSelf, takesBinding } from "../analyze/calls.ts";
import type * as Ruby from "../parse/ast.ts";
import { newBinding } from "./bindings.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { precompiledEval } from "./evals.ts";
import { defineeOf, methodOf, openRefinements, refinementsOf, scopeOf, specialsOf } from "./implicits.ts";
import { isRefined } from "./send.ts";

type Field = "definee" | "scope" | "file" | "location" | "method";

const lentByNames: [names: string, fields: Field[]][] = [
  ["private public protected module_function define_method", ["definee"]],
  ["attr attr_reader attr_writer attr_accessor", ["definee", "location"]],
  ["using", ["method"]],
  ["nesting constants", ["scope"]],
  ["autoload autoload?", ["definee", "location"]],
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

/** Methods that find another by its name, and see the caller's refinements when they do. */
const findingMethods = new Set(
  "send __send__ public_send method public_method instance_method respond_to?".split(" "),
);

/** `send(visibility)` in what may be the body of a class. */
function maySetVisibility({ scope }: Context, call: Ruby.Call): boolean {
  return (
    (call.name === "send" || call.name === "__send__") &&
    isOnSelf(call) &&
    call.arguments.length === 1 &&
    scope.kind !== "method"
  );
}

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

/** Code that is compiled ahead of time may be minified later, after which a stack no longer tells its lines. */
function mayBeMoved({ unit }: Context): boolean {
  return !!unit.options.precompile;
}

function frameOf({ unit: { source }, label }: Context, call: Ruby.Call): js.Expression {
  return js.object([
    js.property("file", js.literal(source.filename)),
    js.property("line", js.literal(source.line(call.nameStart))),
    // A method whose owner is not known yet goes by its name alone.
    js.property("label", js.literal(label.replace(/\0.* /s, ""))),
  ]);
}

export function specialsIfUsed(context: Context): js.Expression | undefined {
  const { kind, usesSpecials } = context.frame.scope;
  // The code around an `eval` may read what its string matched.
  return usesSpecials || (kind === "program" && context.unit.options.isEval)
    ? specialsOf(context)
    : undefined;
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
  const specials = usingSpecials.has(call.name) ? specialsIfUsed(context) : undefined;
  const properties =
    lentFields.get(call.name)?.map((field) => js.property(field, fieldValue(context, field, call))) ?? [];
  if (findingMethods.has(node.name) && isRefined(context, node.start)) {
    const lookup = context.call("refinedLookup", refinementsOf(context), defineeOf(context));
    properties.push(js.property("findRefined", lookup));
  }
  if (maySetVisibility(context, call)) properties.push(js.property("definee", defineeOf(context)));
  if ((call.name === "raise" || call.name === "fail") && mayBeMoved(context))
    properties.push(js.property("frame", frameOf(context, call)));
  if (call.name === "using") properties.push(js.property("scope", openRefinements(context)));
  if (call.name === "used_modules" || call.name === "used_refinements")
    properties.push(js.property("scope", refinementsOf(context)));
  if (takesBinding(call)) properties.push(js.property("binding", newBinding(context, call)));
  const precompiled = isEval(call) ? precompiledEval(context, call) : undefined;
  if (precompiled) properties.push(js.property("precompiled", precompiled));
  if (properties.length === 0) return specials;
  return specials ? context.call("alsoLending", specials, js.object(properties)) : js.object(properties);
}
