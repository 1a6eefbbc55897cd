// A method's parameters in TypeScript.
import { takesBlock } from "../../analyze/exports.ts";
import { Names, spell } from "../../lower/names.ts";
import type * as Ruby from "../../parse/ast.ts";
import type { Callable, Parameter, Type } from "../../rbs/ast.ts";
import type { Method } from "./outline.ts";
import { propertyName } from "./text.ts";
import { arrayOf, type Direction, type TypeContext, type TypeWriter } from "./types.ts";

/** `argument` is any value, written so that an arrow function's parameters need no types. */
export const sharedTypes = `type block = (...values: any[]) => unknown;
type argument = block | {} | null | undefined;
`;

function keywordsType({ keywords, keywordRest }: Ruby.Parameters): string {
  const members = keywords.map(({ name, value }) => `${propertyName(name)}${value ? "?" : ""}: argument`);
  return `{ ${[...members, ...(keywordRest ? ["[name: string]: argument"] : [])].join("; ")} }`;
}

/** With no signature, these check only the shape of a call. */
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

interface Slot {
  name: string;
  type: string;
  mark?: "?" | "...";
}

function listOf(slots: Slot[]): string {
  const names = new Names(new Set());
  const texts = slots.map(({ name, type, mark }) => {
    const unique = names.unique(spell(name)).name;
    return mark === "..." ? `...${unique}: ${arrayOf(type)}` : `${unique}${mark ?? ""}: ${type}`;
  });
  // Only in a tuple can anything follow a rest.
  const rest = slots.findIndex(({ mark }) => mark === "...");
  if (rest < 0 || rest === slots.length - 1) return texts.join(", ");
  return [
    ...texts.slice(0, rest),
    `...${names.unique("values").name}: [${texts.slice(rest).join(", ")}]`,
  ].join(", ");
}

/**
 * The lists of parameters that a signature allows, the fullest last. Keywords and a block go after however
 * many optional arguments are given, which takes an overload for each number.
 */
export function typedParameterLists(
  types: TypeWriter,
  callable: Callable,
  direction: Direction,
  context: TypeContext,
  definition?: Ruby.MethodDefinition,
): string[] {
  const { rest, keywords, keywordRest, block } = callable;
  const written = definition?.parameters;
  const typeOf = (type: Type): string =>
    type.kind === "untyped" && definition ? "argument" : types.type(type, direction, context);
  const slotsOf = (parameters: Parameter[], named: object[] = []): Slot[] =>
    parameters.map(({ name, type }, index) => ({
      name: name ?? (named[index] as { name?: string } | undefined)?.name ?? "value",
      type: typeOf(type),
    }));
  const required = slotsOf(callable.required, written?.required);
  const optional = slotsOf(callable.optional, written?.optional);
  const trailing = slotsOf(callable.trailing, written?.post);
  const restName = rest?.name ?? written?.rest?.replace("*", "");
  const others: Slot[] = rest ? [{ name: restName || "values", type: typeOf(rest.type), mark: "..." }] : [];

  const last: Slot[] = [];
  if (keywords.length > 0 || keywordRest) {
    const named = keywords.length > 0 ? [types.record(keywords, direction, context)] : [];
    // An index signature has to allow for the keywords that have names.
    const values = [keywordRest!, ...keywords.map(({ type }) => type)];
    const open = keywordRest ? [`{ [name: string]: ${typeOf({ kind: "union", members: values })} }`] : [];
    const mark = keywords.every(({ isOptional }) => isOptional) ? "?" : undefined;
    last.push({ name: "keywords", type: [...named, ...open].join(" & "), mark });
  }
  if (block) {
    const type = types.functionType(block.callable, direction, context);
    last.push({ name: "block", type, mark: block.isOptional ? "?" : undefined });
  }
  if (last.length + trailing.length === 0)
    return [listOf([...required, ...optional.map((slot): Slot => ({ ...slot, mark: "?" })), ...others])];

  let tails: Slot[][] = [trailing];
  for (const slot of last) {
    const staysOptional = slot === last.at(-1) && !rest;
    const given = tails.map((tail) => [...tail, staysOptional ? slot : { ...slot, mark: undefined }]);
    tails = slot.mark && !staysOptional ? [...tails, ...given] : given;
  }
  const heads = [...optional.keys()].map((count) => optional.slice(0, count));
  return [...heads, [...optional, ...others]].flatMap((head) =>
    tails.map((tail) => listOf([...required, ...head, ...tail])),
  );
}
