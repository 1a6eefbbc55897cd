// Arrays as sets, whose elements are told apart as a Hash's keys are.
import { nil } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { toAry } from "../../values/convert.ts";
import { isEql } from "../../values/equality.ts";
import { RHash } from "../../values/hash.ts";
import { setItems, writable } from "./elements.ts";

/** Up to this many elements, Ruby compares them with `eql?` alone and never calls `hash`. */
const smallSize = 16;

function holds(items: Value[], value: Value): boolean {
  for (let index = 0; index < items.length; index++) {
    const element = items[index];
    if (typeof value === "number" ? value === element : isEql(value, element)) return true;
  }
  return false;
}

function membership(items: Value[], isSmall: boolean): (value: Value) => boolean {
  if (isSmall) return (value) => holds(items, value);
  const members = new RHash();
  for (const element of items) members.set(element, true);
  return (value) => members.has(value);
}

function distinct(self: RArray, keyOf?: MaybeBlock): Value[] {
  if (self.items.length < 2) return self.items.slice();
  const seen = new RHash();
  const kept: Value[] = [];
  for (let index = 0; index < self.items.length; index++) {
    const element = self.items[index];
    seen.set(keyOf ? keyOf(element) : element, true);
    if (seen.size > kept.length) kept.push(element);
  }
  return kept;
}

function unique(items: Value[]): RArray {
  if (items.length > smallSize) return new RArray(distinct(new RArray(items)));
  const kept: Value[] = [];
  for (const element of items) if (!holds(kept, element)) kept.push(element);
  return new RArray(kept);
}

function difference({ items }: RArray, other: Value): RArray {
  const removed = toAry(other).items;
  const isRemoved = membership(removed, items.length <= smallSize || removed.length <= smallSize);
  return new RArray(items.filter((element) => !isRemoved(element)));
}

function sharedWith({ items }: RArray, other: Value): (value: Value) => boolean {
  const others = toAry(other).items;
  return membership(others, items.length <= smallSize && others.length <= smallSize);
}

function intersection(self: RArray, other: Value): RArray {
  return unique(self.items.filter(sharedWith(self, other)));
}

function union(self: RArray, others: Value[]): RArray {
  const lists = others.map((other) => toAry(other).items);
  return unique(self.items.concat(...lists));
}

method(ArrayClass, "-", 1, 1, difference);
method(ArrayClass, "&", 1, 1, intersection);
method(ArrayClass, "|", 1, 1, (self, other) => union(self, [other]));
method(ArrayClass, "union", 0, many, union);
method(ArrayClass, "difference", 0, many, (self, others) =>
  others.reduce(difference, new RArray(self.items.slice())),
);
method(ArrayClass, "intersection", 0, many, (self, others) =>
  others.reduce(intersection, new RArray(self.items.slice())),
);
method(ArrayClass, "intersect?", 1, 1, (self, other) => self.items.some(sharedWith(self, other)));

method(ArrayClass, "uniq", 0, 0, (self, block) => new RArray(distinct(self, block)));

method(ArrayClass, "uniq!", 0, 0, (self, block) => {
  writable(self);
  const kept = distinct(self, block);
  return kept.length === self.items.length ? nil : setItems(self, kept);
});
