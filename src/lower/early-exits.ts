// The guard around a call whose block can leave it:
//
//   values.each { |v| break v }
//
//   const exit = new Home();
//   try {
//     const leaving = closure("...", function (v = nil) { return exit.break(v, leaving.mayStop); });
//     result = values[$each](offerStop(leaving, values[$each]));
//     if (isStop(result)) result = exit.value;
//   } catch (signal) { result = exit.land(signal); } finally { exit.close(); }
//
// A stoppable method that yields from a block, or passes its own on, relays the `stop` that comes back.
import type * as Ruby from "../parse/ast.ts";
import { closure, isOwnBlock, type PendingCall } from "./blocks.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { blockOf, homeOf } from "./implicits.ts";
import { emitReturn, landing } from "./jumps.ts";

interface Ways {
  breaks: boolean;
  returns: boolean;
  relays: boolean;
}

function waysOut(context: Context, block: NonNullable<PendingCall["block"]>): Ways {
  const { isStoppable } = context.frame;
  if (block.type === "blockPass")
    return { breaks: false, returns: false, relays: isStoppable && isOwnBlock(context, block) };
  const { breaks, returns, relays } = context.unit.analysis.scopes.get(block)!;
  return { breaks, returns, relays: relays && isStoppable };
}

export function jumpsOut(context: Context, block: PendingCall["block"]): boolean {
  return !!block && Object.values(waysOut(context, block)).includes(true);
}

/** Completes a jump that has come back as `stop`. The home that has a value is the one that it is for. */
function resume(
  context: Context,
  result: js.Identifier,
  exit: js.Identifier | undefined,
  { returns, relays }: Ways,
): void {
  let onward = relays ? [js.returns(result)] : [];
  const first = (home: js.Expression, arrive: (value: js.Expression) => void): void => {
    const value = js.member(home, "value");
    const arrival = context.collect(() => arrive(value));
    onward = onward.length === 0 ? arrival : [js.ifThen(js.isDefined(value), arrival, onward)];
  };
  if (returns) first(homeOf(context), (value) => emitReturn(context, value));
  if (exit) first(exit, (value) => context.deliver(result, value));
  context.emit(js.ifThen(context.call("isStop", result), onward));
}

function offered(
  context: Context,
  block: Ruby.Block | Ruby.For,
  callee: js.Expression,
  exit: js.Identifier | undefined,
  { relays }: Ways,
): js.Expression {
  const leaving = context.name("leaving");
  context.emit(
    js.declare(
      "const",
      leaving,
      closure(context, block, "closure", { exit, mayStop: js.member(leaving, "mayStop") }),
    ),
  );
  return context.call("offerStop", leaving, callee, ...(relays ? [blockOf(context)!] : []));
}

/** For a call whose block `jumpsOut`. */
export function guardedCall(context: Context, call: PendingCall): js.Expression {
  const block = call.block!;
  const ways = waysOut(context, block);
  const operands = call.operands.map((operand) => context.hold(operand));
  const exit = ways.breaks ? context.name("exit") : undefined;
  const result = context.variable("result");
  const body = context.collect(() => {
    const passed =
      block.type === "blockPass"
        ? context.call("passOn", blockOf(context)!, call.callee!)
        : offered(context, block, call.callee!, exit, ways);
    context.deliver(result, call.invoke(operands, passed));
    resume(context, result, exit, ways);
  });
  context.emitAll(exit ? landing(context, exit, body, (value) => context.deliver(result, value)) : body);
  return result;
}
