import { staticText } from "../analyze/children.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context, Producer } from "./context.ts";
import { lowerValue, lowerValues } from "./lower.ts";
import { frozenOrValue } from "./strings.ts";

export function splatted(context: Context, { value }: Ruby.Splat): js.Expression {
  return context.call("splat", lowerValue(context, value));
}

function element(context: Context, node: Ruby.Argument): js.Element {
  if (node.type === "splat") return js.spread(splatted(context, node));
  if (node.type !== "keywords") return lowerValue(context, node as Ruby.Node);
  const hash = hashLiteral(context, node);
  // `[**{}]` is empty.
  return node.entries.some(({ type }) => type === "pair")
    ? hash
    : js.spread(context.call("unlessEmpty", hash));
}

export function arrayLiteral(context: Context, { elements }: Ruby.ArrayLiteral): js.Expression {
  return context.call(
    "newArray",
    js.array(context.inOrder(elements.map((node) => () => element(context, node)))),
  );
}

/** How a key is written in a warning, if it is a literal. */
function literalKey(key: Ruby.Node): string | undefined {
  if (key.type === "integer") return `${key.value}`;
  if (key.type === "float") return Number.isInteger(key.value) ? key.value.toFixed(1) : `${key.value}`;
  const text = staticText(key);
  return text === undefined ? undefined : key.type === "symbol" ? `:${text}` : JSON.stringify(text);
}

function literalPairs(entries: Ruby.Entry[]): Ruby.Pair[] {
  return entries.flatMap((entry) =>
    entry.type === "pair" ? [entry] : entry.value.type === "hash" ? literalPairs(entry.value.entries) : [],
  );
}

/** Warns of repeated keys, as Ruby does when it reads the file. True if all keys are literals that differ. */
function checkKeys(context: Context, entries: Ruby.Entry[]): boolean {
  const { unit } = context;
  const seen = new Map<string, Ruby.Pair>();
  for (const pair of literalPairs(entries)) {
    const key = literalKey(pair.key);
    if (key === undefined) continue;
    const earlier = seen.get(key);
    if (earlier) {
      const message = `key ${key} is duplicated and overwritten on line ${unit.source.line(pair.start)}`;
      unit.preamble.push(
        js.statement(context.call("printWarning", js.literal(message), js.literal(unit.location(earlier)))),
      );
    }
    seen.set(key, pair);
  }
  return (
    seen.size === entries.length &&
    entries.every((entry) => entry.type === "pair" && entry.key.type !== "float")
  );
}

export function hashLiteral(context: Context, { entries }: Ruby.HashLiteral | Ruby.Keywords): js.Expression {
  const producers = entries.flatMap((entry): Producer<js.Element>[] =>
    entry.type === "pair"
      ? [() => frozenOrValue(context, entry.key), () => lowerValue(context, entry.value)]
      : [() => js.spread(context.call("splatEntries", lowerValue(context, entry.value)))],
  );
  return context.call(
    checkKeys(context, entries) ? "distinctHash" : "newHash",
    js.array(context.inOrder(producers)),
  );
}

export function rangeLiteral(context: Context, node: Ruby.RangeLiteral): js.Expression {
  const ends = [node.left, node.right];
  const make = (): js.Expression =>
    context.call("newRange", ...lowerValues(context, ends), ...(node.exclusive ? [js.literal(true)] : []));
  // As in Ruby, a range of literal Integers is one object however often it is reached.
  const isStatic = ends.every((end) => !end || end.type === "integer" || end.type === "nil");
  return isStatic ? context.unit.hoist(`range ${node.start}`, "range", make) : make();
}
