// Writes an expression of operators as its likely forms in line, with the calls for every other case.
// V8 inlines only so much into one function, and shares what it learns in a method among all its callers.
import type * as Ruby from "../../parse/ast.ts";
import * as js from "../builders.ts";
import type { Context, Producer } from "../context.ts";
import type { Site } from "../send.ts";
import { arrayOperation, elementOf } from "./arrays.ts";
import { Attempt } from "./attempt.ts";
import { symbolComparison } from "./cases.ts";
import { floatFilling } from "./float-arrays.ts";
import { floatComparison, floatOf, unlessNaN } from "./floats.ts";
import { integerComparison, integerOf } from "./integers.ts";
import { isFloatFilling, isOperation, isOperationName, shapes } from "./operations.ts";
import { callsOf, isLiteral, leaf, type Operation, operation, operationOf, settle, termOf } from "./terms.ts";
import { isWorthBytes } from "./worth.ts";

function inLine(context: Context, term: Operation): js.Expression {
  settle(context, term, (part) => inLine(context, part));
  let result = callsOf(context, term);
  const precede = (form: (attempt: Attempt) => js.Expression): void => {
    const attempt = new Attempt(context);
    result = attempt.choose(form(attempt), result);
  };
  if (term.readsElement) precede((attempt) => attempt.check(elementOf(attempt, term), js.isDefined));
  else if (shapes[term.name].kind === "comparison") {
    if (term.hasFloatForm) precede((attempt) => floatComparison(attempt, term));
    if (term.hasIntegerForm) precede((attempt) => integerComparison(attempt, term));
  } else {
    if (term.hasFloatForm)
      precede((attempt) => context.call("newFloat", unlessNaN(attempt, floatOf(attempt, term))));
    if (term.hasIntegerForm) precede((attempt) => integerOf(attempt, term).value);
  }
  return result;
}

/** Nothing if the call is best left as it is. */
export function fastCall(context: Context, node: Ruby.Call): js.Expression | undefined {
  if (isFloatFilling(node)) return floatFilling(context, node);
  if (!isOperation(node) || !isWorthBytes(context, node.end, "likely")) return;
  const term = operationOf(context, node);
  // `list << index` is commoner than a shift by a variable.
  if (!term || (term.name === "<<" && !term.operands[0].isLikely && !isLiteral(term.operands[1]))) {
    const other = arrayOperation(context, node) ?? symbolComparison(context, node);
    if (other || !term) return other;
  }
  return isWorthBytes(context, node.end, term.isLikely ? "likely" : "doubtful")
    ? inLine(context, term)
    : undefined;
}

/** The new value in `target += value` and its like. `read` gives the old one. */
export function fastUpdate(
  context: Context,
  node: Ruby.OperatorAssignment,
  read: Producer,
  site: Site,
): js.Expression | undefined {
  const { target, operator } = node;
  if (!isOperationName(operator) || !isWorthBytes(context, node.end, "likely")) return;
  const current =
    target.type === "local" || target.type === "instanceVariable"
      ? termOf(context, target)
      : leaf(context, context.unit.guesses.of(target, context.scope), read);
  const term = operation(context, operator, [current, termOf(context, node.value)], () => site);
  return term && isWorthBytes(context, node.end, term.isLikely ? "likely" : "doubtful")
    ? inLine(context, term)
    : undefined;
}
