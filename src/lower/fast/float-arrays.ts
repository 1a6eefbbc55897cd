// A file that fills an Array with one Float keeps its elements unboxed; see runtime/core/array/doubles.ts.
// Only such a file has the forms for them.
import type * as Ruby from "../../parse/ast.ts";
import * as js from "../builders.ts";
import type { Context } from "../context.ts";
import { lowerValue } from "../lower.ts";
import { send } from "../send.ts";
import { allOf, Attempt, holds } from "./attempt.ts";
import { isWorthBytes } from "./worth.ts";

const { binary, member } = js;

/** For a call that `isFloatFilling`. */
export function floatFilling(context: Context, node: Ruby.Call): js.Expression | undefined {
  if (node.safe || !isWorthBytes(context, node.end, "filling")) return;
  const [receiver, size, ...rest] = [node.receiver, ...(node.arguments as Ruby.Node[])].map((operand) =>
    context.hold(lowerValue(context, operand)),
  );
  const attempt = new Attempt(context);
  attempt.require(holds(context, "coreFilling"));
  if (node.name === "new") attempt.require(binary(receiver, "===", context.unit.helper("CoreArray")));
  const made = context.call("arrayOfDoubles", size, rest[0] ?? js.index(member(receiver, "items"), 0));
  const call = send(context, receiver, node.name, [size, ...rest], { isOwn: false, offset: node.nameStart });
  return attempt.choose(attempt.check(made, js.isDefined), call);
}

/** What holds the elements of a plain Array. */
export function storageOf({ unit }: Context, array: js.Expression): js.Expression {
  const items = member(array, "items");
  return unit.guesses.fillsFloats ? js.logical(member(array, "doubles"), "??", items) : items;
}

/** The element of a plain Array at an index that is not negative, or `undefined`. V8 does away with the box. */
export function elementAt(attempt: Attempt, array: js.Expression, given: js.Expression): js.Expression {
  const { context } = attempt;
  if (!context.unit.guesses.fillsFloats) return js.index(member(array, "items"), given);
  const index = attempt.keep(given);
  const doubles = member(array, "doubles");
  return js.conditional(
    js.logical(js.isDefined(doubles), "&&", binary(index, "<", member(doubles, "length"))),
    context.call("newFloat", js.index(doubles, index)),
    js.index(member(array, "items"), index),
  );
}

/** Tries to store without a box, before `otherwise`. `tests` are those for any store in line. */
export function storeUnboxed(
  context: Context,
  [array, index, value]: js.Expression[],
  tests: js.Expression[],
  otherwise: js.Expression,
): js.Expression {
  if (!context.unit.guesses.fillsFloats || value.type === "Literal") return otherwise;
  const attempt = new Attempt(context);
  const doubles = member(array, "doubles");
  attempt.require(allOf([js.isDefined(doubles), ...tests, binary(index, "<", member(doubles, "length"))]));
  const double = attempt.check(member(value, "unboxed"), (read) => binary(read, "<=", js.literal(Infinity)));
  return attempt.choose(js.assign(js.index(doubles, index), double), otherwise);
}
