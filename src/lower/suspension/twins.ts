// Code that may suspend is also lowered as a generator, in which the calls that may suspend are delegated:
//
//   Enumerator.new { |out| 3.times { |n| out << n } }
//
//   withTwin((out) => (3)[$times]((n) => out[$shiftLeft](null, n)), function* (out) {
//     return yield* steps((3)[$times], 3, suspending(function* (n) {
//       return yield* steps(out[$shiftLeft], out, null, n);
//     }));
//   })
//
// A block within a twin is only a generator, so that no body is copied once for each level of nesting.
import type { Scope } from "../../analyze/scope.ts";
import * as js from "../builders.ts";
import type { Context } from "../context.ts";
import { mayBeKept, Reason } from "./reasons.ts";
import type { Transfer } from "./sites.ts";

/** Lowers one function, as a generator if `suspends` is set. */
type Lowering = (suspends: boolean) => js.Expression;

export function suspendsAt(context: Context, node: Transfer): boolean {
  return context.suspends && context.unit.suspension.reasons.has(node);
}

/** `callee.call(receiver, ...values)`, by way of the callee's twin if it has one. */
export function delegate(
  context: Context,
  callee: js.Expression,
  receiver: js.Expression,
  values: js.Element[],
  offset: number,
  caller?: js.Expression,
): js.Expression {
  const call = caller
    ? context.call("stepsFrom", caller, callee, receiver, ...values)
    : context.call("steps", callee, receiver, ...values);
  return js.yieldAll(context.unit.locate(call, offset));
}

export function isTask({ unit }: Context, scope: Scope): boolean {
  return unit.suspension.roots.get(scope) === "task";
}

export function methodForms(outer: Context, scope: Scope, lower: Lowering): js.Expression {
  if (isTask(outer, scope)) return outer.call("asynchronous", lower(true));
  if (!outer.unit.suspension.reasons.has(scope)) return lower(false);
  return outer.call("methodWithTwin", lower(false), lower(true));
}

export function closureForms(outer: Context, scope: Scope, lower: Lowering): js.Expression {
  const { reasons, roots, awaiting } = outer.unit.suspension;
  const reason = reasons.get(scope);
  if (!reason) return lower(false);
  if (isTask(outer, scope)) return outer.call("asynchronous", lower(true));
  if (awaiting.has(scope)) return outer.call("awaitingBlock", lower(true));
  // Most of these never pause, and the plain function is faster.
  const root = roots.get(scope);
  const mayBePlain = root
    ? root === "Enumerator" || root === "method"
    : reason === Reason.indirect && mayBeKept(scope);
  if (mayBePlain && !outer.suspends) return outer.call("withTwin", lower(false), lower(true));
  const needsTwin = reason === Reason.own || outer.suspends || !!root;
  return needsTwin ? outer.call("suspending", lower(true)) : lower(false);
}
