import type { Local } from "../analyze/scope.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { isUnboxed } from "./fast/float-locals.ts";

const anonymousNames = new Map([
  ["*", "rest"],
  ["**", "options"],
  ["&", "passed"],
]);

/** The variables of an `eval` string's own scope live in its Binding. */
export function livesInBinding(context: Context, local: Local): boolean {
  return context.unit.options.isEval && local.scope.kind === "program";
}

/** Whether the variable's first assignment is written as its declaration. */
export function declaresItself(context: Context, local: Local): boolean {
  const { scope, declaration } = local;
  return (
    !!declaration &&
    !scope.isExposed &&
    !context.unit.analysis.restarted.has(scope) &&
    !livesInBinding(context, local) &&
    !isUnboxed(context, local)
  );
}

function chooseName(owner: Context, { name, scope }: Local): js.Identifier {
  if (anonymousNames.has(name)) return owner.name(anonymousNames.get(name)!);
  // A bare `super` in a block must still reach the method's parameter of this name.
  const hidesParameter = scope.isClosure && scope.frame.hasImplicitSuper && scope.frame.locals.has(name);
  return hidesParameter ? owner.name("inner") : owner.unit.names.local(name);
}

export function identifierOf(context: Context, local: Local): js.Identifier {
  let owner = context;
  while (owner.scope !== local.scope) owner = owner.parent!;
  let name = owner.variables.get(local);
  if (!name) {
    owner.variables.set(local, (name = chooseName(owner, local)));
    const isBoundFirst =
      (owner.parameters.has(local.name) && !local.scope.isExposed) || declaresItself(owner, local);
    if (local.writes > 1 || !isBoundFirst) context.unit.changing.add(name);
  }
  return name;
}

/** A name that starts with `^` means the method's own parameter, even where a block's variable hides it. */
export function localNamed(context: Context, name: string): js.Assignable {
  const local = name[0] === "^" ? context.frame.scope.find(name.slice(1)) : context.scope.find(name);
  if (!local) return context.frame.implicits.get(name) as js.Identifier;
  const variable = identifierOf(context, local);
  return livesInBinding(context, local) ? js.member(variable, "value") : variable;
}

/** `let a = nil, b = nil;` for the variables that nothing else declares. */
export function localDeclarations(context: Context): js.Statement[] {
  const locals = [...context.scope.locals.values()].filter(
    (local) =>
      !context.parameters.has(local.name) &&
      !declaresItself(context, local) &&
      !livesInBinding(context, local),
  );
  return locals.length === 0
    ? []
    : [
        js.declareAll(
          "let",
          locals.map((local) => identifierOf(context, local)),
          context.nil,
        ),
      ];
}
