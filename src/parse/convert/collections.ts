import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Argument, ArrayLiteral, BlockPass, Entry, HashLiteral, Node, Splat } from "../ast.ts";
import { field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import { isConstantName } from "../repair/lexicon.ts";
import { symbol, variable } from "./builders.ts";
import type { Context } from "./context.ts";
import { expression } from "./expression.ts";
import { asSymbol, textLiteral } from "./strings.ts";
import { localOrCall } from "./variables.ts";

export interface ArgumentList {
  values: Argument[];
  blockPass: BlockPass | undefined;
}

/** The operand of `*`, `**` or `&`; with none, the anonymous parameter of that name. */
function operand(node: SyntaxNode, sigil: string, context: Context): Node {
  return node.children.length > 0 ? expression(node.children[0], context) : variable(node, "local", sigil);
}

export function valueOrSplat(node: SyntaxNode, context: Context): Node | Splat {
  if (node.type !== "splat_argument") return expression(node, context);
  return { type: "splat", start: node.start, end: node.end, value: operand(node, "*", context) };
}

export function argumentList(nodes: SyntaxNode[], context: Context): ArgumentList {
  const values: Argument[] = [];
  let blockPass: BlockPass | undefined;
  for (const node of nodes) {
    const { start, end } = node;
    const last = values.at(-1);
    if (blockPass) context.fail(node, syntaxErrors.argumentAfter("a block argument"));
    if (last?.type === "forwarding") context.fail(node, syntaxErrors.argumentAfter("`...`"));
    if (node.type === "block_argument") {
      blockPass = { type: "blockPass", start, end, value: operand(node, "&", context) };
    } else if (node.type === "pair" || node.type === "hash_splat_argument") {
      const next = entry(node, context);
      if (last?.type === "keywords") {
        last.entries.push(next);
        last.end = end;
      } else values.push({ type: "keywords", start, end, entries: [next] });
    } else if (node.type === "forward_argument") {
      values.push({ type: "forwarding", start, end });
    } else {
      if (last?.type === "keywords") context.fail(node, syntaxErrors.argumentAfter("keyword arguments"));
      values.push(valueOrSplat(node, context));
    }
  }
  return { values, blockPass };
}

/** The arguments of something that takes no block. */
export function plainArguments(nodes: SyntaxNode[], context: Context): Argument[] {
  const { values, blockPass } = argumentList(nodes, context);
  if (blockPass) context.fail(blockPass, syntaxErrors.blockArgumentNotAllowed());
  const last = values.at(-1);
  if (last?.type === "forwarding") context.unexpected(last);
  return values;
}

export function array(node: SyntaxNode, context: Context): ArrayLiteral {
  return {
    type: "array",
    start: node.start,
    end: node.end,
    elements: plainArguments(node.children, context),
  };
}

export function hash(node: SyntaxNode, context: Context): HashLiteral {
  const entries = node.children.map((child) => entry(child, context));
  return { type: "hash", start: node.start, end: node.end, entries };
}

function entry(node: SyntaxNode, context: Context): Entry {
  const { start, end } = node;
  if (node.type !== "pair") return { type: "doubleSplat", start, end, value: operand(node, "**", context) };
  const keyNode = field(node, "key");
  const key = pairKey(keyNode, context);
  const valueNode = optionalField(node, "value");
  return {
    type: "pair",
    start,
    end,
    key,
    value: valueNode ? expression(valueNode, context) : omittedValue(keyNode, context),
  };
}

function pairKey(node: SyntaxNode, context: Context): Node {
  if (node.type === "hash_key_symbol") return symbol(node, context.slice(node));
  if (node.type === "string" && context.text[node.end] === ":")
    return asSymbol(textLiteral(node, context), context);
  return expression(node, context);
}

function omittedValue(key: SyntaxNode, context: Context): Node {
  const name = context.slice(key);
  if (/[?!]$/.test(name)) context.fail(key, syntaxErrors.invalidShorthand(name));
  if (isConstantName(name))
    return { type: "constant", start: key.start, end: key.end, parent: undefined, name };
  const value = localOrCall(key, name, context);
  return value.type === "call" ? { ...value, bare: false } : value;
}
