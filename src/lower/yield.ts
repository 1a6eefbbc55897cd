// yield a   ->   (block ?? noBlock)(a)
import type * as Ruby from "../parse/ast.ts";
import { argumentProducers } from "./arguments.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { blockOf } from "./implicits.ts";

export function yieldCall(context: Context, node: Ruby.Yield): js.Expression {
  const block = blockOf(context);
  const frame = context.frame.implicits.get("frame");
  if (frame)
    context.frame.prologue.push(
      js.statement(context.call("checkYieldable", frame, js.literal(context.unit.location(node)))),
    );
  const missing = context.unit.helper("noBlock");
  const callee = block ? js.logical(block, "??", missing) : missing;
  const values = context.inOrder(argumentProducers(context, node.arguments, callee));
  const call = js.callWith(callee, values);
  if (!context.frame.isStoppable) return call;
  const result = context.constant("result", context.unit.locate(call, node.start));
  context.emit(js.guard(context.call("isStop", result), js.returns(result)));
  return result;
}
