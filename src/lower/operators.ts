// Operators with a quicker form than a call of their own.
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { lowerValues } from "./lower.ts";
import { isRefined, type Site } from "./send.ts";

/** The receivers of `!` are too varied for an inline cache. */
export function fastOperator(
  context: Context,
  receiver: js.Expression,
  name: string,
  values: js.Element[],
  { isOwn }: Site,
): js.Expression | undefined {
  if (name === "!" && !isOwn && values.length === 0) return context.call("not", receiver);
}

function operandsOf(node: Ruby.Node, operator: string): [Ruby.Node, Ruby.Node] | undefined {
  if (node.type === "sequence" && node.statements.length === 1)
    return operandsOf(node.statements[0], operator);
  if (
    node.type !== "call" ||
    node.name !== operator ||
    !node.receiver ||
    node.receiver.type === "self" ||
    node.block ||
    node.safe
  )
    return;
  const [operand, ...others] = node.arguments;
  if (
    !operand ||
    others.length > 0 ||
    operand.type === "splat" ||
    operand.type === "keywords" ||
    operand.type === "forwarding"
  )
    return;
  return [node.receiver, operand];
}

/** Whether `node` may be evaluated a little early. */
function isFixed(node: Ruby.Node): boolean {
  if (node.type === "constant") return typeof node.parent !== "object" || isFixed(node.parent);
  const operands = ["**", "<<", "-"].map((operator) => operandsOf(node, operator)).find(Boolean);
  if (operands)
    return operands.every(
      (operand) => operand.type !== "local" && operand.type !== "constant" && isFixed(operand),
    );
  return node.type === "integer" || node.type === "local";
}

/** `(a * b + c) % m` and `(a * b) & m`: the product often outgrows a JS number when the result does not. */
export function reducedProduct(context: Context, node: Ruby.Call): js.Expression | undefined {
  if ((node.name !== "%" && node.name !== "&") || isRefined(context, node.start)) return;
  const [whole, limit] = operandsOf(node, node.name) ?? [];
  if (!whole || !isFixed(limit!)) return;
  const [product, addend] = operandsOf(whole, "+") ?? [whole];
  const factors = operandsOf(product, "*");
  // With a small factor the plain operators are quicker, and seldom overflow.
  if (
    !factors ||
    (addend && !isFixed(addend)) ||
    factors.some((factor) => factor.type === "integer" && factor.value < 2n ** 16n)
  )
    return;
  const [left, right, ...others] = lowerValues(context, [...factors, ...(addend ? [addend] : []), limit]);
  return context.call(
    node.name === "%" ? "productModulo" : "productAnd",
    left,
    right,
    addend ? others[0] : js.undefinedValue(),
    others.at(-1)!,
  );
}
