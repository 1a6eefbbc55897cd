import type { Span } from "../diagnostics/source.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Unit } from "./unit.ts";

function describe(parameters: Ruby.Parameters): string[] {
  const { required, optional, rest, post, keywords, keywordRest, block, forwarding, implicit } = parameters;
  const positional = (parameter: Ruby.Variable | Ruby.MultipleTarget): string =>
    parameter.type === "multipleTarget" ? "()" : parameter.name;
  const marked = (sigil: string, name: string | undefined): string[] =>
    name === undefined ? [] : [name === sigil ? sigil : sigil + name];
  if (implicit === "it") return ["(it)"];
  return [
    ...required.map(positional),
    ...optional.map(({ name }) => `${name}=`),
    ...marked("*", rest),
    ...post.map(positional),
    ...keywords.map(({ name, value }) => `${name}:${value ? "=" : ""}`),
    ...marked("**", keywordRest === false ? "nil" : keywordRest),
    ...marked("&", block),
    ...(forwarding ? ["..."] : []),
  ];
}

/** "file:line|a, b=, *c": what `arity`, `parameters` and `source_location` are answered from. */
export function signature(unit: Unit, node: Span, parameters: Ruby.Parameters | undefined): js.Expression {
  return js.literal(`${unit.location(node)}|${parameters ? describe(parameters).join(", ") : ""}`);
}
