// Which of several types a JavaScript value is meant for.
import { isLinked } from "../../dispatch/reflection.ts";
import { isPlainObject, rubyValues } from "../convert.ts";
import { explicitValue } from "../explicit.ts";
import { isMarkedFor } from "./marked.ts";
import { aliasedShape, type Field, type Shape } from "./shapes.ts";

export type Entries = Record<string, unknown>;

/** How far into a value to look in order to choose among types. A value may be cyclic. */
const deepestLook = 6;

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map && !(isLinked(explicitValue) && explicitValue(value));
}

export function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  return isMap(value) ? [...value] : isPlainObject(value) ? Object.entries(value as Entries) : undefined;
}

export function fieldOf(fields: Field[], key: unknown): Field | undefined {
  return fields.find(([name]) => name === key);
}

export function fits(value: unknown, shape: Shape, depth = 0): boolean {
  if (depth > deepestLook) return true;
  const inner = (part: unknown, partShape: Shape): boolean => fits(part, partShape, depth + 1);
  switch (shape[0]) {
    case "any":
    case "data":
      return true;
    case "nil":
      return value === null || value === undefined;
    case "boolean":
    case "string":
    case "function":
      return typeof value === shape[0];
    case "integer":
      return typeof value === "bigint" || Number.isSafeInteger(value);
    case "float":
      return typeof value === "number";
    case "object":
      return Object(value) === value && !(Array.isArray(value) || value instanceof Date || entriesOf(value));
    case "literal":
      return value === shape[1];
    case "symbol":
      return value === shape[1].name;
    case "marked":
      return isMarkedFor(value, shape[1]) || rubyValues.has(value as object);
    case "union":
      return shape[1].some((member) => inner(value, member));
    case "alias":
      return inner(value, aliasedShape(shape[1]));
    case "array":
      return Array.isArray(value) && value.every((item) => inner(item, shape[1]));
    case "tuple":
      return (
        Array.isArray(value) &&
        value.length === shape[1].length &&
        shape[1].every((member, index) => inner(value[index], member))
      );
    case "hash":
      return !!entriesOf(value)?.every(([, part]) => inner(part, shape[1]));
    case "map":
      return !!entriesOf(value)?.every(([key, part]) => inner(key, shape[1]) && inner(part, shape[2]));
    default: {
      const [, fields, others] = shape;
      return (
        isPlainObject(value) &&
        Object.keys(value as Entries).every((key) => others || fieldOf(fields, key)) &&
        fields.every(([name, field, isOptional]) =>
          Object.hasOwn(value as Entries, name) ? inner((value as Entries)[name], field) : isOptional,
        )
      );
    }
  }
}

/** The members of a union but for nil, with the unions and aliases among them spelled out. */
export function membersOf(shape: Shape, depth = 0): Shape[] {
  if (shape[0] !== "union" && shape[0] !== "alias") return shape[0] === "nil" ? [] : [shape];
  const members = shape[0] === "alias" ? [aliasedShape(shape[1])] : shape[1];
  return depth > deepestLook ? [] : members.flatMap((member) => membersOf(member, depth + 1));
}

/** A Symbol that the union names wins, then a type that needs no conversion, then the first. */
export function choose(value: unknown, union: Shape): Shape {
  const members = membersOf(union);
  const choices = members.length > 1 ? members.filter((member) => fits(value, member)) : members;
  return (
    choices.find(([kind]) => kind === "symbol") ??
    choices.find(([kind]) => kind === "string" || kind === "integer" || kind === "literal") ??
    choices[0] ?? ["any"]
  );
}
