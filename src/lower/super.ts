// super(a)   ->   superOf(thisMethod, self).call(self, block, a)
import type * as Ruby from "../parse/ast.ts";
import { argumentCount, argumentProducers, needsCallee } from "./arguments.ts";
import { withBlock } from "./blocks.ts";
import type { Context } from "./context.ts";
import { jumpsOut } from "./early-exits.ts";
import { blockOf, defineeOf, methodOf, refinementsOf, selfOf } from "./implicits.ts";
import { requiredFirst } from "./keyword-parameters.ts";
import { isRefined } from "./send.ts";
import * as js from "./builders.ts";

/** The arguments of a bare `super`: the current values of the method's parameters. */
function implicitArguments(parameters: Ruby.Parameters, { start, end }: Ruby.Super): Ruby.Argument[] {
  const { required, optional, rest, post, keywords, keywordRest, forwarding } = parameters;
  const span = { start, end };
  const read = (name: string | number): Ruby.Variable => ({ type: "local", name: `^${name}`, ...span });
  const restPlace = rest === undefined ? -1 : required.length + optional.length;
  const length = required.length + optional.length + post.length + Number(rest !== undefined);
  const values = Array.from({ length }, (_, place): Ruby.Argument =>
    place === restPlace ? { type: "splat", value: read(place), ...span } : read(place),
  );

  const entries: Ruby.Entry[] = requiredFirst(keywords).map(({ name }) => ({
    type: "pair",
    key: { type: "symbol", parts: [name], ...span },
    value: read(name),
    ...span,
  }));
  if (keywordRest) entries.unshift({ type: "doubleSplat", value: read(keywordRest), ...span });
  if (entries.length > 0) values.push({ type: "keywords", entries, ...span });
  if (forwarding) values.push({ type: "forwarding", ...span });
  return values;
}

/** The function of the method that `super` continues. */
export function superSource(context: Context): js.Expression {
  return methodOf(context) ?? js.undefinedValue();
}

function bareArguments(context: Context, node: Ruby.Super, current: js.Expression): Ruby.Argument[] {
  const { scope, implicits } = context.frame;
  if (context.scope.isClosure)
    context.run(context.call("checkImplicitSuper", current, methodOf(context.frame) ?? js.undefinedValue()));
  if (scope.node.type === "def") return implicitArguments(scope.node.parameters, node);
  const evalFrame = implicits.get("frame");
  if (!evalFrame) return [];
  implicits.set("forwarded", context.call("superArguments", evalFrame));
  return [{ type: "forwarding", start: node.start, end: node.end }];
}

export function superCall(context: Context, node: Ruby.Super): js.Expression {
  const current = superSource(context);
  const self = selfOf(context);
  const values = node.arguments ?? bareArguments(context, node, current);
  const count = argumentCount(values);
  const plain = context.call("superOf", current, self, ...(count === undefined ? [] : [js.literal(count)]));
  const target = isRefined(context, node.start)
    ? js.logical(
        context.call("refinedSuper", refinementsOf(context), defineeOf(context), current, self),
        "??",
        plain,
      )
    : plain;
  const callee =
    needsCallee(values) || jumpsOut(context, node.block) ? context.constant("target", target) : target;
  return withBlock(context, {
    operands: [self, ...context.inOrder(argumentProducers(context, values, callee))],
    block: node.block,
    defaultBlock: blockOf(context),
    callee,
    invoke: ([receiver, ...passed], block) =>
      js.invoke(callee, "call", receiver, block ?? js.literal(null), ...passed),
  });
}
