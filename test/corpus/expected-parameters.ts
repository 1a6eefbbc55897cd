import { expected, named, optional, type Shape } from "./expected-tree.ts";
import type { PrismNode } from "./prism-node.ts";

const none = { required: [], optional: [], post: [], keywords: [] };

/** The parameters of a method, block or lambda. */
export function parameters(owner: PrismNode): Shape {
  const node = owner.optional("parameters");
  if (node?.kind === "ItParameters") return { ...none, required: [named("local", "it")], implicit: "it" };
  if (node?.kind === "NumberedParameters") {
    const required = Array.from({ length: node.value("maximum") }, (_, index) =>
      named("local", `_${index + 1}`),
    );
    return { ...none, required, implicit: "numbered" };
  }
  if (node?.kind === "BlockParameters") return parameters(node);
  if (!node) return none;
  const [rest, keywordRest, block] = ["rest", "keywordRest", "block"].map((field) => node.optional(field));
  const defaulted = (parameter: PrismNode): Shape => ({
    name: parameter.name,
    value: optional(parameter, "value"),
  });
  return {
    required: node.list("requireds").map(expected),
    optional: node.list("optionals").map(defaulted),
    rest: rest?.kind === "RestParameter" ? (rest.name ?? "*") : undefined,
    post: node.list("posts").map(expected),
    keywords: node.list("keywords").map(defaulted),
    keywordRest: keywordRest?.kind === "KeywordRestParameter" ? (keywordRest.name ?? "**") : undefined,
    refusesKeywords: keywordRest?.kind === "NoKeywordsParameter",
    block: block && (block.name ?? "&"),
    forwarding: keywordRest?.kind === "ForwardingParameter",
    trailingComma: rest?.kind === "ImplicitRest",
  };
}
