// A method's parameters in TypeScript. Ruby states no types, so these check only the shape of a call.
import { contains } from "../../analyze/children.ts";
import { Names, spell } from "../../lower/names.ts";
import type * as Ruby from "../../parse/ast.ts";
import { quote } from "../escapes.ts";
import type { Method } from "./outline.ts";

/** `argument` is any value, written so that an arrow function's parameters need no types. */
export const sharedTypes = `type block = (...values: any[]) => unknown;
type argument = block | {} | null | undefined;
`;

export function propertyName(name: string): string {
  return /^(?!new$)[a-z_]\w*$/i.test(name) ? name : quote(name);
}

function takesBlock({ parameters, body }: Ruby.MethodDefinition): boolean {
  return (
    parameters.block !== undefined ||
    contains(
      body,
      (node) =>
        node.type === "yield" ||
        node.type === "super" ||
        (node.type === "call" && node.name === "block_given?"),
    )
  );
}

function keywordsType({ keywords, keywordRest }: Ruby.Parameters): string {
  const members = keywords.map(({ name, value }) => `${propertyName(name)}${value ? "?" : ""}: argument`);
  return `{ ${[...members, ...(keywordRest ? ["[name: string]: argument"] : [])].join("; ")} }`;
}

export function parametersOf(shape: Method["shape"]): string {
  if (shape === undefined) return "...values: argument[]";
  if (typeof shape === "number") return shape === 0 ? "" : "value: argument";
  const { required, optional, rest, post, keywords, keywordRest, forwarding } = shape.parameters;
  const names = new Names(new Set());
  const named = (name: string): string => names.unique(spell(name)).name;
  const list = [
    ...required.map((parameter) => `${named("name" in parameter ? parameter.name : "values")}: argument`),
    ...optional.map(({ name }) => `${named(name)}?: argument`),
  ];
  const needsKeywords = keywords.some(({ value }) => !value);
  if (rest !== undefined || forwarding || post.length > 0 || (needsKeywords && optional.length > 0))
    return [...list, `...${named(rest && rest !== "*" ? rest : "values")}: argument[]`].join(", ");
  const hasBlock = takesBlock(shape);
  if (keywords.length > 0 || keywordRest) {
    const type = keywordsType(shape.parameters) + (hasBlock && !needsKeywords ? " | block" : "");
    list.push(`${named("keywords")}${needsKeywords ? "" : "?"}: ${type}`);
  }
  // A last `undefined` makes the function or object before it an optional argument.
  if (hasBlock) list.push(`${named("block")}?: block`);
  else if (optional.length > 0) list.push(`${named("_")}?: undefined`);
  return list.join(", ");
}
