// The arguments of a call. Keywords and splats ask the callee how it wants them.
import { staticText } from "../analyze/children.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import { hashLiteral, splatted } from "./collections.ts";
import type { Context, Producer } from "./context.ts";
import { lowerValue, lowerValues } from "./lower.ts";

/** More arguments than this are passed as if by a splat, since JavaScript limits their number. */
const mostWritten = 2048;

/** The place of the argument from which on they are gathered in an array; -1 if they are not. */
function gatheredFrom(values: Ruby.Argument[]): number {
  return values.length > mostWritten ? 0 : values.findIndex(({ type }) => type === "splat");
}

function mayEndInKeywords(values: Ruby.Argument[]): boolean {
  const type = values.at(-1)?.type;
  return type === "keywords" || type === "forwarding";
}

export function needsCallee(values: Ruby.Argument[]): boolean {
  return mayEndInKeywords(values) || gatheredFrom(values) >= 0;
}

/** The shared array of Symbols for these keywords. */
export function keywordNames(context: Context, names: string[]): js.Expression {
  return context.unit.hoist(`keywords ${JSON.stringify(names)}`, "keys", () =>
    context.call("keywordNames", ...names.map(js.literal)),
  );
}

function keywords(context: Context, node: Ruby.Keywords, callee: js.Expression): js.Element {
  const [first] = node.entries;
  if (node.entries.length === 1 && first.type === "doubleSplat")
    return js.spread(context.call("splatLoneKeywords", callee, lowerValue(context, first.value)));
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
      return js.spread(splatted(context, node));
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
  const producers = values.map((node) => () => argument(context, node, callee));
  const start = gatheredFrom(values);
  if (!callee || start < 0) return producers;
  const gather = (): js.Element => {
    const elements = context.inOrder(producers.slice(start));
    const [first] = elements;
    const list =
      elements.length === 1 && first.type === "SpreadElement" ? first.argument : js.array(elements);
    return js.spread(context.call(mayEndInKeywords(values) ? "bundled" : "restoreKeywords", callee, list));
  };
  return [...producers.slice(0, start), gather];
}

/** How many arguments there are, if that is known and none of them is keywords. */
export function argumentCount(values: Ruby.Argument[]): number | undefined {
  return needsCallee(values) ? undefined : values.length;
}
