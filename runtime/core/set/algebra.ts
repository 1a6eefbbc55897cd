// Combining and comparing Sets.
import { Enumerable, isKindOf, nil, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { hashOf, mixHash } from "../../values/hashing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { stop } from "../../values/signals.ts";
import { hashContainer } from "../hash/recursive-hashing.ts";
import { add, addAll, eachMember, emptyLike, RSet, SetClass, writable } from "./set.ts";

const $dup = selector("dup");
const $any = selector("any?");

const comparing: Visits = [];

function duplicate(self: RSet): RSet {
  return self[$dup](null) as RSet;
}

function subtract(self: RSet, other: Value): RSet {
  const table = writable(self);
  eachMember(other, (member) => table.delete(member));
  return self;
}

method(SetClass, "| + union", 1, 1, (self, other) => addAll(duplicate(self), other));
method(SetClass, "subtract", 1, 1, subtract);
method(SetClass, "- difference", 1, 1, (self, other) => subtract(duplicate(self), other));

/** The smaller Set is the one to walk, so it decides the order. */
function walkedAndProbed(self: RSet, other: Value): [Value, RSet] {
  return other instanceof RSet && other.table.size > self.table.size ? [self, other] : [other, self];
}

method(SetClass, "& intersection", 1, 1, (self, other) => {
  const result = emptyLike(self);
  const [walked, probed] = walkedAndProbed(self, other);
  eachMember(walked, (member) => probed.table.has(member) && add(result, member));
  return result;
});

method(SetClass, "^", 1, 1, (self, other) => {
  const result = duplicate(self);
  const toggled = other instanceof RSet ? other : addAll(new RSet(), other);
  eachMember(toggled, (member) => result.table.delete(member) ?? add(result, member));
  return result;
});

function intersects(self: RSet, other: Value): boolean {
  const [walked, { table }] = walkedAndProbed(self, other);
  if (walked instanceof RSet) return walked.table.forEach((member) => table.has(member) && stop) === stop;
  if (!isKindOf(walked, Enumerable)) raise(ArgumentErrorClass, "value must be enumerable");
  return truthy(walked[$any]((member) => table.has(member)));
}

method(SetClass, "intersect?", 1, 1, intersects);
method(SetClass, "disjoint?", 1, 1, (self, other) => !intersects(self, other));

function toSet(value: Value): RSet {
  return value instanceof RSet ? value : raise(ArgumentErrorClass, "value must be a set");
}

function isSubset({ table }: RSet, other: RSet): boolean {
  return (
    table.size <= other.table.size && table.forEach((member) => other.table.has(member) || stop) !== stop
  );
}

function isProperSubset(self: RSet, other: RSet): boolean {
  return self.table.size < other.table.size && isSubset(self, other);
}

method(SetClass, "subset? <=", 1, 1, (self, other) => isSubset(self, toSet(other)));
method(SetClass, "superset? >=", 1, 1, (self, other) => isSubset(toSet(other), self));
method(SetClass, "proper_subset? <", 1, 1, (self, other) => isProperSubset(self, toSet(other)));
method(SetClass, "proper_superset? >", 1, 1, (self, other) => isProperSubset(toSet(other), self));

method(SetClass, "<=>", 1, 1, (self, other) => {
  if (!(other instanceof RSet)) return nil;
  const order = Math.sign(self.table.size - other.table.size);
  return (order > 0 ? isSubset(other, self) : isSubset(self, other)) ? order : nil;
});

method(SetClass, "== eql?", 1, 1, (self, other) => {
  if (self === other) return true;
  if (!(other instanceof RSet) || self.table.size !== other.table.size) return false;
  if (self.table.byIdentity !== other.table.byIdentity) return false;
  return visitOnce(comparing, self, other, () => isSubset(self, other)) ?? true;
});

method(SetClass, "hash", 0, 0, (self) =>
  hashContainer(self, () =>
    self.table.keys().reduce<number>((total, member) => (total + mixHash(7, hashOf(member))) | 0, 7),
  ),
);
