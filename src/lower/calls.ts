// Method calls, from the receiver to the block.
import { isAwait } from "../analyze/awaits.ts";
import { isCallOn, isOnSelf } from "../analyze/calls.ts";
import { staticText } from "../analyze/children.ts";
import type * as Ruby from "../parse/ast.ts";
import { argumentCount, argumentProducers, needsCallee } from "./arguments.ts";
import { emitAccessors } from "./attributes.ts";
import { type Invoker, lambdaLiteral, withBlock } from "./blocks.ts";
import * as js from "./builders.ts";
import { callerFor } from "./caller.ts";
import type { Context } from "./context.ts";
import { jumpsOut } from "./early-exits.ts";
import { fastCall } from "./fast/expressions.ts";
import { blockOf, selfOf } from "./implicits.ts";
import { isModuleCall, moduleCall } from "./imports.ts";
import { extremeMark } from "./extremes.ts";
import { lowerValue } from "./lower.ts";
import { calleeOf, send, type Site } from "./send.ts";
import { frozenOrValue } from "./strings.ts";

/** Calls that are compiled in place, because they are about the code that they stand in. */
function intrinsic(context: Context, node: Ruby.Call): js.Expression | undefined {
  if (context.unit.analysis.isLambdaCall(node)) {
    return context.call("kernelLambda", selfOf(context), lambdaLiteral(context, node.block as Ruby.Block));
  }
  if (isCallOn(node, "JS", node.name) && isModuleCall(context, node)) return moduleCall(context, node);
  if (node.arguments.length > 0 || node.block) return;
  if (context.unit.analysis.asksForBlock(node)) {
    const block = blockOf(context);
    return block ? js.toBoolean(block) : js.literal(false);
  }
  if (node.name === "freeze" && node.receiver?.type === "string" && staticText(node.receiver) !== undefined) {
    return frozenOrValue(context, node.receiver);
  }
}

function callOn(context: Context, node: Ruby.Call, receiver: js.Expression): js.Expression {
  const site: Site = {
    isOwn: isOnSelf(node),
    offset: node.nameStart,
    isBare: node.bare,
    count: argumentCount(node.arguments),
    hasKeywords: needsCallee(node.arguments),
    block: undefined,
    caller: undefined,
  };
  const asksCallee = needsCallee(node.arguments) || jumpsOut(context, node.block);
  const [first, again] = asksCallee ? context.reuse(receiver) : [receiver, receiver];
  const callee = asksCallee ? calleeOf(context, again, node.name, site) : undefined;
  const lowered =
    node.arguments.length === 0
      ? [first]
      : context.inOrder([() => first, ...argumentProducers(context, node.arguments, callee)]);
  const isLate = context.unit.analysis.lateLookups.has(node);
  const operands = isLate ? lowered.map((operand) => context.hold(operand)) : lowered;
  const invoke: Invoker = (ready, block) => {
    site.block = block;
    site.caller = callerFor(context, node);
    return send(context, ready[0] as js.Expression, node.name, ready.slice(1), site);
  };
  const defaultBlock = node.arguments.at(-1)?.type === "forwarding" ? blockOf(context) : extremeMark(node);
  return withBlock(context, { operands, block: node.block, defaultBlock, callee, invoke });
}

export function methodCall(context: Context, node: Ruby.Call): js.Expression {
  const inPlace = intrinsic(context, node) ?? fastCall(context, node);
  if (inPlace) return inPlace;
  emitAccessors(context, node);
  const lowered = node.receiver ? lowerValue(context, node.receiver) : selfOf(context);
  const receiver = isAwait(node) ? context.call("awaited", lowered) : lowered;
  if (!node.safe) return callOn(context, node, receiver);
  const [first, again] = context.reuse(receiver);
  return context.choose(
    context.call("isNil", first),
    () => context.nil,
    () => callOn(context, node, again),
  );
}
