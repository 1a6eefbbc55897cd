// An expression as a tree of operations that can be tried all at once. Its leaves can be read twice, first by a
// form in line and then by the calls, so whatever has an effect is evaluated beforehand, in Ruby's order.
import type * as Ruby from "../../parse/ast.ts";
import * as js from "../builders.ts";
import { callerFor } from "../caller.ts";
import type { Context, Producer } from "../context.ts";
import { lowerValue } from "../lower.ts";
import { send, type Site } from "../send.ts";
import { peekConstant } from "../variables.ts";
import { type Pair, pairOf } from "./float-locals.ts";
import { anyNumber, type Guess, likely, mayBeArray, mayBeInteger, resultOf } from "./guesses.ts";
import { isOperation, type OperationName, shapes, withoutParentheses } from "./operations.ts";

interface Traits {
  guess: Guess;
  /** It may be worked out as an Integer; for a comparison, its operands may. */
  hasIntegerForm: boolean;
  hasFloatForm: boolean;
  /** Something in it looks like a number. */
  isLikely: boolean;
  /** It has no effect, if its operations have none. */
  isPure: boolean;
}

export interface Leaf extends Traits {
  name?: undefined;
  lower: Producer;
  /** What it is read from, unless it has been evaluated. */
  node?: Ruby.Node;
  /** For a local that may be unboxed. */
  pair?: Pair;
}

export interface Operation extends Traits {
  name: OperationName;
  operands: Term[];
  site: Producer<Site>;
  /** The receiver of `[]` is taken for an Array, and not for an Integer. */
  readsElement: boolean;
}

export type Term = Leaf | Operation;

/** A longer chain is cut in pieces, which bounds the work for each node. */
const deepest = 10;

export function leaf(context: Context, guess: Guess, lower: Producer, node?: Ruby.Node): Leaf {
  return {
    guess,
    hasIntegerForm: mayBeInteger(guess),
    hasFloatForm: context.unit.guesses.mayBeFloat(guess),
    isLikely: !!(guess & anyNumber),
    isPure: !!node && isReadable(node),
    lower,
    node,
    pair: node?.type === "local" ? pairOf(context, node.name) : undefined,
  };
}

/** Whether a form in line can get at the value with no effect. */
function isReadable(node: Ruby.Node): boolean {
  if (node.type !== "constant") return /^(local|instanceVariable|integer|float)$/.test(node.type);
  return typeof node.parent !== "object" || (node.parent.type === "constant" && isReadable(node.parent));
}

export function isNumberTerm({ hasIntegerForm, hasFloatForm }: Term): boolean {
  return hasIntegerForm || hasFloatForm;
}

export function isLiteral(term: Term, value?: number): boolean {
  return (
    !term.name && term.node?.type === "integer" && (value === undefined || Number(term.node.value) === value)
  );
}

function formsOf(name: OperationName, operands: Term[]): [integer: boolean, float: boolean] {
  const [left, right] = operands;
  const areIntegers = operands.every(({ hasIntegerForm }) => hasIntegerForm);
  const hasFloat = operands.every(isNumberTerm) && operands.some(({ hasFloatForm }) => hasFloatForm);
  switch (shapes[name].kind) {
    case "arithmetic":
    case "comparison":
      if (name !== "**" || isLiteral(right, 2)) return [areIntegers, hasFloat];
      return [operands.every((operand) => isLiteral(operand)) && areIntegers, false];
    case "whole":
      // `list << 1` says less than `bits << 1 | 1`, which the operation around it will see.
      return [areIntegers && (name !== "<<" || left.isLikely || right.isLikely), false];
    case "widening":
      return [false, isNumberTerm(left)];
    case "rounding":
      return [left.hasFloatForm && (!!left.name || !!(left.guess & likely.float)), false];
    case "index":
      return [areIntegers && left.isLikely, false];
    case "size":
      return [false, false];
  }
}

/** Nothing if no form in line suits the operands. */
export function operation(
  context: Context,
  name: OperationName,
  operands: Term[],
  site: Producer<Site>,
): Operation | undefined {
  const [left, right = left] = operands;
  const guess = resultOf(name, left.guess, right.guess);
  const readsElement = name === "[]" && mayBeArray(left.guess) && right.hasIntegerForm;
  const [hasIntegerForm, hasFloatForm] = readsElement
    ? [true, context.unit.guesses.mayBeFloat(guess)]
    : formsOf(name, operands);
  if (!hasIntegerForm && !hasFloatForm) return;
  const isLikely = !shapes[name].isCommon || left.isLikely || right.isLikely;
  const isPure = left.isPure && right.isPure;
  return { name, operands, site, readsElement, guess, hasIntegerForm, hasFloatForm, isLikely, isPure };
}

export function operationOf(context: Context, node: Ruby.Node, depth = 0): Operation | undefined {
  if (!isOperation(node) || depth > deepest) return;
  const operands = [node.receiver, ...node.arguments].map((operand) => termOf(context, operand, depth + 1));
  const site = (): Site => ({ isOwn: false, offset: node.nameStart, caller: callerFor(context, node) });
  return operation(context, node.name, operands, site);
}

export function termOf(context: Context, given: Ruby.Node, depth = 0): Term {
  const node = withoutParentheses(given);
  const inner = operationOf(context, node, depth);
  // One part that fails sends the whole to the calls, so the lookup in what may be a Hash stands alone.
  if (inner && shapes[inner.name].kind !== "comparison" && (inner.name !== "[]" || inner.isLikely))
    return inner;
  const guess = inner?.guess ?? context.unit.guesses.of(node, context.scope);
  return leaf(context, guess, () => lowerValue(context, node), node);
}

/** The value of a leaf for a form in line. A constant that cannot be read without an effect gives nil. */
export function peek(context: Context, term: Leaf): js.Expression {
  return term.node?.type === "constant" ? peekConstant(context, term.node) : term.lower();
}

/** The same expression as calls. */
export function callsOf(context: Context, term: Term): js.Expression {
  if (!term.name) return term.lower();
  const [receiver, ...values] = term.operands.map((operand) => callsOf(context, operand));
  return send(context, receiver, term.name, values, term.site());
}

/**
 * Evaluates the leaves that have effects, and all that Ruby evaluates before them. `evaluate` lowers an operation
 * that has to be among those.
 */
export function settle(
  context: Context,
  term: Operation,
  evaluate: (term: Operation) => js.Expression,
): void {
  const { operands } = term;
  const last = operands.map(({ isPure }) => isPure).lastIndexOf(false);
  const holdValue = (operand: Term): Pick<Leaf, "lower"> => {
    const held = context.hold(operand.name ? evaluate(operand) : operand.lower());
    return { lower: () => held };
  };
  operands.forEach((operand, position) => {
    if (position > last || isLiteral(operand) || (!operand.name && operand.node?.type === "float")) return;
    if (position === last && operand.name) return settle(context, operand, evaluate);
    const { guess, hasIntegerForm, hasFloatForm, isLikely } = operand;
    const pair = operand.name ? undefined : operand.pair;
    const value = operand.name || !pair ? holdValue(operand) : holdPair(context, pair);
    operands[position] = { guess, hasIntegerForm, hasFloatForm, isLikely, isPure: true, ...value };
  });
}

function holdPair(context: Context, pair: Pair): Pick<Leaf, "lower" | "pair"> {
  const [box, double] = [context.hold(pair.box), context.hold(pair.double)];
  return { pair: { box, double }, lower: () => js.logical(box, "??", context.call("newFloat", double)) };
}
