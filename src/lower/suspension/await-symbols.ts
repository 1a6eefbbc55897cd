// `promises.map(&:await)` becomes `promises.map { |promise| promise.await }`, since only a literal block can pause.
import { type AnyNode, forEachChild, staticText } from "../../analyze/children.ts";
import type { Span } from "../../diagnostics/source.ts";
import type * as Ruby from "../../parse/ast.ts";
import { noParameters } from "../../parse/convert/parameters.ts";

/** These yield one value, so the block does just what the Symbol would. */
const yieldingOne = /^(map|collect|flat_map|filter_map|each|each_value)$/;

function awaitingBlock({ start, end }: Span): Ruby.Block {
  const promise = (): Ruby.Variable => ({ type: "local", name: "promise", start, end });
  return {
    type: "block",
    start,
    end,
    locals: ["promise"],
    parameters: { ...noParameters(), required: [promise()] },
    body: {
      type: "call",
      start,
      end,
      receiver: promise(),
      name: "await",
      nameStart: start,
      arguments: [],
      block: undefined,
      safe: false,
      bare: false,
    },
  };
}

export function spellOutAwaitSymbols(node: AnyNode): void {
  if (node.type === "call" && node.block?.type === "blockPass" && yieldingOne.test(node.name)) {
    const { value } = node.block;
    if (value.type === "symbol" && staticText(value) === "await") node.block = awaitingBlock(node.block);
  }
  forEachChild(node, spellOutAwaitSymbols);
}
