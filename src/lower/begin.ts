//   begin; work; rescue Oops => e; mend; ensure; tidy; end
//
//   const previous = savedError();
//   try { work } catch (thrown) {
//     const error = rescued(thrown);
//     if (handles(error, Oops.get())) { try { e = error; mend } finally { leaveRescue(previous); } }
//     else throw error;
//   } finally { tidy }
import { contains } from "../analyze/children.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import { emitChain } from "./case.ts";
import { splatted } from "./collections.ts";
import type { Context, Destination } from "./context.ts";
import { prepareTarget } from "./destructuring.ts";
import { restartable } from "./loops.ts";
import { lowerBranch, lowerInto, lowerValue } from "./lower.ts";

function rescueTest(context: Context, { classes }: Ruby.Rescue, error: js.Expression): js.Expression {
  if (classes.length === 0) return context.call("handles", error);
  const tests = classes.map(
    (candidate) => () =>
      candidate.type === "splat"
        ? context.call("handlesAny", error, splatted(context, candidate))
        : context.call("handles", error, lowerValue(context, candidate)),
  );
  return context.shortCircuit("||", tests);
}

function emitRescues(context: Context, node: Ruby.Begin, destination: Destination): void {
  const previous = context.constant("previous", context.call("savedError"));
  const body = lowerBranch(context, node.body, node.alternative ? "discard" : destination);
  const thrown = context.name("thrown");
  const done = node.alternative && destination !== "return" ? context.name("done") : undefined;

  const handler = context.collect(() => {
    const error = context.constant("error", context.call("rescued", thrown));
    const clauses = node.rescues.map((clause) => ({
      test: () => rescueTest(context, clause, error),
      body: () => {
        const statements = context.collect(() => {
          if (clause.target) prepareTarget(context, clause.target)(error);
          lowerInto(context, clause.body, destination);
        });
        return [js.tryFinally(statements, [js.statement(context.call("leaveRescue", previous))])];
      },
    }));
    emitChain(context, clauses, () => [js.throws(error)]);
    if (done) context.emit(js.breakTo(done));
  });

  const statements = [js.tryCatch(body, thrown, handler)];
  if (node.alternative) statements.push(...lowerBranch(context, node.alternative, destination));
  context.emitAll(done ? [js.labelled(done, js.block(statements))] : statements);
}

function emitProtected(context: Context, node: Ruby.Begin, destination: Destination): void {
  if (node.rescues.length > 0) restartable(context, node, () => emitRescues(context, node, destination));
  else lowerInto(context, node.body, destination);
}

/** A jump out of `ensure` cancels the exception that was passing, so `$!` must forget it. */
function ensureClause(
  context: Context,
  clause: Ruby.Node,
  previous: js.Identifier | undefined,
): js.Statement[] {
  const statements = lowerBranch(context, clause, "discard");
  if (!previous) return statements;
  const passing = context.name("passing");
  return [
    js.declare("let", passing, context.call("savedError")),
    js.tryFinally(
      [...statements, js.statement(js.assign(passing, js.literal(null)))],
      [js.statement(context.call("cancelError", passing, previous))],
    ),
  ];
}

export function begin(context: Context, node: Ruby.Begin, destination: Destination): void {
  if (!node.ensure) return emitProtected(context, node, destination);
  const mayJump = contains(
    node.ensure,
    ({ type }) => type === "return" || type === "break" || type === "next",
  );
  const previous = mayJump ? context.constant("previous", context.call("savedError")) : undefined;
  context.ensureDepth++;
  const body = context.collect(() => emitProtected(context, node, destination));
  const finalizer = ensureClause(context, node.ensure, previous);
  context.ensureDepth--;
  context.emit(js.tryFinally(body, finalizer));
}
