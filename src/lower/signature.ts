import type { Span } from "../diagnostics/source.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Unit } from "./unit.ts";

function describe(parameters: Ruby.Parameters): string[] {
  const { required, optional, rest, post, keywords, keywordRest, block, forwarding, implicit } = parameters;
  const positional = (parameter: Ruby.Variable | Ruby.MultipleTarget): string =>
    parameter.type === "multipleTarget" ? "()" : parameter.name;
  if (implicit === "it") return ["(it)"];
  const parts = required.map(positional);
  const addMarked = (sigil: string, name: string | undefined): void => {
    if (name !== undefined) parts.push(name === sigil ? sigil : sigil + name);
  };
  for (const { name } of optional) parts.push(`${name}=`);
  addMarked("*", rest);
  for (const parameter of post) parts.push(positional(parameter));
  for (const { name, value } of keywords) parts.push(`${name}:${value ? "=" : ""}`);
  addMarked("**", keywordRest === false ? "nil" : keywordRest);
  addMarked("&", block);
  if (forwarding) parts.push("...");
  return parts;
}

/** "file:line|a, b=, *c": what `arity`, `parameters` and `source_location` are answered from. */
export function signature(unit: Unit, node: Span, parameters: Ruby.Parameters | undefined): js.Expression {
  return js.literal(`${unit.location(node)}|${parameters ? describe(parameters).join(", ") : ""}`);
}
