// Evaluates the expressions that programs make the names in generated code from.
import type * as Ruby from "../parse/ast.ts";
import type { AnyNode } from "./children.ts";

/** A Hash is the list of its pairs. */
export type Known =
  { type: "string" | "symbol" | "integer"; text: string } | { type: "list"; items: Known[] };

/** What an expression may be; nothing if that is not known. */
export type Alternatives = Known[] | undefined;

/** Constants and local variables by name. */
export type Environment = Map<string, Alternatives>;

const mostAlternatives = 16;

const list = (items: Known[]): Known => ({ type: "list", items });
const string = (text: string): Known => ({ type: "string", text });

export function either(first: Alternatives, second: Alternatives): Alternatives {
  return first && second && first.length + second.length <= mostAlternatives
    ? [...first, ...second]
    : undefined;
}

/** `make` of each way to choose one of every operand. */
function combine(operands: Alternatives[], make: (chosen: Known[]) => Known | undefined): Alternatives {
  let rows: Known[][] = [[]];
  for (const operand of operands) {
    if (!operand || rows.length * operand.length > mostAlternatives) return undefined;
    rows = rows.flatMap((row) => operand.map((value) => [...row, value]));
  }
  const results = rows.map(make);
  return results.every((result) => result !== undefined) ? results : undefined;
}

function joined(values: Known[], separator = ""): Known | undefined {
  return values.every((value) => value.type !== "list")
    ? string(values.map(({ text }) => text).join(separator))
    : undefined;
}

function listMethod(items: Known[], name: string, [other]: Known[]): Known | undefined {
  if (name === "+" && other?.type === "list") return list([...items, ...other.items]);
  if (name === "-" && other?.type === "list")
    return list(items.filter((item) => !JSON.stringify(other.items).includes(JSON.stringify(item))));
  if (name === "product" && other?.type === "list")
    return list(items.flatMap((item) => other.items.map((partner) => list([item, partner]))));
  if (name === "join" && other?.type !== "list") return joined(items, other?.text);
  if (name === "flatten") return list(items.flatMap((item) => (item.type === "list" ? item.items : [item])));
  if ((name === "keys" || name === "values") && items.every((item) => item.type === "list"))
    return list(items.flatMap((pair) => pair.items.slice(name === "keys" ? 0 : 1).slice(0, 1)));
  return /^(to_a|sort|reverse|uniq)$/.test(name) ? list(items) : undefined;
}

function method(name: string, [receiver, ...values]: Known[]): Known | undefined {
  if (name === "freeze" || name === "dup") return receiver;
  if (receiver.type === "list") return listMethod(receiver.items, name, values);
  const { type, text } = receiver;
  if (name === "+" && type === "string") return joined([receiver, ...values]);
  if (values.length > 0 || !/^[ !$-[\]-~]*$/.test(text)) return undefined;
  switch (name) {
    case "to_s":
      return string(text);
    case "to_sym":
      return { type: "symbol", text };
    case "upcase":
      return { type, text: text.toUpperCase() };
    case "downcase":
      return { type, text: text.toLowerCase() };
    case "capitalize":
      return { type, text: text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase() };
    case "inspect":
      return string(type === "string" ? `"${text}"` : type === "symbol" ? `:${text}` : text);
  }
}

export function evaluate(node: AnyNode | undefined, environment: Environment): Alternatives {
  const each = (part: Ruby.Part | AnyNode | undefined): Alternatives =>
    typeof part === "string" ? [string(part)] : evaluate(part, environment);
  switch (node?.type) {
    case "string":
      return combine(node.parts.map(each), (parts) => joined(parts));
    case "symbol":
      return combine(node.parts.map(each), (parts) => {
        const name = joined(parts);
        return name && method("to_sym", [name]);
      });
    case "integer":
      return [{ type: "integer", text: `${node.value}` }];
    case "local":
    case "constant":
      return environment.get(node.name);
    case "sequence":
      return each(node.statements.at(-1));
    case "if":
      return either(each(node.consequent), each(node.alternative));
    case "array":
      return combine(node.elements.map(each), list);
    case "hash":
      return combine(node.entries.map(each), list);
    case "pair":
      return combine([each(node.key), each(node.value)], list);
    case "call":
      return node.block
        ? undefined
        : combine([node.receiver, ...node.arguments].map(each), (values) => method(node.name, values));
  }
}
