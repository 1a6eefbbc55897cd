// Reading and writing the elements of an Array in line, where V8 keeps what it learns for each place apart.
//
//   a[i]   ->   typeof i === "number" && i >= 0 && a.isPlainArray && (t = a.items[i]) !== undefined ? t : the call
import type * as Ruby from "../../parse/ast.ts";
import * as js from "../builders.ts";
import type { Context } from "../context.ts";
import { lowerValues } from "../lower.ts";
import { send, type Site } from "../send.ts";
import { allOf, Attempt, isNumber, isTrue } from "./attempt.ts";
import { elementAt, storageOf, storeUnboxed } from "./float-arrays.ts";
import { anyNumber, likely, mayBeArray, mayBeInteger } from "./guesses.ts";
import { confined, integerOf } from "./integers.ts";
import { isOperation, isPositional, shapes } from "./operations.ts";
import { type Operation, peek, type Term } from "./terms.ts";
import { hasFastPaths, isWorthBytes } from "./worth.ts";

const { binary, literal } = js;

function isPlainArray({ unit }: Context, value: js.Expression): js.Expression {
  // The linker drops a constant of the file that nothing reads, but not a statement.
  if (!unit.usage.helpers.has("coreArrays")) unit.preamble.push(js.statement(unit.helper("coreArrays")));
  return js.member(value, "isPlainArray");
}

function itemsOf(array: js.Expression): js.Expression {
  return js.member(array, "items");
}

function arrayOf(attempt: Attempt, term: Term): js.Expression {
  const value = term.name
    ? attempt.check(elementOf(attempt, term), js.isDefined)
    : peek(attempt.context, term);
  return attempt.check(value, (array) => isPlainArray(attempt.context, array));
}

/** Gives `undefined` beyond the end. */
export function elementOf(attempt: Attempt, { operands: [receiver, position] }: Operation): js.Expression {
  const index = integerOf(attempt, position);
  if (index.most < 0) return js.invokeInert(itemsOf(arrayOf(attempt, receiver)), "at", index.value);
  // One negative index would make V8 look up every other by name.
  const { value } = confined(attempt, index, 0);
  return elementAt(attempt, arrayOf(attempt, receiver), value);
}

/** Evaluates values in turn, as far as they could not be read again later. */
function repeatable(context: Context, values: js.Expression[]): js.Expression[] {
  const last = values.map(({ type }) => type === "Identifier" || type === "Literal").lastIndexOf(false);
  return values.map((value, position) => (position <= last ? context.hold(value) : value));
}

function indexesArray(context: Context, target: Ruby.CallTarget): boolean {
  const [index, ...others] = target.arguments;
  const { unit, scope } = context;
  if (!hasFastPaths(context) || target.name !== "[]" || target.receiver.type === "self") return false;
  if (!index || others.length > 0 || !isPositional(index)) return false;
  const [receiver, position] = [target.receiver, index].map((node) => unit.guesses.of(node, scope));
  const isLikely = !!(receiver & likely.array || position & likely.integer);
  return (
    mayBeArray(receiver) &&
    mayBeInteger(position) &&
    isWorthBytes(context, target.start, isLikely ? "likely" : "doubtful")
  );
}

function indexTests(index: js.Expression): js.Expression[] {
  if (index.type === "Literal" && typeof index.value === "number") return [];
  return [isNumber(index), binary(index, ">=", literal(0))];
}

/** `a[i]` as the left side of `+=` and its like, whose operands have been evaluated. */
export function readElement(
  context: Context,
  target: Ruby.CallTarget,
  [array, index]: js.Element[],
  call: js.Expression,
): js.Expression {
  if (!indexesArray(context, target)) return call;
  const attempt = new Attempt(context);
  for (const test of indexTests(index as js.Expression)) attempt.require(test);
  attempt.require(isPlainArray(context, array as js.Expression));
  const element = elementAt(attempt, array as js.Expression, index as js.Expression);
  return attempt.choose(attempt.check(element, js.isDefined), call);
}

/** `a[i] = value` */
export function writeElement(
  context: Context,
  target: Ruby.CallTarget,
  operands: js.Element[],
  site: Site,
): js.Expression | undefined {
  if (!indexesArray(context, target)) return;
  const [array, index, value] = repeatable(context, operands as js.Expression[]);
  const tests = [...indexTests(index), isPlainArray(context, array), isTrue(js.member(array, "mutable"))];
  const boxed = js.conditional(
    allOf([...tests, binary(index, "<=", js.member(itemsOf(array), "length"))]),
    js.assign(js.index(itemsOf(array), index), value),
    send(context, array, "[]=", [index, value], site),
  );
  return storeUnboxed(context, [array, index, value], tests, boxed);
}

/** `a << value` and `a.size` */
export function arrayOperation(context: Context, node: Ruby.Call): js.Expression | undefined {
  if (!isOperation(node) || (node.name !== "<<" && shapes[node.name].kind !== "size")) return;
  const receiver = context.unit.guesses.of(node.receiver, context.scope);
  const isLikely = !!(receiver & likely.array) && !(receiver & anyNumber);
  const takesText = node.arguments[0]?.type === "string" && !isLikely;
  if (
    !mayBeArray(receiver) ||
    takesText ||
    !isWorthBytes(context, node.nameStart, isLikely ? "likely" : "doubtful")
  )
    return;
  const [array, ...values] = repeatable(context, lowerValues(context, [node.receiver, ...node.arguments]));
  const call = send(context, array, node.name, values, { isOwn: false, offset: node.nameStart });
  const isPlain = isPlainArray(context, array);
  if (values.length === 0)
    return js.conditional(isPlain, js.member(storageOf(context, array), "length"), call);
  const push = js.sequence(js.invokeInert(itemsOf(array), "push", ...values), array);
  return js.conditional(js.logical(isPlain, "&&", isTrue(js.member(array, "mutable"))), push, call);
}
