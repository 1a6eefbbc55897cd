// Blocks and lambdas, and the calls that are given one.
import { isOnlyPassedOn } from "../analyze/scope.ts";
import type * as Ruby from "../parse/ast.ts";
import { awaitingIn } from "./awaits.ts";
import { newBinding } from "./bindings.ts";
import * as js from "./builders.ts";
import { Context, type Exits } from "./context.ts";
import { prepareItems, prepareTarget } from "./destructuring.ts";
import { guardedCall, jumpsOut } from "./early-exits.ts";
import { closureLabel, lowerFunction } from "./functions.ts";
import { blockOf, defineeOf, refinementsOf, selfOf } from "./implicits.ts";
import { lowerValue } from "./lower.ts";
import { bindParameters, noticesNoKeywords, takesKeywords } from "./parameters.ts";
import { calleeOf, isRefined, send } from "./send.ts";
import { signature } from "./signature.ts";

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

export function closure(
  outer: Context,
  node: Closure,
  maker: "closure" | "lambda",
  exits: Exits = {},
): js.Expression {
  const { unit } = outer;
  const scope = unit.analysis.scopes.get(node)!;
  const parameters = "parameters" in node ? node.parameters : undefined;
  const context = new Context(unit, scope, outer, closureLabel(outer));
  context.exits = exits;
  const code = lowerFunction(context, node.body, () =>
    parameters
      ? bindParameters(context, parameters)
      : node.type === "for"
        ? bindLoopVariables(context, node)
        : [],
  );
  let body = awaitingIn(outer, scope, code);
  if (parameters && takesKeywords(parameters)) body = outer.call("withKeywords", body);
  if (parameters && maker === "closure" && noticesNoKeywords(parameters))
    body = outer.call("noticingNoKeywords", body);
  if (scope.offersBinding) body = outer.call("withBinding", body, js.arrow([], newBinding(outer, node)));
  const receiver = scope.showsReceiver ? [selfOf(outer)] : [];
  return outer.call(maker, signature(unit, node, parameters), body, ...receiver);
}

export function lambdaLiteral(context: Context, node: Ruby.Lambda | Ruby.Block): js.Expression {
  return closure(context, node, "lambda");
}

/** Whether `&value` is the method's `&block` parameter, and that is only passed on. It never becomes a Proc. */
export function isOwnBlock(context: Context, { value }: Ruby.BlockPass): boolean {
  const local = value.type === "local" ? context.scope.find(value.name) : undefined;
  return !!local && isOnlyPassedOn(local);
}

function blockPass(context: Context, node: Ruby.BlockPass): js.Expression {
  if (isOwnBlock(context, node)) return blockOf(context)!;
  const { value, start } = node;
  const passed = lowerValue(context, value);
  if (value.type === "lambda") return js.member(passed, "block");
  return isRefined(context, start)
    ? context.call("refinedBlock", refinementsOf(context), defineeOf(context), passed)
    : context.call("toBlock", passed);
}

/** Makes a call with whatever block it has, and gives its value. */
export function withBlock(context: Context, call: PendingCall): js.Expression {
  const { operands, block, invoke } = call;
  if (!block) return invoke(operands, call.defaultBlock);
  if (jumpsOut(context, block)) return guardedCall(context, call);
  if (block.type !== "blockPass") return invoke(operands, closure(context, block, "closure"));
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
  const site = { isOwn: false, count: 0, offset: node.start };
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
