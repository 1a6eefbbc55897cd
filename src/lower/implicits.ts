// What Ruby code sees without naming it: self, the block, the home of `return`, and so on. Each is
// declared only in the functions that use it. A block takes them from around it, unless its `this`
// says otherwise:
//
//   each { puts 1 }   ->   function () { const self2 = this?.boundSelf ?? self; ... }
import type { Invocation } from "../../runtime/dispatch/model.ts";
import { startsOwnStack } from "../analyze/calls.ts";
import type { Context } from "./context.ts";
import { spell } from "./names.ts";
import * as js from "./builders.ts";

function remember(context: Context, key: string, make: () => js.Expression): js.Expression {
  let value = context.implicits.get(key);
  if (!value) context.implicits.set(key, (value = make()));
  return value;
}

function declare(context: Context, name: js.Identifier, value: js.Expression): js.Identifier {
  context.prologue.push(js.declare("const", name, value));
  return name;
}

export function invocation(context: Context, field: keyof Invocation): js.Expression {
  context.usesThis = true;
  return js.optionalMember(js.thisValue(), field);
}

function rebindable(
  context: Context,
  field: keyof Invocation,
  outer: js.Expression | undefined,
  name: js.Identifier,
): js.Identifier {
  const own = invocation(context, field);
  return declare(context, name, outer ? js.logical(own, "??", outer) : own);
}

export function selfOf(context: Context): js.Expression {
  return remember(context, "self", () =>
    context.scope.isClosure
      ? rebindable(context, "boundSelf", selfOf(context.parent!), context.name("self"))
      : declare(context, context.name("self"), js.thisValue()),
  );
}

/** The function of the class body or file that `context` stands in. */
export function nestingOf(context: Context): Context {
  return context.implicits.has("scope") ? context : nestingOf(context.parent!);
}

/** The lexical nesting, which constants and class variables are looked up in. */
export function scopeOf(context: Context): js.Expression {
  return nestingOf(context).implicits.get("scope")!;
}

/** What holds the refinements of every `using` that has been lowered so far around this code. */
export function refinementsOf(context: Context): js.Expression {
  return (
    context.implicits.get("refinements") ??
    (context.parent ? refinementsOf(context.parent) : scopeOf(context))
  );
}

/** A holder for one more `using`, which only the rest of this body or block sees. */
export function openRefinements(context: Context): js.Expression {
  const inner = context.call("refinementScope", refinementsOf(context));
  const holder = declare(context, context.unit.names.unique("refinements"), inner);
  context.implicits.set("refinements", holder);
  return holder;
}

/** Where `def` defines. */
export function defineeOf(context: Context): js.Expression {
  return remember(context, "definee", () => {
    if (context.implicits.has("scope")) return scopeOf(context);
    const outer = defineeOf(context.parent!);
    const name = context.unit.names.unique("definee");
    return context.scope.isClosure
      ? rebindable(context, "boundDefinee", outer, name)
      : declare(context, name, context.call("publicly", outer));
  });
}

/** The block that `yield` calls, if the code stands in a method. */
export function blockOf(context: Context): js.Expression | undefined {
  return context.frame.implicits.get("block");
}

/** The function of the method that is running, if there can be one. */
export function methodOf(context: Context): js.Expression | undefined {
  if (!context.scope.isClosure) return context.implicits.get("method");
  return remember(context, "method", () =>
    rebindable(context, "definedMethod", methodOf(context.parent!), context.name("method")),
  );
}

/** Where a `return` lands. */
export function homeOf(context: Context): js.Expression {
  return remember(context, "home", () => {
    const { scope } = context;
    if (scope.node.type === "singletonClass") return homeOf(context.parent!);
    if (scope.kind !== "block") return context.call("closedHome");
    return rebindable(context, "lambdaHome", homeOf(context.parent!), context.name("home"));
  });
}

/** A method and its blocks share one `$~`, but for the block of a Thread or a Fiber. */
function holderOfSpecials(context: Context): Context {
  const isShared = context.scope.isClosure && !startsOwnStack(context.scope.givenTo);
  return isShared ? holderOfSpecials(context.parent!) : context;
}

/** The object that holds `$~` and `$_`. */
export function specialsOf(context: Context): js.Expression {
  const frame = holderOfSpecials(context);
  return remember(frame, "specials", () =>
    declare(
      frame,
      frame.name("specials"),
      js.object([js.property("match", frame.nil), js.property("line", frame.nil)]),
    ),
  );
}

/** A cached reference to a constant, shared by all that read `path` in one class body. */
export function constantReference(context: Context, path: string, name: string): js.Expression {
  const nesting = nestingOf(context);
  return remember(nesting, `constant ${path}`, () => {
    const reference = declare(
      nesting,
      context.unit.names.unique(spell(name)),
      context.call("constantNamed", js.literal(name), scopeOf(context)),
    );
    nesting.prologue.at(-1)!.isDroppable = true;
    return reference;
  });
}
