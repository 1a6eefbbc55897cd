// Names that are made from names.
import { bounded, joinings, textOf } from "../names.ts";
import { anything, isExact, type Pattern } from "../patterns.ts";
import { Name, unionOf, type Values } from "../values.ts";
import type { FlowCall, Followers } from "./types.ts";

/** What each of the methods with the flow `changesText` does to plain ASCII. */
const changes: Record<string, (text: string, operand: string | undefined) => string | string[] | undefined> =
  {
    upcase: (text, operand) => (operand === undefined ? text.toUpperCase() : undefined),
    downcase: (text, operand) => (operand === undefined ? text.toLowerCase() : undefined),
    capitalize: (text, operand) =>
      operand === undefined ? text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase() : undefined,
    chomp: (text, ending) => (ending ? changes.delete_suffix(text, ending) : undefined),
    delete_prefix: (text, prefix = "") => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
    delete_suffix: (text, suffix = "") =>
      text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
    split: (text, separator) => (separator ? text.split(separator) : undefined),
  };

function isPlain(text: Pattern): boolean {
  return isExact(text) && /^[!-~]*$/.test(text);
}

function changesText({ site, name, receiver, values, rest, block }: FlowCall): Values | undefined {
  const { model } = site;
  const isString = (atom: Values[number]): boolean => atom.dispatch === model.core("String");
  if (rest || values.length > 1 || block !== model.nil || !(values[0] ?? []).every(isString))
    return undefined;
  if (!receiver.every((atom) => atom instanceof Name)) return undefined;
  const operands = values[0]?.map(textOf) ?? [undefined];
  const make = (text: Pattern): Values[number] =>
    isString(receiver[0]) ? site.string(text) : model.symbol(text);
  if (name === "+") return joinings([receiver.map(textOf), operands as Pattern[]]).map(make);
  const results = receiver.flatMap((atom) =>
    operands.map((operand) =>
      isPlain(textOf(atom)) && isPlain(operand ?? "") ? changes[name]?.(textOf(atom), operand) : undefined,
    ),
  );
  if (name !== "split")
    return [...new Set(results.map((text) => make(bounded((text as string | undefined) ?? anything))))];
  site.array().put([...new Set(results.flatMap((parts) => parts ?? anything).map(make))]);
  return [site.array()];
}

export const textFlows = {
  toSymbol({ site: { model }, receiver }) {
    model.core("Symbol").instantiate();
    return unionOf(receiver, (atom) => [model.symbol(atom instanceof Name ? atom.pattern : anything)]);
  },
  toText: ({ site, receiver, native }) =>
    unionOf(receiver, (atom) => {
      if (!(atom instanceof Name)) return native;
      return atom.dispatch === site.model.core("String") ? [atom] : [site.string(atom.pattern)];
    }),
  changesText,
} satisfies Followers;
