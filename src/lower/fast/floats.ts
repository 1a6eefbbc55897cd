// Float arithmetic without boxes in between. Only a Float has `unboxed`, so anything else makes the result NaN,
// and one test at the end covers every operand. A true NaN goes to the calls as well.
//
//   a * b + 1.5   ->   (t = a.unboxed * b.unboxed + 1.5) === t && coreFloats.holds ? newFloat(t) : the calls
import * as js from "../builders.ts";
import { elementOf } from "./arrays.ts";
import { Attempt, isNumber, asDouble, builtIn } from "./attempt.ts";
import { likely } from "./guesses.ts";
import { comparisonOperator, integerOf } from "./integers.ts";
import { type Operation, peek, type Term } from "./terms.ts";

const { binary } = js;

function isComputed(term: Term): term is Operation {
  return !!term.name && !term.readsElement;
}

/** The Ruby value of a leaf or an element. */
function boxedOf(attempt: Attempt, term: Term): js.Expression {
  return term.name ? attempt.check(elementOf(attempt, term), js.isDefined) : peek(attempt.context, term);
}

/** For an operand that may as well be an Integer. */
function numberOf(attempt: Attempt, term: Term): js.Expression {
  if (!term.hasFloatForm) return integerOf(attempt, term).value;
  if (!term.hasIntegerForm) return floatOf(attempt, term);
  if (isComputed(term)) {
    const [whole, fractional] = [0, 1].map(() => new Attempt(attempt.context, attempt));
    const otherwise = fractional.choose(floatOf(fractional, term), js.notANumber());
    return whole.choose(asDouble(integerOf(whole, term).value), otherwise);
  }
  const pair = term.name ? undefined : term.pair;
  const value = pair?.box ?? attempt.keep(boxedOf(attempt, term));
  return js.conditional(isNumber(value), asDouble(value), pair?.double ?? js.member(value, "unboxed"));
}

/** How likely an operand is to be the Float that makes its operation one of Floats. */
function rankOf(term: Term): number {
  if (!term.hasFloatForm) return 0;
  if (!term.hasIntegerForm) return 5;
  if (term.guess & likely.float) return term.guess & likely.integer && !isComputed(term) ? 2 : 4;
  return isComputed(term) ? 3 : term.guess & likely.integer ? 1 : 2;
}

function operandsOf(attempt: Attempt, { operands }: Operation): js.Expression[] {
  attempt.relyOn("coreFloats");
  const ranks = operands.map(rankOf);
  const surest = ranks.indexOf(Math.max(...ranks));
  // Where nothing says that there is a Float, a part that is made of Integers has had its turn already.
  const isFloat = (term: Term, position: number): boolean =>
    position === surest || (isComputed(term) && term.hasFloatForm && ranks[surest] < 4);
  if (!isFloat(operands[0], 0)) attempt.relyOn("coreIntegers");
  return operands.map((term, position) => (isFloat(term, position) ? floatOf : numberOf)(attempt, term));
}

/** The double in a Float, or else what is no number. */
export function floatOf(attempt: Attempt, term: Term): js.Expression {
  if (!term.name && term.node?.type === "float") return js.literal(term.node.value);
  if (!term.name && term.pair) return term.pair.double;
  if (!isComputed(term)) return js.member(boxedOf(attempt, term), "unboxed");
  if (term.name === "to_f") {
    attempt.relyOn("coreIntegers");
    attempt.relyOn("coreFloats");
    return asDouble(numberOf(attempt, term.operands[0]));
  }
  const [left, right] = operandsOf(attempt, term);
  if (term.name === "-@") return js.unary("-", left);
  if (term.name === "abs") return builtIn("Math", "abs", left);
  if (term.name !== "**") return binary(left, term.name as "+" | "-" | "*" | "/", right);
  const base = attempt.keep(left);
  return binary(base, "*", base);
}

export function unlessNaN(attempt: Attempt, value: js.Expression): js.Expression {
  const result = attempt.keep(value);
  attempt.require(binary(result, "===", result));
  return result;
}

/** The difference has the sign of the comparison, and is NaN if either side is. */
export function floatComparison(attempt: Attempt, term: Operation): js.Expression {
  const [left, right] = operandsOf(attempt, term);
  return binary(unlessNaN(attempt, binary(left, "-", right)), comparisonOperator(term), js.literal(0));
}
