// Hash codes. Each is a 32-bit integer, which V8 holds without allocating.
import { identityOf } from "../dispatch/describe.ts";
import type { Value } from "../dispatch/model.ts";
import { $hash } from "../dispatch/selectors.ts";
import { toInteger } from "./integer.ts";
import { RString } from "./string.ts";
import { RSymbol } from "./symbol.ts";
import { unitAt } from "./utf8.ts";

/** Folds `code` into the running hash `state`. The order of codes matters. */
export function mixHash(state: number, code: number): number {
  const mixed = Math.imul(Math.imul(state, 0x2c1b3c6d) ^ code, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

// Most keys are literals, which V8 compares by address, and `counts[word] += 1` asks twice in a row.
const recentTexts: string[] = new Array(256).fill("");
const recentHashes = new Int32Array(256);

export function hashText(text: string): number {
  const { length } = text;
  const slot = length && (length * 59 + unitAt(text, 0) * 7 + unitAt(text, length - 1)) & 255;
  return recentTexts[slot] === text && length ? recentHashes[slot] : hashAnew(text, slot);
}

function hashAnew(text: string, slot: number): number {
  let state = text.length;
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ unitAt(text, index), 0x1000193);
  recentTexts[slot] = text;
  return (recentHashes[slot] = mixHash(0, state));
}

/** `Kernel#hash`, and the hash of an Integer. */
export function identityHash(value: Value): number {
  if (typeof value === "number") return mixHash((value | 0) === value ? 2 : value / 2 ** 32, value);
  if (value instanceof RSymbol) return mixHash(3, value.serial);
  if (typeof value === "bigint") return mixHash(Number(value % 4294967291n), Number(value % 65521n));
  return mixHash(4, typeof value === "object" ? identityOf(value) : +value);
}

/** The code that a Hash files `value` under. Calls `hash`, except on an Integer, Symbol or String. */
export function hashOf(value: Value): number {
  if (typeof value === "number") return identityHash(value);
  if (value instanceof RString) return hashText(value.text);
  return value instanceof RSymbol ? identityHash(value) : hashOfObject(value);
}

/** `hashOf` for what is known to be neither a Symbol nor a String. */
export function hashOfObject(value: Value): number {
  if (typeof value !== "object") return identityHash(value);
  const code = toInteger(value[$hash](null));
  return typeof code === "number" && (code | 0) === code ? code : identityHash(code);
}
