// Blocks and lambdas, and the guard around a call whose block can leave it:
//
//   values.each { |v| break v }
//
//   const stops = values[$each].stops;
//   const exit = new Home();
//   try {
//     result = values[$each](closure("...", function (v = nil) { return exit.break(v, stops); }));
//     if (isStop(result)) result = exit.value;
//   } catch (signal) { result = exit.land(signal); } finally { exit.close(); }
import type * as Ruby from "../parse/ast.ts";
import { newBinding } from "./bindings.ts";
import * as js from "./builders.ts";
import { Context, type Exits } from "./context.ts";
import { prepareItems, prepareTarget } from "./destructuring.ts";
import { closureLabel, lowerFunction } from "./functions.ts";
import { blockOf, defineeOf, homeOf, refinementsOf, selfOf } from "./implicits.ts";
import { emitReturn, landing } from "./jumps.ts";
import { lowerValue } from "./lower.ts";
import { bindParameters, isOnlyPassedOn, takesKeywords } from "./parameters.ts";
import { calleeOf, isRefined, send } from "./send.ts";
import { signature } from "./signature.ts";
import { closureForms, suspendsAt } from "./suspension/twins.ts";

type Closure = Ruby.Block | Ruby.Lambda | Ruby.For | Ruby.AtExit;

export type Invoker = (operands: js.Element[], block: js.Expression | undefined) => js.Expression;

export interface PendingCall {
  /** The receiver and arguments, lowered but perhaps not yet evaluated. */
  operands: js.Element[];
  block: Ruby.Block | Ruby.BlockPass | Ruby.For | undefined;
  defaultBlock?: js.Expression;
  /** The function that will be called; needed if the block jumps out. */
  callee: js.Expression | undefined;
  invoke: Invoker;
}

/** `for a, b in pairs` takes its values as a block would, into variables of the scope around it. */
function bindLoopVariables(context: Context, { target }: Ruby.For): js.Parameter[] {
  if (target.type !== "multipleTarget") {
    const value = context.name("value");
    prepareTarget(context, target)(value);
    return [js.defaulted(value, context.nil)];
  }
  const values = context.name("values");
  prepareItems(
    context,
    target,
  )(context.call("loosen", values, js.literal(0), js.literal(-1), js.literal(true)));
  return [js.rest(values)];
}

function closure(
  outer: Context,
  node: Closure,
  maker: "closure" | "lambda",
  exits: Exits = {},
): js.Expression {
  const { unit } = outer;
  const scope = unit.analysis.scopes.get(node)!;
  const parameters = "parameters" in node ? node.parameters : undefined;
  let body = closureForms(outer, scope, (suspends) => {
    const context = new Context(unit, scope, outer, closureLabel(outer));
    context.exits = exits;
    context.suspends = suspends;
    return lowerFunction(context, node.body, () =>
      parameters
        ? bindParameters(context, parameters)
        : node.type === "for"
          ? bindLoopVariables(context, node)
          : [],
    );
  });
  if (parameters && takesKeywords(parameters)) body = outer.call("withKeywords", body);
  if (unit.analysis.exposesClosures)
    body = outer.call("withBinding", body, js.arrow([], newBinding(outer, node)));
  return outer.call(maker, signature(unit, node, parameters), body);
}

export function lambdaLiteral(context: Context, node: Ruby.Lambda | Ruby.Block): js.Expression {
  return closure(context, node, "lambda");
}

/** `&value`. A `&block` parameter that is only passed on never becomes a Proc. */
function blockPass(context: Context, { value, start }: Ruby.BlockPass): js.Expression {
  const local = value.type === "local" ? context.scope.find(value.name) : undefined;
  if (local && isOnlyPassedOn(local)) return blockOf(context)!;
  const passed = lowerValue(context, value);
  return isRefined(context, start)
    ? context.call("refinedBlock", refinementsOf(context), defineeOf(context), passed)
    : context.call("toBlock", passed);
}

export function jumpsOut(context: Context, block: PendingCall["block"]): boolean {
  const scope = block && block.type !== "blockPass" ? context.unit.analysis.scopes.get(block) : undefined;
  return !!scope && (scope.breaks || scope.returns);
}

/** Completes a jump that has come back as `stop`. */
function resume(
  context: Context,
  result: js.Identifier,
  exit: js.Identifier | undefined,
  returns: boolean,
): void {
  const onward = returns
    ? context.collect(() => emitReturn(context, js.member(homeOf(context), "value")))
    : [];
  const broken = exit ? [js.statement(js.assign(result, js.member(exit, "value")))] : [];
  const body =
    exit && returns
      ? [js.ifThen(js.isUndefined(js.member(exit, "value")), onward, broken)]
      : [...onward, ...broken];
  context.emit(js.ifThen(context.call("isStop", result), body));
}

function guardedCall(context: Context, call: PendingCall, block: Closure): js.Expression {
  const { breaks, returns } = context.unit.analysis.scopes.get(block)!;
  const operands = call.operands.map((operand) => context.hold(operand));
  const stops = context.constant("stops", js.member(call.callee!, "stops"));
  const exit = breaks ? context.name("exit") : undefined;
  const result = context.variable("result");
  const body = context.collect(() => {
    context.deliver(result, call.invoke(operands, closure(context, block, "closure", { exit, stops })));
    resume(context, result, exit, returns);
  });
  context.emitAll(exit ? landing(context, exit, body, (value) => context.deliver(result, value)) : body);
  return result;
}

/** Makes a call with whatever block it has, and gives its value. */
export function withBlock(context: Context, call: PendingCall): js.Expression {
  const { operands, block, invoke } = call;
  if (!block) return invoke(operands, call.defaultBlock);
  if (block.type !== "blockPass") {
    return jumpsOut(context, block)
      ? guardedCall(context, call, block)
      : invoke(operands, closure(context, block, "closure"));
  }
  // The block is the first argument in JS, but Ruby evaluates it last.
  const [statements, passed] = context.capture(() => blockPass(context, block));
  const isInert = block.value.type === "symbol" || context.isStable(passed);
  const mustWait =
    statements.length > 0 || (!isInert && operands.slice(1).some((operand) => !context.isStable(operand)));
  const ready = mustWait ? operands.map((operand) => context.hold(operand)) : operands;
  context.emitAll(statements);
  return invoke(ready, passed);
}

export function forLoop(context: Context, node: Ruby.For): js.Expression {
  const site = { isOwn: false, count: 0, offset: node.start, suspends: suspendsAt(context, node) };
  const collection = context.hold(lowerValue(context, node.collection));
  return withBlock(context, {
    operands: [],
    block: node,
    callee: calleeOf(context, collection, "each", site),
    invoke: (_, block) => send(context, collection, "each", [], { ...site, block }),
  });
}

/** `END { }` registers its block the first time that it is reached. */
export function atExit(context: Context, node: Ruby.AtExit): js.Expression {
  const isDone = context.unit.names.unique("isRegistered");
  context.unit.preamble.push(js.declare("let", isDone, js.literal(false)));
  const register = send(context, selfOf(context), "at_exit", [], {
    isOwn: true,
    offset: node.start,
    block: closure(context, node, "closure"),
  });
  context.emit(
    js.ifThen(js.not(isDone), [js.statement(js.assign(isDone, js.literal(true))), js.statement(register)]),
  );
  return context.nil;
}
