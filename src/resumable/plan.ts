// What the two halves of the translation share: which calls may pause, and so which functions get a form.
import type * as ES from "estree";
import type * as Runtime from "../../runtime/control/forms.ts";
import type { Node } from "./children.ts";
import type { Routine } from "./outline.ts";

/**
 * How a form makes a call that may pause:
 * - `dynamic`: it asks the callee for its form.
 * - `known`: the callee is a top-level function, whose form it calls by name.
 * - `native`: the callee may be a method of JavaScript's that calls back, which has a stand-in.
 * - `pause`: the call is the pause itself.
 */
export type Way = "dynamic" | "known" | "native" | "pause";

/** The functions of the runtime that translated code calls. Compiled files know each as `name$`. */
export type Support = keyof typeof Runtime | "standInFor";

export interface Plan {
  routines: Map<Node, Routine>;
  ways: Map<Node, Way>;
  /** The functions that have a form. */
  resumable: Set<Routine>;
  /** Those of them that can reach a caller who asks for it, each with its place in the table of forms. */
  places: Map<Routine, number>;
  /** Closures that cannot outlive the plain call that they are written in, so nobody there asks for their form. */
  contained: Set<Routine>;
  /** Methods that both forms of the code around them define, each with the function that makes it for either. */
  factories?: Map<Routine, ES.Identifier>;
  /** Calls that may be made as the last act of their function, which then need not be a generator. */
  tailCalls: Set<Node>;
  /** The test of whether `value` is `asking`. */
  isAsking(value: ES.Expression): ES.Expression;
  /** The test of whether a form has given `Steps`. */
  areSteps(result: ES.Expression): ES.Expression;
  support(name: Support): ES.Identifier;
}

/** Made once and called often, as a method is. Other closures are made about as often as they are called. */
export function isLongLived({ node, member, parent }: Routine): boolean {
  if (node.type === "ArrowFunctionExpression") return !parent;
  // Only lowered code has labels, and there only methods have names.
  return !!member || !node.backtraceLabel || !!node.id;
}

/** Constructors and accessors are not called by calls, and a generator is one already. */
export function canHaveForm({ node, member, staysInPlace }: Routine): boolean {
  if (node.generator || node.async || staysInPlace) return false;
  return !member || member.kind === "method" || member.kind === "init";
}

/** The `target` of `target.call(...)`, `target.apply(...)` or `Reflect.apply(target, ...)`. */
export function indirectCallee({ callee, arguments: values }: ES.CallExpression): Node | undefined {
  const name = methodName(callee);
  if (callee.type !== "MemberExpression" || (name !== "call" && name !== "apply")) return undefined;
  return callee.object.type === "Identifier" && callee.object.name === "Reflect" ? values[0] : callee.object;
}

export function methodName(callee: Node): string | undefined {
  const isNamed = callee.type === "MemberExpression" && !callee.computed;
  return isNamed ? (callee.property as ES.Identifier).name : undefined;
}
