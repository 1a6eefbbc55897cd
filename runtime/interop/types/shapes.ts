// A file's RBS, as the data that src/lower/signatures.ts emits. It holds only what directs a conversion.
import type { RSymbol } from "../../values/symbol.ts";

/** A class whose conversion is linked only if some signature refers to its mark. */
export interface Mark {
  readonly mark: string;
}

export const symbolMark: Mark = { mark: "Symbol" };
export const timeMark: Mark = { mark: "Time" };
export const dateMark: Mark = { mark: "Date" };
export const dateTimeMark: Mark = { mark: "DateTime" };
export const decimalMark: Mark = { mark: "BigDecimal" };
export const setMark: Mark = { mark: "Set" };

/** `key` is given for a Symbol among keys that are Strings. */
export type Field = [name: string, shape: Shape, isOptional: boolean, key?: RSymbol];

export type Shape =
  // "data" is anything, with String keys in all its objects. "object" is what the table does not copy.
  | ["any" | "data" | "nil" | "boolean" | "integer" | "float" | "string" | "object"]
  | ["literal", string | number | boolean]
  | ["symbol", RSymbol]
  | ["marked", Mark, element?: Shape]
  | ["union" | "tuple", Shape[]]
  // A "hash" has Symbol keys, and a "function" this result.
  | ["array" | "hash" | "function", Shape]
  | ["map", key: Shape, value: Shape]
  | ["record" | "stringRecord", Field[], others?: Shape]
  // The full names that it may have, since another file may declare it.
  | ["alias", string[]];

export interface Overload {
  required?: Shape[];
  optional?: Shape[];
  rest?: Shape;
  trailing?: Shape[];
  keywords?: Shape;
  block?: Shape;
  /** Given only if it has a Hash that is to be a Map. */
  result?: Shape;
}

/** By "Cart#add" or "Cart.build". With no overloads, a method has the types of the one that it overrides. */
export const signatures = new Map<string, Overload[]>();
export const aliases = new Map<string, Shape>();

export function declareSignature(name: string, overloads: Overload[]): void {
  signatures.set(name, overloads);
}

export function declareAlias(name: string, shape: Shape): void {
  aliases.set(name, shape);
}

export function aliasedShape(names: string[]): Shape {
  return names.map((name) => aliases.get(name)).find(Boolean) ?? ["any"];
}
