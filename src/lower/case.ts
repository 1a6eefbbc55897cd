import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import { specialsIfUsed } from "./caller.ts";
import { splatted } from "./collections.ts";
import { lowerCondition, truthOf } from "./conditions.ts";
import type { Context, Destination, Producer } from "./context.ts";
import { emitSwitch, fastWhen } from "./fast/cases.ts";
import { lowerBranch, lowerValue } from "./lower.ts";
import { send } from "./send.ts";
import { frozenOrValue } from "./strings.ts";

export interface Clause {
  test: Producer;
  body: Producer<js.Statement[]>;
}

/** Each `else if` nests, and whatever prints or parses thousands of them runs out of stack. */
const longestChain = 300;

/** `if (...) {...} else if (...) {...} else {...}` */
export function emitChain(context: Context, clauses: Clause[], otherwise: Producer<js.Statement[]>): void {
  const lowered = clauses.map(({ test, body }) => [...context.capture(test), body()] as const);
  let tail = otherwise();
  if (clauses.length > longestChain) {
    const done = context.name("matched");
    const flat = lowered.flatMap(([statements, test, body]) => [
      ...statements,
      js.ifThen(test, [...body, js.breakTo(done)]),
    ]);
    return context.emit(js.labelled(done, js.block([...flat, ...tail])));
  }
  for (const [statements, test, body] of lowered.reverse())
    tail = [...statements, js.ifThen(test, body, tail)];
  context.emitAll(tail);
}

const neverMatchesText = /^(integer|float|symbol|string|nil|true|false|range)$/;

/** `pattern === subject`, as a JS boolean. `value` is the lowered pattern. */
export function caseEquals(
  context: Context,
  pattern: Ruby.Node,
  value: js.Expression,
  subject: js.Expression,
): js.Expression {
  const caller = neverMatchesText.test(pattern.type) ? undefined : specialsIfUsed(context);
  return truthOf(
    context,
    send(context, value, "===", [subject], { isOwn: true, offset: pattern.start, caller }),
  );
}

function whenTest(
  context: Context,
  node: Ruby.Case,
  test: Ruby.Node | Ruby.Splat,
  subject: js.Expression | undefined,
): js.Expression {
  if (test.type !== "splat")
    return subject
      ? fastWhen(
          context,
          node,
          test,
          subject,
          caseEquals(context, test, frozenOrValue(context, test), subject),
        )
      : lowerCondition(context, test);
  const candidates = splatted(context, test);
  if (!subject) return js.invoke(candidates, "some", context.unit.helper("truthy"));
  return context.call("anyCaseEqual", candidates, subject, specialsIfUsed(context) ?? js.undefinedValue());
}

export function caseWhen(context: Context, node: Ruby.Case, destination: Destination): void {
  const subject = node.subject && context.hold(lowerValue(context, node.subject));
  if (subject && emitSwitch(context, node, subject, destination)) return;
  const clauses = node.clauses.map(({ tests, body }) => ({
    test: () =>
      context.shortCircuit(
        "||",
        tests.map((test) => () => whenTest(context, node, test, subject)),
      ),
    body: () => lowerBranch(context, body, destination),
  }));
  emitChain(context, clauses, () => lowerBranch(context, node.alternative, destination));
}
