// `case` on Integers and Symbols, whose `===` needs no call. With literals alone it is a `switch`, which V8 can turn
// into a table:
//
//   let key = subject;
//   if (!(typeof subject === "number" && coreIntegers.holds)) key = the first literal whose `===` says so;
//   switch (key) { ... }
import type { SwitchCase } from "estree";
import { staticText } from "../../analyze/children.ts";
import type * as Ruby from "../../parse/ast.ts";
import * as js from "../builders.ts";
import { caseEquals, emitChain } from "../case.ts";
import type { Context, Destination } from "../context.ts";
import { lowerBranch, lowerValue } from "../lower.ts";
import { send } from "../send.ts";
import { Attempt, holds, isNumber, isTrue } from "./attempt.ts";
import { likely } from "./guesses.ts";
import { integerOf } from "./integers.ts";
import { type OperationCall, withoutParentheses } from "./operations.ts";
import { termOf } from "./terms.ts";
import { isWorthBytes } from "./worth.ts";

type Test = Ruby.Node | Ruby.Splat;

/** V8 inlines the calls of a shorter `case`. */
const fewestTests = 5;

function isSmallInteger(node: Test | undefined): node is Ruby.IntegerLiteral {
  return node?.type === "integer" && Number.isSafeInteger(Number(node.value));
}

function isPlainSymbol(node: Test): node is Ruby.StringLiteral {
  return node.type === "symbol" && staticText(node) !== undefined;
}

function isWorthIt(context: Context, node: Ruby.Case): boolean {
  const count = node.clauses.reduce((sum, { tests }) => sum + tests.length, 0);
  return isWorthBytes(context, node.end, count >= fewestTests ? "many" : "likely");
}

/** Gives whether it has emitted the whole `case`. */
export function emitSwitch(
  context: Context,
  node: Ruby.Case,
  subject: js.Expression,
  destination: Destination,
): boolean {
  const tests = node.clauses.flatMap((clause) => clause.tests) as Ruby.Node[];
  const areIntegers = tests.every(isSmallInteger);
  if ((!areIntegers && !tests.every(isPlainSymbol)) || !isWorthIt(context, node)) return false;
  const key = context.variable("key", subject);
  const choose = (value: js.Expression) => (): js.Statement[] => [js.statement(js.assign(key, value))];
  const clauses = tests.map((test) => ({
    test: () => caseEquals(context, test, lowerValue(context, test), subject),
    body: choose(lowerValue(context, test)),
  }));
  const isPlain = areIntegers
    ? js.logical(isNumber(subject), "&&", holds(context, "coreIntegers"))
    : holds(context, "coreSymbols");
  context.emit(
    js.ifThen(
      js.not(isPlain),
      context.collect(() => emitChain(context, clauses, choose(context.nil))),
    ),
  );
  const body = (code: Ruby.Node | undefined): js.Statement[] => [
    js.block([
      ...lowerBranch(context, code, destination),
      ...(destination === "return" ? [] : [js.breakTo(null)]),
    ]),
  ];
  const cases = node.clauses.flatMap(({ tests: own, body: code }) =>
    own.map((test, position): SwitchCase => ({
      type: "SwitchCase",
      test: lowerValue(context, test as Ruby.Node),
      consequent: position === own.length - 1 ? body(code) : [],
    })),
  );
  cases.push({ type: "SwitchCase", test: null, consequent: body(node.alternative) });
  context.emit({ type: "SwitchStatement", discriminant: key, cases });
  return true;
}

/** One test of a `case` that is no `switch`: an Integer, a constant that is likely one, or a range of literals. */
export function fastWhen(
  context: Context,
  node: Ruby.Case,
  given: Ruby.Node,
  subject: js.Expression,
  call: js.Expression,
): js.Expression {
  const test = withoutParentheses(given);
  const isRange = test.type === "range" && isSmallInteger(test.left) && isSmallInteger(test.right);
  if ((!isRange && !isSmallInteger(test) && test.type !== "constant") || !isWorthIt(context, node))
    return call;
  const attempt = new Attempt(context);
  attempt.require(isNumber(subject));
  attempt.relyOn("coreIntegers");
  if (isRange) {
    attempt.relyOn("coreRanges");
    const [first, last] = [test.left, test.right].map((end) => lowerValue(context, end));
    const isWithin = js.binary(subject, test.exclusive ? "<" : "<=", last);
    return attempt.choose(js.logical(js.binary(subject, ">=", first), "&&", isWithin), call);
  }
  const term = termOf(context, test);
  if (!term.isPure || term.guess !== likely.integer) return call;
  return attempt.choose(js.binary(subject, "===", integerOf(attempt, term).value), call);
}

/** `value == :name` and `value != :name` */
export function symbolComparison(context: Context, node: OperationCall): js.Expression | undefined {
  const [other] = node.arguments;
  if ((node.name !== "==" && node.name !== "!=") || !isPlainSymbol(other)) return;
  const [first, again] = context.reuse(lowerValue(context, node.receiver));
  const symbol = lowerValue(context, other);
  return js.conditional(
    js.logical(isTrue(js.member(first, "isSymbol")), "&&", holds(context, "coreSymbols")),
    js.binary(again, node.name === "==" ? "===" : "!==", symbol),
    send(context, again, node.name, [symbol], { isOwn: false, offset: node.nameStart }),
  );
}
