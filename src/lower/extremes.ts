// Ruby runs `[a, b].max` without an Array, and then calls `b <=> a` where Array#max calls `a <=> b`. An error's
// message tells which. Such a call says so by passing false as its block.
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";

/** Ruby makes an Array of these beforehand. */
const constantTypes = new Set([
  "integer",
  "float",
  "rational",
  "imaginary",
  "symbol",
  "regexp",
  "nil",
  "true",
  "false",
]);

export function extremeMark({
  name,
  receiver,
  arguments: values,
  safe,
}: Ruby.Call): js.Expression | undefined {
  if ((name !== "max" && name !== "min") || receiver?.type !== "array" || values.length > 0 || safe) return;
  const types = receiver.elements.map(({ type }) => type);
  if (!types.includes("splat") && !types.every((type) => constantTypes.has(type))) return js.literal(false);
}
