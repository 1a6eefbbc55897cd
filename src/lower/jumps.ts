// Each jump takes the cheapest form that is exact:
//
//   within one JS function     return value;  break loop;  continue loop;
//   out of a block             return home.return(value, leaving.mayStop);
//
// `home.return` gives back `stop` if `mayStop` says that the iterator will pass it on, and else throws.
import { Scope } from "../analyze/scope.ts";
import { catalogue } from "../diagnostics/catalogue.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { homeOf, invocation } from "./implicits.ts";
import { lowerInto, lowerValue } from "./lower.ts";

function refuse(context: Context, node: Ruby.Jump | Ruby.Restart): never {
  return context.unit.fail(node, catalogue.unsupported(`\`${node.type}\` at this place`));
}

function leave(context: Context, home: js.Expression, kind: "return" | "break", value: js.Expression): void {
  // An `ensure` on the way could make jumps of its own, which only a throw keeps apart.
  const stops = context.ensureDepth === 0 ? context.exits.mayStop : undefined;
  context.emit(js.returns(js.invoke(home, kind, value, ...(stops ? [stops] : []))));
}

/** Whether a `return` here is the JS function's own. */
function returnsNatively({ scope, unit }: Context): boolean {
  return (
    scope.kind === "method" || scope.kind === "lambda" || (scope.kind === "program" && !unit.options.isEval)
  );
}

export function emitReturn(context: Context, value: js.Expression): void {
  if (returnsNatively(context)) context.emit(js.returns(value));
  else leave(context, homeOf(context), "return", value);
}

function jumpInLoop(context: Context, { type, value }: Ruby.Jump, loop: Ruby.While): void {
  const labels = context.labels.get(loop)!;
  if (type === "break" && labels.destination === "return") return lowerInto(context, value, "return");
  lowerInto(context, value, type === "break" ? labels.destination : "discard");
  labels.loop ??= context.name("loop");
  context.emit(type === "break" ? js.breakTo(labels.loop) : js.continueAt(labels.loop));
}

export function jump(context: Context, node: Ruby.Jump): void {
  const target = context.unit.analysis.targets.get(node) ?? refuse(context, node);
  if (!(target instanceof Scope)) return jumpInLoop(context, node, target as Ruby.While);
  if (node.type === "next" || returnsNatively(context)) return lowerInto(context, node.value, "return");
  const value = lowerValue(context, node.value);
  if (node.type === "return") return emitReturn(context, value);
  leave(
    context,
    js.logical(invocation(context, "lambdaHome"), "??", context.exits.exit ?? context.call("closedHome")),
    "break",
    value,
  );
}

export function restart(context: Context, node: Ruby.Restart): void {
  const target = context.unit.analysis.targets.get(node) ?? refuse(context, node);
  context.emit(js.continueAt(context.labels.get(target)?.restart ?? refuse(context, node)));
}

/** Runs `body` as the place where jumps to `home` land. */
export function landing(
  context: Context,
  home: js.Identifier,
  body: js.Statement[],
  deliver: (value: js.Expression) => void,
): js.Statement[] {
  const signal = context.name("signal");
  const handler = context.collect(() => deliver(js.invoke(home, "land", signal)));
  return [
    js.declare("const", home, js.construct(context.unit.helper("Home"))),
    js.tryCatch(body, signal, handler, [js.statement(js.invoke(home, "close"))]),
  ];
}
