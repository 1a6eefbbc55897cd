// A local that a loop gives Floats has a second variable for the double, and is boxed only when it is read as a
// value. V8 removes a box that lives within one turn of a loop, but not one that is carried to the next.
//
//   x = x * 0.5   ->   (t = x$ * 0.5) === t && ... ? (x$ = t, x = undefined, ...) : (x$ = (x = the call).unboxed * 1, x)
//   p x           ->   p(x ??= newFloat(x$))
import { type Local, parameterNames } from "../../analyze/scope.ts";
import * as js from "../builders.ts";
import type { Context } from "../context.ts";
import { identifierOf, livesInBinding } from "../locals.ts";
import { asDouble } from "./attempt.ts";
import { hasFastPaths } from "./worth.ts";

/** `double` is NaN unless the value is a Float. `box` is the value, or `undefined` if `double` says all. */
export interface Pair {
  box: js.Expression;
  double: js.Expression;
}

export function isUnboxed(context: Context, local: Local): boolean {
  const { scope, name, writes } = local;
  if (writes < 2 || scope.isExposed || livesInBinding(context, local) || !hasFastPaths(context)) return false;
  if (!context.unit.guesses.carriesFloats(local)) return false;
  return !("parameters" in scope.node) || !parameterNames(scope.node.parameters).includes(name);
}

export function pairOf(
  context: Context,
  name: string,
): { box: js.Identifier; double: js.Identifier } | undefined {
  const local = context.scope.find(name);
  if (!local || !isUnboxed(context, local)) return;
  let owner = context;
  while (owner.scope !== local.scope) owner = owner.parent!;
  const box = identifierOf(context, local);
  let double = owner.implicits.get(`double ${name}`) as js.Identifier | undefined;
  if (!double) {
    owner.implicits.set(`double ${name}`, (double = owner.name(`${box.name}Double`)));
    owner.prologue.push(js.declare("let", double, js.notANumber()));
    context.unit.changing.add(double);
  }
  return { box, double };
}

export function readPair(context: Context, name: string): js.Expression | undefined {
  const pair = pairOf(context, name);
  return pair && js.assign(pair.box, context.call("newFloat", pair.double), "??=");
}

export function writePair(context: Context, name: string, given: js.Expression): js.Expression | undefined {
  const pair = pairOf(context, name);
  if (!pair) return;
  const { box, double } = pair;
  const newFloat = context.unit.helper("newFloat");
  function write(value: js.Expression): js.Expression {
    if (value.type === "ConditionalExpression")
      return js.conditional(value.test, write(value.consequent), write(value.alternate));
    if (value.type !== "CallExpression" || value.callee !== newFloat)
      return js.sequence(js.assign(double, asDouble(js.member(js.assign(box, value), "unboxed"))), box);
    // V8 drops this last box where the assignment's own value is not used.
    const [number] = value.arguments as js.Expression[];
    return js.sequence(
      js.assign(double, number),
      js.assign(box, js.undefinedValue()),
      js.call(newFloat, double),
    );
  }
  return write(given);
}
