// What a call lends to core methods that act on their caller's frame; see runtime/control/caller.ts.
import type { Caller, Lent } from "../../runtime/control/caller.ts";
import { effectiveCall, isEval, isOnSelf, takesBinding } from "../analyze/calls.ts";
import { borrows, coreMethods, hasFlow } from "../model/core.ts";
import { isExact, matches } from "../model/patterns.ts";
import { newBinding } from "./bindings.ts";
import type { Context } from "./context.ts";
import { precompiledEval } from "./evals.ts";
import { defineeOf, methodOf, openRefinements, refinementsOf, scopeOf, specialsOf } from "./implicits.ts";
import { isRefined } from "./send.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";

/** `send(visibility)` in what may be the body of a class. */
function maySetVisibility({ scope }: Context, call: Ruby.Call): boolean {
  return (
    hasFlow(call.name, "send") && isOnSelf(call) && call.arguments.length === 1 && scope.kind !== "method"
  );
}

/** The field of `Caller` that holds a part of the frame, if this call can lend it. */
function fieldFor(
  context: Context,
  part: Lent,
  call: Ruby.Call,
): [keyof Caller, js.Expression | undefined] | undefined {
  switch (part) {
    case "definee":
      return [part, defineeOf(context)];
    case "scope":
      return [part, scopeOf(context)];
    case "file":
      return [part, js.literal(context.unit.source.filename)];
    case "location":
      return [part, js.literal(context.unit.location(call))];
    case "method":
      return [part, methodOf(context) ?? js.undefinedValue()];
    case "frame":
      return [part, mayBeMoved(context) ? frameOf(context, call) : undefined];
    case "refinements":
      return ["scope", refinementsOf(context)];
    case "newRefinements":
      return ["scope", openRefinements(context)];
    case "binding":
      return [part, takesBinding(call) ? newBinding(context, call) : undefined];
    case "code":
      return ["precompiled", isEval(call) ? precompiledEval(context, call) : undefined];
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

/** What the core methods that a name may stand for need. */
function partsFor({ unit }: Context, name: string): Set<Lent> {
  const parts = new Set<Lent>();
  const originals = unit.analysis.facts.aliases
    .filter(([alias]) => matches(alias, name))
    .map(([, original]) => original);
  for (const each of [name, ...originals]) {
    if (!isExact(each)) parts.add("match");
    for (const [, { lent }] of coreMethods().of(each)) for (const part of lent ?? []) parts.add(part);
  }
  return parts;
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
  const parts = partsFor(context, call.name);
  const specials = parts.has("match") ? specialsIfUsed(context) : undefined;
  const properties = [...parts].flatMap((part) => {
    const [field, value] = fieldFor(context, part, call) ?? [];
    return value ? js.property(field!, value) : [];
  });
  if (borrows(node.name, "findRefined") && isRefined(context, node.start)) {
    const lookup = context.call("refinedLookup", refinementsOf(context), defineeOf(context));
    properties.push(js.property("findRefined", lookup));
  }
  if (maySetVisibility(context, call)) properties.push(js.property("definee", defineeOf(context)));
  if (properties.length === 0) return specials;
  return specials ? context.call("alsoLending", specials, js.object(properties)) : js.object(properties);
}
