// Truth tests, `if`, `&&`, `||` and flip-flops.
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context, Destination } from "./context.ts";
import { lowerBranch, lowerValue, runLeading } from "./lower.ts";

function isComparison(value: js.Expression): boolean {
  if (value.type === "SequenceExpression") return isComparison(value.expressions.at(-1)!);
  return value.type === "BinaryExpression" && /^([<>]=?|[=!]==)$/.test(value.operator);
}

export function truthOf(context: Context, value: js.Expression): js.Expression {
  if (isComparison(value)) return value;
  if (value.type === "ConditionalExpression" && isComparison(value.consequent))
    return js.conditional(value.test, value.consequent, truthOf(context, value.alternate));
  if (value.type === "Literal") return js.literal(value.value !== false);
  if (value.type === "UnaryExpression" && value.operator === "!") return value;
  return context.call("truthy", value);
}

/** A JS boolean that says whether `node` is truthy. */
export function lowerCondition(context: Context, node: Ruby.Node | undefined): js.Expression {
  if (node?.type === "sequence") return lowerCondition(context, runLeading(context, node));
  if (node?.type !== "and" && node?.type !== "or") return truthOf(context, lowerValue(context, node));
  const operands = [node.left, node.right].map((operand) => () => lowerCondition(context, operand));
  return context.shortCircuit(node.type === "and" ? "&&" : "||", operands);
}

export function ifValue(context: Context, { condition, consequent, alternative }: Ruby.If): js.Expression {
  return context.choose(
    lowerCondition(context, condition),
    () => lowerValue(context, consequent),
    () => lowerValue(context, alternative),
  );
}

export function ifInto(
  context: Context,
  { condition, consequent, alternative }: Ruby.If,
  destination: Destination,
): void {
  const test = lowerCondition(context, condition);
  context.emit(
    js.ifThen(
      test,
      lowerBranch(context, consequent, destination),
      lowerBranch(context, alternative, destination),
    ),
  );
}

/** `a || b`   ->   `truthy(t = a) ? t : b` */
export function logicalValue(context: Context, { type, left, right }: Ruby.Logical): js.Expression {
  const value = lowerValue(context, left);
  const [first, again] = value.type === "Identifier" ? [value, value] : context.reuse(value);
  const arms = [() => again, () => lowerValue(context, right)];
  if (type === "and") arms.reverse();
  return context.choose(truthOf(context, first), arms[0], arms[1]);
}

export function logicalInto(context: Context, node: Ruby.Logical, destination: Destination): void {
  if (destination !== "discard") return context.deliver(destination, logicalValue(context, node));
  const test = lowerCondition(context, node.left);
  context.emit(
    js.ifThen(node.type === "and" ? test : js.not(test), lowerBranch(context, node.right, "discard")),
  );
}

/** Its state lasts as long as the method call or class body that it stands in. */
export function flipFlop(context: Context, { left, right, exclusive }: Ruby.FlipFlop): js.Expression {
  const isOn = context.name("isOn");
  context.frame.prologue.push(js.declare("let", isOn, js.literal(false)));
  const result = context.variable("result", isOn);
  const wasOn = exclusive ? context.constant("wasOn", isOn) : result;
  const start = context.collect(() =>
    context.run(js.assign(result, js.assign(isOn, lowerCondition(context, left)))),
  );
  context.emit(js.ifThen(js.not(result), start));
  context.emit(
    js.ifThen(
      wasOn,
      context.collect(() => context.run(js.assign(isOn, js.not(lowerCondition(context, right))))),
    ),
  );
  return result;
}
