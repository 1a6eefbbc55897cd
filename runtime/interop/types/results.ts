// An empty Hash crosses as a plain object. Where a result's type promises a Map, this makes it one.
import { isPlainObject } from "../convert.ts";
import { type Entries, entriesOf, fieldOf, membersOf } from "./fits.ts";
import type { Shape } from "./shapes.ts";

function partShape(shape: Shape, key: unknown): Shape | undefined {
  if (shape[0] === "array" || shape[0] === "hash") return shape[1];
  if (shape[0] === "map") return shape[2];
  if (shape[0] === "tuple") return shape[1][key as number];
  if (shape[0] === "record" || shape[0] === "stringRecord") return fieldOf(shape[1], key)?.[1];
}

function isName(key: Shape): boolean {
  if (key[0] === "marked") return key[1].mark === "Symbol";
  return key[0] === "literal" ? typeof key[1] === "string" : /^(string|symbol|any)$/.test(key[0]);
}

/** `value` is a new copy, and so is changed in place. */
export function withMaps(value: unknown, shape: Shape | undefined, seen = new Set<unknown>()): unknown {
  const [only, other] = shape && Object(value) === value ? membersOf(shape) : [];
  if (!only || other) return value;
  const entries = Array.isArray(value) ? [...value.entries()] : (entriesOf(value) ?? []);
  if (only[0] === "map" && entries.length === 0 && isPlainObject(value) && !membersOf(only[1]).some(isName))
    return new Map();
  if (seen.has(value)) return value;
  seen.add(value);
  for (const [key, part] of entries) {
    const settled = withMaps(part, partShape(only, key), seen);
    if (settled === part) continue;
    if (value instanceof Map) value.set(key, settled);
    else (value as Entries)[key as string] = settled;
  }
  return value;
}
