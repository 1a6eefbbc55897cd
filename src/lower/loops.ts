import { contains } from "../analyze/children.ts";
import type { JumpTarget } from "../analyze/analysis.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import { lowerCondition } from "./conditions.ts";
import type { Context, Destination, Labels } from "./context.ts";
import { lowerInto } from "./lower.ts";

/** Emits `body`; if a `redo` or `retry` starts it again, as `again: while (true) { body; break; }`. */
export function restartable(context: Context, target: JumpTarget, body: () => void): void {
  if (!context.unit.analysis.restarted.has(target)) return body();
  const restart = context.name("again");
  context.labels.set(
    target,
    Object.assign(context.labels.get(target) ?? { destination: "discard" as const }, { restart }),
  );
  context.emit(
    js.labelled(restart, js.whileLoop(js.literal(true), [...context.collect(body), js.breakTo(null)])),
  );
}

export function whileLoop(context: Context, node: Ruby.While, destination: Destination): void {
  const clearResult = (): void => {
    if (typeof destination === "object") context.deliver(destination, context.nil);
  };
  // An `ensure` can cancel a `break` that has already stored its value.
  const mayCancel =
    typeof destination === "object" && contains(node, (inner) => inner.type === "begin" && !!inner.ensure);
  if (!mayCancel) clearResult();
  const labels: Labels = { destination };
  context.labels.set(node, labels);

  const isFirst = node.bodyFirst ? context.variable("isFirst", js.literal(true)) : undefined;
  const condition = (): js.Expression =>
    node.until ? js.not(lowerCondition(context, node.condition)) : lowerCondition(context, node.condition);
  context.loopDepth++;
  const [checks, test] = context.capture(() => {
    if (mayCancel) clearResult();
    return context.shortCircuit("||", isFirst ? [() => isFirst, condition] : [condition]);
  });
  const body = context.collect(() => {
    if (isFirst) context.deliver(isFirst, js.literal(false));
    restartable(context, node, () => lowerInto(context, node.body, "discard"));
  });
  context.loopDepth--;

  const loop =
    checks.length === 0
      ? js.whileLoop(test, body)
      : js.whileLoop(js.literal(true), [...checks, js.guard(js.not(test), js.breakTo(null)), ...body]);
  context.emit(labels.loop ? js.labelled(labels.loop, loop) : loop);
  if (destination === "return") context.deliver(destination, context.nil);
}
