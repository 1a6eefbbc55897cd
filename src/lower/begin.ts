//   begin; work; rescue Oops => e; mend; ensure; tidy; end
//
//   const previous = savedError();
//   try { work } catch (thrown) {
//     try {
//       const error = rescued(thrown);
//       if (handles(error, Oops.get())) { e = error; mend } else rethrow(error);
//     } finally { leaveRescue(previous); }
//   } finally {
//     const passing = holdError();
//     try { tidy; releaseError(passing); } finally { leaveRescue(previous); }
//   }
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

/** However a clause ends, `$!` must go back to `previous`. */
function restoringError(context: Context, previous: js.Identifier, clause: js.Statement[]): js.Statement {
  return js.tryFinally(clause, [js.statement(context.call("leaveRescue", previous))]);
}

function emitRescues(
  context: Context,
  node: Ruby.Begin,
  destination: Destination,
  previous: js.Identifier,
): void {
  const body = lowerBranch(context, node.body, node.alternative ? "discard" : destination);
  const thrown = context.name("thrown");
  const done = node.alternative && destination !== "return" ? context.name("done") : undefined;

  const handler = context.collect(() => {
    const error = context.constant("error", context.call("rescued", thrown));
    const clauses = node.rescues.map((clause) => ({
      test: () => rescueTest(context, clause, error),
      body: () =>
        context.collect(() => {
          if (clause.target) prepareTarget(context, clause.target)(error);
          lowerInto(context, clause.body, destination);
        }),
    }));
    emitChain(context, clauses, () => [js.statement(context.call("rethrow", error))]);
    if (done) context.emit(js.breakTo(done));
  });

  const statements = [js.tryCatch(body, thrown, [restoringError(context, previous, handler)])];
  if (node.alternative) statements.push(...lowerBranch(context, node.alternative, destination));
  context.emitAll(done ? [js.labelled(done, js.block(statements))] : statements);
}

export function begin(context: Context, node: Ruby.Begin, destination: Destination): void {
  if (!node.ensure && node.rescues.length === 0) return lowerInto(context, node.body, destination);
  const previous = context.constant("previous", context.call("savedError"));
  const emitProtected = (): void =>
    node.rescues.length > 0
      ? restartable(context, node, () => emitRescues(context, node, destination, previous))
      : lowerInto(context, node.body, destination);
  if (!node.ensure) return emitProtected();

  context.ensureDepth++;
  const body = context.collect(emitProtected);
  const finalizer = context.collect(() => {
    const passing = context.constant("passing", context.call("holdError"));
    const clause = lowerBranch(context, node.ensure, "discard");
    context.emit(
      restoringError(context, previous, [...clause, js.statement(context.call("releaseError", passing))]),
    );
  });
  context.ensureDepth--;
  context.emit(js.tryFinally(body, finalizer));
}
