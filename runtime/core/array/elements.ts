// What the files of Array methods share.
import { nil } from "../../dispatch/classes.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import type { RArray } from "../../values/array.ts";
import { isEqual } from "../../values/equality.ts";
import { ArgumentErrorClass, IndexErrorClass, raise } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { raiseFrozen } from "../../values/frozen.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";

/** V8 ends the process when an array grows much longer. */
export const maximumSize = 2 ** 27 - 2 ** 24;

export function sizeOfArray(self: RArray): number {
  return self.queue?.current()?.size ?? self.items.length;
}

/** Counts from the end if `index` is negative. */
export function elementAt(self: RArray, index: number): Value {
  if (self.queue?.current()) return self.queue.at(index);
  const { items } = self;
  if (index < 0) index += items.length;
  return index >= 0 && index < items.length ? items[index] : nil;
}

/** The elements, for changing them. */
export function writable(self: RArray): Value[] {
  if (!self.mutable) raiseFrozen(self);
  return self.items;
}

/** What holds the last elements, for adding to them. */
export function appendable(self: RArray): Value[] {
  if (!self.mutable) raiseFrozen(self);
  return self.queue?.current()?.storage ?? self.items;
}

export function setItems(self: RArray, items: Value[]): RArray {
  if (!self.mutable) raiseFrozen(self);
  self.items = items;
  return self;
}

/** `added` may be `items` itself. */
export function pushAll(items: Value[], added: Value[]): Value[] {
  for (let index = 0, count = added.length; index < count; index++) items.push(added[index]);
  return items;
}

/** Pads with nil. */
export function growTo(items: Value[], length: number): void {
  if (length > maximumSize) raise(IndexErrorClass, `index ${length} too big`);
  while (items.length < length) items.push(nil);
}

/** `self[index] = value` */
export function storeAt(self: RArray, index: number, value: Value): Value {
  const items = writable(self);
  if (index < -items.length) raiseTooSmall(index, items.length);
  if (index > items.length) growTo(items, index);
  return (items[index < 0 ? index + items.length : index] = value);
}

export function raiseTooSmall(index: number, size: number): never {
  raise(IndexErrorClass, `index ${index} too small for array; minimum: ${-size}`);
}

export function toCount(value: Value, problem = "negative array size"): number {
  const count = toIndex(value);
  return count < 0 ? raise(ArgumentErrorClass, problem) : count;
}

/** Such a value cannot be part of a cycle. */
export function holdsNothing(value: Value): boolean {
  return (
    typeof value !== "object" ||
    value instanceof RString ||
    value instanceof RSymbol ||
    value instanceof RFloat
  );
}

/** `isEqual`, sparing the call for Integers and Symbols. */
export function isEqualElement(element: Value, other: Value): boolean {
  // Each kind has its own `===`, which V8 then compiles for that kind alone.
  if (typeof element === "number" && typeof other === "number") return element === other;
  if ((element as RSymbol).isSymbol) return element === other;
  return isEqual(element, other);
}

export function elementEnumerator(self: RArray, key: Selector): Value {
  return enumeratorFor(self, key, [], () => self.items.length);
}
