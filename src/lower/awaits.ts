// def load = request.await   ->   asynchronous(function load() { return awaited(self[$$request]())[$await](); })
import type { Scope } from "../analyze/scope.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";

/** The function for `scope`, given its code. */
export function awaitingIn(outer: Context, scope: Scope, code: js.Expression): js.Expression {
  if (!scope.awaits) return code;
  const certainty = outer.unit.analysis.awaits.usesLibrary ? [js.literal(true)] : [];
  return outer.call(scope.awaits === "task" ? "asynchronous" : "awaitingBlock", code, ...certainty);
}
