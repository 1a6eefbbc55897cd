// A Binding reaches the JS variables through accessors, written only where one can be taken.
import type { Local, Scope } from "../analyze/scope.ts";
import type { Span } from "../diagnostics/source.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import {
  blockOf,
  defineeOf,
  homeOf,
  methodOf,
  refinementsOf,
  scopeOf,
  selfOf,
  specialsOf,
} from "./implicits.ts";
import { identifierOf, livesInBinding } from "./locals.ts";
import { isRefined } from "./send.ts";

/** Innermost first. */
export function visibleLocals(scope: Scope): Local[] {
  return scope
    .chain()
    .flatMap(({ locals }) => [...locals.values()].filter((local) => scope.find(local.name) === local));
}

/** `it`, or a numbered parameter. Only their own block sees those. */
function isImplicit({ name, scope: { node } }: Local): boolean {
  return "parameters" in node && !!node.parameters.implicit && /^(it|_\d)$/.test(name);
}

function accessor(context: Context, local: Local): js.Expression {
  const variable = identifierOf(context, local);
  const value = js.identifier("$");
  const flags = isImplicit(local) ? [js.literal(true)] : [];
  return js.array([
    js.literal(local.name),
    js.arrow([], variable),
    js.arrow([value], js.assign(variable, value)),
    ...flags,
  ]);
}

export function newBinding(context: Context, place: Span): js.Expression {
  const fields = {
    self: selfOf(context),
    scope: scopeOf(context),
    definee: defineeOf(context),
    refinements: isRefined(context, place.start) ? refinementsOf(context) : undefined,
    location: js.literal(context.unit.location(place)),
    block: blockOf(context),
    method: methodOf(context),
    home: homeOf(context),
    specials: specialsOf(context),
  };
  const frame = js.object(
    Object.entries(fields).flatMap(([name, value]) => (value ? [js.property(name, value)] : [])),
  );
  const locals = visibleLocals(context.scope).filter(
    (local) => !livesInBinding(context, local) && (local.scope === context.scope || !isImplicit(local)),
  );
  const outer = context.frame.implicits.get("frame");
  return context.call(
    "newBinding",
    frame,
    js.array(locals.map((local) => accessor(context, local))),
    ...(outer ? [outer] : []),
  );
}

/** The head of the function for an `eval` string: everything comes from the frame that it is given. */
export function bindFrame(context: Context): js.Parameter[] {
  const frame = context.name("frame");
  context.implicits.set("frame", frame);
  for (const field of ["self", "scope", "definee", "block", "method", "home", "specials"]) {
    const name =
      field === "scope" || field === "definee" ? context.unit.names.unique(field) : context.name(field);
    context.prologue.push(js.declare("const", name, js.member(frame, field)));
    context.implicits.set(field, name);
  }
  if (context.unit.options.isRefined) {
    const name = context.unit.names.unique("refinements");
    const holder = js.logical(js.member(frame, "refinements"), "??", js.member(frame, "scope"));
    context.prologue.push(js.declare("const", name, holder));
    context.implicits.set("refinements", name);
  }
  for (const local of context.scope.locals.values()) {
    if (local.mentions === 0) continue;
    context.prologue.push(
      js.declare(
        "const",
        identifierOf(context, local),
        context.call("frameLocal", frame, js.literal(local.name)),
      ),
    );
  }
  return [frame];
}
