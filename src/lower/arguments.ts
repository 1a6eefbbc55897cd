// The arguments of a call. Keywords and a last splat ask the callee how it wants them.
import { staticText } from "../analyze/children.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import { hashLiteral, splatted } from "./collections.ts";
import type { Context, Producer } from "./context.ts";
import { lowerValue, lowerValues } from "./lower.ts";

export function needsCallee(values: Ruby.Argument[]): boolean {
  const type = values.at(-1)?.type;
  return type === "keywords" || type === "splat" || type === "forwarding";
}

/** The shared array of Symbols for these keywords. */
export function keywordNames(context: Context, names: string[]): js.Expression {
  return context.unit.hoist(`keywords ${JSON.stringify(names)}`, "keys", () =>
    context.call("keywordNames", ...names.map(js.literal)),
  );
}

function keywords(context: Context, node: Ruby.Keywords, callee: js.Expression): js.Element {
  const names = node.entries.map((entry) =>
    entry.type === "pair" && entry.key.type === "symbol" ? staticText(entry.key) : undefined,
  );
  if (!names.every((name) => name !== undefined) || new Set(names).size < names.length) {
    return js.spread(context.call("splatKeywords", callee, hashLiteral(context, node)));
  }
  const values = lowerValues(
    context,
    node.entries.map(({ value }) => value),
  );
  return context.call("keywordsFor", callee, keywordNames(context, names), js.array(values));
}

function argument(context: Context, node: Ruby.Argument, callee: js.Expression | undefined): js.Element {
  switch (node.type) {
    case "splat":
      return js.spread(
        callee ? context.call("restoreKeywords", callee, splatted(context, node)) : splatted(context, node),
      );
    case "keywords":
      return callee ? keywords(context, node, callee) : hashLiteral(context, node);
    case "forwarding":
      return js.spread(context.call("forwardTo", callee!, context.frame.implicits.get("forwarded")!));
    default:
      return lowerValue(context, node);
  }
}

/** `callee` is the function that will be called, and is needed if `needsCallee` says so. */
export function argumentProducers(
  context: Context,
  values: Ruby.Argument[],
  callee: js.Expression | undefined,
): Producer<js.Element>[] {
  return values.map(
    (node, position) => () => argument(context, node, position === values.length - 1 ? callee : undefined),
  );
}

/** How many arguments there are, if that is known and none of them is keywords. */
export function argumentCount(values: Ruby.Argument[]): number | undefined {
  return values.some(({ type }) => type === "splat" || type === "keywords" || type === "forwarding")
    ? undefined
    : values.length;
}
