// The kinds of key that a Hash files and compares without calling Ruby.
import { classOf } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { identityHash } from "./hashing.ts";
import { RString, StringClass } from "./string.ts";
import type { RSymbol } from "./symbol.ts";
import { isAsciiText } from "./utf8.ts";

export function isSameText(key: RString, other: Value | undefined): boolean {
  return (
    other instanceof RString &&
    key.text === other.text &&
    (key.encoding === other.encoding || isAsciiText(key.text))
  );
}

/** Neighbouring Integers get neighbouring chains, which spares the processor's cache. */
function integerCode(key: number): number {
  if ((key | 0) !== key) return identityHash(key);
  const mixed = Math.imul(key >> 4, 0x9e3779b1);
  return key ^ mixed ^ (mixed >>> 16);
}

/** A key that is equal only to itself. */
export type Atom = number | RSymbol;

export function isAtom(key: Value): key is Atom {
  // `instanceof` would walk through every ancestor of a String.
  return typeof key === "number" || (key as RSymbol).isSymbol === true;
}

export function atomCode(key: Atom): number {
  return integerCode(typeof key === "number" ? key : key.serial);
}

/** A plain String is copied, so that changing it later does not change the key. */
export function storedKey(key: RString): RString {
  if (!key.mutable || classOf(key) !== StringClass) return key;
  const copy = new RString(key.text, key.encoding);
  copy.mutable = false;
  return copy;
}
